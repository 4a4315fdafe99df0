"""The editor of a canon: its mistakes by line, its checks, and its errors before and after."""

from collections import defaultdict
from pathlib import Path
from typing import Any

from attrs import frozen

from siddhanta import Body, Text, get_text
from siddhanta.canon import CanonText, as_canon
from siddhanta.canon.mistakes import CanonError, causes_among
from siddhanta.registry import default_registry
from siddhanta_compare import Table
from siddhanta_compare.analyses.budget.compute import own_centuries
from siddhanta_compare.output.table import significant
from siddhanta_web import common
from siddhanta_web.call import Call
from siddhanta_web.fields import Select, Upload, Values, When
from siddhanta_web.page import Calls, Page
from siddhanta_web.ready_files import NEW_CANON, starts_from
from siddhanta_web.titles import title_of


@frozen
class _Mark:
    """Something to look at in the file."""

    kind: str
    """"mistake" keeps the file from being read. "fail" and "doubt" are outcomes of `verify`."""
    line: int
    """The number of the line in the file, or 0 if it is on no single line."""
    message: str


@frozen
class _Change:
    """The typical error in one quantity, by the text before and by the edited canon."""

    subject: str
    unit: str
    before: float | None
    after: float | None

    @property
    def written(self) -> list[str]:
        return [significant(self.before), significant(self.after)]

    @property
    def trend(self) -> str:
        """A word for the change, or no word if both errors are printed alike."""
        if len(set(self.written)) == 1:
            return ""
        if self.before is None or self.after is None:
            return "new" if self.before is None else "lost"
        return "better" if self.after < self.before else "worse"


def _starts() -> dict[str, dict[str, dict[str, str]]]:
    """Return the ways to start from each text that has a canon file, by its title."""
    return {
        title_of(text): starts_from(text) for text in default_registry().all() if text.canon_file
    }


def _before(values: Values, canon: Text) -> str:
    """Return the text that was chosen, or else the one that the canon extends, if any."""
    return values["before"] or next(iter(as_canon(canon).contents.ancestors), "")


def _calls(values: Values) -> Calls:
    name = values["canon"]
    if not name:
        return {}
    try:
        canon = get_text(name)
    except CanonError:  # the mistakes are the result, and `_present` lists them
        return {}
    before = _before(values, canon)
    start, stop = values["start"], values["stop"]
    if (start, stop) == ("", ""):
        start, stop = own_centuries(canon)
    texts = (before, name) if before else (name,)
    chosen = {"start": start, "stop": stop, "texts": texts, "frame": values["frame"]}
    calls = {
        "verify": Call.of("verify", name),
        "errors": Call.of("compare", **chosen, **common.keywords(values)),
    }
    if before and get_text(before).canon_file:
        calls["changes"] = Call.of("diff", before, name)
    return calls


def _present(values: Values, calls: Calls) -> dict[str, Any]:
    name = values["canon"]
    if not name:
        return {}
    try:
        canon = get_text(name)
    except CanonError as error:
        return {"marks": _mistakes(error, name)}
    before, compared = _before(values, canon), dict(calls["errors"].keywords)
    return {
        "compared": compared,
        "marks": _findings(calls["verify"].table(), name),
        "before": title_of(get_text(before)) if before else "",
        "before_is_code": bool(before) and not isinstance(get_text(before), CanonText),
        "errors": _changes(calls["errors"].table(), canon.label),
    }


def _mistakes(error: CanonError, name: str) -> list[_Mark]:
    marks = []
    for each in causes_among(error.mistakes):
        if each.file == Path(name):
            marks.append(
                _Mark("mistake", each.line, ": ".join(filter(None, (each.key, each.cause))))
            )
        else:
            marks.append(_Mark("mistake", 0, str(each._replace(file=Path(each.file.name)))))
    return marks


def _findings(checks: Table, name: str) -> list[_Mark]:
    """Return one mark for each fault, however many checks it fails."""
    marks: dict[str, _Mark] = {}
    for row in checks:
        if row["outcome"] in ("fail", "doubt"):
            line = row["line"] if row["file"] == name else 0
            mark = _Mark(str(row["outcome"]), line, f"{row['check']}: {row['detail']}")
            marks.setdefault(row["detail"], mark)
    return list(marks.values())


def _changes(errors: Table, edited: str) -> list[_Change]:
    found: dict[tuple[str, str], dict[bool, float | None]] = defaultdict(dict)
    for row in errors:
        subject = row["quantity"].replace("_", " ")
        if row["body"]:
            subject = f"{Body(row['body']).label}, {subject}"
        found[subject, row["unit"]][row["text"] == edited] = row["rms"]
    changes = [_Change(*key, rms.get(False), rms.get(True)) for key, rms in found.items()]
    return [each for each in changes if (each.before, each.after) != (None, None)]


PAGE = Page(
    name="canon",
    title="Edit a canon",
    purpose="Change a text’s numbers, test them against the sky, and keep the file.",
    under="texts",
    fields=(
        Upload(
            name="canon",
            label="Open a canon file",
            suffixes=(".toml",),
            file_name="my-canon.toml",
        ),
        Select(
            "before",
            "Compare with",
            options=lambda: {"": "The text that it extends", **common.text_options()},
            check=get_text,
        ),
        When("start", "From", help="Or a century before its date"),
        When("stop", "To", help="Or a century after"),
        common.FRAME,
        common.PLACE,
    ),
    calls=_calls,
    present=_present,
    button="Check",
    constants={"starts": _starts, "new": NEW_CANON},
)
