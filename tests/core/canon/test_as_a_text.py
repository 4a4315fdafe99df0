import numpy as np
import pytest

from siddhanta import Body, Eclipses, Equations, Sphere, Unsupported, find_place, get_text
from siddhanta.arrays import wrap
from siddhanta.bodies import FIVE_PLANETS, SEVEN_BODIES
from siddhanta.dates import year_start
from siddhanta.interfaces import capabilities
from support.canons import child_of, write_canon
from support.command import result_of, rows_of

AGES = np.random.default_rng(6).uniform(year_start(-9999), year_start(9999), 2000)
MILLIARCSECOND = 0.001 / 3600
UJJAIN = find_place("Ujjain")
MEANS_ONLY = """format = 1
epoch = { day = "kali:0", time = "sunrise", meridian = 76 }
mean.sun = { at_epoch = 0, daily = "0;59,8,10" }
"""


@pytest.mark.parametrize(
    "name", ["suryasiddhanta", "suryasiddhanta:bija=true", "aryabhatiya", "paramesvara"]
)
def test_a_plugins_canon_file_gives_the_plugins_places(tmp_path, name):
    plugin, canon = get_text(name), child_of(name, tmp_path)
    assert set(canon.bodies) == set(plugin.bodies)
    for body in plugin.bodies:
        for method in ("longitude", "tropical_longitude", "mean_longitude"):
            miss = wrap(getattr(canon, method)(body, AGES) - getattr(plugin, method)(body, AGES))
            assert np.abs(miss).max() < MILLIARCSECOND, (body, method)
    for body in SEVEN_BODIES:
        miss = canon.latitude(body, AGES) - plugin.latitude(body, AGES)
        assert np.abs(miss).max() < MILLIARCSECOND, body
    for body in FIVE_PLANETS:
        assert canon.distance(body, AGES) == pytest.approx(plugin.distance(body, AGES))
        miss = wrap(canon.orbital_longitude(body, AGES) - plugin.orbital_longitude(body, AGES))
        assert np.abs(miss).max() < MILLIARCSECOND, body


def test_the_aryabhatiyas_file_gives_its_eclipses(tmp_path):
    span = (year_start(500), year_start(505), UJJAIN)
    ours = child_of("aryabhatiya", tmp_path).lunar_eclipses(*span)
    theirs = get_text("aryabhatiya").lunar_eclipses(*span)
    assert len(ours) == len(theirs) > 3
    for our, their in zip(ours, theirs, strict=True):
        assert our.middle.jd == pytest.approx(their.middle.jd, abs=1e-6)
        assert our.magnitude == pytest.approx(their.magnitude, abs=1e-3)


@pytest.mark.parametrize("procedure", ["suryasiddhanta", "aryabhatiya", "goladipika"])
def test_each_procedure_takes_the_sun_moon_and_sizes_of_the_file(tmp_path, procedure):
    def eclipse(changes):
        text = child_of(
            "suryasiddhanta", tmp_path, f'eclipses.procedure = "{procedure}"\n{changes}'
        )
        # Burgess and Whitney's lunar eclipse of 6 February 1860.
        (found,) = text.lunar_eclipses(2_400_440, 2_400_455, UJJAIN)
        return found

    usual = eclipse("")
    assert eclipse("sizes.earth = 1700").magnitude > usual.magnitude + 0.05
    # The Moon gains about half a degree on the Sun in an hour.
    earlier = usual.middle.jd - eclipse('bija.moon.add = "30′"').middle.jd
    assert 24 * earlier == pytest.approx(0.9, abs=0.2)


@pytest.mark.parametrize("name", ["khandakhadyaka", "siromani:mars_wholes=true", "grahalaghava"])
def test_arrays_agree_with_single_instants(name):
    text = get_text(name)
    for body in text.bodies:
        for method in (text.longitude, text.speed, text.mean_speed):
            singles = [method(body, float(jd)) for jd in AGES[:6]]
            assert all(type(each) is float for each in singles)
            found = method(body, AGES[:6].reshape(2, 3))
            assert found == pytest.approx(np.reshape(singles, (2, 3)), abs=1e-10)
            assert method(body, AGES[:0]).shape == (0,)


