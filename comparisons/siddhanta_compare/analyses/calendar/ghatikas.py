"""Times as almanacs print them: in ghaṭikās, the sixtieths of a day from sunrise to sunrise."""

import numpy as np
from attrs import frozen

from siddhanta import Place, Text
from siddhanta.arrays import Floats, Ints
from siddhanta.calendar.conventions import SunriseRule
from siddhanta.calendar.sunrise import sunrises


@frozen(eq=False)
class TimesOfDay:
    """Instants, each as a civil day and the ghaṭikās since its sunrise."""

    jdn: Ints
    ghatikas: Floats


def times_of_day(text: Text, jd: Floats, place: Place, rule: SunriseRule) -> TimesOfDay:
    """Return the day, from sunrise to sunrise, that holds each instant, and the time in it."""
    instants, each = np.unique(jd, return_inverse=True)
    days = np.floor(instants + 0.5 + place.longitude / 360).astype(np.int64)
    before, sunrise, after = (sunrises(text, days + n, place, rule).sunrise for n in (-1, 0, 1))
    is_early = instants < sunrise
    start, stop = np.where(is_early, before, sunrise), np.where(is_early, sunrise, after)
    return TimesOfDay((days - is_early)[each], (60 * (instants - start) / (stop - start))[each])
