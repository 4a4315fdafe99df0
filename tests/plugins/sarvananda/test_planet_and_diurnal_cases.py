"""The book's worked examples of I.3-4 and II.4-5."""

import pytest

from siddhanta import Body
from siddhanta_sarvananda import Sarvananda
from siddhanta_sarvananda.motion import geocentric, orbits, perturbations
from siddhanta_sarvananda.sphere import ascendant, clock, shadows, solar, twilight
from siddhanta_sarvananda.trigonometry import tables
from support.cases import check_case, check_recomputed, each_case
from support.sarvananda import Runners, with_steps
from support.sarvananda_sines import use_the_true_sine_of_41

CASES = "sarvananda-2-planets-diurnal"
runners = Runners()


@runners.add
def run_aphelion(body, years):
    return {"aphelion": orbits.aphelion(Body(body), years)}


@runners.add
def run_node(body, years):
    return {"node": orbits.planet_node(Body(body), years)}


@runners.add
def run_manda(body, mean, aphelion):
    place, steps = with_steps(orbits.heliocentric_place, Body(body), mean, aphelion, 0.0)
    equation = steps["equation of centre"]
    return {"kendra": place.kendra, "equation": equation, "orbit_longitude": mean + equation}


@runners.add
def run_reduction(body, orbit_longitude, node):
    minutes = orbits.planet_reduction(Body(body), orbit_longitude - node)
    return {"reduction": minutes, "heliocentric": orbit_longitude + minutes / 60}


@runners.add
def run_radius(body, true_kendra):
    return {"radius": orbits.radius_vector(Body(body), true_kendra)}


@runners.add
def run_sighra(**inputs):
    found = geocentric.sighra(**inputs)
    return {"sighra_equation": found.equation, "longitude": found.longitude}


@runners.add
def run_distance(sighra_kendra, sighra_equation, sun_radius):
    # The planet's own radius matters only when it is in line with the Sun.
    return {
        "distance": geocentric.geocentric_distance(sighra_kendra, sighra_equation, 0, sun_radius)
    }


@runners.add
def run_speed(body, sighra_equation, radius, distance):
    term = geocentric.speed_term(Body(body), sighra_equation, radius, distance)
    return {"speed_term": term, "speed": geocentric.planet_speed(Body(body), term)}


@runners.add
def run_mercury_speed(speed_term, kendra):
    term, steps = with_steps(geocentric.mercury_speed_term, speed_term, kendra)
    speed = geocentric.planet_speed(Body.MERCURY, term)
    return {"factor": steps["Mercury's multiplier"], "speed_term": term, "speed": speed}


@runners.add
def run_latitude(body, heliocentric, node, radius, distance):
    from_sun = orbits.heliocentric_latitude(Body(body), heliocentric - node)
    latitude = geocentric.geocentric_latitude(from_sun, radius, distance)
    return {"heliocentric_latitude": from_sun, "latitude": latitude}


@runners.add
def run_planet(body, jd_ut, secular):
    return {"longitude": Sarvananda().configured(secular=secular).longitude(Body(body), jd_ut)}


@runners.add
def run_perturbation(body, t):
    total, steps = with_steps(perturbations.perturbation, Body(body), t)
    return {f"term{n}": steps.get(f"perturbation {n}") for n in range(1, 5)} | {"total": total}


@runners.add
def run_rectangular(heliocentric, sun, radius, sun_radius):
    arguments = heliocentric, sun, radius, sun_radius
    longitude, steps = with_steps(geocentric.rectangular_longitude, *arguments)
    return {"y": steps["bhuja"], "x": steps["koṭi"], "longitude": longitude}


@runners.add
def run_latitude_from_palabha(palabha):
    return {"latitude": solar.latitude_from_palabha(palabha)}


@runners.add
def run_palabha_from_latitude(latitude):
    return {"palabha": solar.palabha_from_latitude(latitude)}


@runners.add
def run_lagna(sun, ghatis, rising, ayanamsa, day_length=60):
    lagna, steps = with_steps(ascendant.lagna, sun, ghatis, rising, day_length)
    bhogya = steps["rising time of the rest of the sign (bhogya)"]
    return {"bhogya": bhogya, "lagna": lagna, "sidereal": (lagna - ayanamsa) % 360}


@runners.add
def run_time_from_lagna(sun, lagna, rising):
    return {"palas": ascendant.time_from_lagna(sun, lagna, rising)}


@runners.add
def run_obliquity(years):
    return {"obliquity": solar.obliquity(years)}


@runners.add
def run_declination(sun, obliquity):
    _, steps = with_steps(solar.sun_declination, sun, obliquity)
    return steps | {"sine": steps["sine of the declination"]}


@runners.add
def run_cara(declination, latitude):
    palas, steps = with_steps(solar.cara, declination, latitude)
    return {"sine": steps["sine of the cara"], "palas": palas}


@runners.add
def run_sun_from_declination(**inputs):
    return {"sun": solar.sun_from_declination(**inputs)}


@runners.add
def run_equatorial(sun):
    place = solar.sun_on_equator(sun)
    return {"right_ascension": place.right_ascension, "declination": place.declination}


@runners.add
def run_nata(half_day, ghatis):
    angle, steps = with_steps(solar.hour_angle, half_day, ghatis)
    return steps | {"hour_angle": angle}


@runners.add
def run_zenith_distance(hour_angle, cara_degrees, declination, latitude):
    arguments = hour_angle, 10 * cara_degrees, declination, latitude
    distance, steps = with_steps(solar.zenith_distance, *arguments)
    return {"cosine": steps["cosine of the zenith distance"], "zenith_distance": distance}


