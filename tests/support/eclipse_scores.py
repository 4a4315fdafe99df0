"""Pairing one text's eclipses with the real ones."""

import numpy as np

from siddhanta.interfaces.eclipses import EclipseType


def score(predicted, real):
    """Counts of real, missed and false eclipses, and the errors in minutes and in magnitude.

    Lunar eclipses count if umbral, and solar ones if the Sun is up at the middle. A real one is
    found, and a predicted one is not false, even if its partner is below the horizon.
    """
    real = [each for each in real if each.type != EclipseType.PENUMBRAL]

    def counted(eclipses):
        return [each for each in eclipses if each.kind == "lunar" or each.middle.above_horizon]

    def partners(eclipse, others):
        return [each for each in others if abs(each.middle.jd - eclipse.middle.jd) < 1]

    pairs = [(ours, each) for each in counted(real) for ours in partners(each, predicted)]
    false = [each for each in counted(predicted) if not partners(each, real)]
    return (
        (len(counted(real)), len(counted(real)) - len(pairs), len(false)),
        np.array([1440 * (ours.middle.jd - each.middle.jd) for ours, each in pairs]),
        np.array([ours.magnitude - each.magnitude for ours, each in pairs]),
    )


def assert_sound(eclipse):
    moments = [eclipse.first, eclipse.second, eclipse.middle, eclipse.third, eclipse.last]
    times = [each.jd for each in moments if each]
    assert eclipse.first and eclipse.last
    assert times == sorted(times) and times[-1] - times[0] < 0.25
    assert all(-90 <= each.altitude <= 90 for each in moments if each)
    assert 0 < eclipse.magnitude < 2
    assert (eclipse.second is None) == (eclipse.type == EclipseType.PARTIAL)


def assert_phase_agrees(text, eclipse):
    """The magnitude is the phase at the middle, and the phase is 0 just outside the contacts.

    An eclipse with a remark on the lambana is excused the second.
    """
    moments = [eclipse.first, eclipse.second, eclipse.middle, eclipse.third, eclipse.last]
    times = [each.jd for each in moments if each]
    assert times == sorted(set(times))
    first, middle, last = eclipse.first.jd, eclipse.middle.jd, eclipse.last.jd
    assert abs(text.phase(eclipse, middle) - eclipse.magnitude) < 0.002
    if "lambana jumps" not in eclipse.remark:
        jd = np.linspace(middle - 0.15, middle + 0.15, 301)
        jd = jd[np.minimum(abs(jd - first), abs(jd - last)) > 1e-4]
        assert list(text.phase(eclipse, jd) > 0) == list((first < jd) & (jd < last))
        assert max(text.phase(eclipse, np.array([first, last]))) < 0.001
