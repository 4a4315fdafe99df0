from fractions import Fraction

import numpy as np
import pytest

from siddhanta import Body, InputError, Unsupported, get_text, julian_day
from siddhanta.arrays import wrap
from siddhanta.bodies import FIVE_PLANETS
from siddhanta.canon import as_canon
from siddhanta.canon.writing import extension_text
from support.canons import by_dotted_key, changed, child_of, refusal, write_canon
from support.command import rows_of

JD = 2_000_000.0
AGES = np.linspace(1e6, 3e6, 50)
KALPA = """[periods.kalpa]
days = 1_577_917_542_000
years = 4_320_000_000
elapsed_years = 1_972_944_000
creation_years = 3_024_000
"""
TURNS = '[ayanamsa]\nrevolutions = 578_159\nperiod = "kalpa"\n'


def bija(text, body, parent="ardharatrika"):
    return wrap(text.mean_longitude(body, JD) - get_text(parent).mean_longitude(body, JD))


def years(text):
    return text.day_count(JD) / 365.25875


def test_the_limit_of_a_rate_counts_its_share_and_a_variant_can_change_the_share(tmp_path):
    rates = 'moon_apogee.yearly = "-114′"\nmoon.yearly = "-25′"\nmars.add = 1\n'
    variants = '[variants.all]\nbija.share = "1/125"\n[variants.one]\nbija.moon.share = "1/50"'
    bijas = f'[bija]\nshare = "1/250"\nfrom_year = 0\n{rates}{variants}'
    text = child_of("ardharatrika", tmp_path, bijas)
    for variant, of_apogee, of_moon in [
        ({}, 250, 250),
        ({"all": 1}, 125, 125),
        ({"one": 1}, 250, 50),
    ]:
        found = [bija(text.configured(**variant), b) for b in (Body.MOON_APOGEE, Body.MOON)]
        wanted = [-114 / 60 / of_apogee * years(text), -25 / 60 / of_moon * years(text)]
        assert found == pytest.approx(wanted)
    assert "both change bija.moon.share" in refusal(f"{tmp_path / 'mine.toml'}:all=true,one=true")


def test_a_new_rate_does_not_take_its_parents_share(tmp_path):
    whole = child_of("paramesvara", tmp_path, 'bija.moon.yearly = "-(9/85)′"')
    shares = [bija(each, Body.MOON, "aryabhatiya") for each in (get_text("paramesvara"), whole)]
    assert shares[0] / shares[1] == pytest.approx(4 / 5)


def test_one_order_serves_every_planet_that_has_none_of_its_own(tmp_path):
    order = "half manda, half sighra, manda, sighra"
    inner = "half sighra, manda, sighra"
    steps = f'[steps]\norder = "{order}"\nmercury = "{inner}"\nvenus = "{inner}"'
    content = get_text("aryabhatiya").canon_file.read_text("utf-8")
    alone = content[: content.index("[steps]")] + steps
    for text in (get_text(write_canon(tmp_path, alone)), child_of("aryabhatiya", tmp_path, steps)):
        for body in FIVE_PLANETS:
            wanted = get_text("aryabhatiya").longitude(body, AGES)
            assert text.longitude(body, AGES) == pytest.approx(wanted)
    changed = by_dotted_key(child_of("ardharatrika", tmp_path, f'steps.order = "{order}"'))
    assert {changed[f"steps.{body}.order"].written for body in FIVE_PLANETS} == {order}


def test_an_order_that_a_listed_planet_takes_leaves_the_inherited_ones_alone(tmp_path):
    text = child_of("ardharatrika", tmp_path, '[steps]\norder = "manda, sighra"\nmars.verse = "1"')
    same = [
        text.longitude(body, JD) == get_text("ardharatrika").longitude(body, JD)
        for body in (Body.MARS, Body.VENUS)
    ]
    assert same == [False, True]


def test_a_tropical_canon(tmp_path):
    changes = 'zodiac = "tropical"\nayanamsa.add = 5'
    text, sidereal = child_of("ardharatrika", tmp_path, changes), get_text("ardharatrika")
    longitude = sidereal.longitude(Body.MARS, JD)
    assert text.tropical_longitude(Body.MARS, JD) == longitude
    assert wrap(text.sidereal_longitude(Body.MARS, JD) - longitude) == pytest.approx(-5)
    span = julian_day(500), julian_day(510), "Ujjain"
    middles = [each.middle.jd for each in sidereal.solar_eclipses(*span)]
    assert [each.middle.jd for each in text.solar_eclipses(*span)] == middles != []
    assert any(
        "stand for sidereal" in each
        for each in child_of("ardharatrika", tmp_path, changes[:19]).caveats()
    )


def test_years_of_creation_give_the_suryasiddhantas_places(tmp_path):
    # Its verses 1.22-24 and 1.45-47.
    period = "years = 4_320_000\nelapsed_years = 1_972_944_000\ncreation_years = 17_064_000"
    text = child_of("suryasiddhanta", tmp_path, f"[periods.yuga]\n{period}")
    for body in FIVE_PLANETS:
        assert text.apogee(body, JD) == pytest.approx(get_text("suryasiddhanta").apogee(body, JD))


def test_a_bija_to_an_apogee_and_a_node(tmp_path):
    changes = 'apogee_bija.mars.add = 17\nnode_bija.venus = { yearly = "-1″", from_year = 0 }'
    text, parent = child_of("aryabhatiya", tmp_path, changes), get_text("aryabhatiya")
    assert text.apogee(Body.MARS, JD) == 118 + 17
    assert text.node(Body.VENUS, JD) == pytest.approx(60 - years(text) / 3600)
    moved = child_of("aryabhatiya", tmp_path, "apogee.mars = 135")
    assert text.longitude(Body.MARS, JD) == moved.longitude(Body.MARS, JD)
    assert text.longitude(Body.MARS, JD) != pytest.approx(parent.longitude(Body.MARS, JD))


