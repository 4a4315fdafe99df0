"""The tracks of a solar eclipse on the Earth, by each text and by the sky."""

import json
from collections.abc import Mapping, Sequence
from functools import cache
from importlib.resources import files
from typing import Any

import numpy as np
from attrs import frozen
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import PathPatch, Rectangle
from matplotlib.path import Path

from siddhanta import InputError, Place
from siddhanta.arrays import Floats, Real, as_array
from siddhanta.diagrams import circle
from siddhanta.interfaces.eclipses import Track, TrackKind
from siddhanta_compare.output.style import GREY, SKY_COLOUR, colours, styled_figure

_EARTH_KM = 6371.0
_LINES: dict[TrackKind, dict[str, Any]] = {
    TrackKind.CENTRAL_LINE: {"linestyle": "-", "linewidth": 1.4},
    TrackKind.CENTRAL_LIMIT: {"linestyle": "-", "linewidth": 0.5},
    TrackKind.PARTIAL_LIMIT: {"linestyle": (0, (6, 2)), "linewidth": 1.0},
    TrackKind.CONTACT_AT_HORIZON: {"linestyle": (0, (5, 1.5, 1, 1.5)), "linewidth": 0.8},
    TrackKind.MIDDLE_AT_HORIZON: {"linestyle": (0, (2.5, 1.5)), "linewidth": 0.8},
    TrackKind.EQUAL_MAGNITUDE: {"linestyle": ":", "linewidth": 0.8},
}
_CURVE_NAME: dict[str, Any] = {"textcoords": "offset points", "ha": "center", "fontsize": 6}
_CLOSE_UP_KM = 450.0


@cache
def coastlines() -> list[Floats]:
    """Return closed lines of longitude and latitude. The land is on the right of each."""
    stored = json.loads((files(__package__) / "coastlines.json").read_text(encoding="utf-8"))
    return [np.reshape(ring, (-1, 2)).cumsum(axis=0) * stored["unit"] for ring in stored["rings"]]


def _directions(latitude: Real, longitude: Real) -> Floats:
    north, east = np.broadcast_arrays(np.radians(latitude), np.radians(longitude))
    return np.array([np.cos(north) * np.cos(east), np.cos(north) * np.sin(east), np.sin(north)])


@frozen
class _Chart:
    """A stereographic projection: it keeps shapes, and has no seam at a pole or the date line."""

    centre: Place

    def __call__(self, latitude: Real, longitude: Real) -> Floats:
        """Return x and y on the map, in kilometres at the scale of its centre."""
        x, y, z = _directions(latitude, longitude - self.centre.longitude)
        tilt = np.radians(self.centre.latitude)
        towards, up = x * np.cos(tilt) + z * np.sin(tilt), z * np.cos(tilt) - x * np.sin(tilt)
        return as_array(np.array([y, up]) * 2 * _EARTH_KM / np.maximum(1 + towards, 1e-9))


def tracks_figure(
    tracks_by_label: Mapping[str, Sequence[Track]],
    meta: Mapping[str, Any],
    *,
    title: str = "The eclipse over the Earth",
    place: Place | None = None,
) -> Figure:
    """Return a map, with a close-up of the middle of the central line if there is one."""
    colour = colours(tracks_by_label)
    # The sky goes underneath.
    labels = sorted(tracks_by_label, key=lambda label: colour[label] != SKY_COLOUR)
    drawn = [(t, colour[label]) for label in labels for t in tracks_by_label[label] if t.jd.size]
    if not drawn:
        raise InputError("There is nothing to map: none of these texts has a track for it.")
    tracks = [track for track, _ in drawn]
    whole = _Chart(_centre_of(tracks))
    points = np.hstack([whole(track.latitude, track.longitude) for track in tracks])
    low, high = np.nanmin(points, axis=1) - 900, np.nanmax(points, axis=1) + 900
    central = next((track for track in tracks if track.kind is TrackKind.CENTRAL_LINE), None)
    width, height = high - low
    inches = min(8.0, 6.0 * width / height)
    tall = inches * height / width
    ratios = [inches, 3.0] if central else [inches]
    with styled_figure(max(sum(ratios), 7.0), tall + 1.0, meta) as figure:
        grid = figure.add_gridspec(2, len(ratios), width_ratios=ratios, height_ratios=[tall, 0.7])
        panels = [figure.add_subplot(grid[0, n]) for n in range(len(ratios))]
        key = figure.add_subplot(grid[1, :])
        _draw(panels[0], whole, drawn, low, high, 20, place)
        panels[0].set_title(title)
        if central:
            middle = len(central.jd) // 2
            spot = Place(central.latitude[middle], (central.longitude[middle] + 180) % 360 - 180)
            reach = np.full(2, _CLOSE_UP_KM)
            _draw(panels[1], _Chart(spot), drawn, -reach, reach, 2, place)
            panels[1].set_title(f"{2 * _CLOSE_UP_KM:.0f} km about {spot}", fontsize=8.5)
            x, y = whole(spot.latitude, spot.longitude) - reach
            side = 2 * _CLOSE_UP_KM
            panels[0].add_patch(Rectangle((x, y), side, side, fill=False, color=GREY, zorder=5))
        kinds = [kind for kind in _LINES if any(track.kind is kind for track in tracks)]
        handles = [Line2D([], [], color=colour[label], lw=3, label=label) for label in colour]
        handles += [Line2D([], [], color=GREY, label=kind.value, **_LINES[kind]) for kind in kinds]
        key.legend(handles=handles, loc="upper center", ncols=3)
        key.set_axis_off()
    return figure


