"""The kind of option that the sky needs for ΔT and the ayanāṃśa."""

from collections.abc import Mapping

from siddhanta import InputError
from siddhanta.names import Names, ascii_digits
from siddhanta.options import Option, bounded_number


class NameOrNumber(Option[str | float]):
    """One of a few names, each with its other spellings, or a number. The first is the default."""

    may_name_file = False

    def __init__(self, names: Mapping[str, str], help: str, *, unit: str, limit: float) -> None:
        super().__init__(next(iter(names)), help)
        self._names, self._unit, self._limit = names, unit, limit

    def parse(self, value: object) -> str | float:
        if ascii_digits(str(value)).strip().lstrip("+-−.")[:1].isdigit():
            return bounded_number(value, -self._limit, self._limit)
        spellings = ((name, [name, *others.split()]) for name, others in self._names.items())
        try:
            return Names("value", spellings).find(str(value))
        except InputError as error:
            raise InputError(f"{error} Or give a number of {self._unit}.") from None

    @property
    def accepts(self) -> str:
        return "|".join([*self._names, self._unit.upper()])

    @property
    def alternatives(self) -> tuple[str, ...]:
        return tuple(self._names)[1:]

    def format(self, value: str | float) -> str:
        return str(value).removesuffix(".0")
