"""The zero points from which longitudes are counted."""

from collections.abc import Callable
from enum import StrEnum

from siddhanta.arrays import Real, normalize
from siddhanta.bodies import Body
from siddhanta.dates import J2000
from siddhanta.interfaces import Equations
from siddhanta.names import Names
from siddhanta.text import Text, Zodiac


class Frame(StrEnum):
    """The zero point from which longitudes are counted."""

    TROPICAL = "tropical"
    OWN = "own"
    SUN = "sun"
    LAHIRI = "lahiri"
    REVATI = "revati"

    @property
    def description(self) -> str:
        return {
            Frame.TROPICAL: "from the equinox: a sidereal text adds its own ayanāṃśa",
            Frame.OWN: "as each text gives them, sidereal or tropical",
            Frame.SUN: "from each text's own Sun, and so free of any zero point",
            Frame.LAHIRI: "sidereal: a tropical text subtracts Lahiri's ayanāṃśa",
            Frame.REVATI: "sidereal: a tropical text counts from the star ζ Piscium",
        }[self]


_OTHER_NAMES = {
    Frame.TROPICAL: ["sāyana"],
    Frame.SUN: ["elongation"],
    Frame.LAHIRI: ["citrā", "citrāpakṣa"],
    Frame.REVATI: ["revatī", "raivata"],
}
_FRAME_NAMES = Names("frame", ((f, [f.value, *_OTHER_NAMES.get(f, [])]) for f in Frame))


def find_frame(name: str) -> Frame:
    return _FRAME_NAMES.find(name)


def _precession(jd: Real) -> Real:
    """General precession in longitude since J2000 (IAU 2006: Capitaine et al. 2003, eq. 39)."""
    t = (jd - J2000) / 36525
    arcsec = t * (5028.796195 + t * (1.1054348 + t * (7.964e-5 - t * (2.3857e-5 + t * 3.83e-8))))
    return arcsec / 3600


def lahiri_ayanamsa(jd: Real) -> Real:
    """Return Lahiri's ayanāṃśa in degrees, without nutation.

    With nutation it is 23°15′00.658″ on 21 March 1956.
    """
    return 23.857092 + _precession(jd)


def revati_ayanamsa(jd: Real) -> Real:
    """The mean longitude of ζ Piscium (HIP 5737), with its proper motion."""
    t = (jd - J2000) / 36525
    # Fitted to the star, with the ecliptic's own motion: within 0.1″ from 3000 BCE to 3000 CE.
    drift = t * (11.48251 + t * (9.315e-5 + t * (2.0365e-5 + t * 9.599e-7)))
    return 19.877544 + _precession(jd) + drift / 3600


AYANAMSAS: dict[str, Callable[[Real], Real]] = {
    Frame.LAHIRI: lahiri_ayanamsa,
    Frame.REVATI: revati_ayanamsa,
}


def frame_shift(text: Text, frame: Frame, jd: Real) -> Real:
    """Return the degrees that take a longitude of `text` into `frame`, at the instants `jd`."""
    sidereal = text.zodiac is Zodiac.SIDEREAL
    if frame is Frame.SUN:
        return -text.require(Equations).longitude(Body.SUN, jd)
    if frame is Frame.TROPICAL and sidereal:
        return text.ayanamsa(jd)
    if frame in AYANAMSAS and not sidereal:
        return -AYANAMSAS[frame](jd) - text.nutation(jd)
    return jd * 0.0


def longitude_in(frame: Frame, text: Equations, body: Body, jd: Real) -> Real:
    """A body's true longitude, counted in a frame."""
    return normalize(text.longitude(body, jd) + frame_shift(text, frame, jd))


def from_tropical(frame: Frame, text: Text, longitude: Real, jd: Real) -> Real:
    """A tropical longitude of the text, such as its ascendant, counted in a frame."""
    own = longitude - frame_shift(text, Frame.TROPICAL, jd)
    return normalize(own + frame_shift(text, frame, jd))
