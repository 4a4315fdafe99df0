"""Derived events of invented texts, against their closed forms."""

import numpy as np
import pytest

from siddhanta import (
    Body,
    InputError,
    MeanMotion,
    Phenomena,
    Place,
    TimeReckoning,
    Unsupported,
    Zodiac,
)
from siddhanta.interfaces.phenomena import Event, Happening
from support.made_texts import EPOCH, FIRST_STATION, Flat, Made, looping

TEXT, GREENWICH = Made(), Place(latitude=30, longitude=0)


def days(events):
    return [event.jd - EPOCH for event in events]


def span(first, last):
    return EPOCH + first, EPOCH + last


def test_conjunctions_without_latitudes_have_no_separation():
    found = TEXT.conjunctions("mars", "moon", *span(1, 100))
    assert days(found) == pytest.approx([28.8, 57.6, 86.4], abs=1e-6)
    assert {(e.who, e.derived, e.details["separation_arcmin"]) for e in found} == {
        (("moon", "mars"), True, None)
    }


def test_oppositions():
    assert days(TEXT.oppositions("mars", *span(0, 1500))) == pytest.approx([360, 1080], abs=1e-6)


def test_stations():
    found = TEXT.stations("jupiter", *span(0, 400))
    assert days(found) == pytest.approx([FIRST_STATION, 400 - FIRST_STATION], abs=1e-3)
    assert [event.what for event in found] == ["turns retrograde", "turns direct"]
    assert found[0].details["sidereal_longitude_deg"] == pytest.approx(looping(FIRST_STATION))


def test_a_planet_that_never_turns_has_no_station():
    assert TEXT.stations("mars", *span(0, 3000)) == []


def test_greatest_elongations():
    east, west = TEXT.greatest_elongations("venus", *span(0, 580))
    assert (east.what, west.what) == (Happening.FARTHEST_EAST, Happening.FARTHEST_WEST)
    assert days([east, west]) == pytest.approx([145, 435], abs=1e-3)
    assert west.details["elongation_deg"] == pytest.approx(46)


def test_the_moon_enters_every_naksatra_in_turn():
    found = TEXT.naksatra_entries("moon", *span(0.5, 28))
    assert days(found) == pytest.approx(np.arange(1, 28) * 360 / 27 / 13, abs=1e-6)
    assert [event.details["number"] for event in found] == [*range(2, 28), 1]
    assert found[0].details["naksatra"] == "Bharaṇī"


def test_rahu_and_ketu_enter_opposite_signs_from_their_ends():
    rahu, ketu = (TEXT.sign_entries(name, *span(1, 1300)) for name in ("Rāhu", "Ketu"))
    assert days(rahu) == pytest.approx([600, 1200], abs=1e-6) == days(ketu)
    assert [event.details["sign"] for event in rahu] == ["Kumbha", "Makara"]
    assert [event.details["sign"] for event in ketu] == ["Siṃha", "Karka"]
    assert {event.details["motion"] for event in rahu + ketu} == {"retrograde"}


def test_a_node_that_is_only_among_the_mean_motions_has_entries():
    class WithMeans(Made, MeanMotion):
        bodies = (Body.SUN,)
        mean_longitude = Made.longitude

        def node(self, body, jd):
            return (10 - 0.05 * (jd - EPOCH)) % 360

    assert days(WithMeans().sign_entries("ketu", *span(0, 900))) == pytest.approx([200, 800])


def test_a_texts_own_sankrantis_are_used_and_are_not_marked():
    class WithTable(Made, TimeReckoning):
        def last_sankranti(self, jd):
            return jd - (jd - EPOCH - 1.5) % 30

    found = WithTable().sign_entries("sun", *span(1, 61))
    assert days(found) == pytest.approx([1.5, 31.5])
    assert [(e.details["sign"], e.derived) for e in found] == [("Meṣa", False), ("Vṛṣabha", False)]


def test_a_tropical_text_counts_from_its_own_sidereal_zero():
    class Tropical(Made):
        zodiac = Zodiac.TROPICAL

        def ayanamsa(self, jd):
            return jd * 0.0 + 7

    assert days(Tropical().sign_entries("sun", *span(0, 60))) == pytest.approx([7, 37], abs=1e-6)


def test_unequal_naksatras_with_abhijit():
    ends = np.cumsum([13.0] * 21 + [3.0] + [14.0] * 6)

    class Unequal(Made, TimeReckoning):
        epoch = EPOCH

        def naksatra_ends(self):
            return tuple(ends.tolist())

    found = Unequal().naksatra_entries("moon", *span(0.5, 28))
    assert days(found) == pytest.approx(ends / 13, abs=1e-6)
    assert [each.details["naksatra"] for each in found[20:22]] == ["Abhijit", "Śravaṇa"]


