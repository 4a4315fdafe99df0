"""A text: its name, its bibliographic data, its options and its capabilities."""

import copy
import re
import sys
from collections.abc import Mapping
from enum import StrEnum
from functools import cached_property
from pathlib import Path
from types import MappingProxyType
from typing import TYPE_CHECKING, Any, ClassVar, Self, TypeVar, cast

from attrs import field, frozen

from siddhanta.arguments import read_arguments_of
from siddhanta.arrays import Real
from siddhanta.errors import InputError, Unsupported
from siddhanta.names import Names, quoted
from siddhanta.options import Option, join_settings
from siddhanta.rules import Rule, rules_in

if TYPE_CHECKING:
    from siddhanta.registry import Registry

C = TypeVar("C", bound="Text")


class Zodiac(StrEnum):
    SIDEREAL = "sidereal"
    TROPICAL = "tropical"


@frozen(kw_only=True)
class About:
    name: str = field()
    """What users type: small ASCII letters, digits, hyphens and underscores."""
    title: str
    author: str = ""
    year: int | None = None
    """About when the text was written. `verify` tests it against the sky of that time."""
    edition: str = ""
    """The edition whose verse numbers the rules cite."""
    aliases: tuple[str, ...] = ()
    by_default: bool = True
    """Whether commands take this text when none is named."""

    @name.validator
    def _can_be_typed(self, attribute: object, name: str) -> None:
        if not re.fullmatch(r"[a-z][a-z0-9_-]{0,63}", name) or name == "all":
            raise InputError(
                f"{quoted(name)} cannot name a text. Use up to 64 small ASCII letters, digits, "
                "hyphens and underscores, starting with a letter, and not the word all."
            )


class Text:
    """The base of every text and of every interface.

    Angles are degrees, durations are days, and an instant `jd` is a Julian day in UT1: one
    float or an array. A method for which the text has no rule raises `Unsupported`.
    """

    about: About
    zodiac: Zodiac = Zodiac.SIDEREAL
    """The zodiac in which the text gives its longitudes."""
    capability: ClassVar[str] = ""
    settings: Mapping[str, Any] = MappingProxyType({})
    """The options that differ from their defaults."""
    canon_file: Path | None = None
    """A canon file with the text's mean and true places, so that another file can extend it."""
    _registry: "Registry | None" = None

    def __init_subclass__(cls, **keywords: object) -> None:
        super().__init_subclass__(**keywords)
        read_arguments_of(cls)

    def __repr__(self) -> str:
        return f"<text {self.label}>"

    @property
    def label(self) -> str:
        """The name with the changed options, as `get_text` takes it."""
        options = self.options()
        changed = {name: options[name].format(value) for name, value in self.settings.items()}
        return f"{self.about.name}:{join_settings(changed)}" if changed else self.about.name

    def ayanamsa(self, jd: Real) -> Real:
        """Tropical less sidereal longitude. A text that knows no precession leaves it at 0."""
        return jd * 0.0

    def nutation(self, jd: Real) -> Real:
        """The nutation that the text's longitudes contain. Only a modern theory has any."""
        return jd * 0.0

    def delta_t_seconds(self, jd: Real) -> Real:
        """TT less UT1, as the text's places use it. Only a modern theory has any."""
        return jd * 0.0

    def delta_t_doubt(self, jd: Real) -> Real:
        """The standard error of `delta_t_seconds`, in seconds."""
        return jd * 0.0

    def options(self) -> dict[str, Option[Any]]:
        """The declared options, by name."""
        members = {
            name: each for cls in type(self).__mro__[::-1] for name, each in vars(cls).items()
        }
        return {name: each for name, each in members.items() if isinstance(each, Option)}

    def configured(self, **settings: object) -> Self:
        """A copy with some options changed. Values may be typed or written."""
        options, changed = self.options(), dict(self.settings)
        if settings and not options:
            raise InputError(f"{self.about.name} has no options.")
        names = Names(f"option of {self.about.name} named", ((o, [n]) for n, o in options.items()))
        for name, value in settings.items():
            option = names.find(name)
            try:
                changed[option.name] = option.parse(value)
            except InputError as error:
                raise InputError(f"Option {option.name} of {self.about.name}: {error}") from None
        kept = {n: changed[n] for n, o in options.items() if changed.get(n, o.default) != o.default}
        text = self.replaced(settings=MappingProxyType(kept))
        text.check_options()
        return text

    def check_options(self) -> None:
        """Raise InputError if the options do not go together, or name what is not there."""

    def replaced(self, **attributes: object) -> Self:
        """A copy with some attributes set, and without what `cached_property` had stored."""
        text = copy.copy(self)
        for name in list(vars(text)):
            if isinstance(getattr(type(self), name, None), cached_property):
                del vars(text)[name]
        vars(text).update(attributes)
        return text

    @property
    def registry(self) -> "Registry":
        """Where this text finds the texts that it borrows from."""
        from siddhanta.registry import default_registry

        return self._registry or default_registry()

    def lacks(self, interface: "type[Text]") -> str | None:
        """Why the text does not offer an interface, or None if it does."""
        if isinstance(self, interface):
            return None
        return f"{self.about.name} has no rules for {interface.capability}"

    def require(self, interface: type[C]) -> C:
        """The text as an implementer of the interface, or `Unsupported` with the reason."""
        if reason := self.lacks(interface):
            raise Unsupported(reason)
        return cast(C, self)

    def no_rule_for(self, what: str) -> Unsupported:
        """The error to raise for something that the text does not treat."""
        return Unsupported(f"{self.about.name} has no rule for {what}")

    def rules(self) -> tuple[Rule, ...]:
        """The marked rules of the package that defines the text."""
        module = sys.modules.get(type(self).__module__)
        return rules_in(module.__package__ or module.__name__) if module else ()

    def caveats(self) -> tuple[str, ...]:
        """Sentences that must go with a result, such as whose positions were borrowed.

        A `siddhanta.caveats.Caveat` goes only with the results that it bears on.
        """
        return ()

    def provenance(self) -> dict[str, str]:
        """Outside data that the results rest on, such as an ephemeris and a ΔT model."""
        return {}

    def as_reference_for(self, text: "Text") -> "Text":
        """This text, set to answer the same question as another that is measured against it.

        The sky takes over the other's definition of sunrise and its criteria of visibility.
        """
        return self
