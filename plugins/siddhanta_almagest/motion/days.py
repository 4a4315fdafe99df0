"""Ptolemy's true days, which count from true noon at Alexandria, and his tables' mean days."""

from siddhanta import Body, Unit, note, rule
from siddhanta.arrays import Real, wrap
from siddhanta.classical.exact_sphere import right_ascension
from siddhanta.derivation import is_recording, unrecorded
from siddhanta.egyptian import format_from_noon
from siddhanta.line_marks import ours
from siddhanta_almagest.constants.motions import ALEXANDRIA_LONGITUDE, EPOCH_DAY_NUMBER
from siddhanta_almagest.constants.sphere import OBLIQUITY
from siddhanta_almagest.motion.luminaries import true_sun
from siddhanta_almagest.motion.means import OwnMeans


@rule("III.9")
def equation_of_time(true_sun: Real, mean_sun: Real) -> Real:
    """The degrees of the equator by which true noon follows mean noon."""
    ascension = right_ascension(true_sun, OBLIQUITY)
    note("Sun's right ascension", ascension, Unit.DEGREES, "I.16", term="anaphora")
    return note("equation of time", wrap(ascension - mean_sun), Unit.DEGREES)


def _own_equation(days: Real) -> Real:
    with unrecorded():
        means = OwnMeans(days)
        mean = means.longitude(Body.SUN)
        return equation_of_time(true_sun(mean, means.apogee(Body.SUN)), mean)


_AT_EPOCH = float(_own_equation(0.0))


def epoch(meridian: float) -> float:
    """Return true noon on that `meridian` on Nabonassar 1, Thoth 1, as a Julian day in UT."""
    return EPOCH_DAY_NUMBER + (_AT_EPOCH - meridian) / 360


@rule("III.9")
def mean_days(true_days: Real) -> Real:
    """The mean days from the epoch, for the true days that a date of his gives."""
    correction = (_own_equation(true_days) - _AT_EPOCH) / 360
    note("equation of time, minus that at the epoch, in minutes", 1440 * correction)
    return note("mean days from the epoch", true_days + correction, Unit.DAYS, term="nychthēmera")


@rule("III.7, III.9")
def days_from_epoch(jd: Real, meridian: float = ALEXANDRIA_LONGITUDE) -> Real:
    """The mean days since true noon at Alexandria on Nabonassar 1, Thoth 1.

    A Julian day is in mean time already, so it needs no equation of time.
    """
    days = jd - epoch(meridian)
    if is_recording() and isinstance(jd, float):
        mark = ours(f"from true noon at Alexandria, which we put {meridian:.3f}° east of Greenwich")
        note("Egyptian date", format_from_noon(jd, meridian), verse="III.7", **mark)
        minutes = 4 * (_own_equation(days) - _AT_EPOCH)
        note("equation of time, minus that at the epoch, in minutes", minutes, verse="III.9")
    return note("mean days from the epoch", days, Unit.DAYS, "III.9", term="nychthēmera")
