"""Writing a fit as a canon file that extends its base."""

import os
import textwrap
from collections.abc import Sequence
from fractions import Fraction
from os import PathLike
from pathlib import Path

from attrs import frozen

from siddhanta import InputError, Standing, __version__
from siddhanta.canon import CanonText
from siddhanta.canon.mistakes import CanonError, causes_among
from siddhanta.canon.schema import BIJA_OF
from siddhanta.canon.writing import extension_text
from siddhanta.dates import decimal_year
from siddhanta.files import check_writable, note_input, replacing
from siddhanta_compare.analyses.fitting.estimates import fitted_values
from siddhanta_compare.analyses.fitting.solver import Solution
from siddhanta_compare.analyses.fitting.start import MERIDIAN, Start, Value, disagreement
from siddhanta_compare.output.display import one_line
from siddhanta_compare.output.table import Table

PathName = str | PathLike[str]
_LONGEST_TITLE = 400


def check_destination(path: PathName) -> None:
    """Refuse, before the work is done, a file that cannot be written or would not be opened."""
    if Path(path).suffix.lower() != ".toml":
        raise InputError(f"Cannot save a canon as {path}: its name must end in .toml.")
    check_writable(path)


@frozen
class FittedCanon:
    """A fit, with the remarks that go into its file."""

    solution: Solution
    source: str
    """What it was fitted to."""
    remarks: Sequence[str]
    """For the comment at the top of the file."""

    def text(self, folder: Path | None = None) -> str:
        """Return the TOML of a file in `folder`, which is by default that of the base."""
        solution = self.solution
        start, jd = solution.model.start, solution.model.targets.jd
        if not solution.model.parameters:
            raise InputError("There is no canon to save: the values fix none of what was freed.")
        if not solution.settled:
            raise InputError("There is no canon to save: the fit did not settle.")
        first, last = (round(float(decimal_year(each))) for each in (jd.min(), jd.max()))
        years = f"the year {first}" if first == last else f"the years {first} to {last}"
        origin = one_line(f"Fitted by siddhanta {__version__} to {self.source}, for {years}.")
        paragraphs = [origin, *map(one_line, self.remarks)]
        return extension_text(
            _base_from(start, folder),
            _written_values(solution),
            comment="\n".join(textwrap.fill(each, 98) for each in paragraphs),
            title=f"{start.text.about.title[:_LONGEST_TITLE]}, fitted",
            year=(first + last) // 2,
            caveat=f"{origin} The fitted values are ours, and not those of any book.",
        )

    def save(self, path: PathName | None) -> list[str]:
        """Write the file, if a path is given, and return the sentences that say so."""
        if path is None:
            return []
        start, content = self.solution.model.start, self.text(Path(path).resolve().parent)
        for file in start.canon.contents.files:
            note_input(file)
        with replacing(path) as scratch:
            scratch.write_text(content, encoding="utf-8", errors="replace", newline="")
            _check_saved(self.solution, scratch, path)
        sentences = [f"The fitted canon is saved as {path}."]
        if start.lost_options:
            sentences.append(f"A canon cannot keep the option {', '.join(start.lost_options)}.")
        return sentences


@frozen(kw_only=True, repr=False)
class FitTable(Table):
    """The table of a fit, which can also give the fitted canon."""

    _canon: FittedCanon | None = None

    def canon_text(self) -> str:
        """Return the TOML that `save` writes beside the base, or raise `InputError`."""
        if self._canon is None:
            raise InputError("There is no canon to save: that needs the fit of one text.")
        return self._canon.text()


def _base_from(start: Start, folder: Path | None) -> str:
    """The base as a file in `folder` must name it, with its variants."""
    name = start.text.about.name
    if isinstance(start.text, CanonText) and not start.text.is_packaged:
        file = start.canon.contents.files[0].resolve()
        try:
            name = Path(os.path.relpath(file, folder or file.parent)).as_posix()
        except ValueError:  # on Windows, another drive
            name = file.as_posix()
    settings = start.canon.settings
    variants = [f"{each}=true" for each in settings if each != "meridian" and settings[each]]
    return f"{name}:{','.join(variants)}" if variants else name


def _written_values(solution: Solution) -> dict[str, object]:
    start, fitted = solution.model.start, fitted_values(solution)
    sections = dict.fromkeys(key[0] for key in fitted)
    written: dict[str, object] = {f"{name}.standing": Standing.FITTED for name in sections}
    for key in sorted(fitted):
        written[".".join(key)] = _decimal(fitted[key])
        # The period is written again. An inherited one would lend the base's verse to our value.
        period = (*key[:-1], "period")
        if key[-1] == "revolutions" and period in start.constants:
            written[".".join(period)] = start.constants[period].value
    if "meridian" in start.canon.settings and MERIDIAN not in fitted:
        written["epoch.meridian.value"] = start.canon.settings["meridian"]
        written["epoch.meridian.standing"] = Standing.CONVENTION
    # A variant that corrects what was fitted would correct it twice.
    corrected = {*sections, *(BIJA_OF.get(name) for name in sections)}
    for name, variant in start.canon.contents.variants.items():
        if any(key[0] in corrected for key in variant.layer.changed_keys):
            written[f"variants.{name}"] = None
    # `verify` would take any error of the source, or of the base in these years, for a slip.
    for body in start.canon.canon.means:
        written[f'accept."mean.{body}"'] = "it is as in the base"
    for key in sorted(fitted):
        written[f'accept."{".".join(key[:2])}"'] = "it is fitted, and not typed"
    return written


def _decimal(value: Value) -> float | list[float]:
    if isinstance(value, Fraction):
        return float(f"{float(value):.14g}")
    return [float(f"{float(entry):.10g}") for entry in value]


def _check_saved(solution: Solution, scratch: Path, path: PathName) -> None:
    """Read the file back as any command would, and compare it with the fit."""
    start = solution.model.start
    try:
        saved = start.text.registry.get(scratch)
    except CanonError as error:
        cause = " ".join(f"{each.key}: {each.cause}" for each in causes_among(error.mistakes))
        raise InputError(
            f"{path} is not written, as it would not be a valid canon: {cause}"
        ) from None
    fitted = solution.model.canon(solution.amounts)
    if difference := disagreement(saved, fitted, solution.model.targets.jd):
        raise InputError(
            f"{path} is not written: {start.text.label} differs from its own file: {difference}."
        )
