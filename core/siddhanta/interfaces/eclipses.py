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
    """What is eclipsed: the Moon, the Sun, or the Sun by a planet."""

    LUNAR = "lunar"
    SOLAR = "solar"
    TRANSIT = "transit"


class EclipseType(StrEnum):
    """How deep an eclipse is. A hybrid one is total in some places and annular in others."""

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
    """A Julian day in UT."""
    above_horizon: bool
    altitude: float | None = None
    """Degrees above the horizon, if the text gives it."""
    position_angle: float | None = None
    """Where the discs touch on the eclipsed one, in degrees from celestial north through east."""
    vertex_angle: float | None = None
    """The same angle, counted from the top of the disc."""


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
    """In yojanas: the diameters `earth`, `sun` and `moon`, and the circumference `moon_orbit`."""

    earth: float
    sun: float
    moon: float
    moon_orbit: float


class TrackKind(StrEnum):
    """What a curve on the map of a solar eclipse joins."""

    CENTRAL_LINE = "central line"
    CENTRAL_LIMIT = "limit of the central eclipse"
    PARTIAL_LIMIT = "limit of the partial eclipse"
    CONTACT_AT_HORIZON = "contact at sunrise or sunset"
    MIDDLE_AT_HORIZON = "middle at sunrise or sunset"
    EQUAL_MAGNITUDE = "equal magnitude"


@frozen(eq=False)
class Track:
    """A curve on the Earth, as arrays of Julian days, degrees north and degrees east.

    Longitudes count from Greenwich, and may wrap at 180°.
    """

    kind: TrackKind
    label: str
    jd: Floats
    latitude: Floats
    longitude: Floats


@frozen(kw_only=True)
class WorldEclipse:
    """A solar eclipse for the Earth as a whole. Instants are Julian days in UT."""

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
    """The length of totality or of the ring at `place`, in days."""


class Eclipses(Text, ABC):
    """The interface of a text that predicts eclipses.

    `start` and `stop` are Julian days in UT. A list holds the eclipses whose middle is at or after
    `start` and before `stop`, in order of time.
    """

    capability = "eclipses"

    @abstractmethod
    def lunar_eclipses(self, start: float, stop: float, place: Place) -> list[Eclipse]:
        """Return the lunar eclipses from `start` up to `stop`, with their visibility at `place`.

        Examples
        --------
        >>> from siddhanta import get_text, julian_day
        >>> text = get_text("sarvananda")
        >>> found = text.lunar_eclipses(julian_day(1931), julian_day(1932), "Ujjain")
        >>> [eclipse.type.value for eclipse in found]
        ['total', 'total']
        """

    @abstractmethod
    def solar_eclipses(self, start: float, stop: float, place: Place) -> list[Eclipse]:
        """Return the solar eclipses from `start` up to `stop` at `place`.

        These are all in which the discs overlap as seen from there, even with the Sun down.
        """

    def transits(self, start: float, stop: float, place: Place) -> list[Eclipse]:
        """Return the transits of Mercury and Venus from `start` up to `stop`.

        They are seen from the Earth's centre, and `place` decides only their visibility.
        """
        raise self.no_rule_for("transits")

    def eclipses(self, kind: EclipseKind, start: float, stop: float, place: Place) -> list[Eclipse]:
        """Return the eclipses of one `kind` from `start` up to `stop` at `place`."""
        if kind == EclipseKind.LUNAR:
            return self.lunar_eclipses(start, stop, place)
        if kind == EclipseKind.SOLAR:
            return self.solar_eclipses(start, stop, place)
        return self.transits(start, stop, place)

    def phase(self, eclipse: Eclipse, jd: Real) -> Real:
        """Return the eclipsed share of the diameter at the instants `jd` of an `eclipse`, or 0."""
        raise self.no_rule_for("the phase of an eclipse")

    def projection(self, eclipse: Eclipse) -> Diagram:
        """Return the text's own drawing of an `eclipse`: the chedyaka."""
        raise self.no_rule_for("drawing an eclipse")

    def derive(self, eclipse: Eclipse) -> None:
        """Compute one `eclipse` again, so that its steps can be recorded."""
        self.eclipses(eclipse.kind, eclipse.middle.jd - 0.5, eclipse.middle.jd + 0.5, eclipse.place)

    def world_eclipses(self, start: float, stop: float) -> list[WorldEclipse]:
        """Return the solar eclipses from `start` up to `stop`, for the Earth as a whole."""
        raise self.no_rule_for("the eclipse over the whole Earth")

    def tracks(self, eclipse: WorldEclipse) -> list[Track]:
        """Return the curves of an `eclipse` on the Earth, such as its central line."""
        raise self.no_rule_for("the eclipse over the whole Earth")

    def procedure_for(self, source: Text, sizes: Sizes | None = None) -> "Eclipses":
        """Return this text's eclipse rules, working on the Sun and Moon of another text.

        Parameters
        ----------
        source
            A text with `Equations` and `MeanMotion`, in either zodiac. If it lacks something that
            the rules need, `Unsupported` is raised.
        sizes
            The source's diameters in yojanas. Without them this text keeps its own.
        """
        raise self.no_rule_for("eclipses of another text's Sun and Moon")