def _centre_of(tracks: Sequence[Track]) -> Place:
    centres = [np.nanmean(_directions(each.latitude, each.longitude), axis=1) for each in tracks]
    x, y, z = np.sum(centres, axis=0)
    return Place(np.degrees(np.arctan2(z, np.hypot(x, y))), np.degrees(np.arctan2(y, x)))


def _draw(
    axes: Axes,
    chart: _Chart,
    tracks: Sequence[tuple[Track, str]],
    low: Floats,
    high: Floats,
    grid_degrees: int,
    place: Place | None,
) -> None:
    axes.set(xlim=(low[0], high[0]), ylim=(low[1], high[1]), xticks=[], yticks=[], aspect="equal")
    axes.set_facecolor("#f3f7fa")
    axes.spines[:].set(visible=True, color=GREY)
    axes.add_artist(PathPatch(_land(chart, low, high), fc="#e9e4d6", ec="#a9a391", lw=0.4))
    _draw_grid(axes, chart, grid_degrees, low, high)
    for track, colour in tracks:
        x, y = chart(track.latitude, track.longitude)
        axes.plot(x, y, color=colour, **_LINES[track.kind])
        if track.kind is TrackKind.EQUAL_MAGNITUDE:
            spot = (x[len(x) // 2], y[len(x) // 2])
            axes.annotate(track.label, spot, (0, -8), color=colour, **_CURVE_NAME)
    if place:
        x, y = chart(place.latitude, place.longitude)
        axes.plot(x, y, "o", color="black", markersize=3)
        axes.annotate(f"  {place.name or place}", (float(x), float(y)), fontsize=7.5)


def _land(chart: _Chart, low: Floats, high: Floats) -> Path:
    rings = [chart(ring[:, 1], ring[:, 0]).T for ring in coastlines()]
    area = sum(float(np.sum(r[:-1, 0] * r[1:, 1] - r[1:, 0] * r[:-1, 1])) for r in rings)
    # If the point opposite the centre is on land, that land lies outside its coast on the map.
    # It is then filled inwards from a very large circle.
    rim = [circle(1e7)[::-1]] if area > 0 else []
    shown = [r for r in rings if rim or ((r.max(axis=0) > low) & (r.min(axis=0) < high)).all()]
    return Path.make_compound_path(*(Path(ring, closed=True) for ring in [*shown, *rim]))


def _draw_grid(axes: Axes, chart: _Chart, step: int, low: Floats, high: Floats) -> None:
    """Draw parallels and meridians. Each is named where it is nearest the left or lower edge."""
    along = np.linspace(-1, 1, 7200 // step + 1)
    last_parallel = 89 // step * step
    meridian_step = step * (5 if step < 10 and abs(chart.centre.latitude) > 65 else 1)
    lines = [
        (chart(north, 180 * along + chart.centre.longitude), _written(north, "S", "N"), 0)
        for north in range(-last_parallel, 90, step)
    ] + [
        (chart(last_parallel * along, float(east)), _written(east, "W", "E"), 1)
        for east in range(-180, 180, meridian_step)
    ]
    for points, name, edge in lines:
        inside = ((low < points.T) & (high > points.T)).all(axis=1)
        if inside.any():
            axes.plot(*np.where(inside, points, np.nan), color="#c9d1d8", lw=0.35, zorder=1)
            end = points[:, inside][:, points[edge, inside].argmin()]
            if end[edge] - low[edge] < 0.03 * (high - low)[edge]:
                axes.text(end[0], end[1], name, fontsize=5.5, color=GREY, va="bottom", clip_on=True)


def _written(degrees: int, negative: str, positive: str) -> str:
    if degrees % 180 == 0:
        return f"{abs(degrees)}°"
    return f"{abs(degrees)}°{positive if degrees > 0 else negative}"
