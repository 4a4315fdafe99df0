"""Texts and errors cross a process pool."""

import copy
import multiprocessing
import pickle

import pytest

from siddhanta import OutOfRange, Registry, SiddhantaError, Sphere, errors, get_text
from siddhanta.caveats import Caveat, Topic
from siddhanta.places import UJJAIN
from siddhanta.registry import default_registry
from siddhanta_compare import positions
from support.faulty import faulty_texts, registered

JD = 2086308.0
NAMES = [
    *(text.label for text in default_registry().all()),
    "suryasiddhanta:bija=true",
    "goladipika:positions=sarvananda",
    "mix:means=siromani,equations=suryasiddhanta",
]


def sunrise(text):
    return text.require(Sphere).daylight(int(JD), UJJAIN).sunrise


@pytest.mark.parametrize("name", NAMES)
def test_a_text_is_the_same_after_pickling_or_copying(name):
    text = get_text(name)
    wanted = sunrise(text)
    for twin in (pickle.loads(pickle.dumps(text)), copy.deepcopy(text)):
        assert (twin.label, twin.caveats()) == (text.label, text.caveats())
        assert sunrise(twin) == wanted


def test_a_users_canon_travels_without_its_file(tmp_path):
    file = tmp_path / "mine.toml"
    file.write_text('format = 1\nextends = "siromani"\napogee.sun = 70\n', "utf-8")
    text = get_text(file)
    packed = pickle.dumps(text)
    file.unlink()
    assert pickle.loads(packed).apogee("sun", JD) == 70


def test_a_text_that_cannot_be_pickled_stops_no_other():
    with registered(faulty_texts()):
        assert pickle.loads(pickle.dumps(get_text("goladipika"))).registry.get("sky")


def test_a_pickled_text_borrows_from_its_own_registry():
    registry = Registry()
    registry.load_entry_points()
    text = registry.configured("sky", delta_t=90_000).get("goladipika")
    twin = pickle.loads(pickle.dumps(text))
    assert sunrise(twin) == sunrise(text)
    assert sunrise(twin) != sunrise(get_text("goladipika"))


def test_a_pickled_text_follows_the_setting_of_a_table():
    twin = pickle.loads(pickle.dumps(get_text("goladipika")))
    rows = [list(positions(1000, texts=each, delta_t=90_000)) for each in (twin, "goladipika")]
    assert rows[0] == rows[1]


def test_every_error_and_a_caveat_keep_what_they_hold():
    for kind in vars(errors).values():
        if isinstance(kind, type) and issubclass(kind, SiddhantaError):
            error = kind("why", 1.0, 2.0) if kind is OutOfRange else kind("why")
            twin = pickle.loads(pickle.dumps(error))
            assert (type(twin), str(twin), vars(twin)) == (kind, "why", vars(error))
    assert pickle.loads(pickle.dumps(Caveat("Beware.", Topic.SPEED))).topics == (Topic.SPEED,)


def test_a_pool_returns_answers_and_errors():
    sky, texts = get_text("sky"), [get_text(name) for name in NAMES]
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        for text in texts:
            answer = pool.apply_async(text.daylight, (int(JD), UJJAIN)).get(120)
            assert answer.sunrise == sunrise(text)
        with pytest.raises(OutOfRange) as caught:
            pool.apply_async(sky.longitude, ("moon", 0.0)).get(120)
    assert caught.value.first_jd > 0