@pytest.mark.parametrize("depth", [1.0, 1e-2, 1e-5])
def test_a_planet_that_barely_enters_a_sign_also_leaves_it(depth):
    text = Made(lambda days: 30 + depth - 0.001 * (days - 100.4) ** 2)
    found = text.sign_entries("jupiter", *span(50, 150))
    half = np.sqrt(depth / 0.001)
    assert days(found) == pytest.approx([100.4 - half, 100.4 + half], abs=1e-5)
    assert [event.details["sign"] for event in found] == ["Vṛṣabha", "Meṣa"]


def test_a_jump_back_over_a_boundary_does_not_double_the_entry():
    text = Made(lambda days: 29 + 0.03 * days - 0.25 * (days > 36))
    assert days(text.sign_entries("jupiter", *span(0, 100))) == pytest.approx([100 / 3], abs=1e-5)
    assert text.sign_entries("jupiter", *span(35, 100)) == []


def test_a_jump_forward_over_a_boundary_is_the_entry():
    text = Made(lambda days: 29 + 0.03 * days + 0.25 * (days > 30.3))
    assert days(text.sign_entries("jupiter", *span(0, 100))) == pytest.approx([30.3], abs=1e-5)


def test_the_stations_of_a_table_are_at_its_corners():
    rows = np.arange(-400, 900, 10.0) + 0.3
    text = Made(lambda days: np.interp(days, rows, looping(rows)))
    assert days(text.stations("jupiter", *span(0, 400))) == pytest.approx([140.3, 260.3], abs=0.01)


class FlatWithLimits(Flat, Phenomena):
    def visibility_limit(self, target, near_inferior_conjunction=False):
        return 8.0 if near_inferior_conjunction else 12.1


def test_heliacal_events_come_on_the_first_day_past_the_limit():
    # Mars falls behind the Sun by half a degree a day, so it is within 12.1° for 24.2 days.
    found = FlatWithLimits().heliacal_events("mars", *span(-100, 100), GREENWICH)
    assert [event.what for event in found] == ["vanishes in the west", "appears in the east"]
    assert days(found) == pytest.approx([-23.75, 24.75])


def test_venus_has_its_other_limit_on_the_near_side():
    found = FlatWithLimits().heliacal_events("venus", *span(0, 580), GREENWICH)
    assert [event.details["limit_deg"] for event in found] == [12.1, 8, 8, 12.1]


def test_the_first_crescent_and_its_lag():
    (event,) = FlatWithLimits().first_crescents(*span(20, 40), GREENWICH)
    assert days([event]) == pytest.approx([31.25])
    assert event.details["lag_min"] == pytest.approx(15 / 348 * 1440, abs=0.01)


def test_moonrises_need_no_limit():
    found = Flat().moonrises(*span(0, 2), GREENWICH)
    assert days(found) == pytest.approx(np.array([90, 270, 450, 630]) / 348, abs=1e-6)
    assert [event.what for event in found] == ["moonset", "moonrise"] * 2


def test_patas_of_a_moon_without_latitude_are_where_the_longitudes_sum_to_half_circles():
    class Tilted(Flat):
        def declination(self, body, jd):
            return 24 * np.sin(np.radians(self.longitude(body, jd)))

    found = Tilted().patas(*span(5, 45))
    assert days(found) == pytest.approx(np.array([180, 360, 540]) / 14, abs=1e-5)
    assert [event.what for event in found] == ["vyatīpāta", "vaidhṛti", "vyatīpāta"]
    assert found[0].details["begins_jd_ut"] is None


def test_a_rule_of_the_text_is_used_unchanged_and_the_rest_is_derived():
    own = Event(Happening.TURNS_DIRECT, (Body.JUPITER,), EPOCH + 1)

    class WithRule(Made, Phenomena):
        def stations(self, body, start, stop):
            return [own]

    assert WithRule().stations("jupiter", *span(0, 400)) == [own]
    assert not own.derived
    assert [event.derived for event in WithRule().oppositions("mars", *span(0, 400))] == [True]


@pytest.mark.parametrize(
    ("ask", "reason"),
    [
        (lambda: TEXT.stations("saturn", 0, 1), "made has no longitude of Saturn"),
        (lambda: TEXT.stations("sun", 0, 1), "the Sun has no stations"),
        (lambda: TEXT.oppositions("venus", 0, 1), "no oppositions of venus"),
        (lambda: TEXT.greatest_elongations("mars", 0, 1), "only Mercury and Venus"),
        (lambda: TEXT.patas(0, 1), "no declination of the Sun and no declination of the Moon"),
        (
            lambda: TEXT.moonrises(0, 1, "Ujjain"),
            "no latitude of the Moon, .* and no sidereal",
        ),
        (
            lambda: Flat().first_crescents(0, 1, "Ujjain"),
            "has no limit of visibility for the Moon",
        ),
    ],
)
def test_the_reason_says_what_is_lacking(ask, reason):
    with pytest.raises(Unsupported, match=reason):
        ask()


def test_a_body_is_not_in_conjunction_with_itself():
    with pytest.raises(InputError, match="two bodies"):
        TEXT.conjunctions("mars", "kuja", 0, 1)
