"""Counting days, and what a text does its own way in the calendar."""

from abc import ABC, abstractmethod

from siddhanta.arrays import Real
from siddhanta.text import Text

USUAL_FIXED_KARANAS = ("Śakuni", "Catuṣpada", "Nāga")


class TimeReckoning(Text, ABC):
    capability = "time reckoning"

    @property
    @abstractmethod
    def epoch(self) -> float:
        """The instant from which the text counts its days."""

    def day_count(self, jd: Real) -> Real:
        """Days since the epoch, with their fraction: the ahargaṇa."""
        return jd - self.epoch

    def day_count_of_lunar_date(
        self, saka: int, months: int, tithis: int, weekday: int | None = None
    ) -> int:
        """The text's own count of days to a date, which may be a day or a month out.

        The Śaka year, the months since Caitra and the tithis since new moon are all elapsed.
        A known weekday (0 is Sunday) moves the result to the nearest day that has it.
        """
        raise self.no_rule_for("counting days from a lunar date")

    def jovian_years(self, jd: Real) -> Real:
        """Years of Jupiter elapsed, with their fraction. Multiples of 60 begin Prabhava.

        Without this rule the calendar counts the signs that the text's mean Jupiter has passed.
        """
        raise self.no_rule_for("Jupiter's sixty-year cycle")

    def naksatra_ends(self) -> tuple[float, ...] | None:
        """The sidereal longitudes at which unequal nakṣatras end, or None for 27 equal ones.

        If there are 28, the 22nd is Abhijit.
        """
        return None

    def fixed_karanas(self) -> tuple[str, str, str]:
        """The names of the last three karaṇas of the month."""
        return USUAL_FIXED_KARANAS
