"""The sky's entries, oppositions and elongations, and the derived searches on real positions."""

import astronomy
import numpy as np
import pytest

from siddhanta import About, Equations, OutOfRange, Phenomena, Sphere, Zodiac, get_text, julian_day

SKY = get_text("sky")
J2000 = 2451545.0
SPAN = julian_day(1990), julian_day(2010)


def instants(events):
    return np.array([event.jd for event in events])


@pytest.mark.parametrize("body", ["Mars", "Jupiter", "Saturn"])
def test_oppositions_agree_with_astronomy_engine(body):
    expected, time = [], astronomy.Time(SPAN[0] - J2000)
    while (time := astronomy.SearchRelativeLongitude(astronomy.Body[body], 0, time)).ut < 3652:
        expected.append(time.ut + J2000)
        time = time.AddDays(10)
    # Its longitudes are heliocentric, with no aberration, which is worth up to a quarter hour.
    assert instants(SKY.oppositions(body, *SPAN)) == pytest.approx(expected, abs=0.015)


@pytest.mark.parametrize("body", ["Mercury", "Venus"])
def test_greatest_elongations_agree_with_a_dense_scan_of_astronomy_engine(body):
    found = SKY.greatest_elongations(body, SPAN[0], SPAN[0] + 900)
    time = astronomy.Time(SPAN[0] - J2000)
    for event in found:
        # Its own search is for the greatest arc on the sphere, so it only says which one is next.
        theirs = astronomy.SearchMaxElongation(astronomy.Body[body], time)
        time = theirs.time.AddDays(10)
        assert event.what.endswith("west") == (theirs.visibility is astronomy.Visibility.Morning)
        near = theirs.time.ut + np.arange(-2, 2, 0.02)
        sun, planet = astronomy.Body.Sun, astronomy.Body[body]
        leads = np.array([astronomy.PairLongitude(planet, sun, astronomy.Time(t)) for t in near])
        arcs = np.minimum(leads, 360 - leads)
        assert event.jd - J2000 == pytest.approx(near[arcs.argmax()], abs=0.03)
        assert event.details["elongation_deg"] == pytest.approx(arcs.max(), abs=0.01)
    assert astronomy.SearchMaxElongation(astronomy.Body[body], time).time.ut > SPAN[0] + 900 - J2000


def test_without_an_ayanamsa_the_suns_entries_are_the_seasons():
    seasons = astronomy.Seasons(2000)
    expected = [
        seasons.mar_equinox,
        seasons.jun_solstice,
        seasons.sep_equinox,
        seasons.dec_solstice,
    ]
    found = get_text("sky:ayanamsa=0").sign_entries("sun", julian_day(2000), julian_day(2001))
    assert instants(found[2::3]) == pytest.approx([t.ut + J2000 for t in expected], abs=0.001)
    assert [e.details["sign"] for e in found[2::3]] == ["Meṣa", "Karka", "Tulā", "Makara"]


def test_entries_reach_the_end_of_the_ephemeris_and_no_further():
    last = SKY.span[1]
    assert len(SKY.sign_entries("moon", last - 28.4, last - 1)) in (12, 13)
    with pytest.raises(OutOfRange):
        SKY.sign_entries("moon", last - 30, last + 1)


class RealPositions(Equations, Sphere, Phenomena):
    """The sky's positions, with none of its searches."""

    about = About(name="real", title="The real positions")
    zodiac, bodies = Zodiac.TROPICAL, SKY.bodies
    longitude, latitude, declination = SKY.longitude, SKY.latitude, SKY.declination
    daylight, meridian_ascension = SKY.daylight, SKY.meridian_ascension

    def visibility_limit(self, target, near_inferior_conjunction=False):
        return 11.0


@pytest.mark.parametrize(
    ("search", "days_out"),
    [
        (lambda text, *span: text.stations("mercury", *span), 1e-3),
        (lambda text, *span: text.stations("saturn", *span), 1e-2),
        (lambda text, *span: text.heliacal_events("mercury", *span, "Ujjain"), 1e-6),
        (lambda text, *span: text.first_crescents(*span, "51.5,0"), 1e-6),
        (lambda text, start, _: text.moonrises(start, start + 30, "-33.9,18.4"), 1e-4),
    ],
)
def test_what_is_derived_from_the_real_positions_is_what_the_sky_has(search, days_out):
    text, span = RealPositions(), (SPAN[0], SPAN[0] + 500)
    derived, real = search(text, *span), search(SKY.as_reference_for(text), *span)
    assert [event.what for event in derived] == [event.what for event in real] != []
    assert instants(derived) == pytest.approx(instants(real), abs=days_out)
