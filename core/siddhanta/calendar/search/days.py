"""Many days at one place by one text, as arrays. Each kind of fact is computed when first used."""

from functools import cached_property

import numpy as np
from attrs import evolve, frozen

from siddhanta.arrays import Bools, Floats, Ints
from siddhanta.calendar.conventions import (
    KALI_YEARS_BEFORE_SAKA,
    OWN_SOLAR_RULE,
    Conventions,
    SolarRule,
)
from siddhanta.calendar.jovian import JovianYears, jovian_years
from siddhanta.calendar.limbs import Naksatras
from siddhanta.calendar.lunar import lunar_dates
from siddhanta.calendar.names import NEW_MOON
from siddhanta.calendar.own_rules import solar_month_starts
from siddhanta.calendar.search.eclipses import EclipseDays, eclipses_on
from siddhanta.calendar.solar import SolarDates, solar_dates
from siddhanta.calendar.sunrise import sunrises
from siddhanta.interfaces.eclipses import EclipseKind
from siddhanta.places import Place
from siddhanta.text import Text


def with_neighbours(jdn: Ints, reach: int) -> Ints:
    """Return in order, and once each, all the days that are within `reach` of some days."""
    days = np.sort(jdn, axis=None)
    if not days.size:
        return days
    # Each day brings those up to its own reach that the one before has not brought.
    new = np.minimum(np.diff(days, prepend=days[0] - 2 * reach - 1), 2 * reach + 1)
    ends = np.cumsum(new)
    found: Ints = np.repeat(days + reach + 1 - ends, new) + np.arange(ends[-1])
    return found


class Days:
    """Some days, with the day before and the day after each. An index plus 1 is the next day."""

    def __init__(
        self, text: Text, jdn: Ints, place: Place, conventions: Conventions, doubled_months: Ints
    ) -> None:
        self.text, self.place, self.conventions = text, place, conventions
        self.doubled_months = doubled_months
        """The month counts that an intercalary and a regular month share."""
        self._wanted, self.jdn = jdn, with_neighbours(jdn, 1)
        self.lunar = lunar_dates(text, self.jdn, place, conventions)
        self._solar: dict[SolarRule | None, SolarDates] = {}
        self._eclipses: dict[EclipseKind, EclipseDays] = {}

    def solar(self, rule: SolarRule | None = SolarRule.MIDNIGHT) -> SolarDates:
        """Return the solar dates by a rule, or by the text's own. The default needs no sunrise."""
        if rule not in self._solar:
            conventions = evolve(self.conventions, solar_rule=rule or OWN_SOLAR_RULE)
            self._solar[rule] = solar_dates(self.text, self.jdn, self.place, conventions)
        return self._solar[rule]

    @cached_property
    def has_own_solar_rule(self) -> bool:
        """Whether the text has a rule for the first day of a month, and the user chose no other."""
        if isinstance(self.conventions.solar_rule, SolarRule) or not self.jdn.size:
            return False
        return solar_month_starts(self.text, self.solar().sankranti[:1], self.place) is not None

    @cached_property
    def solar_count(self) -> Ints:
        """The solar months that have passed since the Kali epoch."""
        solar = self.solar()
        return 12 * (solar.saka + KALI_YEARS_BEFORE_SAKA) + solar.month - 1

    @cached_property
    def jovian(self) -> JovianYears:
        return jovian_years(self.text, self.lunar.sunrise, self.conventions)

    @cached_property
    def naksatras(self) -> Naksatras:
        return Naksatras.of(self.text)

    @cached_property
    def sunset(self) -> Floats:
        return sunrises(self.text, self.jdn, self.place, self.conventions.sunrise).sunset

    def eclipses(self, kind: EclipseKind) -> EclipseDays:
        """Return the days' eclipses of one kind, or raise `Unsupported`."""
        if kind not in self._eclipses:
            wanted = self.jdn.searchsorted(with_neighbours(self._wanted, 0))
            self._eclipses[kind] = eclipses_on(self.text, kind, self.place, self.lunar, wanted)
        return self._eclipses[kind]


@frozen(eq=False)
class Slots:
    """Days, each paired with a tithi that may date it. A day can be here more than once.

    A tithi that begins after sunrise may belong to the next month, so the months are the tithi's.
    """

    days: Days
    at: Ints
    """The index of the day in `days`."""
    step: Ints
    """By how many the tithi follows the one at sunrise."""
    tithi: Ints
    month_at: Ints
    """The index of a day whose sunrise is in the tithi's month."""

    @classmethod
    def of(cls, days: Days, jdn: Ints, tithis: Bools | None, steps: tuple[int, ...]) -> "Slots":
        """Pair days with their tithis at sunrise, and with those `steps` away that are wanted.

        `tithis` is true at the number of each wanted tithi.
        """
        at = days.jdn.searchsorted(jdn)
        first = days.lunar.tithi[at]
        if tithis is None:
            return cls(days, at, np.zeros_like(at), first, at)
        unwrapped = first[:, None] + np.array(steps)
        tithi = (unwrapped - 1) % NEW_MOON + 1
        day, column = np.nonzero(tithis[tithi] | (unwrapped == first[:, None]))
        months_on = (unwrapped[day, column] - 1) // NEW_MOON
        step = unwrapped[day, column] - first[day]
        return cls(days, at[day], step, tithi[day, column], at[day] + months_on)

    def __len__(self) -> int:
        return len(self.at)

    def only(self, kept: Bools) -> "Slots":
        """Return some of the slots."""
        return Slots(
            self.days, self.at[kept], self.step[kept], self.tithi[kept], self.month_at[kept]
        )

    @property
    def jdn(self) -> Ints:
        return self.days.jdn[self.at]

    @property
    def sunrise(self) -> Floats:
        return self.days.lunar.sunrise[self.at]

    @property
    def next_sunrise(self) -> Floats:
        return self.days.lunar.sunrise[self.at + 1]

    @property
    def count(self) -> Ints:
        return self.days.lunar.month_count[self.month_at]

    @property
    def next_count(self) -> Ints:
        return self.days.lunar.next_month_count[self.month_at]

    @property
    def tithis_begun(self) -> Ints:
        """How many tithis begin between the day's two sunrises."""
        tithis = self.days.lunar.tithi
        return (tithis[self.at + 1] - tithis[self.at]) % NEW_MOON
