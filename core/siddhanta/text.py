"""A text: its name, its bibliographic data, its options and its capabilities."""

import copy
import inspect
import re
import sys
from collections.abc import Mapping
from enum import StrEnum
from functools import cached_property
from os import PathLike
from pathlib import Path
from types import MappingProxyType
from typing import TYPE_CHECKING, Any, ClassVar, Protocol, Self, TypeAlias, TypeVar, cast

from attrs import field, frozen

from siddhanta.arrays import Real
from siddhanta.bodies import Body
from siddhanta.boundary import Checks, Declaration, put_behind_boundary
from siddhanta.dates import GREATEST_YEAR
from siddhanta.errors import InputError, MissingInterface, Unsupported
from siddhanta.files import check_within_reach
from siddhanta.names import Names, quoted
from siddhanta.options import Option, join_settings
from siddhanta.rules import Rule, rules_in
from siddhanta.wording import Lack

if TYPE_CHECKING:
    from siddhanta.registry import Registry

C = TypeVar("C", bound="Text")

_DECLARATIONS: dict[str, Declaration] = {}
"""The methods and properties of the interfaces, by name."""
_CAPABILITY_OF: dict[str, str] = {}
"""For each member of an interface, the name of that interface."""
_DERIVED = (
    "conjunctions", "conjunctions_at", "stations", "sign_entries", "naksatra_entries",
    "oppositions", "greatest_elongations", "heliacal_events", "first_crescents", "moonrises",
    "patas",
)  # fmt: skip
"""The methods of `Phenomena` that a text with longitudes has without inheriting it."""


class Zodiac(StrEnum):
    """Whether longitudes count from a point fixed among the stars, or from the equinox."""

    SIDEREAL = "sidereal"
    TROPICAL = "tropical"


@frozen(kw_only=True)
class About:
    """A text's names and bibliographic data.

    Parameters
    ----------
    name
        What users type: small ASCII letters, digits, hyphens and underscores.
    title, author
        As they are printed.
    year
        About when the text was written, CE. `verify` tests it against the sky of that time.
    edition
        The edition whose verse numbers the rules cite.
    aliases
        Other names by which it is found.
    by_default
        Whether commands take this text when none is named.
    accept
        What `verify` may find and is truly the text's own, with the reason for each:
        ``{"mean.sun": "Its year has 366 days."}``. Give the key or the check that `verify` names.
    """

    name: str = field()
    title: str
    author: str = ""
    year: int | None = None
    edition: str = ""
    aliases: tuple[str, ...] = ()
    by_default: bool = True
    accept: Mapping[str, str] = field(factory=dict, hash=False)

    @name.validator
    def _can_be_typed(self, attribute: object, name: str) -> None:
        if not re.fullmatch(r"[a-z][a-z0-9_-]{0,63}", str(name)) or name == "all":
            raise InputError(
                f"{quoted(name)} cannot name a text. Use up to 64 small ASCII letters, digits, "
                "hyphens and underscores, starting with a letter, and not the word all."
            )


