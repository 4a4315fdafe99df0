"""A text composed of one text's mean motions, another's equations and a third's eclipses."""

import abc
import inspect
from collections.abc import Callable
from functools import cached_property
from os import PathLike, fspath
from typing import Any, cast

from siddhanta.arrays import Real, normalize
from siddhanta.bodies import INNER_PLANETS, Body
from siddhanta.caveats import Caveat, topics_of
from siddhanta.dates import J2000
from siddhanta.derivation import unrecorded
from siddhanta.errors import InputError, Unsupported
from siddhanta.interfaces import Eclipses, Equations, Latitudes, MeanMotion, Phenomena, Sphere
from siddhanta.options import Option
from siddhanta.registry import MIX, TextLike, default_registry
from siddhanta.rules import Rule
from siddhanta.text import About, Text, Zodiac


class _Part(Option[Text | str]):
    accepts = "a text"

    def parse(self, value: object) -> Text | str:
        if isinstance(value, Text):
            return value
        return fspath(value) if isinstance(value, PathLike) else str(value)

    def format(self, value: Text | str) -> str:
        return value.label if isinstance(value, Text) else value


class _LentMeans(MeanMotion):
    """A donor's mean motions in the host's kind of zodiac, with the donor's ayanāṃśa.

    An apogee or a node that the donor lacks, or means otherwise, stays the host's.
    """

    def __init__(self, donor: MeanMotion, host: MeanMotion) -> None:
        self.about, self.zodiac = donor.about, host.zodiac
        self._donor, self._host = donor, host

    @property
    def heliocentric(self) -> bool:
        return self._host.heliocentric

    def ayanamsa(self, jd: Real) -> Real:
        return self._donor.ayanamsa(jd)

    def mean_longitude(self, body: Body, jd: Real) -> Real:
        return self._turned(self._donor.mean_longitude(body, jd), self._donor, jd)

    def mean_speed(self, body: Body, jd: Real) -> Real:
        return self._donor.mean_speed(body, jd)

    def apogee(self, body: Body, jd: Real) -> Real:
        source = self.source_of("apogee", body)
        return self._turned(source.apogee(body, jd), source, jd)

    def node(self, body: Body, jd: Real) -> Real:
        source = self.source_of("node", body)
        return self._turned(source.node(body, jd), source, jd)

    def source_of(self, point: str, body: Body) -> MeanMotion:
        other_model = self._donor.heliocentric != self._host.heliocentric
        if point == "apogee" and body in INNER_PLANETS and other_model:
            return self._host
        return self._donor if _answers(getattr(self._donor, point), body) else self._host

    def _turned(self, longitude: Real, source: MeanMotion, jd: Real) -> Real:
        if source is self._donor and source.zodiac is self.zodiac:
            return longitude
        with unrecorded():
            sidereal = (
                longitude - source.ayanamsa(jd) if source.zodiac is Zodiac.TROPICAL else longitude
            )
            return normalize(
                sidereal + self.ayanamsa(jd) if self.zodiac is Zodiac.TROPICAL else sidereal
            )


def _answers(ask: Callable[[Body, Real], Real], body: Body) -> bool:
    try:
        with unrecorded():
            ask(body, J2000)
    except Unsupported:
        return False
    return True


