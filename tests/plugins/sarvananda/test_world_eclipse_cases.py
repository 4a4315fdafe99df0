"""The worked examples of II.7, II.8 and II.10."""

import pytest
from attrs import asdict

from siddhanta_sarvananda.eclipses import altitudes, many_places, outlines, proofs, world
from siddhanta_sarvananda.eclipses.elements import Elements
from siddhanta_sarvananda.eclipses.nonagesimal import zenith_in_five_steps
from siddhanta_sarvananda.sphere import conversions
from siddhanta_sarvananda.sphere.coordinates import Equatorial
from support.cases import check_case, check_recomputed, each_case
from support.sarvananda import with_steps

CASES = "sarvananda-5-sphere-world-eclipse"
ANGLES = "lon", "lon_2", "ra", "ramc", "apara", "khabhoga"
FIELDS = {
    "v": "relative_speed",
    "beta0": "latitude",
    "w": "latitude_rate",
    "d_sun": "sun_diameter",
    "d_moon": "moon_diameter",
    "sun_rate": "sun_speed",
}
RUNNERS = {}


def runs(*names):
    def add(function):
        RUNNERS.update(dict.fromkeys(names, function))
        return function

    return add


def run(case):
    inputs = dict(case["inputs"])
    if given := inputs.get("elements"):
        inputs["elements"] = Elements(
            **{FIELDS.get(k, k): v for k, v in given.items() if k != "jd0"}
        )
    return RUNNERS[case["rule"]](**inputs)


def on_equator(point):
    return {"ra": point.right_ascension, "dec": point.declination}


def auxiliary(steps):
    return {
        "adya": steps.get("auxiliary angle (ādya)"),
        "obliquity": steps.get("corrected obliquity"),
        "arc": steps.get("correction"),
    }


@runs("C1-C2")
def to_equator(lon, lat):
    return on_equator(conversions.equatorial_exactly(lon, lat))


@runs("C3-C4")
def to_ecliptic(ra, dec):
    point = conversions.ecliptic_exactly(ra, dec)
    return {"lon": point.longitude, "lat": point.latitude}


@runs("C5")
def to_equator_by_angle(lon, lat):
    point, steps = with_steps(conversions.equatorial_by_angle, lon, lat)
    return auxiliary(steps) | on_equator(point)


@runs("C6")
def to_ecliptic_by_angle(ra, dec):
    point, steps = with_steps(conversions.ecliptic_by_angle, ra, dec)
    return auxiliary(steps) | {"lat": point.latitude}


@runs("C7")
def from_polar(dhruva, polar_latitude):
    point, steps = with_steps(conversions.from_polar, dhruva, polar_latitude)
    return auxiliary(steps) | asdict(point)


@runs("C8")
def to_polar(lon, lat):
    point, steps = with_steps(conversions.to_polar, lon, lat)
    return auxiliary(steps) | {"dhruva": point.longitude, "latitude": point.latitude}


@runs("L1")
def five_steps(ramc, phi):
    _, steps = with_steps(zenith_in_five_steps, ramc, phi)
    labels = {
        "mc": "culminating point",
        "kona": "koṇa",
        "adya": "ādya",
        "arc": "arc to the nonagesimal",
    }
    return steps | {name: steps[label] for name, label in labels.items()}


def arcs(steps):
    return {"first": steps["first arc"], "second": steps["second arc"]}


@runs("L2.horizontal")
def horizontal(hour, dec, phi):
    point, steps = with_steps(altitudes.azimuth_and_zenith_distance, hour, dec, phi)
    return arcs(steps) | {"azimuth": point.azimuth, "zenith": point.zenith_distance}


@runs("L2.separation")
def separation(z1, z2, daz):
    distance, steps = with_steps(altitudes.separation, z1, z2, daz)
    return arcs(steps) | {"distance": distance}


@runs("L2")
def by_altitudes(hour_sun, ra_sun, dec_sun, ra_moon, dec_moon, phi, parallax):
    sun, moon = Equatorial(ra_sun, dec_sun), Equatorial(ra_moon, dec_moon)
    distance, steps = with_steps(
        altitudes.distance_by_altitudes, hour_sun, sun, moon, phi, parallax
    )
    return {
        "moon_hour": steps["Moon's hour angle"],
        "sun_seen": steps["Sun's seen zenith distance"],
        "moon_seen": steps["Moon's seen zenith distance"],
        "distance": distance,
    }


