"""Setting each text's star catalogue against the real stars."""

from attrs import frozen

from siddhanta import Phenomena, Text
from siddhanta.arrays import wrap
from siddhanta.frames import Frame, from_tropical
from siddhanta.interfaces.phenomena import Star
from siddhanta_compare.analyses.error_summary import ErrorSummary, summarize_errors
from siddhanta_compare.failures import Failures


@frozen
class Position:
    """A longitude and a latitude, or the differences in them."""

    longitude: float
    latitude: float


@frozen
class Entry:
    """One star by the text and by the reference, in degrees, or why the reference lacks it."""

    star: Star
    ours: Position
    real: Position | None
    reason: str | None

    @property
    def error(self) -> Position | None:
        """The text minus the reference, in arcminutes."""
        if self.real is None:
            return None
        in_longitude = float(wrap(self.ours.longitude - self.real.longitude))
        return Position(60 * in_longitude, 60 * (self.ours.latitude - self.real.latitude))


@frozen
class Catalogue:
    """One text's stars at one instant."""

    text: str
    jd: float
    entries: tuple[Entry, ...]

    def errors(self) -> tuple[ErrorSummary, ErrorSummary]:
        """Return the errors in longitude and in latitude, without the stars taken from the sky."""
        errors = [each.error for each in self.entries if each.error and not each.star.borrowed]
        longitudes, latitudes = [e.longitude for e in errors], [e.latitude for e in errors]
        return summarize_errors(longitudes), summarize_errors(latitudes)


def measure_catalogue(text: Text, reference: Phenomena, jd: float, frame: Frame) -> Catalogue:
    """Return the text's stars beside the reference's. Raise `Unsupported` if it has none."""

    def position(source: Phenomena, star: Star) -> Position:
        longitude, latitude = source.star_place(star, jd)
        return Position(float(from_tropical(frame, source, longitude, jd)), float(latitude))

    source, entries = text.require(Phenomena), []
    for star in source.stars():
        real, failures = None, Failures([reference])
        with failures.catching(reference, "star"):
            real = position(reference, star)
        entries.append(Entry(star, position(source, star), real, failures.of(reference, "star")))
    if not entries:
        raise text.no_rule_for("stars")
    return Catalogue(text.label, jd, tuple(entries))
