"""A cut or unusual ephemeris gives the right answer, or says why it cannot."""

import erfa
import numpy as np
import pytest
from numpy.polynomial.chebyshev import chebder
from skyfield.framelib import ecliptic_frame, ecliptic_J2000_frame

from siddhanta import Body, InputError, OutOfRange, Unsupported, get_text, julian_day
from siddhanta.dates import J2000
from siddhanta.interfaces.eclipses import EclipseKind
from siddhanta.places import UJJAIN
from siddhanta.wording import spelling_arguments
from siddhanta_compare import eclipse
from siddhanta_sky.ephemeris import CODES
from support.peer_sky import DE421, apparent, arcseconds, de421, times, timescale
from support.spk_files import cut, excerpt, records, segments, write

WHOLE = get_text("sky", ephemeris=DE421)
SPLIT = 319.5
"""Days from J2000 to 2000-11-16, when a record of every body in DE421 ends."""
both_engines = pytest.mark.parametrize("engine", ["fast", "skyfield"])


def assert_as_in_de421(sky, jd):
    for body in CODES:
        latitude, longitude, _ = apparent(de421(), body, times(jd)).frame_latlon(ecliptic_frame)
        assert arcseconds(sky.longitude(body, jd), longitude.degrees) < 0.05
        assert arcseconds(sky.latitude(body, jd), latitude.degrees) < 0.05


@both_engines
def test_a_cut_across_a_split_of_segments(tmp_path, engine):
    source = excerpt(tmp_path / "split.bsp", (-100, SPLIT - 1e-6), (SPLIT, 700))
    sky = get_text("sky", ephemeris=cut(source, "2000/3/1", "2001/7/1"), engine=engine)
    assert len(sky.observatory.spans) == 1
    assert_as_in_de421(sky, np.append(np.linspace(*sky.span, 300), J2000 + SPLIT))


@both_engines
def test_a_cut_wider_than_its_source(tmp_path, engine):
    source = excerpt(tmp_path / "short.bsp", (0, 200))
    sky = get_text("sky", ephemeris=cut(source, "1990/1/1", "2010/1/1"), engine=engine)
    # The Moon's records are four days long, and the source holds only whole records.
    assert sky.span == pytest.approx((J2000 - 0.5, J2000 + 203.5), abs=0.001)
    assert_as_in_de421(sky, np.linspace(*sky.span, 100))
    for jd in (J2000 - 0.6, J2000 + 203.6, julian_day("2005-01-01")):
        with pytest.raises(OutOfRange, match=r"covers 1999-12-31 23:59 to 2000-07-22 23:59"):
            sky.longitude(Body.SUN, jd)


@both_engines
def test_a_cut_across_a_gap(tmp_path, engine):
    source = excerpt(tmp_path / "gap.bsp", (0, 100), (300, 400))
    sky = get_text("sky", ephemeris=cut(source, "2000/1/5", "2001/1/25"), engine=engine)
    before, after = sky.observatory.spans
    assert_as_in_de421(sky, np.append(np.linspace(*before, 40), np.linspace(*after, 40)))
    for jd, nearest in ((before[1] + 0.01, before), (J2000 + 250, after)):
        with pytest.raises(OutOfRange, match=r"to 2000-04-13 23:59 and 2000-10-26 23:59") as error:
            sky.longitude(Body.SUN, np.array([J2000 + 50, jd]))
        assert (error.value.first_jd, error.value.last_jd) == nearest


def test_searches_run_up_to_a_gap_but_not_across_it(tmp_path):
    sky = get_text("sky", ephemeris=excerpt(tmp_path / "gap.bsp", (0, 100), (300, 400)))
    for search in (
        lambda text, *span: [each.middle.jd for each in text.lunar_eclipses(*span, UJJAIN)],
        lambda text, *span: [each.jd for each in text.moonrises(*span, UJJAIN)],
        lambda text, *span: [each.jd for each in text.stations(Body.MERCURY, *span)],
    ):
        for span in sky.observatory.spans:
            wanted = search(WHOLE, *span)
            assert wanted
            assert search(sky, *span) == pytest.approx(wanted, abs=2e-6, rel=0)
        with pytest.raises(OutOfRange, match="The search from 2000-01-11"):
            search(sky, J2000 + 10, J2000 + 390)


def test_the_nearest_eclipse_is_found_on_either_side_of_a_gap(tmp_path):
    path = excerpt(tmp_path / "gap.bsp", (0, 100), (300, 400))
    for date in ("2000-01-21", "2001-01-09"):
        (row,) = eclipse(date, texts="sky", ephemeris=path)
        (wanted,) = eclipse(date, texts="sky", ephemeris=DE421)
        assert row["magnitude"] == pytest.approx(wanted["magnitude"], abs=1e-6)


@pytest.mark.parametrize(
    ("kind", "date"),
    [("lunar", "2018-07-27"), ("solar", "2019-12-26"), ("transit", "2016-05-09")],
)
def test_an_eclipse_near_the_end_of_a_short_cut_is_found_once_or_not_at_all(tmp_path, kind, date):
    day = julian_day(date)
    (wanted,) = WHOLE.eclipses(EclipseKind(kind), day - 1, day + 2, UJJAIN)
    spans = [(-15, 0.01), (-0.01, 14), (-2, 2), (-9, -0.1), (0.1, 9), (-20, -4), (7, 20)]
    for number, span in enumerate(spans):
        path = excerpt(tmp_path / f"{number}.bsp", np.add(span, wanted.middle.jd - J2000))
        sky = get_text("sky", ephemeris=path)
        found = [each.last.jd for each in sky.eclipses(EclipseKind(kind), *sky.span, UJJAIN)]
        expected = [wanted.last.jd] if span[0] < 0 < span[1] else []
        assert found == pytest.approx(expected, abs=0.5 / 86400, rel=0), span


