"""Pairing and scoring, on made-up eclipses and against independently measured scores."""

import pytest

from siddhanta.bodies import Body
from siddhanta.date_format import Span
from siddhanta.interfaces.eclipses import Eclipse, EclipseKind, EclipseType, Moment
from siddhanta.places import UJJAIN
from siddhanta_compare.analyses.eclipses.scores.compute import pair_up, score
from support.command import refusal_of, result_of, rows_of, siddhanta

SPAN = Span(0, 1000)


def made_up(jd, kind="lunar", type="partial", magnitude=0.5, visible=True, half=0.05, **more):
    first, middle, last = (Moment(jd + step, visible) for step in (-half, 0, half))
    return Eclipse(
        kind=EclipseKind(kind), type=EclipseType(type), place=UJJAIN, magnitude=magnitude,
        first=first, middle=middle, last=last, visible=visible, **more,
    )  # fmt: skip


def counted(predicted, real, span=SPAN):
    result = score(pair_up(predicted, real, span))
    return result.found, result.missed, result.false


def test_errors_are_the_text_minus_the_reference():
    predicted = [made_up(100.01, magnitude=0.7, half=0.06), made_up(299.97, type="total")]
    result = score(pair_up(predicted, [made_up(100), made_up(300)], SPAN))
    assert (result.middle.mean, result.middle.sd) == pytest.approx((-14.4, 28.8))
    assert (result.middle.rms, result.middle.max) == pytest.approx((14.4 * 5**0.5, 43.2))
    assert result.contact.rms == pytest.approx(14.4 * ((0 + 4 + 9 + 9) / 4) ** 0.5)
    assert (result.magnitude.mean, result.wrong_type) == pytest.approx((0.1, 1))


def test_a_pair_across_the_end_of_a_span_counts_once():
    predicted, real = [made_up(1000.4)], [made_up(999.9)]
    assert counted(predicted, real) == (1, 0, 0)
    assert counted(predicted, real, Span(1000, 2000)) == (0, 0, 0)


def test_days_out_is_the_same_eclipse_and_a_month_out_is_not():
    assert counted([made_up(103)], [made_up(100)]) == (1, 0, 0)
    assert counted([made_up(129.5)], [made_up(100)]) == (0, 1, 1)


def test_lunar_scores_count_the_umbra_wherever_the_moon_is():
    faint, unseen = made_up(100, type="penumbral"), made_up(100, visible=False)
    assert counted([faint], [unseen]) == (0, 1, 0)
    assert counted([unseen], [faint]) == (0, 0, 1)
    assert counted([faint], []) == (0, 0, 0)


def test_solar_scores_count_what_is_visible():
    seen, unseen = (made_up(100, "solar", visible=each) for each in (True, False))
    assert counted([unseen], [seen]) == (0, 1, 0)
    assert counted([seen], [unseen]) == (0, 0, 1)
    assert counted([unseen], [unseen]) == (0, 0, 0)


def test_transits_of_two_planets_are_not_paired():
    mercury, venus = (made_up(100, "transit", planet=p) for p in (Body.MERCURY, Body.VENUS))
    assert counted([mercury], [venus]) == (0, 1, 1)


def test_no_eclipses_give_no_errors():
    result = score([])
    assert (result.found, result.middle.rms, result.magnitude.mean) == (0, None, None)


# Measured by separate implementations of each text and of the sky: found, missed and false, the
# rms of the middle in minutes, and that of the magnitude. Their lunar time for the Sūryasiddhānta
# was that of opposition, which is up to some minutes from the middle.
@pytest.mark.parametrize(
    ("arguments", "counts", "minutes", "magnitude"),
    [
        ("suryasiddhanta --kind lunar --from 975 --to 1025", (78, 0, 9), 16.3, 0.16),
        ("suryasiddhanta --kind lunar --from -525 --to -475", (53, 27, 29), 177, 1.18),
        ("suryasiddhanta:bija=true --kind lunar --from 1475 --to 1525", (73, 0, 16), 17.2, 0.09),
        ("suryasiddhanta --kind solar --from 450 --to 550", (23, 9, 24), 60, 0.44),
        ("suryasiddhanta --kind solar --from 950 --to 1050", (38, 0, 7), 26, 0.17),
        ("suryasiddhanta --kind solar --from 1450 --to 1550", (34, 2, 7), 30, 0.24),
        ("aryabhatiya --kind lunar --from 469 --to 529", (96, 1, 2), 15, 0.08),
        (
            "goladipika:positions=paramesvara --kind lunar --from 1390 --to 1450",
            (88, 0, 11),
            7.5,
            0.06,
        ),
    ],
)
def test_scores_measured_elsewhere(arguments, counts, minutes, magnitude):
    (row,) = rows_of(f"eclipses --score --text {arguments}")
    assert (row["found"], row["missed"], row["false"]) == pytest.approx(counts, abs=1)
    assert row["middle_rms"] == pytest.approx(minutes, rel=0.05)
    assert row["magnitude_rms"] == pytest.approx(magnitude, abs=0.01)


def test_sarvananda_finds_every_umbral_eclipse_of_its_time():
    (row,) = rows_of("eclipses --score --text sarvananda --kind lunar --from 1900 --to 2051")
    assert (row["found"], row["missed"], row["false"], row["wrong_type"]) == (218, 0, 3, 1)
    assert row["contact_rms"] == pytest.approx(3.3, abs=0.05)


def test_centuries_add_up_to_the_whole(tmp_path):
    line = "eclipses --text suryasiddhanta --from -105 --to 5"
    parts = rows_of(f"{line} --by century --plot {tmp_path / 'scores.svg'}")
    assert [row["century"] for row in parts] == [-200, -100, 0] * 2
    assert (tmp_path / "scores.svg").stat().st_size
    for whole in rows_of(f"{line} --score"):
        for key in ("found", "missed", "false"):
            assert whole[key] == sum(row[key] for row in parts if row["kind"] == whole["kind"])


def test_any_text_can_be_the_reference():
    line = "eclipses --score --kind lunar --from 1400 --to 1420"
    (one,) = rows_of(f"{line} --text aryabhatiya --against suryasiddhanta")
    (other,) = rows_of(f"{line} --text suryasiddhanta --against aryabhatiya")
    assert (one["missed"], one["false"]) == (other["false"], other["missed"])
    assert one["middle_mean"] == pytest.approx(-other["middle_mean"])


def test_a_text_without_the_rule_has_a_dash_and_a_reason():
    line = "eclipses --score --kind transit --from 2000 --to 2010"
    rows = {row["text"]: row for row in result_of(line)["rows"]}
    assert rows["sarvananda"]["found"] == 3
    assert rows["suryasiddhanta"]["found"] is None
    assert rows["suryasiddhanta"]["reason"] == "suryasiddhanta has no rule for transits"
    assert "–" in siddhanta(f"{line} --by century --verbose").out


def test_the_reference_must_cover_the_span_and_no_more():
    line = "eclipses --score --text suryasiddhanta --kind lunar --from 2995"
    assert rows_of(f"{line} --to 3000-03-02")[0]["found"]
    assert "outside the ephemeris" in refusal_of(f"{line} --to 3001")
