import codecs
import re
import subprocess
import sys

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from siddhanta import Body, InputError, Registry, Standing, Unsupported, get_text, recording
from siddhanta.arrays import wrap
from support.canons import CANONS, CHILD, child_of, write_canon

JD = 2_000_000.0
SAVED = f'{CHILD}# Sūrya\n[apogee]\nsun = "2s 17°08′30″"\n'


def cited(text, body, label):
    with recording() as steps:
        text.longitude(body, JD)
    return next((step.verse, step.standing) for step in steps if step.label == label)


@pytest.mark.parametrize(
    "content",
    [
        codecs.BOM_UTF8 + SAVED.encode(),
        SAVED.replace("\n", "\r\n").encode(),
        SAVED.replace("\n", "\r").encode(),
        SAVED.replace("\n", "\r\n").encode("utf-16"),
        codecs.BOM_UTF16_BE + SAVED.encode("utf-16-be"),
        SAVED.encode("utf-16-le"),
        SAVED.encode("utf-32"),
        SAVED.replace(" = ", "\u00a0=\u00a0"),
        SAVED.replace("08′30″", "08'30''"),
        SAVED.replace("08′30″", "08'30\\\""),
        SAVED.replace("°08′30″", "º08’30”"),
        SAVED.replace("2s 17°08′30″", "७७;८,३०"),
        SAVED.replace("2s 17°08′30″", "78 - 103/120"),
        SAVED.replace("[apogee]\nsun", '[Apogee]\n"Sūrya"'),
    ],
    ids=range(14),
)
def test_a_file_reads_the_same_however_it_was_saved(tmp_path, content):
    text = get_text(write_canon(tmp_path, content))
    assert text.apogee(Body.SUN, JD) == pytest.approx(77 + 8.5 / 60, abs=1e-12)
    assert text.provenance() == get_text(write_canon(tmp_path, SAVED)).provenance()


def test_provenance_names_the_file_and_changes_with_a_parents_figure(tmp_path):
    write_canon(tmp_path, CHILD, "parent.toml")
    before = child_of("parent.toml", tmp_path).provenance()["canon"]
    assert re.fullmatch(r"mine\.toml \(figures [0-9a-f]{8}\)", before)
    write_canon(tmp_path, f"{CHILD}apogee.sun = 78", "parent.toml")
    assert child_of("parent.toml", tmp_path).provenance()["canon"] != before


def test_the_name_comes_from_the_file_and_the_year_from_the_parent(tmp_path):
    about = get_text(write_canon(tmp_path, CHILD, "Lalla's Bīja 2.toml")).about
    assert (about.name, about.year, about.by_default) == ("lallas-bija-2", 505, True)


def test_a_child_changes_only_what_it_gives_and_cites_only_that(tmp_path):
    text = child_of("ardharatrika", tmp_path, '[mean]\nverse = "9.9"\njupiter = 364_224')
    parent = get_text("ardharatrika")
    gain = text.mean_longitude(Body.JUPITER, JD) - parent.mean_longitude(Body.JUPITER, JD)
    assert gain == pytest.approx(4 * 360 * parent.day_count(JD) / 1_577_917_800)
    assert text.longitude(Body.MARS, JD) == parent.longitude(Body.MARS, JD)
    assert cited(text, Body.MARS, "mean Mars") == cited(parent, Body.MARS, "mean Mars")
    assert "9.9" in cited(text, Body.JUPITER, "mean Jupiter")[0]


def test_another_form_displaces_the_inherited_one(tmp_path):
    rate = 'mean.moon = { revolutions = 57_753_336, period = "yuga", at_epoch = 10 }'
    text = child_of(
        "khandakhadyaka", tmp_path, f"{rate}\nperiods.yuga = 1_577_917_800\nmanda.moon = 32"
    )
    assert text.mean_speed(Body.MOON, JD) == 360 * 57_753_336 / 1_577_917_800
    assert text.mean_longitude(Body.MOON, text.epoch) == 10
    assert text.epicycle_sizes(Body.MOON, JD) == (32, 0)


def test_a_parents_unit_does_not_scale_a_childs_figure(tmp_path):
    manda = (
        child_of("aryabhatiya", tmp_path, "manda.mars.epicycle_at_90 = 80")
        .places.planet(Body.MARS)
        .manda
    )
    assert (manda.shape.at_0, manda.shape.at_90) == (14 * 4.5, 80)


def test_a_path_starts_from_the_folder_of_the_file(tmp_path):
    (tmp_path / "below").mkdir()
    write_canon(tmp_path, f"{CHILD}apogee.sun = 78", "parent.toml")
    assert child_of("../parent.toml", tmp_path / "below").apogee(Body.SUN, JD) == 78


def test_a_registered_file_can_be_extended_by_its_name(tmp_path):
    registry = Registry()
    registry.load_entry_points()
    registry.register(write_canon(tmp_path, f"{CHILD}apogee.sun = 78", "parent.toml"))
    child = registry.get(write_canon(tmp_path, 'format = 1\nextends = "parent"'))
    assert child.apogee(Body.SUN, JD) == 78


def test_variants_are_options_and_can_be_taken_in_by_a_child(tmp_path):
    plain = get_text("siromani:no_bija=true")
    assert (plain.label, plain.no_bija, plain.mars_once) == ("siromani:no_bija=true", True, False)
    child = child_of("siromani:no_bija=true", tmp_path, "variants.mars_once = false")
    assert plain.options().keys() - child.options().keys() == {"no_bija", "mars_once"}
    assert child.longitude(Body.SUN, JD) == plain.longitude(Body.SUN, JD)
    assert child.longitude(Body.SUN, JD) != get_text("siromani").longitude(Body.SUN, JD)


