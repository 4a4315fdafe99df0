"""Files of dated longitudes, made from a text and then rounded and spoilt."""

import numpy as np

from siddhanta import get_text, julian_day
from siddhanta.bodies import SEVEN_BODIES
from siddhanta_compare.analyses.calendar.almanac import Almanac
from siddhanta_compare.observations.reader import read_observations


def saved(folder, *lines, name="places.csv"):
    path = folder / name
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")
    return path


def read(folder, *lines, texts="suryasiddhanta", setting=None, **keywords):
    return read_observations(saved(folder, *lines), Almanac(texts, setting or {}), **keywords)


def made_file(
    folder, name, seed=0, *, count=60, decimals=0, bodies=SEVEN_BODIES, years=None, cut=False,
    days=0.0, degrees=0.0, spoil=True,
):  # fmt: skip
    """A file of a text's places, and the lines that are spoilt: one in thirty.

    The places are those of `days` later, plus `degrees`, which may be a mapping by body.
    """
    text, chance = get_text(name), np.random.default_rng(seed)
    first = text.about.year or 1500
    jd = chance.uniform(*map(julian_day, years or (first, first + 300)), count).round(4)
    longitude = np.zeros(count)
    for n, body in enumerate(bodies):
        added = degrees.get(body, 0.0) if isinstance(degrees, dict) else degrees
        longitude[n :: len(bodies)] = text.longitude(body, jd[n :: len(bodies)] + days) + added
    longitude = (np.floor if cut else np.round)(longitude * 10**decimals) / 10**decimals
    spoilt = chance.choice(count, count // 30 if spoil else 0, replace=False)
    longitude[spoilt] += chance.choice([-30, -10, -4, 3, 10, 30, 90], len(spoilt))
    rows = (
        f"JD{jd[n]:.4f},{bodies[n % len(bodies)]},{longitude[n] % 360:.{decimals}f}"
        for n in range(count)
    )
    return saved(folder, "date,body,longitude", *rows), set((spoilt + 2).tolist())
