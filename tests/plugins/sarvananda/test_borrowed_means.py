"""The book's equations on another text's mean motions."""

import pytest

from siddhanta import Body, get_text, julian_day

BOOK = get_text("sarvananda")
JD = julian_day("1926-01-14")


def test_mercury_and_venus_keep_their_aphelia_on_a_geocentric_source():
    source = get_text("almagest")
    mixed = BOOK.with_mean_motion(source)
    for body in Body.MERCURY, Body.VENUS:
        assert mixed.apogee(body, JD) == BOOK.apogee(body, JD)
    assert mixed.apogee(Body.MARS, JD) == source.apogee(Body.MARS, JD)
    assert mixed.mean_speed(Body.MARS, JD) == source.mean_speed(Body.MARS, JD)
    assert "keeps its own" in mixed.caveats()[0]


def test_a_heliocentric_source_gives_its_own_aphelia():
    source = BOOK.configured(meridian=70)
    new_year = BOOK.epoch + 0.005  # The source's first year begins a little later.
    mixed = BOOK.with_mean_motion(source)
    earlier = BOOK.apogee(Body.VENUS, new_year) - mixed.apogee(Body.VENUS, new_year)
    assert earlier == pytest.approx(49 / 3600)  # a year's motion by I.3.2
