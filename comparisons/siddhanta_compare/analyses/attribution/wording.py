"""What the records show about the texts, in words."""

from siddhanta_compare.analyses.attribution.compute import (
    LEVEL,
    Attribution,
    Group,
    Grouping,
    Outcome,
    Standing,
    fewest_needed,
)
from siddhanta_compare.notes import Detail
from siddhanta_compare.spreadsheets.reader import line_numbers

TITLE = "Which text did they use?"


def group_name(group: Group) -> str:
    """Return a name such as "all", "1100 to 1199" or "Ujjain"."""
    if group.grouping is Grouping.ALL:
        return "all"
    if isinstance(group.key, int):
        return f"{group.key} to {group.key + 99}"
    return group.key or "no place given"


def conclusion(group: Group) -> str:
    """Return what a group of records shows, in a few words."""
    left = group.texts(Standing.SUPPORTED, Standing.POSSIBLE)
    if group.outcome is Outcome.ONE_TEXT:
        return f"supports {left[0]}"
    if group.outcome is Outcome.SOME_RULED_OUT and len(left) == 1:
        rivals = [each.rival for each in group.pairs if each.text in left and not each.rules_out]
        return f"leaves {left[0]}, but does not show that it is better than {', '.join(rivals)}"
    if group.outcome is Outcome.SOME_RULED_OUT:
        ruled_out = group.texts(Standing.RULED_OUT)
        if len(ruled_out) < len(left):
            return f"rules out {', '.join(ruled_out)}; cannot tell the others apart"
        return f"leaves {', '.join(left)}; cannot tell these apart"
    if group.outcome is Outcome.CONFLICT:
        return "the records conflict: each text loses to another"
    return "too few to tell" if group.outcome is Outcome.TOO_FEW else "cannot tell the texts apart"


def method(result: Attribution) -> str:
    """Return the test in a few sentences."""
    threshold = result.overall.threshold
    return (
        "A record is deciding if, with no change of reading, it fits one text and not another "
        "that tests the same elements. A text is ruled out if a rival fits more of these records, "
        f"by an exact two-sided sign test at p ≤ {threshold:.3g} ({LEVEL} divided by the number of "
        f"its rivals), which needs at least {fewest_needed(threshold)} records. A text is "
        "supported if it rules out all the others. It is then the best of those checked, and may "
        "still not be the one that was used."
    )


def notes(result: Attribution) -> list[str]:
    """Return the method, and what limits it in this file."""
    said: list[str] = [Detail(method(result))]
    parts = result.groups[1:]
    if len(parts) > 1 and any(each.rules_out_any for each in parts):
        said.append(
            "Each century and place is tested alone, so one of many results may be due to chance."
        )
    if len({text for each in parts for text in each.texts(Standing.SUPPORTED)}) > 1:
        said.append(
            "Parts of the file support different texts, so the result for all of it means little."
        )
    if result.repeats:
        said.append(
            "A deciding record with the day and evidence of an earlier one is not counted again: "
            f"{line_numbers(result.repeats)}."
        )
    for each in result.overall.supports:
        if each.not_tested:
            said.append(
                f"{each.text} cannot test {each.not_tested} of the deciding records in full. "
                "They count neither for it nor against it."
            )
    return said
