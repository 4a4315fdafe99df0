"""A canon file as a text. The modules that read its figures are imported on first use."""

from collections.abc import Callable
from functools import cached_property, lru_cache, partial
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any, Self

from attrs import evolve

from siddhanta.arrays import Real
from siddhanta.bodies import LUNAR_POINTS, Body
from siddhanta.canon.document import fault, read_document
from siddhanta.canon.heading import read_about
from siddhanta.caveats import Caveat, Topic
from siddhanta.classical.diurnal import ClassicalSphere
from siddhanta.classical.epicycles import Epicycle
from siddhanta.classical.epicyclic import Epicyclic
from siddhanta.classical.sphere import Globe
from siddhanta.derivation import unrecorded
from siddhanta.diagrams import Diagram
from siddhanta.errors import InputError, SiddhantaError, Unsupported
from siddhanta.files import note_input
from siddhanta.interfaces import Eclipses, Equations, Latitudes, MeanMotion, Phenomena, Sphere
from siddhanta.interfaces.eclipses import Eclipse
from siddhanta.interfaces.time import TimeReckoning
from siddhanta.options import Flag, Number, Option
from siddhanta.places import Place
from siddhanta.rules import Rule
from siddhanta.text import About, Text, TextFinder
from siddhanta.wording import Lack, argument

if TYPE_CHECKING:
    from siddhanta.canon.model import Canon
    from siddhanta.canon.places import Places
    from siddhanta.canon.source import Source


class CanonText(TimeReckoning, Equations, Epicyclic, ClassicalSphere, Eclipses):
    """Its options are the meridian and the variants of its file."""

    _borrowed: MeanMotion | None = None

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
    def _source(self) -> "Source":
        """The figures as written. They say what the text has, without the cost of building it."""
        return self._read(self.registry).with_variants(self._variants)

    @cached_property
    def canon(self) -> "Canon":
        from siddhanta.canon.model import build

        if (key := (self.registry, self._variants)) not in self._built:
            self._built[key] = build(self._source.tables)
        return self._built[key]

    @cached_property
    def places(self) -> "Places":
        from siddhanta.canon.places import Places

        return Places(self.about.name, self.canon, self.epoch, self._borrowed)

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
        """Build the canon, and so find every mistake in its figures."""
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

    @property
    def globe(self) -> Globe:
        return self.canon.globe

    def lacks(self, interface: type[Text]) -> str | None:
        name, manda = self.about.name, self._source.tables / "manda"
        if interface is Phenomena:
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
        return self.places.rules()

    def caveats(self) -> tuple[str, ...]:
        canon = self.canon
        obliquity = canon.globe.sines.arc(canon.globe.sin_obliquity)
        caveats = [*self._source.caveats, *canon.doubts()]
        if canon.ayanamsa is None and not self._borrowed:
            none = "There is no ayanāṃśa, so sidereal longitudes stand for tropical ones."
            free = f"{argument('frame', 'sun')} compares them free of any zero point."
            caveats += [Caveat(none, Topic.TROPICAL, Topic.SPHERE), Caveat(free, Topic.TROPICAL)]
        sphere = f"The sphere, with sunrise (obliquity {obliquity:.1f}°), is our convention."
        speeds = "Speeds, as differences over a day, are our convention."
        caveats += [Caveat(speeds, Topic.SPEED), Caveat(sphere, Topic.SPHERE)]
        if canon.procedure:
            rules = f"Eclipses follow the procedure of {canon.procedure}, with this canon's sizes."
            caveats.append(Caveat(rules, Topic.ECLIPSES))
        return tuple(caveats)

    def provenance(self) -> dict[str, str]:
        if self._packaged:
            return {}
        source = self._read(self.registry)
        for file in source.files:
            note_input(file)
        return {"canon": f"{source.file.name} (figures {source.digest})"}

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

    def anomalies(self, body: Body, jd: Real) -> tuple[Real, Real]:
        with unrecorded():
            place = self.places.work(body, jd).corrected
        return place.manda_anomaly, place.sighra_anomaly

    def epicycle_sizes(self, body: Body, jd: Real) -> tuple[Real, Real]:
        manda, sighra = super().epicycle_sizes(body, jd)
        with unrecorded():
            return manda, sighra - self.places.work(body, jd).shrink

    @cached_property
    def _procedure(self) -> Eclipses:
        if "eclipses" not in (tables := self._source.tables):
            needs = "eclipses.procedure" if "sizes" in tables else "[sizes] and eclipses.procedure"
            raise Unsupported(Lack(self.about.name, f"eclipses: its file would need {needs}"))
        source = self.registry.get(self.canon.procedure)
        if isinstance(source, CanonText):
            raise Unsupported(f"{source.about.name} is a canon, with no procedure of its own")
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


def _read(file: Path, registry: TextFinder) -> "Source":
    from siddhanta.canon.source import read_source

    source = read_source(file, registry)
    for name in source.variants:
        if name in ("meridian", "about") or hasattr(CanonText, name):
            raise fault(file, f"variants.{name}", "this name is in use. Choose another.")
    return source


_read_packaged = lru_cache(maxsize=256)(_read)


def _already_read(source: "Source", registry: TextFinder) -> "Source":
    return source


def open_canon(path: str | PathLike[str], registry: TextFinder) -> CanonText:
    """The text of a user's file, with every mistake in it reported at once, not on first use."""
    source = _read(Path(path), registry)
    text = CanonText(source.about, source.file, partial(_already_read, source), packaged=False)
    text = text.replaced(_registry=registry)
    text.check_options()
    for name, variant in source.variants.items():
        # An inherited variant may not suit this file, and is refused only if it is asked for.
        if variant.file == source.file:
            try:
                text.configured(**{name: True})
            except InputError as error:
                raise InputError(f"{error} (In the variant {name}.)") from None
    return text


def packaged_canon(path: str | PathLike[str], *, by_default: bool = True) -> CanonText:
    """Return the text of a canon file that a plugin ships. Its values are read on first use.

    Parameters
    ----------
    path
        The file.
    by_default
        Whether commands take this text when none is named.
    """
    file = Path(path)
    about = evolve(read_about(file, read_document(file)), by_default=by_default)
    return CanonText(about, file, partial(_read_packaged, file), packaged=True)
