"""Choosing one eclipse by its date, and gathering what each text says of it."""

from collections.abc import Mapping, Sequence
from contextlib import suppress

import numpy as np
from attrs import evolve, frozen

from siddhanta import (
    Body,
    Eclipses,
    InputError,
    OutOfRange,
    Place,
    Sphere,
    Text,
    TextFault,
    Unsupported,
)
from siddhanta.arrays import wrap
from siddhanta.date_format import Span
from siddhanta.dates import civil_day
from siddhanta.interfaces.eclipses import Eclipse, EclipseKind, Track, WorldEclipse
from siddhanta_compare.analyses.eclipses.search import (
    FURTHEST_YEARS,
    SAME_ECLIPSE_DAYS,
    eclipses_near,
    moments_of,
    nearest_eclipse,
    nearest_world_eclipse,
)
from siddhanta_compare.failures import Failures

_MEANT_DAYS = 1.5
"""A date this near a solar eclipse means that one, even if it does not reach the place."""
_GHATIKAS_A_DAY = 60
_SECONDS_A_DEGREE = 240  # of the Earth's turning


@frozen
class DeltaT:
    """ΔT with its standard error, and the range of a solar eclipse's magnitude within that."""

    seconds: float
    uncertainty: float
    least_magnitude: float | None
    greatest_magnitude: float | None


@frozen
class Prediction:
    """What one text says of the eclipse, at the place and over the whole Earth."""

    text: Text
    eclipse: Eclipse | None
    world: WorldEclipse | None
    reason: str | None
    """Why the text cannot answer. If this and `eclipse` are None, it predicts no eclipse there."""
    ghatikas: Mapping[float, float]
    """The time since the text's last sunrise. The key is the Julian day of a contact or middle."""
    delta_t: DeltaT | None = None
    phase: float | None = None


@frozen
class Case:
    """One eclipse, by every text."""

    kind: EclipseKind
    planet: Body | None
    jd: float
    """The middle by the last text that has the eclipse. That is the sky, if the sky has it."""
    predictions: Sequence[Prediction]
    at: float | None = None
    """The instant of the predictions' phases, if they were asked for."""


def find_case(
    texts: Sequence[Text],
    kinds: Sequence[EclipseKind],
    jd: float,
    place: Place,
    failures: Failures,
    *,
    visible: bool = False,
    anywhere: bool,
) -> Case:
    """Return the nearest eclipse that any text has at the place, or `anywhere` on the Earth."""
    candidates: list[tuple[float, EclipseKind, Body | None]] = []
    for text in texts:
        for kind in kinds:
            with failures.catching(text, kind):
                if found := nearest_eclipse(text, kind, jd, place, visible=visible):
                    candidates.append((found.middle.jd, kind, found.planet and Body(found.planet)))
        world = _world(text, jd, failures) if EclipseKind.SOLAR in kinds and not visible else None
        if world and (anywhere or abs(world.middle_jd - jd) < _MEANT_DAYS):
            candidates.append((world.middle_jd, EclipseKind.SOLAR, None))
    if not candidates:
        said = [reason.rstrip(".") for reason in dict.fromkeys(failures.reasons.values())]
        if all(failures.of(text, kind) for text in texts for kind in kinds):
            raise InputError(f"No text can answer: {'; '.join(said)}.")
        said.insert(0, f"No text has such an eclipse within {FURTHEST_YEARS} years of that date")
        raise InputError(f"{'; '.join(said)}.")
    middle, kind, planet = min(candidates, key=lambda each: abs(each[0] - jd))
    failures.keep_only(kind)
    predictions = [_predict(text, kind, planet, middle, place, failures) for text in texts]
    middles = [middle, *(each.world.middle_jd for each in predictions if each.world)]
    middles += [each.eclipse.middle.jd for each in predictions if each.eclipse]
    for number, each in enumerate(predictions):
        if not each.reason:
            with failures.catching(each.text, "delta_t"):
                delta_t = _delta_t(each.text, kind, middles[-1], place)
                predictions[number] = evolve(each, delta_t=delta_t)
    return Case(kind, planet, middles[-1], predictions)