@pytest.mark.parametrize("phase", ['counted_from = "creation"', "at_epoch = 181.44"])
def test_the_mahasiddhantas_ayanamsa_swings_as_a_sine(tmp_path, phase):
    text = child_of("ardharatrika", tmp_path, f"{KALPA}{TURNS}sin_greatest = 1397\n{phase}")
    assert text.ayanamsa(julian_day(950)) == pytest.approx(6.67, abs=0.01)
    assert not any("elapsed" in each for each in text.caveats())


def test_a_plain_sine(tmp_path):
    text = child_of(
        "ardharatrika", tmp_path, f'{KALPA}{TURNS}greatest = 24\nswing = "sine"\nat_epoch = 30'
    )
    assert text.ayanamsa(text.epoch) == pytest.approx(12)


def test_without_a_phase_the_elapsed_period_is_not_used_and_results_warn_of_it(tmp_path):
    text = child_of("ardharatrika", tmp_path, f"{KALPA}{TURNS}greatest = 24")
    assert text.ayanamsa(text.epoch) == 0
    assert any("elapsed part of their period is not used" in each for each in text.caveats())
    for quiet in ("suryasiddhanta:bija=true", "siromani:precession=true"):
        assert not any("elapsed" in each for each in child_of(quiet, tmp_path).caveats())


def test_a_cycle_of_62_months_repeats_its_thirty_first_and_its_last(tmp_path):
    cycle = "intercalation = { months = 62, intercalary = 2, first_month = 11 }"
    text = child_of("ardharatrika", tmp_path, cycle)
    numbers = text.lunar_month(text.epoch + 29.5306 * (np.arange(-1, 64) + 0.5))
    assert numbers[1] == numbers[63] == 11
    assert list(np.flatnonzero(np.diff(numbers[1:]) == 0)) == [30, 61]


def test_mean_intercalation_has_the_months_that_a_yuga_gives(tmp_path):
    text = child_of("ardharatrika", tmp_path, 'intercalation = "mean"')
    lunations = np.arange(48_000, 49_000)
    numbers = text.lunar_month(text.epoch + (lunations + 0.5) * 1_577_917_800 / 53_433_336)
    # The solar months that have passed at a mean new moon, in whole numbers.
    assert list(numbers) == list((lunations * 51_840_000 // 53_433_336 + 1) % 12 + 1)
    by_both = [
        [row["month"] for row in rows_of(f"calendar --from 800 --to 806 --text {each}")]
        for each in (text.canon_file, "ardharatrika")
    ]
    assert by_both[0] != by_both[1] and set(by_both[0]) == set(by_both[1])


def test_a_day_length_that_grows_evenly(tmp_path):
    text = child_of("ardharatrika", tmp_path, "daylight.longest = 36")
    days = np.arange(1_903_700, 1_904_066)
    ghatikas = 60 * text.daylight(days, "Srinagar").length
    assert (ghatikas.min(), ghatikas.max()) == pytest.approx((24, 36), abs=0.04)
    assert np.median(np.abs(np.diff(ghatikas))) == pytest.approx(12 / 182.6, rel=0.02)
    assert text.declination(Body.SUN, float(days[ghatikas.argmax()])) > 23.9


def test_accepted_names_are_kept_with_their_reasons(tmp_path):
    text = child_of("ardharatrika", tmp_path, '[accept]\nmanda.saturn = "a"\n"mean sun" = "b"')
    found = {name: (each.value, each.line) for name, each in text.contents.accepted.items()}
    assert found.pop("apogee.mars = 110")  # from the parent's file
    assert found == {"manda.saturn": ("a", 4), "mean sun": ("b", 5)}


def test_a_written_extension_gives_the_same_canon_as_a_typed_one(tmp_path):
    base = "suryasiddhanta:bija=true"
    values = {
        "apogee.mars.fixed": Fraction(355, 3),
        "bija.venus": None,
        "bija.mars.add": np.float64(1e-5),
        "manda.sun.table": (0, 1.5, Fraction(13, 6)),
        "manda.sun.step": 45,
    }
    content = extension_text(base, values, comment="A fit.\nTwo lines.", title='A "fit" \\ Sūrya')
    written = get_text(write_canon(tmp_path, content))
    lines = """apogee.mars = "118;20"
        bija = { venus = false, mars.add = 0.00001 }
        manda.sun = { step = 45, table = [0, "1;30", "2;10"] }"""
    typed = child_of(base, tmp_path, lines)
    assert written.about.title == 'A "fit" \\ Sūrya'
    assert written.apogee(Body.MARS, JD) == 355 / 3
    assert bija(written, Body.VENUS, "suryasiddhanta") == pytest.approx(0, abs=1e-8)
    for body in written.bodies:
        assert list(typed.longitude(body, AGES)) == list(written.longitude(body, AGES))
    with pytest.raises(InputError, match="too large"):
        changed(base, tmp_path, {"manda.moon.epicycle": 3100})


@pytest.mark.parametrize("name", ["sky", "aryabhatiya:odd_at=end"])
def test_a_text_that_no_file_describes_is_not_taken_for_a_canon(name):
    with pytest.raises(Unsupported, match="canon file"):
        as_canon(get_text(name))
