"""The rules that every canon has. Their verses come from its file, so they carry no mark."""

from collections.abc import Callable

from siddhanta.arrays import Real
from siddhanta.bodies import Body
from siddhanta.canon.figures import cite
from siddhanta.canon.text import CanonText
from siddhanta.derivation import Unit, note
from siddhanta.rules import Rule, Standing


def day_count(text: CanonText, jd: Real) -> Real:
    """The days since the epoch.

    With their fraction.
    """
    return text.canon.epoch_cited(note, "days since the epoch", text.day_count(jd), Unit.DAYS)


def mean_longitude(text: CanonText, body: Body, jd: Real) -> Real:
    """The mean place, with any bīja. For Mercury and Venus it is the śīghrocca.

    In degrees.
    """
    return text.mean_longitude(body, jd)


def apogee(text: CanonText, body: Body, jd: Real) -> Real:
    """The place of the apogee.

    In degrees.
    """
    return text.apogee(body, jd)


def node(text: CanonText, body: Body, jd: Real) -> Real:
    """The place of the ascending node.

    In degrees.
    """
    return text.node(body, jd)


def ayanamsa(text: CanonText, jd: Real) -> Real:
    """The tropical longitude minus the sidereal.

    In degrees.
    """
    return text.ayanamsa(jd)


def sine(text: CanonText, arc: Real) -> Real:
    """The Sine of an arc, read from the table.

    The arc is in degrees, and the Sine in units of the table's radius.
    """
    return text.globe.sines.sin(arc)


def manda_equation(text: CanonText, body: Body, anomaly: Real) -> Real:
    """The equation of centre, to be added.

    In degrees. The anomaly is the apogee minus the planet.
    """
    if (equation := text.planet(body).manda) is None:
        raise text.no_rule_for(f"a manda equation of {body}")
    return equation.at(anomaly)


def sighra_equation(text: CanonText, body: Body, anomaly: Real) -> Real:
    """The śīghra equation, to be added.

    In degrees. The anomaly is the śīghrocca minus the planet.
    """
    if (equation := text.planet(body).sighra) is None:
        raise text.no_rule_for(f"a śīghra equation of {body}")
    return equation.at(anomaly)


def true_longitude(
    text: CanonText, body: Body, mean: Real, apogee: Real, sighrocca: Real = 0.0
) -> Real:
    """The true place, by the canon's steps from a given mean place.

    In degrees. The mean Sun is the mean place of Mercury and Venus, and the others' śīghrocca.
    """
    return text.planet(body).correct(mean, apogee, sighrocca).longitude


def latitude(text: CanonText, body: Body, jd: Real) -> Real:
    """The latitude, north positive.

    In degrees.
    """
    return text.latitude(body, jd)


_TABLES: dict[Callable[..., Real], tuple[str, ...]] = {
    day_count: ("epoch",),
    mean_longitude: ("periods", "mean", "bija"),
    apogee: ("apogee",),
    node: ("node",),
    ayanamsa: ("ayanamsa",),
    sine: ("sines",),
    manda_equation: ("manda",),
    sighra_equation: ("sighra",),
    true_longitude: ("steps",),
    latitude: ("latitude",),
}


def rules_of(text: CanonText) -> tuple[Rule, ...]:
    """A rule for each subject for which the file has figures."""
    rules = []
    for function, names in _TABLES.items():
        figures = [each for key, each in text.canon.tables.all.items() if key[0] in names]
        cited = cite(figures, function.__name__)
        if figures:
            rules.append(Rule(function, cited.verse, cited.standing or Standing.STATED))
    return tuple(rules)
