"""A canon file as a text. The modules that read its values are imported on first use."""

import inspect
from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import cached_property, partial
from pathlib import Path
from types import MethodType
from typing import TYPE_CHECKING, Any, Self

from attrs import evolve

from siddhanta.arrays import Real, Whole
from siddhanta.bodies import LUNAR_POINTS, Body
from siddhanta.classical.diurnal import ClassicalSphere
from siddhanta.classical.epicycle_figure import EpicycleVerses
from siddhanta.classical.epicycles import Epicycle
from siddhanta.classical.epicyclic import Epicyclic
from siddhanta.classical.sphere import Globe
from siddhanta.dates import J2000
from siddhanta.derivation import unrecorded
from siddhanta.diagrams import Diagram
from siddhanta.errors import SiddhantaError, Unsupported
from siddhanta.files import note_input
from siddhanta.interfaces import Eclipses, Equations, Latitudes, MeanMotion, Phenomena, Sphere
from siddhanta.interfaces.eclipses import Eclipse, Sizes
from siddhanta.interfaces.phenomena import Star
from siddhanta.interfaces.sphere import Daylight
from siddhanta.interfaces.time import TimeReckoning
from siddhanta.options import Flag, Number, Option
from siddhanta.places import Place
from siddhanta.rules import Rule
from siddhanta.text import About, Text, TextFinder, Zodiac
from siddhanta.wording import Lack

if TYPE_CHECKING:
    from siddhanta.canon.constants import Constant, Key
    from siddhanta.canon.eclipses.calculator import EclipseCalculator
    from siddhanta.canon.model import Canon
    from siddhanta.canon.places import Places
    from siddhanta.canon.source import Source

_BY_LIMITS = ("heliacal_events", "first_crescents")


