"""The worked examples of I.5-9."""

import pytest

from siddhanta import get_text
from siddhanta.bodies import Body
from siddhanta.places import Place
from siddhanta_sarvananda.eclipses import lunar, solar, syzygy, transits, valanas
from siddhanta_sarvananda.eclipses.elements import Elements
from siddhanta_sarvananda.eclipses.sources import OwnSunAndMoon
from siddhanta_sarvananda.motion import accurate_moon, discs
from siddhanta_sarvananda.motion.accurate_moon import MeanPlaces
from siddhanta_sarvananda.motion.days import MERIDIAN
from siddhanta_sarvananda.motion.moon import Kendras
from siddhanta_sarvananda.options import Options
from siddhanta_sarvananda.sphere import coordinates
from siddhanta_sarvananda.trigonometry.tables import sin
from support.cases import check_case, check_recomputed, each_case
from support.sarvananda import Runners, with_steps
from support.sarvananda_sines import use_the_true_sine_of_41

CASES = "sarvananda-3-eclipses"
runners = Runners()


def ujjain_ghatis(jd):
    return (jd + 0.25 + MERIDIAN / 360) % 1 * 60


@runners.add
def run_moon_steps(moon, anomaly, rahu, sun, sun_anomaly):
    true, steps = with_steps(accurate_moon.accurate_moon, moon, anomaly, rahu, sun, sun_anomaly)
    return steps | {
        "annual": steps["annual equation"],
        "node": steps["corrected node"],
        "manda": steps["equation of centre"],
        "longitude": true.longitude,
    }


@runners.add
def run_speed_by_kendras(ke, km, kt, kk):
    speed, steps = with_steps(accurate_moon.speed_by_kendras, Kendras(ke, km, kt, kk))
    changes = {label.removeprefix("change of the "): value for label, value in steps.items()}
    return changes | {"manda": changes["equation of centre"], "speed": speed}


@runners.add
def run_rate_by_difference(before, after, ghati):
    return {"speed": accurate_moon.rate_by_difference(before / 60, after / 60, ghati)}


def latitude_results(latitude, steps, main):
    terms = {f"term{n}": steps[f"small term {n} of the latitude"] for n in range(1, 7)}
    return terms | {"main": steps[main], "small": sum(terms.values()), "latitude": latitude}


@runners.add
def run_syzygy_latitude(true_moon, moon, apogee, rahu, mean_sun, sun_apogee):
    mean = MeanPlaces(moon, apogee, rahu, mean_sun, sun_apogee)
    found = with_steps(accurate_moon.syzygy_latitude, true_moon, mean)
    return latitude_results(*found, "main term of the latitude")


@runners.add
def run_general_latitude(
    orbit_longitude, true_moon, true_sun, moon, apogee, rahu, mean_sun, sun_apogee
):
    mean = MeanPlaces(moon, apogee, rahu, mean_sun, sun_apogee)
    found = with_steps(accurate_moon.accurate_latitude, orbit_longitude, true_moon, true_sun, mean)
    return latitude_results(*found, "sum of the two terms")


@runners.add
def run_discs(moon_speed, sun_speed, node_distance=0.0):
    return {
        "sun_diameter": discs.sun_diameter(sun_speed),
        "parallax": discs.moon_parallax(moon_speed),
        "moon_diameter": discs.moon_diameter(moon_speed),
        "latitude_speed": discs.latitude_rate(moon_speed, node_distance),
    }


@runners.add
def run_syzygy_step(moon, sun, moon_speed, sun_speed, phase):
    return {"ghati": syzygy.syzygy_step(syzygy.Approach(moon, sun, moon_speed, sun_speed), phase)}


@runners.add
def run_one_step(jd_ut, phase, speed_rule, secular):
    text = get_text("sarvananda").configured(moon_speed_rule=speed_rule, secular=secular)
    return {
        "time": ujjain_ghatis(
            syzygy.syzygy_time(OwnSunAndMoon(Options.of(text)).approach, jd_ut, phase, "one")
        )
    }


@runners.add
def run_shadow(parallax, sun_diameter):
    return {
        "umbra": discs.shadow_diameter(parallax, sun_diameter),
        "penumbra": lunar.penumbra_diameter(parallax, sun_diameter),
    }


def phase_results(phases, steps):
    names = "half_sum", "half_difference", "middle", "first", "second", "third", "last"
    return {name: getattr(phases, name) for name in names} | {
        "grasa": phases.obscuration,
        "half_duration": steps["half duration"],
        "half_inner": steps.get("inner half duration"),
    }


@runners.add
def run_lunar_phases(opposition, shadow, moon_diameter, latitude, node_distance, relative_speed):
    past_node = sin(2 * node_distance) >= 0
    phases, steps = with_steps(
        lunar.lunar_phases, opposition, shadow, moon_diameter, latitude, relative_speed, past_node
    )
    return phase_results(phases, steps) | {"shift": steps["from the syzygy to the middle"]}


@runners.add
def run_sthana(latitude, reach):
    return {"angle": valanas.sthanamsa(latitude, reach)}


@runners.add
def run_viksepa_valana(node_distance):
    return {"angle": valanas.viksepa_valana(node_distance)}


@runners.add
def run_ayana_valana(longitude, declination):
    return {"angle": valanas.ayana_valana(longitude, declination)}


