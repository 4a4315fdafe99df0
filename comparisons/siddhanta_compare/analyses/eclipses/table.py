"""The function `eclipses`, which chooses between a list, scores and a historical record."""

from typing import Unpack

from siddhanta import InputError
from siddhanta.date_format import When
from siddhanta.names import Names
from siddhanta.places import UJJAIN
from siddhanta.registry import SKY, TextLike
from siddhanta.wording import argument
from siddhanta_compare.analyses.eclipses.listing.table import list_table
from siddhanta_compare.analyses.eclipses.observed.table import observed_table
from siddhanta_compare.analyses.eclipses.scores.table import score_table
from siddhanta_compare.analyses.eclipses.search import Kinds, find_kinds
from siddhanta_compare.context import Context, Setting, Texts
from siddhanta_compare.output.table import Table

LONGEST_LIST_YEARS = 6001


def eclipses(
    start: When | None = None,
    stop: When | None = None,
    *,
    texts: Texts = None,
    kinds: Kinds = None,
    score: bool = False,
    by: str | None = None,
    against: TextLike = SKY,
    below_horizon: bool = False,
    observed: str | None = None,
    **setting: Unpack[Setting],
) -> Table:
    """List each text's eclipses, or count how many of the real ones it finds.

    Parameters
    ----------
    start, stop
        A year, a written date or a Julian day. `stop` is left out.
    texts
        One text or several. The default is the usual texts and the sky.
    kinds
        ``"lunar"``, ``"solar"``, ``"transit"`` or ``"all"``. The default is lunar and solar.
    score
        Whether to give each text's score in place of the list.
    by
        ``"century"`` scores each century, and gives the table a figure.
    against
        The reference. The default is the sky.
    below_horizon
        Whether to list also the solar eclipses that neither a text nor the reference has above
        the horizon.
    observed
        The name of a historical record, such as ``"paramesvara"``, in place of a span.
    **setting
        place, calendar, clock, ephemeris, delta_t, registry, traceback.

    Returns
    -------
    Table
        A list has a row for each eclipse and text, with its contacts as Julian days. A text that
        cannot answer has no rows, and ``meta["unanswered"]`` says why. Scores have a row for each
        kind and text, with errors of time in minutes. A record has a row for each report and text.

    Examples
    --------
    >>> for row in eclipses(2019, 2020, texts="sky"):
    ...     print(row["date"][:10], row["type"], row["kind"])
    2019-01-21 total lunar
    2019-07-16 partial lunar
    2019-12-26 partial solar
    """
    context, asked = Context(**setting), find_kinds(kinds)
    by_century = by is not None and Names("grouping", [(True, ["century"])]).find(by)
    if observed is not None:
        is_given = {
            "start": start is not None,
            "stop": stop is not None,
            "place": context.place != UJJAIN,
            "against": against != SKY,
            "score": score,
            "by": by_century,
            "below_horizon": below_horizon,
        }
        if needless := [argument(name) for name, given in is_given.items() if given]:
            raise InputError(
                f"With {argument('observed')}, the record has its own dates, places and score. "
                f"Leave out {', '.join(needless)}."
            )
        return observed_table(context, observed, texts, asked)
    if start is None or stop is None:
        ends = f"{argument('start', 1400)} and {argument('stop', 1410)}"
        raise InputError(f"Give both ends of the span, as in {ends}.")
    reference = context.registry.get(against)
    if not (score or by_century):
        span = context.span(start, stop, longest_years=LONGEST_LIST_YEARS)
        return list_table(context, span, texts, reference, asked, below_horizon)
    if below_horizon:
        raise InputError(
            f"Scores count only the visible solar eclipses. Leave out {argument('below_horizon')}."
        )
    return score_table(context, context.span(start, stop), texts, reference, asked, by_century)
