"""A rule that is run on impossible inputs names the cause."""

import pytest

from siddhanta import InputError
from siddhanta_compare import run_rule

REFUSALS = [
    ("aryabhatiya", "mean_distance", "body=uranus", "no orbit"),
    ("aryabhatiya", "planet_disc", "body=moon", "five planets"),
    ("aryabhatiya", "discs", "moon_hypotenuse=0", "must be positive"),
    ("aryabhatiya", "epicycle", "body=sun kind=sighra", "no sighra epicycle"),
    ("aryabhatiya", "latitude", "body=sun in_orbit=10 node=0", "no greatest latitude"),
    ("aryabhatiya", "latitude", "body=mars in_orbit=10 node=0 distance=0", "must be positive"),
    ("aryabhatiya", "mean_longitude", "body=uranus ahargana=1", "no revolutions"),
    ("aryabhatiya", "visibility_limit", "body=sun", "Name the Moon"),
    ("goladipika", "eclipsed_part", "kind=transit sun=0 moon=0 moon_latitude=0", "lunar or solar"),
    ("goladipika", "celestial_latitude", "body=moon in_orbit=10", "Give node too"),
    ("goladipika", "celestial_latitude", "body=mars in_orbit=1 manda_hypotenuse=0", "positive"),
    ("goladipika", "armillary_sphere", "latitude=10 moon=20", "Give node too"),
    ("goladipika", "shadow_at_time", "sun=0 asus=100 gnomon=0", "must be positive"),
    ("goladipika", "parallax_figure", "zenith_distance=181", "between 0° and 180°"),
    ("sarvananda", "planet_diameter", "planet=venus distance=0", "more than 0"),
]


@pytest.mark.parametrize(("text", "name", "inputs", "cause"), REFUSALS)
def test_an_impossible_input_is_named(text, name, inputs, cause):
    with pytest.raises(InputError, match=cause):
        run_rule(text, name, dict(each.split("=") for each in inputs.split()))
