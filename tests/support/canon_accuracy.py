"""The bundled canons against the sky. Run as a module, this prints the tables of the manual."""

from functools import cache

import numpy as np

from siddhanta import Body, Unsupported, get_text
from siddhanta.arrays import wrap
from siddhanta.dates import jd_of_year
from siddhanta.frames import lahiri_ayanamsa
from support.canons import CANONS

BODIES = [Body(name) for name in ["sun", "moon", "mars", "mercury", "jupiter", "venus", "saturn"]]
SAMPLES = 1500


@cache
def sky_around(year):
    """Instants within 30 years, with longitudes from the equinox of that year, and latitudes."""
    sky, middle = get_text("sky"), jd_of_year(float(year))
    jd = middle + 365.25 * np.linspace(-30, 30, SAMPLES)
    precession = lahiri_ayanamsa(jd) - lahiri_ayanamsa(middle)
    return jd, {b: (sky.longitude(b, jd) - precession, sky.latitude(b, jd)) for b in BODIES}


def longitude_errors(name):
    """The zero point that makes the Sun's mean error nil, and each body's errors in minutes."""
    text = get_text(name)
    jd, sky = sky_around(text.about.year)
    errors = {body: wrap(text.longitude(body, jd) - sky[body][0]) for body in BODIES}
    zero = -errors[Body.SUN].mean()
    return zero, [60 * (errors[body] + zero) for body in BODIES]


def latitude_errors(name):
    text = get_text(name)
    jd, sky = sky_around(text.about.year)
    return [60 * (text.latitude(body, jd) - sky[body][1]) for body in BODIES[1:]]


def rms(errors):
    return float(np.sqrt(np.mean(np.square(errors))))


if __name__ == "__main__":
    variants = [
        "siromani:no_bija=true",
        *(f"brahmasphuta:mars_{v}=true" for v in ("wholes", "once")),
    ]
    for name in [*CANONS, *variants]:
        zero, errors = longitude_errors(name)
        print(name, f"{zero:.2f}°", *(f"{e.mean():+.0f}, {rms(e):.0f}" for e in errors), sep=" | ")
        try:
            print("  latitude", *(f"{rms(e):.0f}" for e in latitude_errors(name)), sep=" | ")
        except Unsupported as error:
            print(f"  {error}")