class Text:
    """The base of every text and of every interface.

    Angles are degrees, durations are days, and an instant `jd` is a Julian day in UT1: one float
    or an array. A caller may also give the times of `datetime`, numpy, pandas and skyfield.
    A method for which the text has no rule raises `Unsupported`.
    """

    about: About
    """The text's names and bibliographic data."""
    zodiac: Zodiac = Zodiac.SIDEREAL
    """The zodiac in which the text gives its longitudes."""
    capability: ClassVar[str] = ""
    """The name of an interface, as `texts` prints it."""
    settings: Mapping[str, Any] = MappingProxyType({})
    """The options that differ from their defaults."""
    canon_file: Path | None = None
    """A canon file with the text's mean and true places, so that another file can extend it."""
    _registry: "Registry | None" = None
    _checks = Checks.NONE

    def __init_subclass__(cls, **keywords: object) -> None:
        super().__init_subclass__(**keywords)
        if "capability" in vars(cls) and cls.__module__.startswith("siddhanta."):
            _declare_interface(cls)
        put_behind_boundary(cls, _declarations_for(cls))

    def __repr__(self) -> str:
        return f"<text {self.label}>"

    if not TYPE_CHECKING:  # or the type checker would accept any attribute

        def __getattr__(self, name):
            if name in _DERIVED and not hasattr(type(self), name) and hasattr(self, "longitude"):
                return getattr(self.registry._derive(self), name)
            if name in _CAPABILITY_OF and not hasattr(type(self), name):
                raise MissingInterface(Lack(self.about.name, f"rules for {_CAPABILITY_OF[name]}"))
            return object.__getattribute__(self, name)

    def __copy__(self) -> Self:
        text = object.__new__(type(self))
        vars(text).update(self._without_cached_values())
        return text

    def __getstate__(self) -> dict[str, Any]:
        return {**self._without_cached_values(), "settings": dict(self.settings)}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state, settings=MappingProxyType(state["settings"]))

    def _without_cached_values(self) -> dict[str, Any]:
        return {
            name: value
            for name, value in vars(self).items()
            if not isinstance(getattr(type(self), name, None), cached_property)
        }

    @property
    def label(self) -> str:
        """The name with the changed options, as `get_text` takes it."""
        if not self.settings:
            return self.about.name
        options = self.options()
        changed = {name: options[name].format(value) for name, value in self.settings.items()}
        return f"{self.about.name}:{join_settings(changed)}"

    def ayanamsa(self, jd: Real) -> Real:
        """Return tropical minus sidereal longitude at the instants `jd`, in degrees.

        A text that knows no precession leaves it at 0.
        """
        return jd * 0.0

    def nutation(self, jd: Real) -> Real:
        """Return the nutation that the longitudes contain at the instants `jd`, in degrees.

        Only a modern theory has any.
        """
        return jd * 0.0

    def delta_t_seconds(self, jd: Real) -> Real:
        """Return TT minus UT1 at the instants `jd`, in seconds. Only a modern theory has any."""
        return jd * 0.0

    def delta_t_doubt(self, jd: Real) -> Real:
        """Return the standard error of `delta_t_seconds` at the instants `jd`, in seconds."""
        return jd * 0.0

    def options(self) -> dict[str, Option[Any]]:
        """Return the declared options, by the names that users type."""
        members: dict[str, object] = {}
        for cls in reversed(type(self).__mro__):
            members.update(vars(cls))
        return {each.name: each for each in members.values() if isinstance(each, Option)}

    def configured(self, **settings: object) -> Self:
        """Return a copy with some options changed.

        Parameters
        ----------
        **settings
            Options by name. A value may be typed, like ``True``, or written, like ``"true"``.

        Examples
        --------
        >>> from siddhanta import get_text
        >>> get_text("suryasiddhanta").configured(bija=True)
        <text suryasiddhanta:bija=true>
        """
        options, changed = self.options(), dict(self.settings)
        if settings and not options:
            raise InputError(f"{self.about.name} has no options.")
        entries = ((option, [name]) for name, option in options.items())
        names = Names(f"option of {self.about.name} named", entries)
        for name, value in settings.items():
            option = names.find(name)
            try:
                if option.may_name_file and isinstance(value, str | PathLike):
                    check_within_reach(value)
                changed[option.name] = option.parse(value)
            except InputError as error:
                raise InputError(f"Option {option.name} of {self.about.name}: {error}") from None
        not_default = {
            name: changed[name]
            for name, option in options.items()
            if name in changed and changed[name] != option.default
        }
        text = self.replaced(settings=MappingProxyType(not_default))
        text.check_options()
        return text

    def check_options(self) -> None:
        """Raise `InputError` if the options do not go together, or name what is not there."""

    def replaced(self, **attributes: object) -> Self:
        """Return a copy with these `attributes` set, and without what `cached_property` stored."""
        text = copy.copy(self)
        vars(text).update(attributes)
        return text

    @property
    def registry(self) -> "Registry":
        """The registry in which this text finds the texts that it borrows from."""
        # The one import that runs against the order of the modules: a registry holds texts, and
        # a text that is in none still needs somewhere to look.
        from siddhanta.registry import default_registry

        return self._registry or default_registry()

    def lacks(self, interface: "type[Text]") -> str | None:
        """Return the reason why the text does not offer `interface`, or None if it does."""
        if isinstance(self, interface):
            return None
        return Lack(self.about.name, f"rules for {interface.capability}")

    def require(self, interface: type[C]) -> C:
        """Return the text as an implementer of `interface`, or raise `Unsupported`."""
        if reason := self.lacks(interface):
            if not isinstance(reason, Lack):  # the text gives its reason in its own words
                reason = Lack(self.about.name, what=reason, sentence=reason)
            raise Unsupported(reason)
        return cast(C, self)

    def no_rule_for(self, what: str) -> Unsupported:
        """Return the error to raise for `what` the text does not treat, such as ``"transits"``."""
        return Unsupported(Lack(self.about.name, f"rule for {what}"))

    def require_body(self, body: Body, known: tuple[Body, ...], what: str) -> None:
        """Raise `Unsupported` unless `body` is among those that a rule is `known` for.

        `what` names the quantity that was asked for, such as ``"apogee"``.
        """
        if body not in known:
            raise self.no_rule_for(f"the {what} of {body}")

    def rules(self) -> tuple[Rule, ...]:
        """Return the marked rules of the package that defines the text, in the book's order."""
        module = sys.modules.get(type(self).__module__)
        if module is None:
            return ()
        is_script = module.__name__ == "__main__"  # `python -m` gives it a package too
        return rules_in(module.__name__ if is_script else module.__package__ or module.__name__)

    def caveats(self) -> tuple[str, ...]:
        """Return the sentences that must go with a result, such as whose positions were borrowed.

        A `siddhanta.caveats.Caveat` goes only with the results that it bears on.
        """
        return ()

    def provenance(self) -> dict[str, str]:
        """Return the outside data that results rest on, such as an ephemeris, by its kind."""
        return {}

    def as_reference_for(self, text: "Text") -> "Text":
        """Return this text, set to answer the same question as the `text` measured against it.

        The sky takes over the other's definition of sunrise and its criteria of visibility.
        """
        return self