def test_a_cut_outside_its_source(tmp_path):
    path = cut(excerpt(tmp_path / "short.bsp", (0, 50)), "1990/1/1", "1991/1/1")
    with pytest.raises(InputError, match="dates may lie outside the file from which it was cut"):
        get_text("sky", ephemeris=path)


def test_bodies_with_no_dates_in_common(tmp_path):
    parts = segments(excerpt(tmp_path / "a.bsp", (0, 50), without=[301]))
    parts += [each for each in segments(excerpt(tmp_path / "b.bsp", (90, 99))) if each[2] == 301]
    with pytest.raises(InputError, match="no dates in common"):
        get_text("sky", ephemeris=write(tmp_path / "c.bsp", parts))


@both_engines
def test_a_file_in_the_frame_of_the_ecliptic(tmp_path, engine):
    parts = segments(excerpt(tmp_path / "equator.bsp", (0, 100)))
    rotation = ecliptic_J2000_frame.rotation_at(None)
    for part in parts:
        rows = records(part[-1])
        rows[:, 2:] = (rotation @ rows[:, 2:].reshape(len(rows), 3, -1)).reshape(len(rows), -1)
        part[4] = 17
    sky = get_text("sky", ephemeris=write(tmp_path / "ecliptic.bsp", parts), engine=engine)
    assert_as_in_de421(sky, J2000 + np.arange(1.0, 99))


@both_engines
def test_a_file_of_type_3(tmp_path, engine):
    parts = segments(excerpt(tmp_path / "two.bsp", (0, 100)))
    for part in parts:
        rows, (origin, length, _, count) = records(part[-1]), part[-1][-4:]
        rates = chebder(rows[:, 2:].reshape(len(rows), 3, -1), scl=2 / length, axis=2)
        rows = np.hstack([rows, np.pad(rates, ((0, 0), (0, 0), (0, 1))).reshape(len(rows), -1)])
        part[5:] = 3, np.append(rows, [origin, length, rows.shape[1], count])
    sky = get_text("sky", ephemeris=write(tmp_path / "three.bsp", parts), engine=engine)
    assert_as_in_de421(sky, J2000 + np.arange(1.0, 99))


@pytest.mark.parametrize(
    ("frame", "kind", "cause"),
    [(1, 13, "SPK type 13"), (1, 21, "SPK type 21"), (1, 102, "SPK type 102"), (2, 2, "frame 2")],
)
def test_data_that_cannot_be_read_are_named(tmp_path, frame, kind, cause):
    parts = segments(excerpt(tmp_path / "good.bsp", (0, 50)))

    def overridden(target):
        later = [[*each[:4], frame, kind, each[-1]] for each in parts if each[2] == target]
        return get_text("sky", ephemeris=write(tmp_path / f"{target}.bsp", parts + later))

    with pytest.raises(InputError, match=f"cannot give the Earth: its data are .. {cause},"):
        overridden(3)
    with pytest.raises(Unsupported, match=f"cannot give Mars: its data are .. {cause},"):
        overridden(4).longitude(Body.MARS, J2000 + 9)
    assert_as_in_de421(overridden(9), J2000 + 9)  # Pluto is not needed


def test_the_advice_names_the_argument_as_the_caller_types_it():
    with pytest.raises(OutOfRange, match=r"give it as ephemeris='de441\.bsp'"):
        WHOLE.longitude(Body.SUN, 1e6)
    flags = spelling_arguments(lambda name, value: f"--{name} {value}")
    with flags, pytest.raises(OutOfRange, match=r"give it as --ephemeris de441\.bsp"):
        WHOLE.longitude(Body.SUN, 1e6)


@pytest.mark.parametrize(("year", "warned"), [(-6000, True), (-2900, False), (9000, True)])
def test_a_file_that_reaches_beyond_the_precession_has_a_caveat(tmp_path, year, warned):
    parts, shift = segments(excerpt(tmp_path / "now.bsp", (0, 50))), (year - 2000) * 31_557_600
    for part in parts:
        part[:2] = part[0] + shift, part[1] + shift
        records(part[-1])[:, 0] += shift
        part[-1][-4] += shift
    sky = get_text("sky", ephemeris=write(tmp_path / "moved.bsp", parts))
    assert any("8′ in −6000" in each for each in sky.caveats()) == warned


@pytest.mark.parametrize(
    ("year", "arcminutes"),
    [(-3000, 0.5), (-4000, 1.5), (-6000, 8), (-8000, 32), (-9999, 93), (9999, 8)],
)
def test_the_sizes_in_that_caveat_by_the_long_term_precession_of_erfa(year, arcminutes):
    turn = ecliptic_frame.rotation_at(timescale().J(year)) @ erfa.ltecm(year).T
    angle = 60 * np.degrees(np.arccos((np.trace(turn) - 1) / 2))
    # skyfield's frame also has nutation, of up to 0.3′.
    assert angle == pytest.approx(arcminutes, abs=0.5 if arcminutes > 2 else 0.15)
