"""The rules for heliacal phases that the book quotes from the Grahalāghava (I.10.22-25)."""

from siddhanta import Body, Text, Unit, note, rule
from siddhanta.arrays import Floats, Real, normalize, wrap
from siddhanta.bodies import INNER_PLANETS
from siddhanta.derivation import unrecorded
from siddhanta.line_marks import emended
from siddhanta.roots import crossings
from siddhanta_sarvananda.constants import risings as c
from siddhanta_sarvananda.motion import luminaries, true_places
from siddhanta_sarvananda.motion.orbits import entry
from siddhanta_sarvananda.options import Options
from siddhanta_sarvananda.phenomena.mean_conjunctions import Meeting

_DAYS_IN_MONTH = 30
_INNER_PHASES = (
    "hidden and direct",
    "direct in the west",
    "retrograde in the west",
    "hidden and retrograde",
    "retrograde in the east",
    "direct in the east",
)
_OUTER_PHASES = ("hidden", "direct after rising", "retrograde", "direct before setting")


@rule("I.10.22-23")
def heliacal_anomalies(meeting: Meeting) -> tuple[int, int]:
    """The śīghra anomalies at which a planet vanishes and appears again.

    The results are in degrees.
    """
    return c.ANOMALIES[meeting]


@rule("I.10.22-23")
def growing_anomaly(book: Text, body: Body, jd: Real) -> Real:
    """The śīghra anomaly as the Grahalāghava counts it, so that it grows with time.

    The result is in degrees. For Mars, Jupiter and Saturn it is the negative of the kendra of
    I.3.35.
    """
    options = Options.of(book)
    with unrecorded():
        planet = true_places.orbital_longitude(options, body, jd)
        kendra = planet - luminaries.sun_longitude(options, jd)
    anomaly = normalize(kendra if body in INNER_PLANETS else -kendra)
    return note("anomaly", anomaly, Unit.DEGREES, term="śīghra-kendra")


def anomaly_crossings(
    options: Options, meeting: Meeting, start: float, stop: float
) -> list[Floats]:
    """The instants of vanishing, and those of appearing."""

    def reaching(anomaly: int) -> Floats:
        def past(jd: Floats) -> Real:
            return wrap(growing_anomaly(options.text, meeting.body, jd) - anomaly)

        return crossings(past, start, stop, 10.0, jump=180)[0]

    return [reaching(anomaly) for anomaly in heliacal_anomalies(meeting)]


@rule("I.10.24-25")
def phase_lengths(body: Body) -> dict[str, float]:
    """The mean lengths of a planet's phases, in their order.

    The results are in days. Except for Mercury the book gives months, which we take as 30 days.
    """
    entry(c.KALAMSAS, body)
    names = _INNER_PHASES if body in INNER_PLANETS else _OUTER_PHASES
    if body is Body.MERCURY:
        return dict(zip(names, map(float, c.MERCURY_PHASE_DAYS), strict=True))
    if body is Body.SATURN:
        mark = emended("the e-text repeats 4¼ from the line above")
        note("months for which it is hidden", c.PHASE_MONTHS[body][0], verse="I.10.25", **mark)
    days = (float(_DAYS_IN_MONTH * months) for months in c.PHASE_MONTHS[body])
    return dict(zip(names, days, strict=True))
