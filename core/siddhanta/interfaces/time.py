"""Counting days, and what a text does its own way in the calendar."""

from abc import ABC, abstractmethod

from siddhanta.arrays import Real
from siddhanta.text import Text

USUAL_FIXED_KARANAS = ("Śakuni", "Catuṣpada", "Nāga")


class TimeReckoning(Text, ABC):
    """The interface of a text that counts days from an epoch, or has calendar rules of its own."""

    capability = "time reckoning"

    @property
    @abstractmethod
    def epoch(self) -> float:
        """The instant from which the text counts its days, as a Julian day in UT."""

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