TextLike: TypeAlias = Text | str | PathLike[str]
"""A text, its name with options, or the path of a canon file."""


class TextFinder(Protocol):
    """The part of a registry that a text needs in order to find other texts."""

    def get(self, text: TextLike) -> Text: ...

    def all(self) -> list[Text]: ...


def check_description(text: object) -> None:
    """Raise `InputError` unless this is a text whose plain attributes every command can use."""
    if not isinstance(text, Text) or not isinstance(getattr(text, "about", None), About):
        kind = text.__name__ if isinstance(text, type) else type(text).__name__
        raise InputError(f"{kind} is not an instance of Text with an About.")
    about = text.about
    year = about.year
    if year is not None and year not in range(-GREATEST_YEAR, GREATEST_YEAR + 1):
        raise InputError(f"The year of {about.name} must be a whole number, and is {year!r}.")
    if not all(isinstance(each, str) for each in (about.title, about.author, about.edition)):
        raise InputError(f"The title, author and edition of {about.name} must be strings.")
    aliases: object = about.aliases
    if not isinstance(aliases, tuple | list) or not all(isinstance(each, str) for each in aliases):
        raise InputError(f"The aliases of {about.name} must be a tuple of strings.")
    accept: object = about.accept
    if not isinstance(accept, Mapping) or not all(
        isinstance(each, str) and each.strip() for pair in accept.items() for each in pair
    ):
        raise InputError(f"The accept of {about.name} must be a dict with a reason for each name.")
    zodiac = inspect.getattr_static(text, "zodiac")
    if not isinstance(zodiac, Zodiac | property | cached_property):
        raise InputError(f"The zodiac of {about.name} must be Zodiac.SIDEREAL or Zodiac.TROPICAL.")


def _declare_interface(interface: type[Text]) -> None:
    own = vars(interface)
    for name in (*own, *own.get("__annotations__", ())):
        if not name.startswith("_") and name != "capability":
            _CAPABILITY_OF.setdefault(name, interface.capability)
    for name, member in own.items():
        declared = member.fget if isinstance(member, property) else member
        if inspect.isfunction(declared) and not name.startswith("_"):
            # On the sphere, NaN says that an instant has no answer, as a shadow has none at night.
            may_be_nan = interface.capability == "sphere"
            _DECLARATIONS.setdefault(name, Declaration(name, declared, may_be_nan=may_be_nan))


def _declarations_for(cls: type[Text]) -> dict[str, Declaration]:
    """Return the declarations of the interfaces that the class inherits, and of no others."""
    capabilities = {vars(base).get("capability") for base in cls.__mro__}
    return {
        name: declaration
        for name, declaration in _DECLARATIONS.items()
        if _CAPABILITY_OF.get(name, "") in capabilities
    }


for _method in (
    Text.ayanamsa, Text.nutation, Text.delta_t_seconds, Text.delta_t_doubt,
    Text.caveats, Text.provenance, Text.as_reference_for, Text.lacks,
):  # fmt: skip
    _DECLARATIONS[_method.__name__] = Declaration(_method.__name__, _method, may_be_nan=False)
put_behind_boundary(Text, _DECLARATIONS)
