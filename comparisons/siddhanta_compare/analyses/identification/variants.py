"""The options of a text that change a file's longitudes."""

from collections.abc import Iterator

import numpy as np

from siddhanta import InputError, Text
from siddhanta.arrays import wrap
from siddhanta.errors import NO_ANSWER
from siddhanta.frames import Frame
from siddhanta_compare.observations.model import Observations
from siddhanta_compare.observations.residuals import instants, predict

_VISIBLE = 1 / 3600

Change = tuple[str, object]
"""An option's name, and a value for it."""


def changed(text: Text, *changes: Change) -> Text | None:
    """Return the text with these changes, or None if it does not accept them together."""
    try:
        return text.configured(**dict(changes))
    except (InputError, *NO_ANSWER):
        return None


def single_variants(
    text: Text, observations: Observations, frame: Frame
) -> Iterator[tuple[Change, Text]]:
    """Yield each change of one option that moves some value by more than a second of arc.

    An option that the text was given stays as it is.
    """
    jd = instants(text, observations)
    usual = predict(text, observations, jd, frame).longitude
    if np.isnan(usual).all():
        return
    for name, option in text.options().items():
        for value in () if name in text.settings else option.alternatives:
            if variant := changed(text, (name, value)):
                longitude = predict(variant, observations, jd, frame).longitude
                if np.any(np.abs(wrap(longitude - usual)) > _VISIBLE):
                    yield (name, value), variant