class CanonText(TimeReckoning, Equations, Epicyclic, ClassicalSphere, Eclipses, Phenomena):
    """Its options are the meridian and the variants of its file."""

    _borrowed: MeanMotion | None = None
    _luminaries: Equations | None = None
    """Another text, whose Sun and Moon take the place of the canon's in an eclipse."""

    def __init__(
        self, about: About, file: Path, read: Callable[[TextFinder], "Source"], *, packaged: bool
    ) -> None:
        self.about, self.canon_file = about, file.absolute()
        self._read, self._packaged = read, packaged
        self._built: dict[tuple[TextFinder, tuple[str, ...]], Canon] = {}
        """Shared by all copies of the text, so that each choice of variants is built once."""

    def __getstate__(self) -> dict[str, Any]:
        return {**super().__getstate__(), "_built": {}}

    @cached_property
    def _variants(self) -> tuple[str, ...]:
        return tuple(name for name in self._read(self.registry).variants if self.settings.get(name))

    @cached_property
    def source(self) -> "Source":
        """The values as written. They say what the text has, without the cost of building it."""
        return self._read(self.registry).with_variants(self._variants)

    @cached_property
    def canon(self) -> "Canon":
        from siddhanta.canon.model import build

        if (key := (self.registry, self._variants)) not in self._built:
            self._built[key] = build(self.source.tables)
        return self._built[key]

    @cached_property
    def places(self) -> "Places":
        from siddhanta.canon.places import Places

        return Places(self.about.name, self.canon, self.epoch, self._borrowed)

    @property
    def values(self) -> dict[str, "Constant"]:
        """Every value with its file, line and verse, by its dotted key."""
        return {".".join(key): constant for key, constant in self.source.constants.items()}

    @property
    def accepted(self) -> "Mapping[str, Constant]":
        """The reasons in the file's table [accept], by the name of what is accepted."""
        return self.source.accepted

    def with_constants(self, constants: "Mapping[Key, Constant]") -> Self:
        """A copy that has exactly these values, and no variants. It is checked on first use."""
        source = evolve(self.source, constants=constants, variants={})
        settings = {name: value for name, value in self.settings.items() if name == "meridian"}
        read = partial(already_read, source)
        return self.replaced(_read=read, _built={}, _packaged=False, settings=settings)

    def with_values(self, values: Mapping[str, object]) -> Self:
        """A copy that is changed as a file with these dotted keys would change it.

        A value is whatever a file can hold, or a float or a fraction. None removes the key.
        """
        from siddhanta.canon.source import changed_constants

        text = self.with_constants(changed_constants(self.source, values))
        text.check_options()
        return text

    def options(self) -> dict[str, Option[Any]]:
        source = self._read(self.registry)
        options: dict[str, Option[Any]] = {
            name: Flag(False, variant.help) for name, variant in source.variants.items()
        }
        meridian = float((source.tables / "epoch").number("meridian"))
        options["meridian"] = Number(
            meridian, "The longitude east of Greenwich of the prime meridian.", low=-180, high=180
        )
        for name, option in options.items():
            option.name = name
        return options

    def check_options(self) -> None:
        """Build the canon, and so find every mistake in its values."""
        if self.canon.procedure:
            try:
                _ = self._procedure
            except SiddhantaError as error:
                raise (self.canon.tables / "eclipses").fault(str(error), "procedure") from None

    if not TYPE_CHECKING:  # or the type checker would accept any attribute

        def __getattr__(self, name):
            """An option is an attribute, as in any other text."""
            if not name.startswith("_") and (option := self.options().get(name)):
                return self.settings.get(name, option.default)
            return super().__getattr__(name)

    @cached_property
    def epoch(self) -> float:
        meridian = self.settings.get("meridian", (self.canon.tables / "epoch").number("meridian"))
        return self.canon.local_epoch - float(meridian) / 360

    @cached_property
    def bodies(self) -> tuple[Body, ...]:  # type: ignore[override]
        return (*self.canon.planets, *(each for each in LUNAR_POINTS if each in self.canon.means))

    @cached_property
    def zodiac(self) -> Zodiac:  # type: ignore[override]
        return (self.source.tables / "zodiac").get("kind", Zodiac, Zodiac.SIDEREAL)

    @property
    def globe(self) -> Globe:
        return self.canon.globe

    def lacks(self, interface: type[Text]) -> str | None:
        name, manda = self.about.name, self.source.tables / "manda"
        if interface is Phenomena and not self._has_phenomena:
            return f"{name} is a canon file, which holds no rules for {interface.capability}"
        if interface is Equations and not manda:
            return f"{name} gives only mean motions: its file has no [manda]"
        if interface is Sphere and Body.SUN not in manda:
            return Lack(name, "true Sun, which the sphere needs: its file has no manda.sun")
        if interface is Latitudes and not manda:
            return f"{name} gives no latitudes: its file has no [latitude]"
        if interface is Eclipses:
            try:
                _ = self._procedure
            except Unsupported as error:
                return str(error)
        return super().lacks(interface)

    def rules(self) -> tuple[Rule, ...]:
        from siddhanta.canon.offered import rules_of

        return rules_of(self.places)

    def caveats(self) -> tuple[str, ...]:
        from siddhanta.canon.offered import caveats_of

        return (*self.source.caveats, *caveats_of(self.places, self.zodiac, self._ancestor))

    def provenance(self) -> dict[str, str]:
        if self._packaged:
            return {}
        source = self._read(self.registry)
        for file in source.files:
            note_input(file)
        return {"canon": f"{source.file.name} (figures {source.digest})"}

    def lunar_month(self, jd: Real) -> Whole:
        if self.canon.intercalation is None:
            return super().lunar_month(jd)
        return self.canon.intercalation.lunar_month(self, self.epoch, jd)

    def daylight(self, jdn: Whole, place: Place) -> Daylight:
        if self.canon.day_length is None:
            return super().daylight(jdn, place)
        return self.canon.day_length.daylight(self, jdn, place)

    def with_mean_motion(self, means: MeanMotion) -> Self:
        return self.replaced(_borrowed=means)

    def ayanamsa(self, jd: Real) -> Real:
        return self.places.ayanamsa(jd)

    def mean_longitude(self, body: Body, jd: Real) -> Real:
        return self.places.mean_longitude(body, jd)

    def mean_speed(self, body: Body, jd: Real) -> Real:
        return self.places.mean_speed(body, jd)

    def apogee(self, body: Body, jd: Real) -> Real:
        return self.places.apogee(body, jd)

    def node(self, body: Body, jd: Real) -> Real:
        return self.places.node(body, jd)

    def longitude(self, body: Body, jd: Real) -> Real:
        return self.places.longitude(body, jd)

    def speed(self, body: Body, jd: Real) -> Real:
        return self.places.speed(body, jd)

    def latitude(self, body: Body, jd: Real) -> Real:
        return self.places.latitude(body, jd)

    def distance(self, body: Body, jd: Real) -> Real:
        return self.places.distance(body, jd)

    def orbital_longitude(self, body: Body, jd: Real) -> Real:
        return self.places.orbital_longitude(body, jd)

    def manda_epicycle(self, body: Body) -> Epicycle:
        return self.places.epicycle(body, is_manda=True)

    def sighra_epicycle(self, body: Body) -> Epicycle:
        return self.places.epicycle(body, is_manda=False)

    def figure_verses(self, body: Body) -> EpicycleVerses:
        from siddhanta.canon.construction import figure_verses

        return figure_verses(self.places, body)

    def anomalies(self, body: Body, jd: Real) -> tuple[Real, Real]:
        with unrecorded():
            place = self.places.work(body, jd).corrected
        return place.manda_anomaly, place.sighra_anomaly

    def epicycle_sizes(self, body: Body, jd: Real) -> tuple[Real, Real]:
        manda, sighra = super().epicycle_sizes(body, jd)
        with unrecorded():
            return manda, sighra - self.places.work(body, jd).shrink

    @cached_property
    def _ancestor(self) -> Equations | None:
        """The nearest text with rules of its own that the file extends, set to its places."""
        for name in self.source.ancestors:
            text = self.registry.get(name)
            with suppress(Unsupported):
                return text.require(Equations).rules_for(self.require(Equations), self.canon.sizes)
        return None

    @property
    def _has_phenomena(self) -> bool:
        inherits = self._ancestor is not None and not self._ancestor.lacks(Phenomena)
        return inherits or "visibility" in self.source.tables

    def visibility_limit(
        self, target: Body | Star, near_inferior_conjunction: bool = False
    ) -> float:
        limits = self.source.tables / "visibility"
        if isinstance(target, Body) and target in limits:
            if near_inferior_conjunction and f"{target}_retrograde" in limits:
                return float(limits.number(f"{target}_retrograde"))
            return float(limits.number(target))
        if self._ancestor is None or self._ancestor.lacks(Phenomena):
            what = "stars" if isinstance(target, Star) else target
            raise self.no_rule_for(f"the visibility of {what}" if limits else "visibility")
        return self._ancestor.require(Phenomena).visibility_limit(target, near_inferior_conjunction)

    def procedure_for(self, source: Text, sizes: Sizes | None = None) -> Self:
        if self.canon.eclipse_rules is None or sizes:
            raise self.no_rule_for("eclipses of another text's Sun and Moon")
        luminaries = source.require(Equations)
        with unrecorded():  # a source that lacks something is refused now, and not in a search
            luminaries.speed(Body.MOON, J2000)
            source.require(MeanMotion).node(Body.MOON, J2000)
            if self.canon.eclipse_rules.latitude is None:
                luminaries.latitude(Body.MOON, J2000)
        return self.replaced(_luminaries=luminaries)

    @cached_property
    def _procedure(self) -> "Eclipses | EclipseCalculator":
        if self.canon.eclipse_rules:
            from siddhanta.canon.eclipses.calculator import calculator_for

            return calculator_for(self, self.places, self._luminaries)
        if not self.canon.procedure:
            needs = "[sizes] and eclipses.procedure, or rules of its own and a Moon with a node"
            raise Unsupported(Lack(self.about.name, f"eclipses: its file would need {needs}"))
        source = self.registry.get(self.canon.procedure)
        if isinstance(source, CanonText):
            raise Unsupported(
                f"{source.about.name} is a canon, with no procedure that takes sizes. "
                "To use its rules, extend it or copy its tables"
            )
        return source.require(Eclipses).procedure_for(self, self.canon.sizes)

    def lunar_eclipses(self, start: float, stop: float, place: Place) -> list[Eclipse]:
        return self._procedure.lunar_eclipses(start, stop, place)

    def solar_eclipses(self, start: float, stop: float, place: Place) -> list[Eclipse]:
        return self._procedure.solar_eclipses(start, stop, place)

    def phase(self, eclipse: Eclipse, jd: Real) -> Real:
        return self._procedure.phase(eclipse, jd)

    def projection(self, eclipse: Eclipse) -> Diagram:
        return self._procedure.projection(eclipse)

    def derive(self, eclipse: Eclipse) -> None:
        self._procedure.derive(eclipse)


def _kept_from_ancestor(interface: type[Text], name: str) -> property:
    """The ancestor's own rule if it has one, and otherwise the interface's default."""
    default = getattr(interface, name)

    def method_of(text: CanonText) -> object:
        ancestor = text._ancestor
        # The ancestor's rules for risings have its own limits built in.
        has_own_limits = name in _BY_LIMITS and "visibility" in text.source.tables
        if has_own_limits or getattr(type(ancestor), name, default) is default:
            return MethodType(default, text)
        return getattr(ancestor, name)

    return property(method_of)


# What a file cannot declare, it keeps from the text that it extends.
for _name, _member in vars(Phenomena).items():
    if inspect.isfunction(_member) and _name != "visibility_limit":
        setattr(CanonText, _name, _kept_from_ancestor(Phenomena, _name))
for _name in ("diameter", "shadow_diameter", "horizontal_parallax", "lunar_parallax", "armillary"):
    setattr(CanonText, _name, _kept_from_ancestor(Sphere, _name))


def already_read(source: "Source", registry: TextFinder) -> "Source":
    return source
