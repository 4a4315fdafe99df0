"""Gathering the diagrams that several texts construct, when some of them cannot."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from pkgutil import resolve_name
from typing import TYPE_CHECKING, Any, cast

from attrs import evolve

from siddhanta import InputError, Text, TextFault
from siddhanta.diagrams import Diagram, can_be_drawn
from siddhanta_compare.failures import Failures
from siddhanta_compare.output.table import joined_reasons

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def gather_diagrams(
    texts: Sequence[Text], construct: Callable[[Text], Diagram]
) -> tuple[dict[str, Diagram], str | None]:
    """Return the diagrams by the texts' labels, and the reasons why other texts have none."""
    diagrams, failures = {}, Failures()
    for text in texts:
        with failures.catching(text, "diagram"):
            diagram = construct(text)
            if not can_be_drawn(diagram):
                raise TextFault(
                    f"{text.label} is faulty: its diagram has missing or misshapen points"
                )
            diagrams[text.label] = diagram
    omitted = joined_reasons(failures.reasons.values())
    if not diagrams:
        raise InputError(f"There is nothing to draw: {omitted}.")
    return diagrams, omitted or None


def figure_by_text(
    texts: Sequence[Text], construct: Callable[[Text], Diagram], meta: Mapping[str, Any]
) -> "Figure":
    """Return a figure with each text's diagram under its name. The caption names the rest."""
    from siddhanta_compare.output.diagrams import diagrams_figure

    diagrams, omitted = gather_diagrams(texts, construct)
    titled = [evolve(each, title=f"{label}\n{each.title}") for label, each in diagrams.items()]
    return diagrams_figure(titled, {**meta, "not_drawn": omitted})


def lazy_figure(function: str, *arguments: object) -> Callable[[], "Figure"]:
    """Return the `figure` of a table. Its module, and so matplotlib, is loaded only to draw.

    `function` is named from this package on, as in ``"budget.plot:budgets_figure"``.
    """
    return partial(_draw, function, *arguments)


def _draw(function: str, *arguments: object) -> "Figure":
    return cast("Figure", resolve_name(f"{__package__}.{function}")(*arguments))
