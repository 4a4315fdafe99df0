"""Long lists of eclipses, and what is said when there is nothing to show."""

import pytest

import siddhanta_compare as harness
from siddhanta import InputError
from siddhanta_compare.analyses.eclipses.listing import compute as listing


def test_a_list_that_is_searched_in_parts_has_each_eclipse_once(monkeypatch):
    def middles():
        return harness.eclipses(1400, 1410, texts="suryasiddhanta", kinds="lunar")["middle_jd_ut"]

    at_once = middles()
    monkeypatch.setattr(listing, "DAYS_AT_ONCE", 10)  # so every eclipse is near the end of a part
    assert len(at_once) > 10
    assert middles() == pytest.approx(at_once, abs=1e-5)


@pytest.mark.parametrize(
    "make",
    [
        lambda: harness.stars(texts="vakya"),
        lambda: harness.positions(1400, texts="goladipika", bodies="mars"),
        lambda: harness.eclipses(1400, 1401, texts="suryasiddhanta", kinds="transit", by="century"),
        lambda: harness.run_rule("suryasiddhanta", "kranti", {"tropical": 90}),
    ],
    ids=["stars", "zodiac", "scores", "rule"],
)
def test_a_result_without_a_figure_says_so(make):
    table = make()
    with pytest.raises(InputError, match="nothing to draw"):
        table.plot()


def test_limits_must_come_from_a_text_that_states_them():
    with pytest.raises(InputError, match="siromani states no limits of visibility"):
        harness.events("crescents", 1150, 1151, limits="siromani")


def test_the_azimuth_of_an_armillary_has_a_range():
    with pytest.raises(InputError, match="`azimuth` must lie between"):
        harness.armillary(1443, azimuth=400)
