"""A text composed of one text's mean motions, another's equations and a third's eclipses."""

import abc
import inspect
from collections.abc import Callable
from functools import cached_property
from os import PathLike, fspath
from typing import cast

from siddhanta.arrays import Real, Whole, normalize
from siddhanta.bodies import INNER_PLANETS, Body
from siddhanta.caveats import Caveat, topics_of
from siddhanta.dates import J2000
from siddhanta.derivation import unrecorded
from siddhanta.errors import InputError, Unsupported
from siddhanta.interfaces import (
    Eclipses,
    Equations,
    Geometry,
    Latitudes,
    MeanMotion,
    Phenomena,
    Sphere,
    TimeReckoning,
)
from siddhanta.interfaces.phenomena import phenomena_of
from siddhanta.options import Option
from siddhanta.places import Place
from siddhanta.rules import Rule
from siddhanta.text import About, Text, Zodiac

MIX = "mix"
"""The name under which parts of several texts are composed."""


class _Part(Option[Text | str]):
    accepts = "a text"

    def parse(self, value: object) -> Text | str:
        if isinstance(value, Text):
            return value
        return fspath(value) if isinstance(value, PathLike) else str(value)

    def format(self, value: Text | str) -> str:
        return value.label if isinstance(value, Text) else value


class _BorrowedMeans(MeanMotion):
    """A source's mean motions in the zodiac of the text that gives the equations.

    An apogee or a node that the source lacks, or defines in another way, is taken from that text.
    """

    def __init__(self, source: MeanMotion, equations: MeanMotion) -> None:
        self.about, self.zodiac = source.about, equations.zodiac
        self._source, self._equations = source, equations

    @property
    def heliocentric(self) -> bool:
        return self._equations.heliocentric

    def ayanamsa(self, jd: Real) -> Real:
        return self._source.ayanamsa(jd)

    def mean_longitude(self, body: Body, jd: Real) -> Real:
        return self._in_this_zodiac(self._source.mean_longitude(body, jd), self._source, jd)

    def mean_speed(self, body: Body, jd: Real) -> Real:
        return self._source.mean_speed(body, jd)

    def apogee(self, body: Body, jd: Real) -> Real:
        owner = self.owner_of("apogee", body)
        return self._in_this_zodiac(owner.apogee(body, jd), owner, jd)

    def node(self, body: Body, jd: Real) -> Real:
        owner = self.owner_of("node", body)
        return self._in_this_zodiac(owner.node(body, jd), owner, jd)

    def owner_of(self, point: str, body: Body) -> MeanMotion:
        other_model = self._source.heliocentric != self._equations.heliocentric
        if point == "apogee" and body in INNER_PLANETS and other_model:
            return self._equations
        return self._source if _can_answer(getattr(self._source, point), body) else self._equations

    def _in_this_zodiac(self, longitude: Real, owner: MeanMotion, jd: Real) -> Real:
        if owner is self._source and owner.zodiac is self.zodiac:
            return longitude
        with unrecorded():
            sidereal = (
                longitude - owner.ayanamsa(jd) if owner.zodiac is Zodiac.TROPICAL else longitude
            )
            return normalize(
                sidereal + self.ayanamsa(jd) if self.zodiac is Zodiac.TROPICAL else sidereal
            )


def _can_answer(ask: Callable[[Body, Real], Real], body: Body) -> bool:
    try:
        with unrecorded():
            ask(body, J2000)
    except Unsupported:
        return False
    return True


