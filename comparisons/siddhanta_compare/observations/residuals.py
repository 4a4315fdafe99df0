"""What a text gives for the values of a file, and how far the values are from that."""

from collections.abc import Mapping

import numpy as np
from attrs import frozen

from siddhanta import Body, Equations, MeanMotion, OutOfRange, Text
from siddhanta.arrays import Bools, Floats, Real, as_array, normalize, wrap
from siddhanta.bodies import LUNAR_POINTS
from siddhanta.calendar.conventions import SunriseRule
from siddhanta.calendar.sunrise import mean_noon, sunrises
from siddhanta.errors import NO_ANSWER
from siddhanta.frames import Frame, frame_shift
from siddhanta_compare.observations.model import Horizon, Observations, Rounding, Series


@frozen(eq=False)
class Prediction:
    """A text's longitude for each value, in degrees. NaN stands where it has none."""

    longitude: Floats
    reasons: Mapping[Series, str]
    """Why some or all of a series is missing."""


@frozen(eq=False)
class Residuals:
    """The middle of each value's interval minus the text's longitude. All are in degrees."""

    difference: Floats
    """From −180 to 180, or NaN."""
    half_width: Floats

    @property
    def is_known(self) -> Bools:
        return np.isfinite(self.difference)

    @property
    def miss(self) -> Floats:
        """How far the text lies outside each interval. It is 0 inside, and never negative."""
        return as_array(np.maximum(np.abs(self.difference) - self.half_width, 0.0))

    @property
    def rounding_sd(self) -> Floats:
        """The standard deviation that rounding alone gives to each difference."""
        return as_array(self.half_width / np.sqrt(3))


def instants(text: Text, observations: Observations) -> Floats:
    """Return the Julian day in UT of each value, by the text's own calendar, sunrise and sunset.

    A text without a sunrise gets the mean one.
    """
    later = observations.days_later.get(text.about.name, 0)
    jd, day = observations.jd + later, observations.day + later
    by_the_sun = observations.horizon != Horizon.NONE
    for number in np.unique(observations.place_index[by_the_sun]):
        place = observations.places[number]
        chosen = by_the_sun & (observations.place_index == number)
        days, of_value = np.unique(day[chosen], return_inverse=True)
        try:
            own = sunrises(text, days, place, SunriseRule.TEXT)
        except (*NO_ANSWER, OutOfRange):
            continue
        noon = mean_noon(days, place)
        morning, evening = own.sunrise - (noon - 0.25), own.sunset - (noon + 0.25)
        is_morning = observations.horizon[chosen] == Horizon.SUNRISE
        jd[chosen] += np.where(is_morning, morning[of_value], evening[of_value])
    return as_array(jd)


def predict(text: Text, observations: Observations, jd: Floats, frame: Frame) -> Prediction:
    """Return the text's longitudes at the instants `jd`, of which there is one for each value."""
    longitude, reasons = np.full(len(observations), np.nan), {}
    for series, chosen in observations.by_series():
        try:
            try:
                longitude[chosen] = longitude_of(text, series, jd[chosen], frame)
            except OutOfRange as error:
                reasons[series] = f"some dates are outside the ephemeris of {text.about.name}"
                inside = chosen[
                    (jd[chosen] > error.first_jd + 1) & (jd[chosen] < error.last_jd - 1)
                ]
                if inside.size:
                    longitude[inside] = longitude_of(text, series, jd[inside], frame)
        except (*NO_ANSWER, OutOfRange) as error:
            reasons[series] = error.args[0]
    return Prediction(longitude, reasons)


def longitude_of(text: Text, series: Series, jd: Floats, frame: Frame) -> Floats:
    """Return a text's longitudes of one series in a frame, or raise `Unsupported`."""
    own = _own_longitude(text, series, jd) + (180 if series.is_ketu else 0)
    return as_array(normalize(own + frame_shift(text, frame, jd)))


def _own_longitude(text: Text, series: Series, jd: Floats) -> Real:
    body = series.body
    if body in LUNAR_POINTS and not text.lacks(Equations):
        equations = text.require(Equations)
        if body in equations.bodies:
            return equations.longitude(body, jd)
        if body is Body.MOON_NODE:
            return equations.lunar_node(jd)
    if series.is_mean or body in LUNAR_POINTS:
        return text.require(MeanMotion).mean_longitude(body, jd)
    return text.require(Equations).longitude(body, jd)


def residuals(
    observations: Observations, longitude: Floats, rounding: Rounding = Rounding.ROUNDED
) -> Residuals:
    """Return the file's values minus a text's `longitude` for each."""
    difference = as_array(wrap(observations.middle(rounding) - longitude))
    return Residuals(difference, observations.half_width(rounding))
