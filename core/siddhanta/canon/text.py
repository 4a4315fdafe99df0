"""A canon file as a text. The modules that read its values are imported on first use."""

import inspect
from collections.abc import Mapping
from contextlib import suppress
from functools import cached_property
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
    from siddhanta.canon.contents import Contents
    from siddhanta.canon.description import Description
    from siddhanta.canon.eclipses.calculator import EclipseCalculator
    from siddhanta.canon.model import Canon
    from siddhanta.canon.places import Places

_BY_LIMITS = ("heliacal_events", "first_crescents")


class CanonText(TimeReckoning, Equations, Epicyclic, ClassicalSphere, Eclipses, Phenomena):
    """Its options are the meridian and the variants of its file."""

    canon_file: Path
    _borrowed: MeanMotion | None = None
    _luminaries: Equations | None = None
    """Another text, whose Sun and Moon take the place of the canon's in an eclipse."""

    def __init__(self, about: About, file: Path, given: "Contents | None" = None) -> None:
        """Without the `given` values, the file is a plugin's, and is read on first use."""
        self.about, self.canon_file, self._given = about, file.absolute(), given
        self.is_packaged = given is None
        self._built: dict[tuple[TextFinder, tuple[str, ...]], Canon] = {}
        """Shared by all copies of the text, so that each choice of variants is built once."""

    def __getstate__(self) -> dict[str, Any]:
        return {**super().__getstate__(), "_built": {}}

    @cached_property
    def _before_variants(self) -> "Contents":
        """The file with those that it extends, before any variant is applied."""
        from siddhanta.canon.contents import read_packaged

        return self._given or read_packaged(self.canon_file, self.registry)

    @cached_property
    def _variants(self) -> tuple[str, ...]:
        return tuple(name for name in self._before_variants.variants if self.settings.get(name))

    @cached_property
    def contents(self) -> "Contents":
        """The values as written. They say what the text has, without the cost of building it."""
        return self._before_variants.with_variants(self._variants)

    @cached_property
    def canon(self) -> "Canon":
        from siddhanta.canon.model import build

        if (key := (self.registry, self._variants)) not in self._built:
            self._built[key] = build(self.contents.tables)
        return self._built[key]

    @cached_property
    def places(self) -> "Places":
        from siddhanta.canon.places import Places

        return Places(self.about.name, self.canon, self.epoch, self._borrowed)

    @cached_property
    def _description(self) -> "Description":
        from siddhanta.canon.description import Description

        return Description(self.places)

    def with_constants(self, constants: "Mapping[Key, Constant]") -> Self:
        """A copy that has exactly these values, and no variants. It is checked on first use."""
        contents = evolve(self.contents, constants=constants, variants={})
        settings = {name: value for name, value in self.settings.items() if name == "meridian"}
        return self.replaced(_given=contents, _built={}, is_packaged=False, settings=settings)

    def options(self) -> dict[str, Option[Any]]:
        options: dict[str, Option[Any]] = {
            name: Flag(False, variant.help)
            for name, variant in self._before_variants.variants.items()
        }
        meridian = float((self._before_variants.tables / "epoch").number("meridian"))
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
        return (self.contents.tables / "zodiac").get("kind", Zodiac, Zodiac.SIDEREAL)

    @property
    def globe(self) -> Globe:
        return self.canon.globe

    def lacks(self, interface: type[Text]) -> str | None:
        name, manda = self.about.name, self.contents.tables / "manda"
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
        return self._description.rules()

    def caveats(self) -> tuple[str, ...]:
        return (*self.contents.caveats, *self._description.caveats(self.zodiac, self._ancestor))

    def provenance(self) -> dict[str, str]:
        if self.is_packaged:
            return {}
        contents = self._before_variants
        for file in contents.files:
            note_input(file)
        return {"canon": f"{contents.file.name} (figures {contents.digest})"}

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
        return self._description.figure_verses(body)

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
        for name in self.contents.ancestors:
            text = self.registry.get(name)
            with suppress(Unsupported):
                return text.require(Equations).rules_for(self.require(Equations), self.canon.sizes)
        return None

    @property
    def _has_phenomena(self) -> bool:
        inherits = self._ancestor is not None and not self._ancestor.lacks(Phenomena)
        return inherits or "visibility" in self.contents.tables

    def visibility_limit(
        self, target: Body | Star, near_inferior_conjunction: bool = False
    ) -> float:
        limits = self.contents.tables / "visibility"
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
        self.canon.eclipse_rules.check_source(luminaries)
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
        has_own_limits = name in _BY_LIMITS and "visibility" in text.contents.tables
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
