"""The sky against Astronomy Engine, by Don Cross, from 1700 to 2160.

It shares neither code nor an ephemeris with the sky: it has a shortened VSOP87 and a lunar theory
from the Improved Lunar Ephemeris. It aims at 1′, in which the Moon passes the Sun in two minutes.
"""

import astronomy
import numpy as np
import pytest

from siddhanta import get_text
from siddhanta.dates import J2000, year_start
from siddhanta.places import UJJAIN
from siddhanta_sky.ephemeris import CODES
from support.peer_sky import arcseconds

IN_TT = get_text("sky:delta_t=0")
FIRST, LAST = year_start(1700), year_start(2160)
DECADES = [(year_start(year), year_start(year + 10)) for year in (1700, 1850, 2000, 2150)]


def found_by(search, start, stop, peak=lambda eclipse: eclipse.peak):
    found, time = [], astronomy.Time(start - J2000)
    while peak(eclipse := search(time)).ut < stop - J2000:
        found.append(eclipse)
        time = peak(eclipse).AddDays(10)
    return found


def seconds_apart(jd_tt, time):
    return abs(jd_tt - J2000 - time.tt) * 86400


@pytest.mark.parametrize("body", CODES)
def test_positions(body):
    jd = np.linspace(FIRST, LAST, 150)
    theirs = [
        astronomy.Ecliptic(astronomy.GeoVector(astronomy.Body[body.label], time, aberration=True))
        for time in map(astronomy.Time.FromTerrestrialTime, jd - J2000)
    ]
    assert arcseconds(IN_TT.longitude(body, jd), [each.elon for each in theirs]) < 60
    assert arcseconds(IN_TT.latitude(body, jd), [each.elat for each in theirs]) < 60


@pytest.mark.parametrize("span", DECADES)
def test_lunar_eclipses(span):
    """Its shadow is 17 km wider than Danjon's, which is 0.005 in magnitude."""
    theirs = found_by(astronomy.SearchLunarEclipse, *span)
    ours = IN_TT.lunar_eclipses(*span, UJJAIN)
    assert len(ours) > 20
    for eclipse, other in zip(ours, theirs, strict=True):
        assert seconds_apart(eclipse.middle.jd, other.peak) < 120
        if not 0.995 < eclipse.magnitude < 1:
            assert eclipse.type == other.kind.name.lower()
        if eclipse.type == "total":
            minutes = 1440 * (eclipse.last.jd - eclipse.first.jd)
            assert minutes == pytest.approx(2 * other.sd_partial, abs=2)


@pytest.mark.parametrize("span", DECADES)
def test_solar_eclipses_over_the_earth(span):
    theirs = found_by(astronomy.SearchGlobalSolarEclipse, *span)
    ours = IN_TT.world_eclipses(*span)
    assert len(ours) > 20
    for eclipse, other in zip(ours, theirs, strict=True):
        assert seconds_apart(eclipse.middle_jd, other.peak) < 120
        assert abs(eclipse.gamma) == pytest.approx(other.distance / 6378.137, abs=0.017)
        # It has no hybrid type, and calls an eclipse partial if the axis misses the Earth.
        central = "total" if eclipse.magnitude > 1 else "annular"
        grazes = abs(abs(eclipse.gamma) - 0.997) < 0.002
        if not grazes:
            assert other.kind.name.lower() == (central if eclipse.central_duration else "partial")


@pytest.mark.parametrize("span", DECADES)
def test_solar_eclipses_at_ujjain(span):
    observer = astronomy.Observer(UJJAIN.latitude, UJJAIN.longitude)
    theirs = found_by(
        lambda time: astronomy.SearchLocalSolarEclipse(time, observer),
        *span,
        peak=lambda eclipse: eclipse.peak.time,
    )
    assert theirs
    for other in theirs:
        peak = other.peak.time
        sky = get_text("sky", delta_t=(peak.tt - peak.ut) * 86400)
        (eclipse,) = sky.solar_eclipses(J2000 + peak.ut - 1, J2000 + peak.ut + 1, UJJAIN)
        for moment, event in (
            (eclipse.first, other.partial_begin),
            (eclipse.last, other.partial_end),
        ):
            assert abs(moment.jd - J2000 - event.time.ut) * 86400 < 120
            assert abs(moment.altitude - event.altitude) < 0.7  # it adds refraction
