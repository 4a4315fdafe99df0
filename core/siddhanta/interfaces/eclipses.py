"""Eclipses and transits. What does not happen is None or absent from a list, and never NaN."""

from abc import ABC, abstractmethod
from enum import StrEnum

from attrs import frozen

from siddhanta.arrays import Floats, Real
from siddhanta.bodies import Body
from siddhanta.diagrams import Diagram
from siddhanta.places import Place
from siddhanta.text import Text


class EclipseKind(StrEnum):
    LUNAR = "lunar"
    SOLAR = "solar"
    TRANSIT = "transit"


class EclipseType(StrEnum):
    PENUMBRAL = "penumbral"
    PARTIAL = "partial"
    TOTAL = "total"
    ANNULAR = "annular"
    HYBRID = "hybrid"
    TRANSIT = "transit"


@frozen
class Moment:
    """A contact or the middle, with what the text says of the eclipsed body then."""

    jd: float
    above_horizon: bool
    altitude: float | None = None
    position_angle: float | None = None
    """Of the point of contact on the eclipsed disc, from celestial north through east."""
    vertex_angle: float | None = None
    """The same, counted from the top of the disc in the same sense."""


@frozen(kw_only=True)
class Eclipse:
    """One eclipse as a text predicts it for a place.

    The magnitude is the eclipsed share of the diameter at the middle. For a penumbral eclipse
    it and the contacts are those of the penumbra, and otherwise those of the umbra.
    """

    kind: EclipseKind
    type: EclipseType
    place: Place
    magnitude: float
    middle: Moment
    first: Moment | None
    last: Moment | None
    second: Moment | None = None
    """The beginning of totality or of the ring."""
    third: Moment | None = None
    visible: bool
    """Whether the body is above the horizon at first contact, the middle or last contact."""
    planet: Body | None = None
    remark: str = ""


@frozen
class Sizes:
    """In yojanas: three diameters, and the circumference of the Moon's orbit."""

    earth: float
    sun: float
    moon: float
    moon_orbit: float


class TrackKind(StrEnum):
    CENTRAL_LINE = "central line"
    CENTRAL_LIMIT = "limit of the central eclipse"
    PARTIAL_LIMIT = "limit of the partial eclipse"
    CONTACT_AT_HORIZON = "contact at sunrise or sunset"
    MIDDLE_AT_HORIZON = "middle at sunrise or sunset"
    EQUAL_MAGNITUDE = "equal magnitude"


@frozen(eq=False)
class Track:
    """A curve on the Earth. Longitudes are east of Greenwich, and may wrap at 180°."""

    kind: TrackKind
    label: str
    jd: Floats
    latitude: Floats
    longitude: Floats


@frozen(kw_only=True)
class WorldEclipse:
    """A solar eclipse for the Earth as a whole."""

    type: EclipseType
    middle_jd: float
    first_jd: float | None = None
    last_jd: float | None = None
    place: Place | None = None
    """Where the eclipse is greatest."""
    magnitude: float | None = None
    gamma: float | None = None
    """The least distance of the shadow's axis from the Earth's centre, in Earth radii."""
    central_duration: float | None = None


class Eclipses(Text, ABC):
    """Each list holds those whose middle is in [start, stop), in order of time."""

    capability = "eclipses"

    @abstractmethod
    def lunar_eclipses(self, start: float, stop: float, place: Place) -> list[Eclipse]: ...

    @abstractmethod
    def solar_eclipses(self, start: float, stop: float, place: Place) -> list[Eclipse]:
        """Those in which the discs overlap as seen from the place, even with the Sun down."""

    def transits(self, start: float, stop: float, place: Place) -> list[Eclipse]:
        """Of Mercury and Venus over the Sun, seen from the Earth's centre."""
        raise self.no_rule_for("transits")

    def eclipses(self, kind: EclipseKind, start: float, stop: float, place: Place) -> list[Eclipse]:
        if kind == EclipseKind.LUNAR:
            return self.lunar_eclipses(start, stop, place)
        if kind == EclipseKind.SOLAR:
            return self.solar_eclipses(start, stop, place)
        return self.transits(start, stop, place)

    def phase(self, eclipse: Eclipse, jd: Real) -> Real:
        """The magnitude at any instant. It is 0 outside the eclipse."""
        raise self.no_rule_for("the phase of an eclipse")

    def projection(self, eclipse: Eclipse) -> Diagram:
        """The text's own drawing of the eclipse: the chedyaka."""
        raise self.no_rule_for("drawing an eclipse")

    def derive(self, eclipse: Eclipse) -> None:
        """Compute this one eclipse again, so that its steps can be recorded."""
        self.eclipses(eclipse.kind, eclipse.middle.jd - 0.5, eclipse.middle.jd + 0.5, eclipse.place)

    def world_eclipses(self, start: float, stop: float) -> list[WorldEclipse]:
        raise self.no_rule_for("the eclipse over the whole Earth")

    def tracks(self, eclipse: WorldEclipse) -> list[Track]:
        raise self.no_rule_for("the eclipse over the whole Earth")

    def procedure_for(self, source: Text, sizes: Sizes | None = None) -> "Eclipses":
        """This text's procedure, working on the Sun and Moon of another text.

        The source has `Equations` and `MeanMotion`, in either zodiac. Without sizes the
        procedure keeps its own. Raises `Unsupported` if the source lacks what it needs.
        """
        raise self.no_rule_for("eclipses of another text's Sun and Moon")
