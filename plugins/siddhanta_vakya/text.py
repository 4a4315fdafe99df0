"""The vākya system as a text."""

from functools import partial

import numpy as np

from siddhanta import About, Body, Choice, Equations, Place, Sphere, TimeReckoning
from siddhanta.arrays import Real, Whole, in_chunks, normalize
from siddhanta.bodies import FIVE_PLANETS, LUMINARIES, SEVEN_BODIES
from siddhanta.caveats import Caveat, Topic
from siddhanta.dates import KALI_JDN
from siddhanta.interfaces.sphere import Daylight
from siddhanta_vakya.calendar import almanac
from siddhanta_vakya.constants.elements import EPOCH
from siddhanta_vakya.motion import days, moon, planets
from siddhanta_vakya.motion import sun as sun_rules
from siddhanta_vakya.options import Profile, SunTable
from siddhanta_vakya.sphere import daylight


class Vakya(TimeReckoning, Equations, Sphere):
    """The vākya system. Set its options with `configured`."""

    about = About(
        name="vakya",
        title="Vākyakaraṇa",
        year=1282,
        edition="T. S. Kuppanna Sastri and K. V. Sarma, 1962, at second hand",
        aliases=("vakyakarana",),
        by_default=False,
    )
    bodies = (*SEVEN_BODIES, Body.MOON_NODE)

    profile = Choice[Profile](
        ("text", "almanac"),
        "the verses alone, or the practice of the Śrīraṅgam almanac: the mānyādi added to the "
        "Moon, and times counted from sunrise there",
    )
    sun = Choice[SunTable](
        ("bhupajnadi", "yogyadi"),
        "the Sun's table: that for every 10 days of the year, or the Karaṇapaddhati's for every "
        "8 days of a sign",
    )

    def caveats(self) -> tuple[str, ...]:
        said = [
            "The rules and tables of vakya are second-hand: we did not see the Vākyakaraṇa itself.",
            Caveat("The planets' tables of vakya rest on one transcription.", Topic.PLANETS),
            Caveat(
                "The ayanāṃśa of vakya turns back at 24°, which it reaches in 1951, so its "
                "tropical longitudes fall behind after that.",
                Topic.TROPICAL,
            ),
            Caveat(
                "The sunrise of vakya can be 10 minutes from the real one, and almanacs print a "
                "modern clock time for it. Compare with them in ghaṭikās after sunrise.",
                Topic.SUNRISE,
            ),
        ]
        if self.profile == "almanac":
            said.append(
                f"{self.label} counts from sunrise at Śrīraṅgam. At another place it gives the "
                "same instants, and so not the ghaṭikās that an almanac of that place prints."
            )
        return tuple(said)

    @property
    def epoch(self) -> float:
        return EPOCH

    def day_count(self, jd: Real) -> Real:
        return days.day_count(jd, self.profile, self.sun)

    def ayanamsa(self, jd: Real) -> Real:
        return daylight.ayanamsa(self.day_count(jd))

    def longitude(self, body: Body, jd: Real) -> Real:
        self.require_body(body, self.bodies, "longitude")
        return in_chunks(partial(self._longitude, body), jd)

    def _longitude(self, body: Body, jd: Real) -> Real:
        day = self.day_count(jd)
        if body in FIVE_PLANETS:
            return planets.true_planet(body, day)
        if body is Body.MOON:
            return moon.true_moon(day, self.profile, self.sun)
        return sun_rules.longitude(day, self.sun) if body is Body.SUN else moon.node(day)

    def speed(self, body: Body, jd: Real) -> Real:
        self.require_body(body, self.bodies, "speed")
        if body is Body.MOON_NODE:
            return moon.NODE_SPEED + 0.0 * jd
        day = self.day_count(jd)
        if body in FIVE_PLANETS:
            return planets.planet_motion(body, day)
        if body is Body.MOON:
            return moon.moon_motion(day, self.profile, self.sun)
        return sun_rules.sun_motion(day, self.sun)

    def calendar_longitude(self, body: Body, jd: Real) -> Real:
        if body is Body.SUN:
            return almanac.calendar_sun(self.day_count(jd), self.sun)
        return self.longitude(body, jd)

    def calendar_speed(self, body: Body, jd: Real) -> Real:
        """Return the degrees gained in the next 24 hours. The almanac uses that from sunrise on."""
        self.require_body(body, LUMINARIES, "speed in the calendar")
        return normalize(self.calendar_longitude(body, jd + 1) - self.calendar_longitude(body, jd))

    def last_sankranti(self, jd: Real) -> Real:
        day = self.day_count(jd)
        sign, _ = sun_rules.sign_and_days(day)
        entered = sun_rules.sankranti(sun_rules.elapsed_years(day), sign)
        return days.julian_day(entered, self.profile, self.sun)

    def solar_month_start(self, jd: Real, place: Place) -> Whole:
        jdn = KALI_JDN + almanac.first_day_of_month(self.day_count(jd), place, self.sun)
        return jdn.astype(np.int64) if isinstance(jdn, np.ndarray) else int(jdn)

    def daylight(self, jdn: Whole, place: Place) -> Daylight:
        return daylight.daylight(jdn, place, self.sun)
