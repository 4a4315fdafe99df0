"""Counting days, and what a text does its own way in the calendar."""

from abc import ABC

from siddhanta.arrays import Real, Whole
from siddhanta.bodies import Body
from siddhanta.interfaces.motion import Equations
from siddhanta.places import Place
from siddhanta.text import Text

USUAL_FIXED_KARANAS = ("Śakuni", "Catuṣpada", "Nāga")


class TimeReckoning(Text, ABC):
    """The interface of a text that counts days from an epoch, or has calendar rules of its own.

    A text writes only the rules that it has. For the others the calendar follows usual practice.
    """

    capability = "time reckoning"

    @property
    def epoch(self) -> float:
        """The instant from which the text counts its days, as a Julian day in UT."""
        raise self.no_rule_for("counting days from an epoch")

    def day_count(self, jd: Real) -> Real:
        """Return days from the epoch to the instants `jd`, with their fraction (ahargaṇa)."""
        return jd - self.epoch

    def day_count_of_lunar_date(
        self, saka: int, months: int, tithis: int, weekday: int | None = None
    ) -> int:
        """Return the text's own count of days to a lunar date. It may be a day or a month out.

        Parameters
        ----------
        saka, months, tithis
            The Śaka year, the months since Caitra and the tithis since new moon, all elapsed.
        weekday
            If it is known (0 is Sunday), the result moves to the nearest day that has it.
        """
        raise self.no_rule_for("counting days from a lunar date")

    def calendar_longitude(self, body: Body, jd: Real) -> Real:
        """Return the sidereal Sun or Moon that the calendar uses at the instants `jd`, in degrees.

        The default for either `body` is its `sidereal_longitude`. Write this if the text finds its
        tithis, nakṣatras and yogas from another Sun or Moon than its best.
        """
        return self.require(Equations).sidereal_longitude(body, jd)

    def calendar_speed(self, body: Body, jd: Real) -> Real:
        """Return the speed that goes with `calendar_longitude` of `body` at the instants `jd`.

        It is in degrees a day, and only the linear rule for ending times uses it. The default is
        the text's `speed`.
        """
        return self.require(Equations).speed(body, jd)

    def last_sankranti(self, jd: Real) -> Real:
        """Return when the Sun last entered a sidereal sign before each of the instants `jd`.

        The result is a Julian day in UT. Write this if the text has a table or a rule for its
        saṅkrāntis. Without it they are the instants at which the calendar's Sun reaches each sign.
        """
        raise self.no_rule_for("saṅkrāntis, apart from its Sun")

    def solar_month_start(self, jd: Real, place: Place) -> Whole:
        """Return the Julian day number of a solar month's first day at `place`.

        Each of the instants `jd` is a saṅkrānti. The calendar uses this rule unless the user names
        a `solar_rule`.
        """
        raise self.no_rule_for("the first day of a solar month")

    def lunar_month(self, jd: Real) -> Whole:
        """Return the number of the lunar month at the instants `jd`, from 1 for Caitra to 12.

        Write this if the text has its own intercalation. Months still run from new moon to new
        moon, and the calendar asks only near the middle of each. Of two months with one number,
        the first is intercalary. A number that is passed over is a suppressed month. Without this
        rule a month is named from the Sun's sign at its start.
        """
        raise self.no_rule_for("intercalation")

    def jovian_years(self, jd: Real) -> Real:
        """Return the years of Jupiter elapsed at the instants `jd`, with their fraction.

        Multiples of 60 begin Prabhava. Without this rule the calendar counts the signs that the
        text's mean Jupiter has passed.
        """
        raise self.no_rule_for("Jupiter's sixty-year cycle")

    def naksatra_ends(self) -> tuple[float, ...] | None:
        """Return the sidereal longitudes, in degrees, at which unequal nakṣatras end.

        None means 27 equal ones. If there are 28, the 22nd is Abhijit.
        """
        return None

    def fixed_karanas(self) -> tuple[str, str, str]:
        """Return the names of the last three karaṇas of the month."""
        return USUAL_FIXED_KARANAS
