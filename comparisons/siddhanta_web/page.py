"""What a page is: its fields, and the calls that they stand for."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any
from urllib.parse import urlencode

from attrs import Factory, frozen

from siddhanta_web.call import Call
from siddhanta_web.fields import Field, Upload, Values

Calls = Mapping[str, Call]
FILES = "files"
"""The name under which an address, and a page's values, hold the token of uploaded files."""


def _nothing_more(values: Values, calls: Calls) -> dict[str, Any]:
    return {}


@frozen(kw_only=True)
class Page:
    """A page at ``/NAME``, drawn by ``templates/NAME.html``. Its functions run in a worker."""

    name: str
    title: str
    purpose: str
    """A sentence under the title, and on the first page."""
    fields: Sequence[Field] = ()
    calls: Callable[[Values], Calls]
    """Gives the calls by name. The template finds what each shows in ``results``."""
    present: Callable[[Values, Calls], dict[str, Any]] = _nothing_more
    """Arranges rows for a chart, or for links. The template finds its plain data in ``more``."""
    under: str = ""
    """The page under which the menu has this one. If empty, this page has its own entry."""
    button: str = "Show"
    main_field: str = ""
    """The field beside which a message stands if it names no other."""
    constants: Mapping[str, Any] = Factory(dict)
    """What the template needs whether there is a result or not, such as examples."""

    @property
    def path(self) -> str:
        return "/" if self.name == "home" else f"/{self.name}"

    @property
    def uploads(self) -> list[Upload]:
        """The fields that take a file."""
        return [field for field in self.fields if isinstance(field, Upload)]

    def read(self, given: Mapping[str, Sequence[str]]) -> dict[str, Any]:
        """Return the values that an address or a form gives."""
        values = {field.name: field.read(given.get(field.name, ())) for field in self.fields}
        return values | {FILES: (given.get(FILES) or [""])[-1]}

    def query(self, values: Values) -> str:
        """Return the end of the address that gives these values. Defaults are left out."""
        pairs = [
            (field.name, each)
            for field in self.fields
            if values.get(field.name) not in (None, field.read(()))
            for each in field.written(values[field.name])
        ]
        if values.get(FILES):
            pairs.append((FILES, values[FILES]))
        return f"?{urlencode(pairs, safe=':,')}" if pairs else ""

    def address(self, values: Values | None = None, **changes: Any) -> str:
        """Return the address of this page. The `values` may be another page's."""
        return self.path + self.query({**(values or {}), **changes})
