"""What reading a written date gives."""

from enum import StrEnum

from attrs import frozen

from siddhanta.calendar.conditions import Conditions

NOT_TESTED = "not tested: "
"""How the meaning of most untested words begins."""


class Status(StrEnum):
    """How a word was read."""

    READ = "read"
    RESPELT = "respelt"
    """It is not in the vocabulary, and was taken for a word that is."""
    UNTESTED = "untested"
    """It is understood, but sets no condition: a ruler's name, or the editor's remark."""
    UNKNOWN = "not understood"


@frozen
class Word:
    """A piece of the written date, and what it was taken to mean."""

    text: str
    start: int
    """Where `text` begins in the written date."""
    status: Status
    meaning: str
    is_contradicted: bool = False
    """Whether it is untested because another word gives the same element another value."""

    def __str__(self) -> str:
        return f"{self.text}: {self.meaning}"

    @property
    def short_meaning(self) -> str:
        """The meaning, for a place that says already whether the word was tested."""
        return self.meaning.removeprefix(NOT_TESTED)


@frozen(kw_only=True)
class DateReading:
    """One way to read a written date."""

    conditions: Conditions
    words: tuple[Word, ...] = ()
    """In their order. Only spaces and punctuation lie between them."""
    assumptions: tuple[str, ...] = ()
    """What this reading takes for granted, where the words allow something else."""
    cost: float = 0.0
    """How much less likely than the first it is: 0 as likely, 1 less usual, 2 or more unusual."""
    era_is_guessed: bool = False
    """Whether a year stands with no word for its era, not even saṃvat."""
    part: int = 1
    """Which date it reads, where the text holds several."""

    def words_that_are(self, *statuses: Status) -> list[Word]:
        """Return the words that have one of some `statuses`."""
        return [word for word in self.words if word.status in statuses]

    @property
    def is_understood(self) -> bool:
        """Whether every word was understood."""
        return not self.words_that_are(Status.UNKNOWN)

    @property
    def notes(self) -> list[str]:
        """All that a user must be told: the assumptions, and each word that was not simply read."""
        words = self.words_that_are(Status.RESPELT, Status.UNTESTED, Status.UNKNOWN)
        return [*self.assumptions, *(f"{word.text!r}: {word.meaning}" for word in words)]