def test_the_mean_speed_is_that_of_the_mean_place():
    for text in map(get_text, ["pancasiddhantika", "siromani", "grahalaghava"]):
        for body in text.bodies:
            jd = np.array([2.2e6, 3.3e6])
            change = wrap(text.mean_longitude(body, jd + 1) - text.mean_longitude(body, jd))
            assert text.mean_speed(body, jd) == pytest.approx(change, abs=1e-8)


def test_the_hypotenuse_of_a_table_in_conjunction_and_opposition():
    sighra = get_text("khandakhadyaka").places.planet(Body.JUPITER).sighra
    radius = 39 * 11.5 / 15
    assert sighra.hypotenuse(np.array([0.0, 180.0])) == pytest.approx([150 + radius, 150 - radius])


def test_borrowed_mean_motions_pass_through_the_canons_equations():
    lender = get_text("suryasiddhanta")
    mixed = get_text("ardharatrika").with_mean_motion(lender)
    jd = AGES[:50]
    assert mixed.ayanamsa(jd) == pytest.approx(lender.ayanamsa(jd))
    anomaly = np.radians(lender.apogee(Body.SUN, jd) - lender.mean_longitude(Body.SUN, jd))
    equation = wrap(mixed.longitude(Body.SUN, jd) - lender.mean_longitude(Body.SUN, jd))
    assert equation == pytest.approx(np.degrees(14 / 360 * np.sin(anomaly)), abs=0.002)
    assert not any("no ayanāṃśa" in each for each in mixed.caveats())


def test_what_a_canon_lacks_comes_with_the_reason(tmp_path):
    text = get_text(write_canon(tmp_path, MEANS_ONLY))
    assert capabilities(text) == ["time reckoning", "mean motion"]
    assert "no [manda]" in text.lacks(Equations)
    assert "manda.sun" in text.lacks(Sphere)
    assert "[sizes] and eclipses.procedure" in text.lacks(Eclipses)
    with pytest.raises(Unsupported, match="the latitude of mars"):
        get_text("grahalaghava").latitude(Body.MARS, 2e6)
    with pytest.raises(Unsupported, match="no epicycle"):
        get_text("grahalaghava").distance(Body.MOON, 2e6)


def test_a_canon_without_an_ayanamsa_says_so():
    assert any("frame='sun'" in each for each in get_text("siromani").caveats())
    assert not any("frame='sun'" in each for each in get_text("grahalaghava").caveats())


def test_the_rules_cite_the_verses_of_the_file():
    cited = {rule.name: rule.verse for rule in get_text("ardharatrika").rules()}
    assert (cited["true_longitude"], cited["sine"]) == ("MBh 7.34", "Āryabhaṭīya 1.12")
    assert "latitude" not in cited


def test_a_file_works_wherever_a_name_does(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    child_of("suryasiddhanta", tmp_path)

    def by_both(line, key):
        return [[row[key] for row in rows_of(line % t)] for t in ("mine.toml", "suryasiddhanta")]

    for line, key, tolerance in [
        ("positions 1860-01-01 --text %s:bija=true", "longitude", 1e-9),
        ("compare --from 1000 --to 1001 --step 30 --quantity longitude --text %s", "rms", 1e-6),
        ("calendar 1860-01-01 1860-02-06 --text %s", "tithi", 0),
        # The speeds differ: the canon's are differences, and the plugin has the text's rule.
        ("eclipses --from 1860 --to 1861 --kind lunar --text %s", "middle_jd_ut", 1e-4),
    ]:
        ours, theirs = by_both(line, key)
        assert ours and ours == pytest.approx(theirs, abs=tolerance), line
    steps = result_of("explain mine.toml mars 1860-01-01")
    assert {"1.29-33", "2.36-37", "2.43-44"} <= {row["verse"] for row in steps["rows"]}
    assert "mine.toml" in steps["meta"]["canon"]
