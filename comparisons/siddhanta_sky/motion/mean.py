"""Modern mean longitudes, apsides and nodes, from the mean equinox of date."""

from collections.abc import Callable, Sequence

from attrs import frozen

from siddhanta import Body, OutOfRange, Unsupported
from siddhanta.arrays import Floats, Real, as_array, normalize
from siddhanta.bodies import LUNAR_POINTS
from siddhanta.dates import year_start
from siddhanta.wording import Lack
from siddhanta_sky.constants.mean_elements import ELEMENTS, MEAN_LONGITUDES, far_apsis
from siddhanta_sky.motion.long_inequality import SHARES, long_inequality
from siddhanta_sky.observatory import Observatory, in_chunks
from siddhanta_sky.polynomials import centuries, daily_rate, polynomial

_FIRST_YEAR, _LAST_YEAR = -4000, 4000


@frozen
class MeanPlaces:
    observatory: Observatory
    with_inequality: bool

    def longitude(self, body: Body, jd: Real) -> Real:
        longitude = self._element(MEAN_LONGITUDES[body], jd)
        if self.with_inequality and body in SHARES:
            longitude = longitude + self._by_theory(lambda tt: long_inequality(body, tt), jd)
        return normalize(longitude)

    def speed(self, body: Body, jd: Real) -> Real:
        def speed(tt: Floats) -> Floats:
            rate = daily_rate(MEAN_LONGITUDES[body], tt)
            if self.with_inequality and body in SHARES:
                rate += long_inequality(body, tt + 0.5) - long_inequality(body, tt - 0.5)
            return rate

        return self._by_theory(speed, jd)

    def apogee(self, body: Body, jd: Real) -> Real:
        if body in LUNAR_POINTS:
            raise Unsupported(Lack("sky", f"rule for the apogee of {body}"))
        return normalize(self._element(far_apsis(body), jd))

    def node(self, body: Body, jd: Real) -> Real:
        if body in (Body.SUN, *LUNAR_POINTS):
            raise Unsupported(Lack("sky", f"rule for the node of {body}"))
        return normalize(self._element(ELEMENTS[body].node, jd))

    def _element(self, coefficients: Sequence[float], jd: Real) -> Real:
        return self._by_theory(lambda tt: polynomial(coefficients, centuries(tt)), jd)

    def _by_theory(self, of_tt: Callable[[Floats], Floats], jd: Real) -> Real:
        first, last = year_start(_FIRST_YEAR), year_start(_LAST_YEAR + 1)
        if ((as_array(jd) < first) | (as_array(jd) > last)).any():
            raise OutOfRange(
                f"The sky's mean elements hold for the years {_FIRST_YEAR} to {_LAST_YEAR}. "
                "Choose dates within them.",
                first,
                last,
            )
        return in_chunks(lambda part: of_tt(self.observatory.terrestrial_time(part)), jd)
