"""Files of longitudes for `fit`, written as an almanac writes them."""

import numpy as np

from siddhanta import Body, get_text, julian_day
from siddhanta.bodies import SEVEN_BODIES

WITH_BIJA = "suryasiddhanta:bija=true"
# Burgess and Whitney on Sūryasiddhānta 1.29-34: the revolutions in a yuga, with the bīja.
CORRECTED_REVOLUTIONS = {
    "sun": 4_320_000, "moon": 57_753_336, "moon_apogee": 488_199,
    "mercury": 17_937_044, "venus": 7_022_364, "mars": 2_296_832,
    "jupiter": 364_212, "saturn": 146_580,
}  # fmt: skip
DEGREES, MINUTES, SECONDS = 1, 60, 3600


def written(parts, per_degree):
    degrees, seconds = divmod(int(parts) % (360 * per_degree) * (3600 // per_degree), 3600)
    places = [f"{degrees // 30}s {degrees % 30}°", f"{seconds // 60}′", f"{seconds % 60}″"]
    return "".join(places[: [DEGREES, MINUTES, SECONDS].index(per_degree) + 1])


def almanac(
    folder, text=WITH_BIJA, seed=0, *, count=400, per_degree=MINUTES, years=(1500, 1800),
    bodies=SEVEN_BODIES, cut=False, spoil=True, mean=False, scatter=0.0,
):  # fmt: skip
    """Return a file of a text's places and its spoilt lines, which are one in thirty."""
    text, chance = get_text(text), np.random.default_rng(seed)
    jd = chance.uniform(*map(julian_day, years), count).round(6)
    longitude = chance.normal(0, scatter, count)
    place_of = text.mean_longitude if mean else text.longitude
    for n, body in enumerate(bodies):
        longitude[n :: len(bodies)] += place_of(Body(body), jd[n :: len(bodies)])
    parts = (np.floor if cut else np.round)(longitude * per_degree)
    spoilt = chance.choice(count, count // 30 if spoil else 0, replace=False)
    slips = [-30 * per_degree, 90 * per_degree, 10 * per_degree, -10, -4, 3, 20]
    parts[spoilt] += chance.choice(slips, len(spoilt))
    lines = [f"date,body,{'mean longitude' if mean else 'longitude'}"]
    for n in range(count):
        lines.append(f"JD{jd[n]:.6f},{bodies[n % len(bodies)]},{written(parts[n], per_degree)}")
    path = folder / "almanac.csv"
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")
    return path, sorted((spoilt + 2).tolist())


def by_parameter(table):
    return {row["parameter"]: row for row in table}


def intervals_that_hold(table):
    """Return, for each fitted count of revolutions, whether its interval has the true one."""
    return [
        row["low"] <= CORRECTED_REVOLUTIONS[row["parameter"].split(".")[1]] <= row["high"]
        for row in table
        if row["unit"] == "revolutions"
    ]
