"""The mean motions. `days` are mean days from the epoch, and longitudes are tropical."""

from attrs import frozen

from siddhanta import Body, InputError, MeanMotion, Standing, Unit, note, rule
from siddhanta.arrays import Real, normalize
from siddhanta.bodies import INNER_PLANETS
from siddhanta.line_marks import ours
from siddhanta.rules import NO_VERSE
from siddhanta_almagest.constants import circles
from siddhanta_almagest.constants import motions as c

_REPORTED = "the rate and most epochs are from a modern copy of his tables"
_CHAPTERS = {Body.SUN: "III.2", Body.MOON: "IV.4"}
_APOGEE_CHAPTERS = {
    Body.MERCURY: "IX.11",
    Body.VENUS: "X.5",
    Body.MARS: "X.10",
    Body.JUPITER: "XI.4",
    Body.SATURN: "XI.8",
}


def _mean(label: str, motion: tuple[float, float], days: Real, chapter: str, term: str) -> Real:
    degrees = normalize(motion[0] + motion[1] * days)
    return note(label, degrees, Unit.LONGITUDE, chapter, term=term, remark=_REPORTED)


@rule("III.2, IV.4, IX.4", Standing.SECOND_HAND)
def mean_longitude(body: Body, days: Real) -> Real:
    """The mean longitude. That of Mercury and Venus is the Sun's."""
    of = Body.SUN if body in INNER_PLANETS else body
    if of not in c.LONGITUDES:
        raise InputError(f"Name the Sun, the Moon or one of the five planets, and not {body}.")
    return _mean(f"mean {of.label}", c.LONGITUDES[of], days, _CHAPTERS.get(of, "IX.4"), "mēkos")


@rule("IV.4, IX.4", Standing.SECOND_HAND)
def mean_anomaly(body: Body, days: Real) -> Real:
    """The place of the Moon or a planet on its epicycle, from the epicycle's mean apogee."""
    if body not in c.ANOMALIES:
        raise InputError(f"Name the Moon or one of the five planets, and not {body}.")
    return _mean("mean anomaly", c.ANOMALIES[body], days, _CHAPTERS.get(body, "IX.4"), "anōmalia")


@rule("IV.4", Standing.SECOND_HAND)
def mean_elongation(days: Real) -> Real:
    """The mean Moon minus the mean Sun."""
    return _mean("mean elongation", c.ELONGATION, days, "IV.4", "apochē")


@rule("IV.4", Standing.SECOND_HAND)
def mean_argument(days: Real) -> Real:
    """The Moon's mean argument of latitude, counted from the northern limit."""
    label = "mean argument of latitude, from the northern limit"
    return _mean(label, c.ARGUMENT_OF_LATITUDE, days, "IV.4", "platos")


@rule("III.4, IX.11, X.5, X.10, XI.4, XI.8")
def apogee(body: Body, days: Real) -> Real:
    """The apogee of an eccentric. The Sun's is fixed, and a planet's moves 1° in 100 years."""
    if body not in c.APOGEES:
        raise InputError(f"Name the Sun or one of the five planets, and not {body}.")
    moved = days * 0.0 if body is Body.SUN else days / c.DAYS_FOR_A_DEGREE
    longitude, chapter = normalize(c.APOGEES[body] + moved), _APOGEE_CHAPTERS.get(body, "III.4")
    return note(f"apogee of {body.label}", longitude, Unit.LONGITUDE, chapter, term="apogeion")


@rule("VII.2-4", Standing.CONVENTION)
def ayanamsa(days: Real) -> Real:
    """Our ayanāṃśa, which keeps his Spica at 180°. He has no sidereal zodiac."""
    degrees = c.SPICA - 180 + (days - c.CATALOGUE_DAY) / c.DAYS_FOR_A_DEGREE
    remark = "ours: it keeps his Spica, which we recall as 176;40, at 180°"
    return note("ayanāṃśa", degrees, Unit.DEGREES, NO_VERSE, remark=remark)


def _in_our_terms(label: str, longitude: Real, how: str) -> Real:
    """Return and record a longitude that the other texts have, and that Ptolemy does not use."""
    mark = ours(f"he has no such column; it is {how}")
    return note(label, normalize(longitude), Unit.LONGITUDE, NO_VERSE, **mark)


@frozen
class OwnMeans:
    """Ptolemy's mean motions at the instants `days` after the epoch."""

    days: Real

    def longitude(self, body: Body) -> Real:
        return mean_longitude(body, self.days)

    def anomaly(self, body: Body) -> Real:
        return mean_anomaly(body, self.days)

    def elongation(self) -> Real:
        return mean_elongation(self.days)

    def argument(self) -> Real:
        return mean_argument(self.days)

    def apogee(self, body: Body) -> Real:
        if body is not Body.MOON:
            return apogee(body, self.days)
        found = self.longitude(body) - self.anomaly(body)
        return _in_our_terms("Moon's apogee", found, "the longitude minus the anomaly")

    def node(self, body: Body) -> Real:
        if body is Body.MOON:
            limit = self.longitude(body) - self.argument()
        elif body in INNER_PLANETS:
            limit = self.apogee(body) + (90 if body is Body.VENUS else -90)
        else:
            limit = self.apogee(body) - circles.APOGEE_FROM_NORTHERN_LIMIT[body]
        return _in_our_terms("ascending node", limit - 90, "90° before the northern limit")

    def circling_longitude(self, body: Body) -> Real:
        """Return the mean longitude, or for Mercury and Venus the śīghrocca."""
        if body is Body.MOON_APOGEE:
            return self.apogee(Body.MOON)
        if body is Body.MOON_NODE:
            return self.node(Body.MOON)
        if body not in INNER_PLANETS:
            return self.longitude(body)
        found = self.longitude(body) + self.anomaly(body)
        return _in_our_terms(f"śīghrocca of {body.label}", found, "the longitude plus the anomaly")


@frozen
class BorrowedMeans:
    """Another text's mean motions at the instants `jd`, turned into Ptolemy's arguments."""

    source: MeanMotion
    jd: Real

    def longitude(self, body: Body) -> Real:
        return self.circling_longitude(Body.SUN if body in INNER_PLANETS else body)

    def anomaly(self, body: Body) -> Real:
        own = self.circling_longitude(body)
        if body is Body.MOON:
            return own - self.apogee(body)
        sun = self.longitude(Body.SUN)
        return own - sun if body in INNER_PLANETS else sun - own

    def elongation(self) -> Real:
        return self.longitude(Body.MOON) - self.longitude(Body.SUN)

    def argument(self) -> Real:
        return self.longitude(Body.MOON) - self.node(Body.MOON) - 90

    def apogee(self, body: Body) -> Real:
        return self.source.apogee(body, self.jd)

    def node(self, body: Body) -> Real:
        return self.source.node(body, self.jd)

    def circling_longitude(self, body: Body) -> Real:
        return self.source.mean_longitude(body, self.jd)


Means = OwnMeans | BorrowedMeans
