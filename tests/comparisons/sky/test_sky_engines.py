"""The fast engine against the one that uses only skyfield's documented interface."""

import ast
import copy
import importlib
import pickle
import subprocess
import sys
import types
from pathlib import Path

import numpy as np
import pytest
from skyfield.framelib import ecliptic_frame

import siddhanta_sky
from siddhanta import Body, get_text, julian_day
from siddhanta.dates import J2000, year_start
from siddhanta.interfaces.eclipses import EclipseKind
from siddhanta.interfaces.phenomena import Star
from siddhanta.places import UJJAIN
from siddhanta_sky.engines import UNDOCUMENTED, fallback_reason
from siddhanta_sky.ephemeris import CODES
from support.peer_sky import DE421, apparent, arcseconds, de421, times

FAST, PLAIN = get_text("sky"), get_text("sky:engine=skyfield")
# Each of these is in skyfield's API reference, or in the chapter Planets of its manual.
DOCUMENTED = {
    "VERSION", "api.Distance", "api.Time", "api.load",
    "framelib.ecliptic_frame", "positionlib.ICRF", "vectorlib.VectorFunction",
}  # fmt: skip


@pytest.mark.parametrize("delta_t", ["morrison-stephenson", "espenak-meeus"])
def test_the_engines_agree_over_the_whole_span(delta_t):
    fast, plain = (each.configured(delta_t=delta_t) for each in (FAST, PLAIN))
    jd = np.linspace(*fast.span, 1500)
    for body in CODES:
        for quantity in ("longitude", "latitude", "right_ascension", "declination", "diameter"):
            ours, theirs = (getattr(each, quantity)(body, jd) for each in (fast, plain))
            assert 0 < arcseconds(ours, theirs) < 0.05, (body, quantity)
        assert arcseconds(*(each.speed(body, jd[::15]) for each in (fast, plain))) < 0.05
    arcturus = Star(name="Arcturus", longitude=0, latitude=0, polar=True, hip=69673)
    for ask in (
        lambda sky: sky.nutation(jd),
        lambda sky: sky.longitude(Body.MOON_NODE, jd),
        lambda sky: sky.orbital_longitude(Body.MARS, jd),
        lambda sky: sky.horizontal_parallax(Body.MOON, jd),
        lambda sky: sky.meridian_ascension(jd, UJJAIN),
        lambda sky: sky.star_place(arcturus, jd),
    ):
        assert 0 < arcseconds(ask(fast), ask(plain)) < 0.05


def test_the_engine_skyfield_against_skyfield_reading_a_file_itself():
    sky = PLAIN.configured(ephemeris=DE421)
    # In June 2016 Venus passes behind the Sun, which bends its light by several seconds.
    jd = np.append(np.linspace(2_415_100, 2_470_000, 150), julian_day("2016-06-06") + np.arange(3))
    for body in CODES:
        latitude, longitude, _ = apparent(de421(), body, times(jd)).frame_latlon(ecliptic_frame)
        assert arcseconds(sky.longitude(body, jd), longitude.degrees) < 0.001
        assert arcseconds(sky.latitude(body, jd), latitude.degrees) < 0.001


@pytest.mark.parametrize("kind", EclipseKind)
def test_the_engines_find_the_same_eclipses(kind):
    span = year_start(500), year_start(520)
    fast, plain = (each.eclipses(kind, *span, UJJAIN) for each in (FAST, PLAIN))
    assert [each.type for each in plain] == [each.type for each in fast] != []
    assert max(abs(a.last.jd - b.last.jd) for a, b in zip(fast, plain, strict=True)) < 1 / 86400


def test_one_instant_and_none():
    assert type(PLAIN.longitude(Body.MARS, J2000)) is float
    assert PLAIN.speed(Body.MARS, np.empty(0)).shape == (0,)
    assert PLAIN.transits(J2000, J2000 + 1, UJJAIN) == []


def test_the_provenance_names_the_engine():
    assert FAST.provenance()["engine"].startswith("fast, with the models of skyfield 1.")
    assert PLAIN.provenance()["engine"].startswith("skyfield 1.")


def test_only_the_fast_engine_imports_undocumented_names_and_all_are_listed():
    for path in Path(siddhanta_sky.__file__).parent.rglob("*.py"):
        imported = {
            f"{node.module}.{alias.name}".removeprefix("skyfield.")
            for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
            if isinstance(node, ast.ImportFrom) and node.module.startswith("skyfield")
            for alias in node.names
        }
        assert imported - DOCUMENTED == (set(UNDOCUMENTED) if path.stem == "fast" else set()), path


@pytest.fixture
def remove_from_skyfield(monkeypatch):
    """Hide a name from importers, as a renaming would. skyfield's own code goes on working."""

    def remove(name):
        module_name, member = f"skyfield.{name}".rsplit(".", 1)
        module = types.ModuleType(module_name)
        vars(module).update(vars(importlib.import_module(module_name)))
        delattr(module, member)
        monkeypatch.setitem(sys.modules, module_name, module)
        monkeypatch.delitem(sys.modules, "siddhanta_sky.engines.fast", raising=False)
        fallback_reason.cache_clear()

    yield remove
    fallback_reason.cache_clear()


@pytest.mark.parametrize("name", UNDOCUMENTED)
def test_the_fallback_for_each_name(remove_from_skyfield, name):
    remove_from_skyfield(name)
    jd = 1_900_000.123 + 999 * UNDOCUMENTED.index(name) + np.arange(3.0)
    with pytest.warns(UserWarning, match=f"needs skyfield.{name}, "):
        ascendant = FAST.ascendant(jd, UJJAIN)
    assert np.array_equal(ascendant, PLAIN.ascendant(jd, UJJAIN))
    assert np.array_equal(FAST.longitude(Body.MOON, jd), PLAIN.longitude(Body.MOON, jd))
    assert FAST.provenance() == PLAIN.provenance()
    assert any(name in each for each in FAST.caveats())
    assert not any(name in each for each in PLAIN.caveats())


def test_the_command_answers_when_whole_modules_are_gone():
    code = (
        "import sys, skyfield.api\n"
        "for name in 'earthlib', 'nutationlib', 'precessionlib':\n"
        "    sys.modules['skyfield.' + name] = None\n"
        "from siddhanta_cli.main import main\n"
        "main()"
    )
    words = ["positions", "2016-03-21", "--text", "sky", "--format", "json"]
    done = subprocess.run([sys.executable, "-c", code, *words], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    assert done.stderr.count("The fast engine needs") == 1
    assert '"engine": "skyfield 1.' in done.stdout


@pytest.mark.parametrize("engine", ["fast", "skyfield"])
@pytest.mark.parametrize("ephemeris", ["de406", DE421], ids=["de406", "file"])
def test_a_used_sky_can_be_pickled_and_copied(engine, ephemeris):
    def fresh():
        sky = get_text("sky", engine=engine, ephemeris=ephemeris)
        return sky.as_reference_for(get_text("suryasiddhanta"))

    sky, search = fresh(), (J2000, J2000 + 40, UJJAIN)
    answers = sky.first_crescents(*search), sky.lunar_eclipses(*search)
    assert all(answers)
    assert vars(copy.copy(sky)).keys() == vars(fresh()).keys()  # nothing that was loaded is copied
    for other in (pickle.loads(pickle.dumps(sky)), copy.deepcopy(sky)):
        assert other.label == sky.label
        assert (other.first_crescents(*search), other.lunar_eclipses(*search)) == answers
