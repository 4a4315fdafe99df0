"""Each text's typical errors in the century of its own date, free of any zero point."""

from collections.abc import Callable, Sequence
from functools import cached_property

import numpy as np
from attrs import frozen

from siddhanta import Body, Equations, OutOfRange, Sphere, Text, TextFault, Unsupported
from siddhanta.arrays import Floats, as_array, wrap
from siddhanta.bodies import FIVE_PLANETS, SEVEN_BODIES
from siddhanta.date_format import Span
from siddhanta.dates import GREATEST_YEAR, jd_of_year
from siddhanta.errors import NO_ANSWER
from siddhanta.frames import Frame, longitude_in
from siddhanta.interfaces.eclipses import EclipseKind
from siddhanta.places import UJJAIN
from siddhanta.progress import track
from siddhanta.scoring import scoring
from siddhanta_compare.analyses.eclipses.scores.compute import pair_up
from siddhanta_compare.analyses.eclipses.search import eclipses_near
from siddhanta_compare.borrowing import rests_on_sky, why_planets_are_borrowed
from siddhanta_compare.failures import why_lacking
from siddhanta_compare.quantities import Request, find_quantity
from siddhanta_compare.sampling import Grid

YEAR_OF_UNDATED = 1900
_HALF_CENTURY = 50
_INSTANTS = 1200
_TITHIS = 600
_MINUTES_A_DAY = 1440


@frozen
class Error:
    """The root mean square of `n` differences from the sky, or the reason why there is none."""

    rms: float | None = None
    n: int = 0
    reason: str | None = None
    is_fault: bool = False
    """Whether the reason is a fault in the text's code."""


@frozen(eq=False)
class Overview:
    """One text in the century that has `year` as its middle."""

    text: Text
    year: int
    longitudes: dict[Body, Error]
    """Each body's error, in arcminutes."""
    eclipses: Error
    """The middles of lunar eclipses, in minutes."""
    tithis: Error
    """The ends of tithis, in minutes."""
    rests_on_sky: bool

    @property
    def years(self) -> tuple[int, int]:
        return self.year - _HALF_CENTURY, self.year + _HALF_CENTURY

    @property
    def planets(self) -> list[float]:
        """The errors of those planets that have one."""
        errors = (self.longitudes[body].rms for body in FIVE_PLANETS)
        return [each for each in errors if each is not None]

    @property
    def errors(self) -> list[Error]:
        return [*self.longitudes.values(), self.eclipses, self.tithis]

    @property
    def has_values(self) -> bool:
        return any(error.n for error in self.errors)


def measure_texts(texts: Sequence[Text], sky: Text) -> list[Overview]:
    """Return the overview of each text. A text that fails gets a reason, and raises nothing."""
    return [_OwnCentury(text, sky).overview() for text in track(texts, "Measuring")]


class _OwnCentury:
    """Subtracts the sky from one text, in the century around that text's date."""

    def __init__(self, text: Text, sky: Text) -> None:
        self._text, self._sky = text, sky
        self._year = YEAR_OF_UNDATED if text.about.year is None else text.about.year
        ends = (self._year - _HALF_CENTURY, self._year + _HALF_CENTURY)
        self._span = Span(*(float(jd_of_year(year)) for year in ends))
        self._jd = Grid.over(self._span, None, _INSTANTS).chunk(0)

    def overview(self) -> Overview:
        return Overview(
            self._text,
            self._year,
            {body: self._measured(self._longitudes, body) for body in SEVEN_BODIES},
            self._measured(self._eclipse_times),
            self._measured(self._tithi_ends),
            rests_on_sky(self._text),
        )

    def _measured(self, find_differences: Callable[..., Floats], *arguments: Body) -> Error:
        outside = Error(reason=f"the century of {self._text.label} is outside the ephemeris")
        if abs(self._year) + _HALF_CENTURY >= GREATEST_YEAR:
            return outside
        try:
            differences = find_differences(*arguments)
        except OutOfRange:
            return outside
        except NO_ANSWER as error:
            return Error(reason=str(error), is_fault=isinstance(error, TextFault))
        return Error(float(np.sqrt(np.mean(differences**2))), len(differences))

    def _gap(self, body: Body) -> Floats:
        """The text minus the sky, in degrees. This frame never asks for a text's ayanāṃśa."""
        own, real = (
            longitude_in(Frame.LAHIRI, each.require(Equations), body, self._jd)
            for each in (self._text, self._sky)
        )
        return as_array(own - real)

    @cached_property
    def _zero_point(self) -> Floats:
        """The straight line through the Sun's errors. It holds any zero point and precession."""
        days = self._jd - self._jd.mean()
        return np.polyval(np.polyfit(days, np.unwrap(self._gap(Body.SUN), period=360), 1), days)

    def _longitudes(self, body: Body) -> Floats:
        if body in FIVE_PLANETS and (reason := why_planets_are_borrowed(self._text)):
            raise Unsupported(reason)
        return as_array(60 * wrap(self._gap(body) - self._zero_point))

    def _eclipse_times(self) -> Floats:
        """The errors of lunar eclipses, in minutes. Solar ones would depend on the equinox."""
        text = self._text
        no_longitudes = why_lacking(text, Equations)
        if no_longitudes and (rests_on_sky(text) or not why_lacking(text, Sphere)):
            raise Unsupported(no_longitudes)  # its times are those of the positions it borrows
        with scoring():
            own = eclipses_near(text, EclipseKind.LUNAR, self._span, UJJAIN)
        real = eclipses_near(self._sky, EclipseKind.LUNAR, self._span, UJJAIN)
        pairs = pair_up(own, real, self._span)
        days = [one.middle.jd - other.middle.jd for one, other in pairs if one and other]
        if not days:
            raise Unsupported(f"{text.label} predicts none of the century's lunar eclipses")
        return _MINUTES_A_DAY * as_array(days)

    def _tithi_ends(self) -> Floats:
        quantity = find_quantity("tithi_end")
        jd = Grid.over(self._span, None, _TITHIS).chunk(0)
        request = Request(jd, Body.MOON, Frame.OWN, UJJAIN)
        own, real = (quantity.values(each, request) for each in (self._text, self._sky))
        return quantity.difference(own, real)