@pytest.mark.parametrize(
    ("epoch", "jd"),
    [
        ('day = 2000-01-01, time = "noon", meridian = 0', 2_451_545.0),
        ('day = "JDN2451545", time = "sunset", meridian = "90° W"', 2_451_545.5),
        ('day = "2000-01-01", calendar = "julian", meridian = 90', 2_451_557.25),
    ],
)
def test_the_epoch(tmp_path, epoch, jd):
    text = child_of("ardharatrika", tmp_path, f"epoch = {{ {epoch} }}")
    assert text.epoch == jd


def test_the_meridian_is_an_option():
    moved, usual = get_text("ardharatrika:meridian=76;47"), get_text("ardharatrika")
    assert usual.epoch - moved.epoch == pytest.approx(4 / 1440, abs=1e-9)


def test_a_doubtful_figure_is_named_with_results_and_marked_in_steps(tmp_path):
    doubt = 'apogee.mars = { value = 118, verse = "3.4", standing = "unconfirmed" }'
    text = child_of("ardharatrika", tmp_path, doubt)
    assert "These values are unconfirmed: apogee.mars." in text.caveats()
    assert cited(text, Body.MARS, "apogee") == ("3.4", Standing.UNCONFIRMED)
    assert cited(text, Body.VENUS, "apogee") == ("MBh 7.25-28", Standing.STATED)


def test_a_child_can_cite_or_confirm_inherited_figures():
    assert any("second-hand: mean.sun" in each for each in get_text("brahmasphuta").caveats())
    assert not any(each.startswith("These") for each in get_text("siromani").caveats())
    assert cited(get_text("khandakhadyaka"), Body.MARS, "true longitude")[0] == "KK 2.18"


def test_the_bundled_canons_are_read_only_when_used():
    program = (
        "import sys; from siddhanta.registry import default_registry as r; "
        "chosen = [t.about.name for t in r().select()]; "
        "known = [t.about.name for t in r().all()]; "
        "print('siromani' in known, 'siromani' in chosen, 'siddhanta.canon.schema' in sys.modules)"
    )
    printed = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert printed.stdout.split() == ["True", "False", "False"]


def test_a_mistake_in_a_packaged_canon_does_not_stop_the_other_texts(tmp_path, monkeypatch):
    file = write_canon(tmp_path, f"{CHILD}mean.jupitr = 1")
    (tmp_path / "faulty_canon.py").write_text(
        "from siddhanta import hookimpl\nfrom siddhanta.canon import packaged_canon\n"
        f"@hookimpl\ndef siddhanta_texts(): return [packaged_canon({str(file)!r})]\n"
    )
    record = tmp_path / "faulty-1.dist-info"
    record.mkdir()
    (record / "METADATA").write_text("Name: faulty\nVersion: 1\n")
    (record / "entry_points.txt").write_text("[siddhanta]\nfaulty = faulty_canon\n")
    monkeypatch.syspath_prepend(tmp_path)
    registry = Registry()
    registry.load_entry_points()
    (problem,) = registry.problems
    assert problem.startswith("Plugin faulty: ") and "Did you mean jupiter?" in problem
    assert "mine" not in [text.label for text in registry.select("all")]


def reads_or_refuses(file):
    try:
        text = get_text(file)
    except InputError as error:
        assert ".toml: " in str(error)
        return
    jd = np.linspace(-1e6, 5e6, 7)
    text.caveats()
    for body in text.bodies:
        longitude = text.longitude(body, jd)
        assert ((longitude >= 0) & (longitude < 360)).all()
        assert wrap(text.longitude(body, float(jd[3])) - longitude[3]) == pytest.approx(0, abs=1e-7)
        try:
            assert np.isfinite(text.latitude(body, jd)).all()
        except Unsupported:
            assert body not in text.canon.planets or text.places.planet(body).latitude is None


VALUES = st.one_of(
    st.integers(-400, 400).map(str),
    st.integers().map(str),
    st.floats().map(repr),
    st.text("0123456789;,/-+()°′″s ._e", max_size=12).map(lambda each: f'"{each}"'),
    st.sampled_from(
        ["false", "true", "[]", "{}", "[0, 1]", "[[1]]", '""', "1520-03-19", "06:00:00"]
    ),
    st.sampled_from(["{ value = 1 }", "{ value = {} }", '{ verse = "1" }', '"manda"', '"yuga"']),
)


@settings(max_examples=100)
@given(st.sampled_from([*CANONS, "suryasiddhanta"]), st.integers(0, 10**6), VALUES, st.booleans())
def test_any_change_of_one_value_is_read_or_refused(tmp_path_factory, name, where, value, drop):
    content = get_text(name).canon_file.read_text(encoding="utf-8").replace('.toml"', '"')
    values = list(re.finditer(r'(?<= = )(?:"[^"\n]*"|[-\d_.]+)|(?<=, )[\d.]+', content))
    found = values[where % len(values)]
    start, end = found.span()
    if drop:
        start, end, value = content.rfind("\n", 0, start), content.find("\n", end), ""
    changed = content[: max(start, 0)] + value + content[end:]
    reads_or_refuses(write_canon(tmp_path_factory.getbasetemp(), changed))


@given(st.binary(max_size=60) | st.text(max_size=60).map(lambda each: CHILD + each))
def test_any_bytes_are_read_or_refused(tmp_path_factory, content):
    reads_or_refuses(write_canon(tmp_path_factory.getbasetemp(), content))
