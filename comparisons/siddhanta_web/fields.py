"""The kinds of field in a page's form. A field has the name of the argument that it fills."""

import re
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any, ClassVar

from attrs import frozen

from siddhanta import InputError
from siddhanta.date_format import DateFormat
from siddhanta.files import check_within_reach
from siddhanta.names import quoted

Values = Mapping[str, Any]
"""What each field holds, by its name: words, a year, a tuple of words, or True or False."""
Options = Mapping[str, str]
"""The label of each value that can be chosen."""


@frozen
class Field:
    """A field in which one line of text is typed. The other kinds inherit from it."""

    widget: ClassVar[str] = "line"
    """The macro of ``fields.html`` that draws it."""

    name: str
    label: str
    default: Any = ""
    help: str = ""
    required: bool = False
    folded: bool = False
    """Whether it stands under "More settings"."""
    suggestions: Sequence[str] = ()
    check: Callable[[str], object] | None = None
    """Raises `InputError` for wrong words, whose message then stands beside this field."""

    def read(self, given: Sequence[str]) -> Any:
        """Return the value, from all that the address gives under the field's name."""
        return given[-1].strip() if given else self.default

    def written(self, value: Any) -> list[str]:
        """Return the value as an address gives it."""
        return [str(value)]

    def validate(self, value: Any, values: Values) -> None:
        if self.check:
            for each in self.written(value):
                self.check(each)


@frozen
class Passage(Field):
    """Words that may fill several lines."""

    widget: ClassVar[str] = "passage"

    def read(self, given: Sequence[str]) -> str:
        return " ".join(super().read(given).split())


@frozen
class Hidden(Field):
    """A value that the form passes on, and that a link or a script sets."""

    widget: ClassVar[str] = "hidden"


@frozen
class When(Field):
    """A year or a date."""

    is_included: bool = False
    """For the end of a span: whether it is part of the span, and so may equal the start."""

    def read(self, given: Sequence[str]) -> str | int:
        words = str(super().read(given))
        return int(words) if re.fullmatch(r"0|-?[1-9][0-9]{0,3}", words) else words

    def validate(self, value: Any, values: Values) -> None:
        dates = DateFormat(values.get("calendar") or "auto")
        dates.instant(value)
        if self.name == "stop" and not self.is_included and values.get("start", "") != "":
            dates.span(values["start"], value)


@frozen
class Switch(Field):
    """A box to tick. It is off unless the address has it."""

    widget: ClassVar[str] = "switch"
    default: Any = False

    def read(self, given: Sequence[str]) -> bool:
        return bool(given) and given[-1].lower() not in ("", "0", "no", "false", "off")

    def written(self, value: Any) -> list[str]:
        return ["yes"] if value else []


@frozen(kw_only=True)
class Select(Field):
    """A choice of one from a list. Another value in the address is added to the list."""

    widget: ClassVar[str] = "select"
    options: Options | Callable[[], Options]

    def offered(self, value: Any) -> Options:
        options = self.options() if callable(self.options) else self.options
        return {**options, **{each: each for each in self.written(value) if each not in options}}


@frozen(kw_only=True)
class Boxes(Select):
    """A choice of several from a list. If none is ticked, the default is used."""

    widget: ClassVar[str] = "boxes"
    default: Any = ()
    other: str = ""
    """The label of a line in which a further value can be typed, if there is to be one."""

    def read(self, given: Sequence[str]) -> tuple[str, ...]:
        chosen = tuple(dict.fromkeys(filter(None, map(str.strip, given))))
        return chosen or tuple(self.default() if callable(self.default) else self.default)

    def written(self, value: Any) -> list[str]:
        return list(value)


@frozen(kw_only=True)
class Upload(Field):
    """A file that is uploaded, or typed in the page and then named `file_name`.

    Its value is the file's name, which a call takes as its path. The form sends an upload as
    ``NAME-file``, and what is typed as ``NAME-content``. The template finds that in ``typed``.
    """

    widget: ClassVar[str] = "upload"
    suffixes: Sequence[str]
    file_name: str

    def validate(self, value: Any, values: Values) -> None:
        check_within_reach(value)
        if value not in (each.name for each in Path.cwd().iterdir()):
            raise InputError(f"No file {quoted(value)} has been uploaded. Please choose it again.")


def number_between(least: float, most: float) -> Callable[[str], None]:
    """Return a field's check for a number in this range."""

    def check(written: str) -> None:
        if not re.fullmatch(r"-?[0-9]+(\.[0-9]+)?", written) or not least <= float(written) <= most:
            raise InputError(f"The address must give a number from {least:g} to {most:g} here.")

    return check


def faults(fields: Sequence[Field], values: Values) -> dict[str, str]:
    """Return the message for each field whose value is wrong, before any call is made."""
    found: dict[str, str] = {}
    # Dates go last, because they are read in the chosen calendar, which must be checked first.
    for field in sorted(fields, key=lambda each: isinstance(each, When)):
        sound = {name: each for name, each in values.items() if name not in found}
        value = values[field.name]
        try:
            if value not in ("", ()):
                field.validate(value, sound)
            elif field.required:
                raise InputError("Please fill this in.")
        except InputError as error:
            found[field.name] = str(error)
    return found