@runners.add
def run_aksa_valana(phi, declination, hour_angle, tangents="verse"):
    return {"angle": valanas.aksa_valana(phi, declination, hour_angle, tangents)}


@runners.add
def run_sirsa_valana(phi, declination, hour_angle):
    angle, steps = with_steps(valanas.sirsa_valana, phi, declination, hour_angle)
    return {"valana": angle, "zenith_distance": steps["zenith distance"]}


@runners.add
def run_valana_sum(parts):
    return dict(zip(("angle", "anghri"), valanas.valana_sum(parts), strict=True))


@runners.add
def run_moon_rise_set(opposition, sunset, sunrise, relative_speed):
    palas = lunar.moon_at_horizon(opposition, sunset, sunrise, relative_speed)
    return {"rise": palas.rises_after_sunset, "set": palas.sets_after_sunrise}


FACTORS = {"plain": "verse", None: "commentary"}


@runners.add
def run_to_equator(lon, lat, factor=None, tangents="verse"):
    point = coordinates.to_equator(lon, lat, FACTORS[factor], tangents)
    return {"ra": point.right_ascension, "declination": point.declination}


@runners.add
def run_to_ecliptic(ra, dec, factor=None, tangents="verse"):
    point = coordinates.to_ecliptic(ra, dec, FACTORS[factor], tangents)
    return {"longitude": point.longitude, "latitude": point.latitude}


@runners.add
def run_rough_middle(conjunction, hour_angle):
    return {"time": solar.rough_middle(conjunction, hour_angle)}


def elements_of(conjunction, moon, moon_speed, relative_speed, latitude_speed, **same):
    return Elements(
        t0=conjunction,
        sun=moon,
        relative_speed=relative_speed / 60,
        sun_speed=(moon_speed - relative_speed) / 60,
        latitude_rate=latitude_speed / 60,
        **same,
    )


@runners.add
def run_solar_row(t, phi, tangents="verse", **given):
    row, steps = with_steps(solar.solar_row, elements_of(**given), t, phi, "commentary", tangents)
    return steps | {
        "zenith_latitude": row.zenith_latitude,
        "x": row.east,
        "y": row.north,
        "gap": row.gap,
    }


@runners.add
def run_crossing(t, before, after):
    return {"time": solar.zero_between(t, before, after)}


@runners.add
def run_solar_local(start, phi, tangents="verse", **given):
    phases = solar.solar_phases(elements_of(**given), start + 5, phi, tangents=tangents)
    return {
        "first": phases.first,
        "middle": phases.middle,
        "last": phases.last,
        "grasa": phases.obscuration,
    }


@runners.add
def run_solar_sirsa_valana(w, zenith_latitude, tangents="verse"):
    return {"angle": valanas.solar_sirsa_valana(w, zenith_latitude, tangents)}


@runners.add
def run_place_on_earth(offset, parallax, sun, ramc, tangents="verse"):
    place = solar.place_at_conjunction(offset, parallax, sun, ramc, tangents=tangents)
    return {
        "zenith_latitude": place.zenith_latitude,
        "latitude": place.latitude,
        "east": place.east_of_ujjain,
    }


@runners.add
def run_transit_phases(body, **given):
    seen = transits.InferiorConjunction(planet=Body(body), **given)
    phases, steps = with_steps(transits.transit_phases, seen)
    return phase_results(phases, steps) | {
        "diameter": steps["planet's diameter"],
        "light": steps["light time"],
        "shift": steps["from the conjunction to the middle"],
        "sthana": valanas.sthanamsa(-seen.latitude, phases.half_sum),
        "viksepa": transits.transit_viksepa_valana(seen.planet, seen.node_distance),
    }


@runners.add
def run_solar_eclipse(jd_ut, lat, lon, secular, tangents="verse"):
    text = get_text("sarvananda").configured(secular=secular, tangents=tangents)
    (eclipse,) = text.solar_eclipses(jd_ut - 1, jd_ut + 1, Place(lat, lon))
    _, steps = with_steps(text.derive, eclipse)
    times = {name: ujjain_ghatis(getattr(eclipse, name).jd) for name in ("first", "middle", "last")}
    return times | {"grasa": steps["obscuration (grāsa)"]}


@runners.add
def run_transit(body, jd_ut, lat, lon, secular):
    text = get_text("sarvananda").configured(secular=secular)
    (transit,) = text.transits(jd_ut - 1, jd_ut + 1, Place(lat, lon))
    assert transit.planet == body
    return {"middle": ujjain_ghatis(transit.middle.jd)}


@pytest.mark.guard
@each_case(CASES)
def test_worked_example(case):
    check_case(case, runners.run(case))


FLOORS = {
    # The steps to a conjunction stop at 1/3600 ghaṭikā, so another trial time moves it that much.
    "date-mercury-1924": 1 / 3600,
}


@pytest.mark.recomputed
@each_case(CASES)
def test_recomputation(case, monkeypatch):
    if case["id"] in ("solar-1926-row-17", "limit-south"):
        use_the_true_sine_of_41(monkeypatch, ["arc"])  # their sines are the book's
    # The recomputation has true tangents. The printed figures are held to the book's table.
    check_recomputed(case, runners.run(case, tangents="exact"), floor=FLOORS.get(case["id"], 1e-6))
