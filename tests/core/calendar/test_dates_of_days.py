import numpy as np
import pytest

from siddhanta import Body, Equations, InputError, Place, Unsupported, get_text, julian_day
from siddhanta.arrays import wrap
from siddhanta.calendar import (
    Conventions,
    jovian_years,
    lunar_dates,
    new_moon,
    sankranti,
    solar_dates,
    tithi_end,
)
from siddhanta.calendar.conventions import EndingRule, SolarRule
from siddhanta.calendar.limbs import ABHIJIT, endings
from siddhanta.calendar.luminaries import Luminaries
from siddhanta.calendar.names import karana_names
from siddhanta.dates import day_number
from siddhanta.places import UJJAIN
from siddhanta.registry import default_registry
from support.calendars import KALI_MIDNIGHT, Uniform, WithAbhijit, old_hindu

TEXTS = [text for text in default_registry().all() if not text.lacks(Equations)]
each_text = pytest.mark.parametrize("text", TEXTS, ids=lambda text: text.label)


@each_text
def test_every_text_gives_its_own_time_the_usual_year(text):
    year = text.about.year or 1000
    assert lunar_dates(text, day_number(year, 9)).saka[0] == year - 78


@pytest.mark.parametrize("length", [360.0, 365.0, 365.2422, 366.0])
def test_a_drifting_year_is_numbered_by_its_own_circuits(length):
    mesa_500 = julian_day("0500-03-19")
    circuits = np.arange(-9000, 9000, 37)
    days = np.rint(mesa_500 + length * (circuits + 0.5))
    text = Uniform(length, 29.5306, start=mesa_500)
    assert (lunar_dates(text, days).saka == 422 + circuits).all()
    assert (solar_dates(text, days).saka == 422 + circuits).all()


def test_an_undated_text_counts_from_its_epoch():
    text = WithAbhijit(366.0, 29.5306, written=None)
    assert lunar_dates(text, round(KALI_MIDNIGHT + 366 * 5000.5)).saka[0] == 5000 - 3179


def test_the_order_of_the_days_does_not_matter():
    text, days = get_text("suryasiddhanta"), np.arange(2386700, 2387100)
    order = np.random.default_rng(1).permutation(len(days))[:90]
    whole, some = lunar_dates(text, days), lunar_dates(text, days[order])
    assert (some.month_count == whole.month_count[order]).all()
    assert some.month_start == pytest.approx(whole.month_start[order], abs=1e-6)


