"""Time reckoning, mean motions and equations."""

from typing import Self

from siddhanta import (
    Body,
    Choice,
    Equations,
    Flag,
    MeanMotion,
    Number,
    TimeReckoning,
)
from siddhanta.arrays import Real, as_real, in_chunks
from siddhanta.bodies import LUMINARIES, LUNAR_POINTS, SEVEN_BODIES
from siddhanta.classical.epicycles import Epicycle
from siddhanta.classical.epicyclic import Epicyclic
from siddhanta.derivation import unrecorded
from siddhanta_surya import days, equations
from siddhanta_surya.constants.time import LAST_KARANAS
from siddhanta_surya.means import OwnMeans, jupiter_signs, tropical_place
from siddhanta_surya.readings import SpeedRule
from siddhanta_surya.sines import RADIUS

_YEARS_FROM_PRABHAVA_TO_VIJAYA = 26


class Planets(TimeReckoning, Epicyclic, Equations):
    bodies = (*SEVEN_BODIES, *LUNAR_POINTS)

    bija = Flag(False, "Add the later corrections to the revolutions, in use from about 1500.")
    speed_rule: Choice[SpeedRule] = Choice(
        ("text", "commentary"),
        "In a planet's speed (2.50-51), use the radius, or the cosine of the last equation.",
    )
    meridian = Number(
        days.LANKA_LONGITUDE,
        "The prime meridian, in degrees east of Greenwich.",
        low=-180,
        high=180,
    )
    _borrowed_means: MeanMotion | None = None

    @property
    def _means(self) -> MeanMotion:
        return self._borrowed_means or OwnMeans(self.bija, self.meridian)

    def with_mean_motion(self, means: MeanMotion) -> Self:
        return self.replaced(_borrowed_means=means)

    @property
    def epoch(self) -> float:
        return days.kali_epoch(self.meridian)

    def day_count(self, jd: Real) -> Real:
        return days.ahargana(jd, self.meridian)

    def day_count_of_lunar_date(
        self, saka: int, months: int, tithis: int, weekday: int | None = None
    ) -> int:
        from siddhanta.calendar.conventions import KALI_YEARS_BEFORE_SAKA

        count = days.day_count(saka + KALI_YEARS_BEFORE_SAKA, months, tithis).days
        return count if weekday is None else days.nearest_with_weekday(count, weekday)

    def jovian_years(self, jd: Real) -> Real:
        return jupiter_signs(jd, self.bija, self.meridian) + _YEARS_FROM_PRABHAVA_TO_VIJAYA

    def fixed_karanas(self) -> tuple[str, str, str]:
        return LAST_KARANAS

    def mean_longitude(self, body: Body, jd: Real) -> Real:
        return self._means.mean_longitude(body, jd)

    def mean_speed(self, body: Body, jd: Real) -> Real:
        return self._means.mean_speed(body, jd)

    def apogee(self, body: Body, jd: Real) -> Real:
        return self._means.apogee(body, jd)

    def node(self, body: Body, jd: Real) -> Real:
        return self._means.node(body, jd)

    def ayanamsa(self, jd: Real) -> Real:
        return self._means.ayanamsa(jd)

    def manda_epicycle(self, body: Body) -> Epicycle:
        return equations.epicycle_of(body, "manda")

    def sighra_epicycle(self, body: Body) -> Epicycle:
        return equations.epicycle_of(body, "śīghra")

    def anomalies(self, body: Body, jd: Real) -> tuple[Real, Real]:
        if body in LUMINARIES:
            return super().anomalies(body, jd)
        steps = equations.planet_place(self._means, body, jd)
        return steps.manda.anomaly, steps.anomaly

    def longitude(self, body: Body, jd: Real) -> Real:
        if body not in self.bodies:
            raise self.no_rule_for(str(body))
        means = self._means

        def at(instants: Real) -> Real:
            if self._borrowed_means is None:
                self.day_count(instants)  # A derivation opens with the day count.
            if body in LUNAR_POINTS:
                return means.mean_longitude(body, instants)
            if body in LUMINARIES:
                return equations.luminary_place(means, body, instants).longitude
            return equations.planet_place(means, body, instants).longitude

        return in_chunks(at, as_real(jd))

    def tropical_longitude(self, body: Body, jd: Real) -> Real:
        return tropical_place(self.longitude(body, jd), self.ayanamsa(jd))

    def latitude(self, body: Body, jd: Real) -> Real:
        if body in (Body.SUN, Body.MOON_NODE):
            return 0.0 * as_real(jd)
        return in_chunks(lambda t: equations.true_latitude(self._means, body, t) / 60, as_real(jd))

    def speed(self, body: Body, jd: Real) -> Real:
        if body not in SEVEN_BODIES:
            return equations.uniform_speed(self._means, body, jd) / 60
        return in_chunks(
            lambda t: equations.true_speed(self._means, body, t, self.speed_rule) / 60, as_real(jd)
        )

    def distance(self, body: Body, jd: Real) -> Real:
        if body not in SEVEN_BODIES:
            raise self.no_rule_for(f"the distance of {body}")
        with unrecorded():
            if body in LUMINARIES:
                # The discs grow with the speed (4.2), so this is the distance that they imply.
                return self.mean_speed(body, jd) / self.speed(body, jd)
            return equations.planet_place(self._means, body, jd).hypotenuse / RADIUS

    def orbital_longitude(self, body: Body, jd: Real) -> Real:
        if body == Body.MOON:
            return self.longitude(body, jd)
        return equations.place_in_orbit(self._means, body, jd)
