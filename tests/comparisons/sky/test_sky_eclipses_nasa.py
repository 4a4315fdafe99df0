"""The finder against Espenak and Meeus's Five Millennium Catalogs, in TT."""

from collections import Counter

import pytest

from siddhanta import get_text
from siddhanta.arrays import wrap
from siddhanta.dates import year_start
from siddhanta.places import UJJAIN, Place
from support.cases import load_outside

IN_TT = get_text("sky", delta_t=0)
LETTERS = {"penumbral": "N", "partial": "P", "total": "T", "annular": "A", "hybrid": "H"}
# The catalogs rest on another lunar theory, which drifts from DE406 by 2″ in latitude.
LUNAR_MAGNITUDE = 1e-3


@pytest.fixture(scope="module")
def nasa():
    return load_outside("nasa-eclipses")


def allowed_seconds(nasa, row):
    limits = nasa["tolerance"]["by_first_year"]
    return limits[max((year for year in limits if int(year) <= row["date"][0]), key=int)]


def test_every_lunar_row(nasa):
    for row in nasa["lunar"]:
        (found,) = IN_TT.lunar_eclipses(row["jd_tt"] - 10, row["jd_tt"] + 10, UJJAIN)
        assert LETTERS[found.type] == row["type"][0], row
        assert abs(found.middle.jd - row["jd_tt"]) * 86400 <= allowed_seconds(nasa, row), row
        key = "penumbral_magnitude" if found.type == "penumbral" else "umbral_magnitude"
        assert found.magnitude == pytest.approx(row[key], abs=LUNAR_MAGNITUDE), row
        if row["partial_minutes"]:
            minutes = 1440 * (found.last.jd - found.first.jd)
            assert minutes == pytest.approx(row["partial_minutes"], abs=0.5), row
        totality = found.third and 1440 * (found.third.jd - found.second.jd)
        assert totality == pytest.approx(row["total_minutes"], abs=0.2), row


def test_the_moon_is_overhead_where_the_catalog_says(nasa):
    for row in nasa["lunar"]:
        sky, place = (
            get_text("sky", delta_t=row["delta_t"]),
            Place(row["latitude"], row["longitude"]),
        )
        (found,) = sky.lunar_eclipses(row["jd_tt"] - 10, row["jd_tt"] + 10, place)
        # The catalog gives whole degrees.
        assert found.middle.altitude > 88.5, row


def test_every_solar_row(nasa):
    for row in nasa["solar"]:
        sky = get_text("sky", delta_t=row["delta_t"])
        (found,) = sky.world_eclipses(row["jd_tt"] - 10, row["jd_tt"] + 10)
        seconds = allowed_seconds(nasa, row)
        assert LETTERS[found.type] == row["type"][0], row
        assert abs((found.middle_jd - row["jd_tt"]) * 86400 + row["delta_t"]) <= seconds, row
        assert found.gamma == pytest.approx(row["gamma"], abs=5e-4), row
        assert found.magnitude == pytest.approx(row["magnitude"], abs=2e-4), row
        assert found.place.latitude == pytest.approx(row["latitude"], abs=0.1), row
        assert abs(wrap(found.place.longitude - row["longitude"])) < 0.1 + seconds / 240, row
        duration = 60 * int(row["central_duration"][:2]) + int(row["central_duration"][3:5])
        assert found.central_duration * 86400 == pytest.approx(duration, abs=1), row

        (there,) = sky.solar_eclipses(found.middle_jd - 1, found.middle_jd + 1, found.place)
        assert there.type == ("total" if row["magnitude"] > 1 else "annular"), row
        assert (there.third.jd - there.second.jd) * 86400 == pytest.approx(duration, abs=1), row
        assert there.middle.altitude == pytest.approx(row["sun_altitude"], abs=0.6), row


def test_every_century_count(nasa):
    for century in nasa["century_counts"]:
        span = year_start(century["years"][0]), year_start(century["years"][1] + 1)
        found = {"lunar": IN_TT.lunar_eclipses(*span, UJJAIN), "solar": IN_TT.world_eclipses(*span)}
        for kind, eclipses in found.items():
            assert Counter(LETTERS[each.type] for each in eclipses) == century[kind]