def test_the_month_is_not_the_suns_sign():
    # Calling the Sun's time in Meṣa Vaiśākha is wrong until the next new moon.
    text = get_text("suryasiddhanta")
    found = lunar_dates(text, np.arange(day_number(1000), day_number(2000)))
    signs = (text.longitude(Body.SUN, found.sunrise) // 30 + 1) % 12 + 1
    # Over many cycles of 19 years, that is half a lunation of each solar month.
    wrong = 29.53 / 2 / 30.44
    assert np.mean(signs != found.month) == pytest.approx(wrong, abs=0.005)
    assert ((found.month_start <= found.sunrise) & (found.sunrise < found.month_end)).all()


def test_searches_find_the_nearest_instant():
    text = get_text("suryasiddhanta")
    near = np.linspace(2400000, 2400800, 3000)
    for search, step in (
        (lambda jd: new_moon(text, jd), 5),
        (lambda jd: sankranti(text, jd, 0), 99),
    ):
        every = np.unique(search(np.arange(2399500.0, 2401300, step)).round(5))
        nearest = every[np.abs(every[:, None] - near).argmin(axis=0)]
        assert search(near) == pytest.approx(nearest, abs=1e-4)


def test_a_tithi_end_worked_by_hand():
    text = Uniform(360.0, 30.0, start=1000000.0)
    assert tithi_end(text, [1000003, 1000061], [36, 348]) == pytest.approx([1000003, 1000059])


@each_text
def test_each_limb_changes_at_its_exact_end(text):
    luminaries, mornings = Luminaries(text), 2424530.0 + np.arange(10)
    ends = endings(luminaries, mornings, EndingRule.EXACT)
    for end, arc, size in (
        (ends.tithi, luminaries.elongation, 12),
        (ends.karana, luminaries.elongation, 6),
        (ends.naksatra, luminaries.moon, 40 / 3),
        (ends.yoga, luminaries.sum, 40 / 3),
    ):
        assert (arc(end - 1e-4) // size == arc(mornings) // size).all()
        assert (arc(end + 1e-4) // size != arc(mornings) // size).all()


def test_the_linear_step_of_burgess_and_whitney():
    # Their pp. 104-107: at the midnight that begins 1860 at Washington, 35;10,3 nāḍīs of the
    # eighth tithi are to come. They round their speeds, which is worth 0.09 nāḍī.
    jd = np.array([588465.5 - (75 + 47 / 60) / 360 + 1811945.42453])
    ends = endings(Luminaries(get_text("suryasiddhanta")), jd, EndingRule.LINEAR)
    assert 60 * (ends.tithi - jd) == pytest.approx(35.175, abs=0.09)


def test_unequal_naksatras_keep_the_usual_numbers():
    text = WithAbhijit(365.25, 29.53)
    found = lunar_dates(text, np.arange(2000000, 2000400))
    moon = text.longitude(Body.MOON, found.sunrise)
    inside = (moon >= 276) & (moon < 281)
    assert inside.any()
    assert (found.naksatra[inside] == ABHIJIT).all()
    assert (found.naksatra[moon >= 281] == moon[moon >= 281] // (40 / 3) + 1).all()
    ends = endings(Luminaries(text), found.sunrise[inside], EndingRule.EXACT)
    assert text.longitude(Body.MOON, ends.naksatra) == pytest.approx(281)


def test_karanas_follow_the_text():
    usual, own = karana_names(old_hindu()), karana_names(get_text("suryasiddhanta"))
    assert (usual[0], usual[1], usual[14], usual[56]) == ("Kiṃstughna", "Bava", "Viṣṭi", "Viṣṭi")
    assert usual[57:] == ("Śakuni", "Catuṣpada", "Nāga")
    assert own[57:] == ("Śakuni", "Nāga", "Catuṣpada")


@pytest.mark.parametrize(
    ("hour", "first_days"),
    [
        (3, {"sunrise": -1, "midnight": 0, "sunset": 0, "afternoon": 0, "next-day": 1}),
        (13, {"sunrise": 0, "midnight": 0, "sunset": 0, "afternoon": 0, "next-day": 1}),
        (14, {"sunrise": 0, "midnight": 0, "sunset": 0, "afternoon": 1, "next-day": 1}),
        (19, {"sunrise": 0, "midnight": 0, "sunset": 1, "afternoon": 1, "next-day": 1}),
    ],
)
def test_rules_for_the_first_day_of_a_solar_month(hour, first_days):
    day = day_number(500, 3, 19)
    text = Uniform(365.25, 29.53, start=day - 0.5 + hour / 24 - UJJAIN.longitude / 360)
    for rule, first in first_days.items():
        found = solar_dates(
            text, day + first + np.arange(-1, 2), UJJAIN, Conventions(solar_rule=rule)
        )
        assert (found.month.tolist(), found.day[1:].tolist()) == ([12, 1, 1], [1, 2]), rule


@pytest.mark.parametrize("rule", SolarRule)
@pytest.mark.parametrize("place", [Place(67.41, 20.10), Place(-60, -180), Place(90, 180)], ids=str)
def test_solar_days_run_without_a_gap(rule, place):
    days = np.arange(2459000, 2460500)
    found = solar_dates(get_text("suryasiddhanta"), days, place, Conventions(solar_rule=rule))
    expected = np.where(np.diff(found.month) == 0, found.day[:-1] + 1, 1)
    assert (found.day[1:] == expected).all()


def test_a_text_without_a_sphere_takes_mean_sunrise_and_says_so():
    found = lunar_dates(old_hindu(), 2000000, Place(50, 90))
    assert found.sunrise[0] == 2000000 - 0.5
    assert "no rules for sphere" in found.stand_in


def test_mean_motions_make_every_month_alike():
    text, days = get_text("suryasiddhanta"), np.arange(2000000, 2001000)
    found = lunar_dates(text, days, UJJAIN, Conventions(motions="mean"))
    assert found.month_end - found.month_start == pytest.approx(1577917828 / 53433336)


def test_jupiters_years_without_a_rule_follow_the_mean_jupiter():
    surya = get_text("suryasiddhanta")

    class Borrower(Uniform):
        def mean_longitude(self, body, jd):
            return surya.mean_longitude(body, jd)

    jd = np.linspace(day_number(-9000), day_number(9000), 500)
    assert (jovian_years(Borrower(1, 1), jd).running == jovian_years(surya, jd).running).all()
    with pytest.raises(Unsupported, match="jupiter"):
        jovian_years(old_hindu(), jd)


def test_a_rule_that_steps_over_the_new_moon():
    class Stepping(Uniform):
        def longitude(self, body, jd):
            return super().longitude(body, jd) + 0.01 * (body is Body.MOON) * np.sign(
                jd - self.start
            )

    text = Stepping(365.25, 29.53, start=2000000.3)
    assert wrap(new_moon(text, 2000003) - text.start) == pytest.approx(0, abs=1e-6)


@each_text
def test_no_days(text):
    assert lunar_dates(text, []).tithi.size == solar_dates(text, []).day.size == 0
    assert new_moon(text, []).size == 0


@pytest.mark.parametrize("days", [2000000.5, np.nan, 1e9, [[1, 2]]])
def test_what_is_not_a_day_is_refused(days):
    with pytest.raises(InputError, match="Julian day number"):
        lunar_dates(old_hindu(), days)