class Mixture(TimeReckoning, MeanMotion, Equations, Sphere, Eclipses, Phenomena):
    """Every method of the interfaces is passed on to the part that has it: see `_PASSED_TO`.

    Of `TimeReckoning` it has only the rules that make its tithis, karaṇas, nakṣatras, months and
    Jovian years.
    """

    about = About(name=MIX, title="mixed text", by_default=False)
    means = _Part("", "Whose mean motions, apogees, nodes and ayanāṃśa.")
    equations = _Part("", "Whose equations and sphere. The default is the same text.")
    # As an attribute, eclipses would hide the method of that name.
    procedure = _Part("", "Whose eclipse procedure. The default is that of the equations.").named(
        "eclipses"
    )

    def check_options(self) -> None:
        if not self.means:
            raise InputError(
                "A mixture needs mean motions. Write mix:means=TEXT,equations=TEXT, "
                "and add eclipses=TEXT for another procedure."
            )
        try:
            self._model.require(Equations)
            if self.procedure:
                self._eclipse_rules.require(Eclipses)
        except Unsupported as error:
            raise InputError(f"The mixture {self.label} makes no sense: {error}.") from None

    @cached_property
    def _source(self) -> MeanMotion:
        return self.registry.get(self.means).require(MeanMotion)

    @cached_property
    def _equations(self) -> Equations:
        return self.registry.get(self.equations or self.means).require(Equations)

    @cached_property
    def _means(self) -> MeanMotion:
        equations, source = self._equations, self._source
        if (equations.label, equations.provenance()) == (source.label, source.provenance()):
            return source
        return _BorrowedMeans(source, equations.require(MeanMotion))

    @cached_property
    def _model(self) -> Equations:
        return (
            self._equations
            if self._means is self._source
            else self._equations.with_mean_motion(self._means)
        )

    @cached_property
    def _eclipse_rules(self) -> Eclipses:
        if not self.procedure:
            return self._model.require(Eclipses)
        return self.registry.get(self.procedure).require(Eclipses).procedure_for(self)

    @property
    def zodiac(self) -> Zodiac:  # type: ignore[override]
        return self._equations.zodiac

    @property
    def bodies(self) -> tuple[Body, ...]:  # type: ignore[override]
        return tuple(
            each for each in self._equations.bodies if _can_answer(self._means.mean_longitude, each)
        )

    def ayanamsa(self, jd: Real) -> Real:
        return self._source.ayanamsa(jd)

    def calendar_longitude(self, body: Body, jd: Real) -> Real:
        return self._model.require(TimeReckoning).calendar_longitude(body, jd)

    def calendar_speed(self, body: Body, jd: Real) -> Real:
        return self._model.require(TimeReckoning).calendar_speed(body, jd)

    def solar_month_start(self, jd: Real, place: Place) -> Whole:
        return self._model.require(TimeReckoning).solar_month_start(jd, place)

    def naksatra_ends(self) -> tuple[float, ...] | None:
        return self._model.require(TimeReckoning).naksatra_ends()

    def fixed_karanas(self) -> tuple[str, str, str]:
        return self._model.require(TimeReckoning).fixed_karanas()

    def jovian_years(self, jd: Real) -> Real:
        return self._source.require(TimeReckoning).jovian_years(jd)

    def last_sankranti(self, jd: Real) -> Real:
        return self._with_own_year().last_sankranti(jd)

    def lunar_month(self, jd: Real) -> Whole:
        return self._with_own_year().lunar_month(jd)

    def _with_own_year(self) -> TimeReckoning:
        """A table of saṅkrāntis or a cycle of intercalation fits only its own mean motions."""
        if self._means is not self._source:
            raise self.no_rule_for("saṅkrāntis or intercalation, apart from its Sun and Moon")
        return self._model.require(TimeReckoning)

    def lacks(self, interface: type[Text]) -> str | None:
        of_model = interface in (TimeReckoning, Sphere, Phenomena)
        if of_model or (interface is Eclipses and not self.procedure):
            return self._model.lacks(interface)
        return super().lacks(interface)

    def rules(self) -> tuple[Rule, ...]:
        return self._model.rules()

    def _parts(self) -> list[Text]:
        others = [self.registry.get(self.procedure)] if self.procedure else []
        return [self._source, self._equations, *others]

    def caveats(self) -> tuple[str, ...]:
        said = [f"The mean motions and the ayanāṃśa are those of {self._source.label}."]
        if isinstance(self._means, _BorrowedMeans):
            kept = [
                f"the {point} of {body.label}"
                for point in ("apogee", "node")
                for body in self.bodies
                if self._means.owner_of(point, body) is not self._source
                and _can_answer(getattr(self._equations, point), body)
            ]
            if kept:
                said.append(f"From {self._equations.label} it keeps {', '.join(kept)}.")
        for part in (self._source, self._model):
            said += [Caveat(f"Of {part.label}: {c}", *topics_of(c)) for c in part.caveats()]
        return tuple(dict.fromkeys(said))

    def provenance(self) -> dict[str, str]:
        return {key: value for part in self._parts() for key, value in part.provenance().items()}


_PASSED_TO: dict[type[Text], Callable[[Mixture], Text]] = {
    MeanMotion: lambda mixture: mixture._means,
    Geometry: lambda mixture: mixture._model,
    Latitudes: lambda mixture: mixture._model,
    Equations: lambda mixture: mixture._model,
    Sphere: lambda mixture: mixture._model.require(Sphere),
    Phenomena: lambda mixture: phenomena_of(mixture._model),
    Eclipses: lambda mixture: mixture._eclipse_rules,
}


def _passing_on(name: str, part: Callable[[Mixture], Text]) -> property:
    return property(lambda mixture: getattr(part(mixture), name))


for _interface, _part in _PASSED_TO.items():
    for _name, _member in vars(_interface).items():
        if inspect.isfunction(_member) or isinstance(_member, property):
            setattr(Mixture, _name, _passing_on(_name, _part))
abc.update_abstractmethods(Mixture)


def empty_mixture() -> Text:
    """The mixture before its parts are chosen."""
    return cast(type[Text], Mixture)()
