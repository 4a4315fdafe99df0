"""The sky works in pieces."""

import tracemalloc

import numpy as np

from siddhanta import Body, get_text

SKY = get_text("sky")


def test_what_is_kept_is_bounded():
    tracemalloc.start()
    try:
        SKY.speed(Body.MOON, 1e6 + np.arange(300_000.0))
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert peak < 60e6