@runs("L3.row")
def row(elements, phi, palas, T):
    return with_steps(many_places.many_places_row, elements, T, phi, palas)[1]


@runs("L3")
def table(elements, phi, palas, times):
    (place,) = many_places.many_places_table(elements, (phi,), (palas,), times[0], len(times))
    return asdict(place)


@runs("W1")
def earth_phases(elements):
    phases, steps = with_steps(world.earth_phases, elements)
    return {
        "bhubha": steps["supposed shadow's diameter"],
        "outer": phases.half_sum,
        "inner": phases.half_difference,
        "palas": steps["from the syzygy to the middle"],
        "middle": phases.middle,
        "sthiti": steps["half duration"],
        "marda": steps["inner half duration"],
        "sparsa": phases.first,
        "sammilana": phases.second,
        "unmilana": phases.third,
        "moksa": phases.last,
    }


def located(spot, steps):
    return {
        "khasara": spot.zenith_latitude,
        "vislesa": spot.zenith_from_sun,
        "khabhoga": steps["zenith's longitude (khabhoga)"],
        "ra": spot.right_ascension,
        "ramc": steps["right ascension of the meridian"],
        "lat": spot.latitude,
        "lon": spot.east_of_ujjain,
    }


@runs("W2")
def place_of_phase(elements, t, end):
    spot, steps = with_steps(world.place_of_phase, elements, t, end)
    return located(spot, steps) | {"beta": steps["Moon's latitude"], "tithi": steps["tithi"]}


@runs("W4", "W10")
def central_place(elements, t, shift=0.0):
    return located(*with_steps(world.central_place, elements, t, shift))


@runs("W7")
def central_limit(elements, t, shift):
    assert world.central_limit_shift(elements, shift > 0) == pytest.approx(shift, abs=1e-5)
    return central_place(elements, t, shift)


@runs("W5")
def duration(elements, t, step, origin="moon"):
    central, steps = with_steps(world.central_duration, elements, t, step, origin)
    return {
        "vrddhi": steps["growth of the Moon's diameter"],
        "distance": steps["seen motion"],
        "palas": central.palas,
    }


@runs("W6")
def short_duration(d_sun, d_moon, V, bz, P):
    return {"palas": world.short_central_duration(d_sun, d_moon, P, bz, V).palas}


@runs("W8")
def at_noon(elements):
    noon, steps = with_steps(world.central_at_noon, elements)
    return located(noon.spot, steps) | {
        "ayana": steps["ayana-valana"],
        "palas": steps["from the middle to noon"],
        "t": noon.time,
    }


@runs("W9.span")
def span(elements):
    return dict(zip(("begin", "end"), outlines.span_of_middle_at_horizon(elements), strict=True))


@runs("W9")
def middle_at_horizon(elements, t):
    spots, steps = with_steps(outlines.places_of_middle_at_horizon, elements, t)
    results = {"count": len(spots), "srava": steps["śrava"], "sraava": steps["śrāva"]}
    if spots:
        results |= located(spots[0], steps)
        results |= {"lat_2": spots[-1].latitude, "lon_2": spots[-1].east_of_ujjain}
    return results


@runs("W11.triangle")
def triangle(delta, beta, p, S, plane):
    return asdict(outlines.contact_triangle(delta, beta, p, S, plane))


def contact(place, steps):
    return located(place.spot, steps) | {
        "apara": place.apara,
        "first": place.first_contact,
        "morning": place.morning,
    }


@runs("W11")
def contact_at_horizon(elements, t, branch):
    return contact(*with_steps(outlines.place_of_contact_at_horizon, elements, t, branch))


@runs("W12", "W13")
def contact_at_any_height(elements, t, p, branch, S=None):
    digits = 0.0 if S is None else 12 * (elements.half_sum - S) / elements.sun_diameter
    return contact(*with_steps(outlines.place_of_contact, elements, t, p, branch, digits))


@runs("W12.thresholds")
def thresholds(delta, beta, S):
    return {f"f{n}": each for n, each in enumerate(outlines.sign_thresholds(delta, beta, S), 1)}


@runs("P2")
def longest_year():
    return asdict(proofs.longest_year())


@pytest.mark.guard
@each_case(CASES)
def test_worked_example(case):
    check_case(case, run(case), ANGLES)


@pytest.mark.recomputed
@each_case(CASES)
def test_recomputation(case):
    check_recomputed(case, run(case), ANGLES)