class Mixture(MeanMotion, Equations, Sphere, Eclipses, Phenomena):
    """Every method of the interfaces is passed on to the part that has it: see `_PASSED_TO`."""

    about = About(name=MIX, title="mixed text", by_default=False)
    means = _Part("", "Whose mean motions, apogees, nodes and ayanāṃśa.")
    equations = _Part("", "Whose equations and sphere. The default is the same text.")
    procedure = _Part("", "Whose eclipse procedure. The default is that of the equations.")

    def options(self) -> dict[str, Option[Any]]:
        # Users write eclipses=, which as an attribute would hide the method of that name.
        return {option.name: option for option in super().options().values()}

    def check_options(self) -> None:
        if not self.means:
            raise InputError(
                "A mixture needs mean motions. Write mix:means=TEXT,equations=TEXT, "
                "and add eclipses=TEXT for another procedure."
            )
        try:
            self._model.require(Equations)
            if self.procedure:
                self._eclipser.require(Eclipses)
        except Unsupported as error:
            raise InputError(f"The mixture {self.label} makes no sense: {error}.") from None

    @cached_property
    def _donor(self) -> MeanMotion:
        return self.registry.get(self.means).require(MeanMotion)

    @cached_property
    def _host(self) -> Equations:
        return self.registry.get(self.equations or self.means).require(Equations)

    @cached_property
    def _lent(self) -> MeanMotion:
        host, donor = self._host, self._donor
        if (host.label, host.provenance()) == (donor.label, donor.provenance()):
            return donor
        return _LentMeans(donor, host.require(MeanMotion))

    @cached_property
    def _model(self) -> Equations:
        return self._host if self._lent is self._donor else self._host.with_mean_motion(self._lent)

    @cached_property
    def _eclipser(self) -> Eclipses:
        if not self.procedure:
            return self._model.require(Eclipses)
        return self.registry.get(self.procedure).require(Eclipses).procedure_for(self)

    @property
    def zodiac(self) -> Zodiac:  # type: ignore[override]
        return self._host.zodiac

    @property
    def bodies(self) -> tuple[Body, ...]:  # type: ignore[override]
        return tuple(
            each for each in self._host.bodies if _answers(self._lent.mean_longitude, each)
        )

    def ayanamsa(self, jd: Real) -> Real:
        return self._donor.ayanamsa(jd)

    def lacks(self, interface: type[Text]) -> str | None:
        if interface in (Sphere, Phenomena) or (interface is Eclipses and not self.procedure):
            return self._model.lacks(interface)
        return super().lacks(interface)

    def rules(self) -> tuple[Rule, ...]:
        return self._host.rules()

    def _parts(self) -> list[Text]:
        others = [self.registry.get(self.procedure)] if self.procedure else []
        return [self._donor, self._host, *others]

    def caveats(self) -> tuple[str, ...]:
        said = [f"The mean motions and the ayanāṃśa are those of {self._donor.label}."]
        if isinstance(self._lent, _LentMeans):
            kept = [
                f"the {point} of {body.label}"
                for point in ("apogee", "node")
                for body in self.bodies
                if self._lent.source_of(point, body) is not self._donor
                and _answers(getattr(self._host, point), body)
            ]
            said += [f"From {self._host.label} it keeps {', '.join(kept)}."] * bool(kept)
        for part in (self._donor, self._model):
            said += [Caveat(f"Of {part.label}: {c}", *topics_of(c)) for c in part.caveats()]
        return tuple(dict.fromkeys(said))

    def provenance(self) -> dict[str, str]:
        return {key: value for part in self._parts() for key, value in part.provenance().items()}


Mixture.procedure.name = "eclipses"
_PASSED_TO: dict[type[Text], Callable[[Mixture], Text]] = {
    MeanMotion: lambda mixture: mixture._lent,
    Latitudes: lambda mixture: mixture._model,
    Equations: lambda mixture: mixture._model,
    Sphere: lambda mixture: mixture._model.require(Sphere),
    Phenomena: lambda mixture: mixture._model.require(Phenomena),
    Eclipses: lambda mixture: mixture._eclipser,
}


def _passing_on(name: str, part: Callable[[Mixture], Text]) -> property:
    return property(lambda mixture: getattr(part(mixture), name))


for _interface, _part in _PASSED_TO.items():
    for _name, _member in vars(_interface).items():
        if inspect.isfunction(_member) or isinstance(_member, property):
            setattr(Mixture, _name, _passing_on(_name, _part))
abc.update_abstractmethods(Mixture)


def unmixed() -> Text:
    """The mixture before its parts are chosen."""
    return cast(type[Text], Mixture)()


def mix(means: TextLike, equations: TextLike = "", eclipses: TextLike = "") -> Text:
    """Compose a text. A mixture that makes no sense is refused with the reason."""
    return (
        default_registry()
        .get(unmixed())
        .configured(means=means, equations=equations, eclipses=eclipses)
    )
