"""A rule that is given an input outside its range says what it needs."""

import pytest

from siddhanta import Unsupported, get_text, julian_day
from support.command import refusal_of

REFUSALS = {
    "surya arc_of sine=3500": "between −3438 and 3438",
    "surya conjunction first=moon_node second=mars near_jd=1000": "conjunctions of moon_node",
    "almagest mean_longitude body=uranus days=1": "the Sun, the Moon or one of the five planets",
    "almagest mean_anomaly body=sun days=1": "the Moon or one of the five planets",
    "almagest apogee body=moon days=1": "the Sun or one of the five planets",
    "almagest greatest_equation body=sun": "one of the five planets",
    "almagest greatest_equation body=mars centre=39": "the epicycle's radius, 39.5",
    "almagest outer_latitude body=venus from_node=1 anomaly=1": "for Saturn, Jupiter and Mars",
    "almagest inner_latitude body=mars from_node=1 anomaly=1": "for Venus and Mercury",
    "almagest parallax_in_altitude zenith_distance=1 earth_radii=1": "more than one Earth radius",
    "tantrasangraha table_sine minutes=5401": "from 0′ to 5400′",
    "tantrasangraha mean_longitude body=uranus ahargana=1": "no revolutions for uranus",
    "tantrasangraha apogee body=moon": "the Sun or one of the five planets",
    "tantrasangraha node body=sun": "one of the five planets",
    "tantrasangraha manda_equation body=uranus anomaly=1": "the Moon or one of the five planets",
    "tantrasangraha sighra_equation body=sun anomaly=1": "one of the five planets",
    "tantrasangraha mean_from_true body=mars true=1 apogee=1": "for the Sun and the Moon",
    "tantrasangraha true_luminary body=mars jd=1500": "for the Sun and the Moon",
    "tantrasangraha outer_planet body=venus mean=1 apogee=1 mean_sun=1": "Jupiter and Saturn",
    "tantrasangraha inner_planet body=mars mean=1 apogee=1 mean_sun=1": "for Mercury and Venus",
    "tantrasangraha planet_latitude body=mars in_orbit=1 node=1 hypotenuse=0": "positive",
    "tantrasangraha half_duration radii=30 latitude=1 motion=0": "must be positive",
    "tantrasangraha pata_half_duration sun_speed=0 moon_speed=790": "must be positive",
    "tantrasangraha visibility_limit body=sun": "the Moon or one of the five planets",
    "tantrasangraha visibility_correction latitude=5 south=86": "does not reach the horizon",
    "tantrasangraha corrected_latitude from_shadow=-1 sun_speed=59 sun_radius=16": "without a sign",
    "tantrasangraha ahargana_of_lunar_date kali_years=1 months=0 tithis=0 weekday=7": "to 6",
    "aryabhatiya mean_distance body=uranus": "no orbit",
    "aryabhatiya planet_disc body=moon": "five planets",
    "aryabhatiya discs moon_hypotenuse=0": "must be positive",
    "aryabhatiya epicycle body=sun kind=sighra": "no sighra epicycle",
    "aryabhatiya latitude body=sun in_orbit=10 node=0": "no greatest latitude",
    "aryabhatiya latitude body=mars in_orbit=10 node=0 distance=0": "must be positive",
    "aryabhatiya mean_longitude body=uranus ahargana=1": "no revolutions",
    "aryabhatiya visibility_limit body=sun": "Name the Moon",
    "goladipika eclipsed_part kind=transit sun=0 moon=0 moon_latitude=0": "lunar or solar",
    "goladipika celestial_latitude body=moon in_orbit=10": "Give node too",
    "goladipika celestial_latitude body=mars in_orbit=1 manda_hypotenuse=0": "positive",
    "goladipika armillary_sphere latitude=10 moon=20": "Give node too",
    "goladipika shadow_at_time sun=0 asus=100 gnomon=0": "must be positive",
    "goladipika parallax_figure zenith_distance=181": "between 0° and 180°",
    "sarvananda planet_diameter planet=venus distance=0": "more than 0",
}


@pytest.mark.parametrize(("line", "need"), REFUSALS.items())
def test_the_refusal_names_what_the_rule_needs(line, need):
    assert need in refusal_of(f"rule {line}")


@pytest.mark.parametrize(
    "name",
    [
        *("suryasiddhanta", "almagest", "tantrasangraha", "aryabhatiya", "goladipika"),
        *("ardharatrika", "siromani", "mix:means=sky,equations=aryabhatiya"),
    ],
)
def test_a_text_without_transits_refuses_another_texts_transit(name):
    [transit] = get_text("sarvananda").transits(julian_day(1874), julian_day(1875), "Ujjain")
    text = get_text(name)
    for ask in (text.projection, text.derive, lambda given: text.phase(given, given.middle.jd)):
        with pytest.raises(Unsupported, match="no rule for transits"):
            ask(transit)