@runners.add
def run_hour_angle(zenith_distance, cara_degrees, declination, latitude):
    arguments = zenith_distance, 10 * cara_degrees, declination, latitude
    angle, steps = with_steps(solar.hour_angle_from_zenith, *arguments)
    return steps | {"cosine": steps["cosine of the hour angle"], "hour_angle": angle}


@runners.add
def run_agra(declination, latitude):
    agra, steps = with_steps(shadows.agra, declination, latitude)
    return {"agra": agra, "amplitude": steps["rising amplitude"]}


def bearing(function, *arguments):
    digamsa, steps = with_steps(function, *arguments)
    return steps | {"digjya": steps["sine of the digaṃśa"], "digamsa": digamsa}


@runners.add
def run_direction(zenith_distance, palabha, agra):
    return bearing(shadows.direction, zenith_distance, palabha, agra)


@runners.add
def run_direction_from_shadow(shadow, palabha, agra):
    return bearing(shadows.direction_from_shadow, shadow, palabha, agra)


@runners.add
def run_direction_direct(altitude, declination, latitude):
    return bearing(shadows.direction_direct, altitude, declination, latitude)


@runners.add
def run_declination_from_shadow(shadow, digamsa, palabha, latitude):
    _, steps = with_steps(shadows.declination_from_shadow, shadow, digamsa, palabha, latitude)
    return steps | {"agra": steps["agrā"]}


@runners.add
def run_zenith_from_direction(digamsa, palabha, latitude, declination):
    arguments = digamsa, palabha, latitude, declination
    (distance,), steps = with_steps(shadows.zenith_from_direction, *arguments)
    return with_steps(shadows.shadow_length, distance)[1] | {
        "digbha": steps["digbhā"],
        "ista_latitude": steps["latitude for the direction"],
        "ista_declination": steps["declination for the direction"],
        "zenith_distance": distance,
    }


@runners.add
def run_rise_set(velantara, half_day):
    times = clock.sunrise_and_sunset(velantara, half_day)
    return {"sunrise": times.sunrise, "sunset": times.sunset}


@runners.add
def run_mean_time(**inputs):
    return {"mean_time": clock.mean_time(**inputs)}


@runners.add
def run_local_time(mean_time, rekhantara, velantara, cara):
    return {"ghatis": clock.time_since_sunrise(mean_time, rekhantara, velantara, cara)}


@runners.add
def run_rough_cara(**inputs):
    return {"palas": clock.rough_cara(**inputs)}


@runners.add
def run_cara_from_half_day(half_day):
    return {"palas": clock.cara_from_half_day(half_day)}


@runners.add
def run_other_town(sunrise, sunset, cara, palabha, other_palabha, east):
    here = clock.RiseAndSet(sunrise, sunset)
    there, steps = with_steps(clock.other_town, here, cara, palabha, other_palabha, east)
    return {
        "cara": steps["cara of the other town"],
        "sunrise": there.sunrise,
        "sunset": there.sunset,
    }


@runners.add
def run_easy_latitude(palabha):
    return {"latitude": solar.easy_latitude(palabha)}


@runners.add
def run_easy_palabha(latitude):
    return {"palabha": solar.easy_palabha(latitude)}


@runners.add
def run_vaisuva_time(sun, cara, ghatis):
    time, steps = with_steps(ascendant.vaisuva_time, sun, cara, ghatis)
    return {"right_ascension": steps["right ascension"], "vaisuva": time}


@runners.add
def run_exact_lagna(vaisuva, palabha):
    lagna, steps = with_steps(ascendant.exact_lagna, vaisuva, palabha)
    return {
        "cara_degrees": steps["ascendant's cara"],
        "right_ascension": steps["ascendant's right ascension"],
        "lagna": lagna,
    }


@runners.add
def run_exact_time(lagna, latitude, sun, sun_cara):
    ghatis, steps = with_steps(ascendant.exact_time_from_lagna, lagna, latitude, sun, sun_cara)
    return {
        "lagna_time": steps["right ascension"] / 6,
        "lagna_cara": steps["cara"],
        "ghatis": ghatis,
    }


@runners.add
def run_day_length(**inputs):
    return {"day_length": solar.day_length(**inputs)}


@runners.add
def run_zenith_direct(**inputs):
    distance = solar.zenith_distance_direct(**inputs)
    return {"zenith_distance": distance, "altitude": 90 - distance}


@runners.add
def run_refraction(zenith_distance):
    _, steps = with_steps(twilight.refraction, zenith_distance)
    return steps | {"apparent": steps["apparent zenith distance"]}


def dusk(function, *arguments):
    _, steps = with_steps(function, *arguments)
    return steps | {
        "arc": steps["hour angle at the end of twilight"],
        "half_day": steps["half day"],
    }


@runners.add
def run_twilight(declination, latitude):
    return dusk(twilight.twilight, declination, latitude)


@runners.add
def run_shortest_twilight(latitude):
    return dusk(twilight.shortest_twilight, latitude)


@runners.add
def run_tangent(arc):
    return {"tangent": tables.sparsajya(arc)}


@pytest.mark.guard
@each_case(CASES)
def test_printed_figures(case):
    check_case(case, runners.run(case))


@pytest.mark.recomputed
@each_case(CASES)
def test_recomputed_figures(case, monkeypatch):
    if case["id"] in ("perturbation-saturn", "rectangular-mercury"):
        use_the_true_sine_of_41(monkeypatch)
    check_recomputed(case, runners.run(case))
