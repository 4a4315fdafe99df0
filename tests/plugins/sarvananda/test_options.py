"""Every option reaches a result, and the author's own wrong figures are the default."""

import math

import numpy as np
import pytest

from siddhanta import Body, Place, get_text, julian_day
from siddhanta.arrays import wrap
from siddhanta.places import UJJAIN
from siddhanta_compare import run_rule
from siddhanta_sarvananda.calendar import years
from siddhanta_sarvananda.eclipses import valanas
from siddhanta_sarvananda.sphere import coordinates
from siddhanta_sarvananda.trigonometry import tables

BOOK = get_text("sarvananda")
DAY = julian_day("1926-01-14T12:00")
YEAR = DAY - 10, DAY + 355


def places(text):
    instants = DAY + np.arange(0.0, 400, 7)
    longitudes = [text.sidereal_longitude(body, instants).tolist() for body in Body]
    return longitudes, text.speed(Body.MERCURY, DAY), text.diameter(Body.MOON, DAY)


def sphere(text):
    return text.ascendant(DAY, UJJAIN), text.right_ascension(Body.MARS, DAY)


def lunar(text):
    return text.lunar_eclipses(julian_day("2018-01-01"), julian_day("2021-01-01"), UJJAIN)


def solar(text):
    return text.solar_eclipses(*YEAR, UJJAIN)


def world(text):
    [eclipse] = text.world_eclipses(DAY - 1, DAY + 1)
    return eclipse, [track.latitude.tolist() for track in text.tracks(eclipse)]


def heliacal(text):
    return text.heliacal_events(Body.JUPITER, *YEAR, UJJAIN)


def agastya(text):
    [star] = [each for each in text.stars() if each.name == "Agastya"]
    return text.heliacal_events(star, *YEAR, UJJAIN)


def moonrises(text):
    return text.moonrises(DAY, DAY + 2, UJJAIN)


def transit(text):
    return text.transits(julian_day("2004-06-01"), julian_day("2004-07-01"), UJJAIN)


def entry_into_aries(text):
    return [row["value"] for row in run_rule(text, "aries_entry", {"year": 1927})]


RESULTS = {
    places: "secular moon moon_speed_rule planet_speed_rule planet_sines perturbations rectangular "
    "ayanamsa almanac meridian tangents",
    sphere: "cara_rule ascendant_rule cos_obliquity",
    lunar: "syzygy_steps latitude_rate_rule penumbral_limit contact_latitude viksepa_rule "
    "inner_contacts",
    solar: "local_method five_step_sign whole_degrees",
    world: "duration_rule duration_step duration_origin plane_triangles",
    heliacal: "heliacal_method jupiter_addend horizon_angle_rule moving_orbits",
    agastya: "agastya_sun",
    moonrises: "passage_steps quick_moon",
    transit: "venus_path",
    entry_into_aries: "date_rules",
    lambda text: text.naksatra_ends(): "naksatras",
    lambda text: text.patas(DAY, DAY + 30): "pata_method",
    lambda text: text.stations(Body.MERCURY, *YEAR): "station_rule",
}
RESULT_OF = {name: result for result, names in RESULTS.items() for name in names.split()}
NUMBERS = {"meridian": 75, "duration_step": -1, "agastya_sun": 2}
NEEDS = {
    "five_step_sign": {"local_method": "five-steps"},
    "jupiter_addend": {"heliacal_method": "short"},
    "horizon_angle_rule": {"heliacal_method": "short"},
    "moving_orbits": {"heliacal_method": "short"},
}


@pytest.mark.parametrize("name", BOOK.options())
def test_every_value_of_an_option_changes_a_result(name):
    result, base = RESULT_OF[name], BOOK.configured(**NEEDS.get(name, {}))
    usual = result(base)
    assert usual == result(base)  # or a NaN would make any two results differ
    for value in BOOK.options()[name].alternatives or [NUMBERS[name]]:
        assert result(base.configured(**{name: value})) != usual, value


@pytest.mark.guard
@pytest.mark.parametrize(
    ("arc", "given"),
    [
        (72, 30707),
        (88 + 20 / 60, 286362 + 26054 + 31202),
        (88 + 30 / 60, 286362 + 26054 + 31202 + 38267),
        (89 + 50 / 60, 572900 + 114601 + 171897 + 286489 + 572967 + 718883),
    ],
)
def test_the_authors_wrong_tangents_are_the_default(arc, given):
    assert tables.sparsajya(arc) == pytest.approx(given)


@pytest.mark.guard
def test_the_date_rules_keep_to_their_verses():
    """The examples' years. II.2.9 takes day 121 of 1928, a Monday, and adds no day."""
    assert years.aries_entry(1927) == pytest.approx(0.256364 * 1927 + 71.9 - 466)
    assert years.tithi_of_date(1928, 121).weekday == 1
    assert years.tithi_of_date(1928, 121, "mended").weekday == 2


def test_the_turn_to_the_equator_reads_the_table_both_ways():
    """Tan 72° is 30707, and 11/12 of it lies between Tan 70° and Tan 71°."""
    wanted = 70 + (30707 * 11 / 12 - 27475) / (29042 - 27475)
    assert coordinates.to_equator(72.0, 0.0, "verse").right_ascension == pytest.approx(wanted)


def test_the_valanas_read_the_table():
    # The tangent is 10000 / 3249, between those of 72° and 73°.
    wanted = 72 + (1e8 / 3249 - 30707) / (32709 - 30707)
    assert valanas.solar_sirsa_valana(90.0, 18.0) == pytest.approx(-wanted)
    # At 45° north with the body 45° north, the second arc is 0 and the first has Tan 72° / Cos 45°.
    first = 77 + (30707 / 0.7071 - 43315) / (47046 - 43315)
    assert valanas.aksa_valana(45.0, 45.0, 144.0) == pytest.approx(first)


def test_the_table_holds_through_the_right_angles():
    """Its errors reach 4′ in the last degree, and nothing turns over."""
    near = np.concatenate([np.linspace(-1, 1, 4801), [-1e-9, 1e-9]])
    longitude, latitude = np.meshgrid([*(90 + near), *(270 + near)], [-8.0, 0.0, 8.0])
    table, true = (
        coordinates.to_equator(longitude, latitude, tangents=each).right_ascension
        for each in ("verse", "exact")
    )
    assert abs(wrap(table - true)).max() < 6 / 60


def test_no_result_falls_back_on_the_default_tangents(monkeypatch):
    monkeypatch.delitem(tables._TANGENT_TABLES, "verse")
    text = BOOK.configured(tangents="mended")
    for result in RESULTS:
        result(text)
    for settings in {"ascendant_rule": "exact"}, {"rectangular": True}, {"cara_rule": "steps"}:
        assert math.isfinite(sum(sphere(text.configured(**settings))))
    for method in BOOK.options()["local_method"].choices:
        other = text.configured(local_method=method)
        assert other.projection(solar(other)[0]).strokes
    south = Place(-30, 20)
    assert text.horns(int(DAY) + 3, south) and text.first_crescents(*YEAR, south)
    assert text.gnomon(DAY, south).shadow > 0 < text.lunar_parallax(DAY, south).latitude
    assert text.rising_times(DAY, south).sum() == pytest.approx(360)