def with_phases(case: Case, jd: float, failures: Failures) -> Case:
    """Return the case with each text's magnitude at an instant."""
    predictions = []
    for each in case.predictions:
        phase = None if each.eclipse or each.reason else 0.0
        if each.eclipse:
            with failures.catching(each.text, "phase"):
                phase = float(each.text.require(Eclipses).phase(each.eclipse, jd))
        predictions.append(evolve(each, phase=phase))
    return evolve(case, predictions=predictions, at=jd)


def find_tracks(case: Case, failures: Failures) -> dict[str, list[Track]]:
    """Return the curves on the Earth, by the label of each text that has them."""
    by_label = {}
    for each in case.predictions:
        if each.world:
            with failures.catching(each.text, "tracks"):
                tracks = each.text.require(Eclipses).tracks(each.world)
                if not all(map(_can_be_drawn, tracks)):
                    raise TextFault(f"{each.text.label} is faulty: its tracks cannot be drawn")
                by_label[each.text.label] = tracks
    return by_label


def _can_be_drawn(track: Track) -> bool:
    """Return whether the track's three arrays have one length, and not all its points are NaN."""
    arrays = (track.jd, track.latitude, track.longitude)
    if not all(
        isinstance(each, np.ndarray) and each.shape == (np.size(track.jd),) for each in arrays
    ):
        return False
    return not track.jd.size or bool(np.isfinite(track.latitude + track.longitude).any())


def _world(text: Text, jd: float, failures: Failures) -> WorldEclipse | None:
    """Return the nearest eclipse for the whole Earth. Most texts have none, which needs no note."""
    with failures.catching(text, "world"), suppress(Unsupported, OutOfRange):
        return nearest_world_eclipse(text, jd)
    return None


def _predict(
    text: Text, kind: EclipseKind, planet: Body | None, jd: float, place: Place, failures: Failures
) -> Prediction:
    eclipse, ghatikas = None, {}
    if not failures.of(text, kind):
        with failures.catching(text, kind):
            near = eclipses_near(text, kind, Span(jd, jd), place)
            eclipse = next((each for each in reversed(near) if each.planet == planet), None)
    world = _world(text, jd, failures) if kind is EclipseKind.SOLAR else None
    if world and abs(world.middle_jd - jd) >= SAME_ECLIPSE_DAYS:
        world = None
    for moment in filter(None, moments_of(eclipse).values()):
        with failures.catching(text, "sunrise"):
            ghatikas[moment.jd] = _ghatikas_since_sunrise(text, moment.jd, place)
    return Prediction(text, eclipse, world, failures.of(text, kind), ghatikas)


def _ghatikas_since_sunrise(text: Text, jd: float, place: Place) -> float:
    today = civil_day(jd, place.longitude)
    for day in (today + 1, today, today - 1):
        elapsed = jd - float(text.require(Sphere).daylight(day, place).sunrise)
        if 0 <= elapsed < 1.1:
            return _GHATIKAS_A_DAY * elapsed
    raise Unsupported(f"by {text.label} the Sun did not rise there on that day")


def _delta_t(text: Text, kind: EclipseKind, jd: float, place: Place) -> DeltaT | None:
    """Return the text's ΔT with its effect on the magnitude, or None if it is not uncertain.

    An error in ΔT turns the Earth under the shadow, as if the place lay further east or west.
    """
    uncertainty = float(text.delta_t_doubt(jd))
    if not uncertainty:
        return None
    magnitudes = []
    if kind is EclipseKind.SOLAR:
        for share in (-1, -0.5, 0, 0.5, 1):
            longitude = float(wrap(place.longitude + share * uncertainty / _SECONDS_A_DEGREE))
            found = eclipses_near(text, kind, Span(jd, jd), Place(place.latitude, longitude))
            magnitudes.append(found[0].magnitude if found else 0.0)
    least, greatest = min(magnitudes, default=None), max(magnitudes, default=None)
    return DeltaT(float(text.delta_t_seconds(jd)), uncertainty, least, greatest)
