"""The words that the summary's table and figure share."""

from collections.abc import Sequence

from siddhanta_compare.analyses.summary.compute import YEAR_OF_UNDATED, Overview
from siddhanta_compare.output.table import format_number
from siddhanta_compare.output.titles import titles_by_label

TITLE = "Typical error (rms) against the sky, in the century around each text's own date"
FRAME = "fitted to each text's own Sun"
ZERO_POINT = (
    "Each text's zero point and precession are fitted to its own Sun, so the Sun's error is only "
    "the part that changes with the seasons: a wrong equinox or length of the year does not show."
)
HOW_TO_READ_FIGURE = (
    "A shorter bar is better, and each column has its own scale. 60′ make a degree. "
    "A dash means that the text has no value of its own."
)


def marked_titles(results: Sequence[Overview]) -> list[str]:
    """Return the titles, with a star where the values rest on the sky."""
    titles = titles_by_label(each.text for each in results)
    return [titles[each.text.label] + (" *" if _is_starred(each) else "") for each in results]


def _is_starred(result: Overview) -> bool:
    return result.rests_on_sky and result.has_values


def notes_on_marks(results: Sequence[Overview]) -> list[str]:
    """Return what a star and a year in brackets mean, if there are any."""
    notes = []
    if any(map(_is_starred, results)):
        notes.append("* This text takes values from the sky, which make its errors smaller.")
    if any(each.text.about.year is None for each in results):
        notes.append(f"A text that has no date is measured around {YEAR_OF_UNDATED}.")
    return notes


def written_year(result: Overview) -> str:
    """Return the text's date. The year that stands in for a missing one is in brackets."""
    year = format_number(result.year, 0)
    return f"({year})" if result.text.about.year is None else year


def rounded(error: float) -> str:
    """Return an error with one decimal place if it is under 10, and otherwise with none."""
    return f"{error:.1f}" if error < 9.95 else f"{error:.0f}"
