"""The search for eclipses, the rounds that give their times, and their derivation."""

import numpy as np
from attrs import frozen

from siddhanta import Body, InputError, MeanMotion, Place, Standing, Unit, note, rule
from siddhanta.arrays import Bools, Floats, Real, absolute, as_array, shaped_like
from siddhanta.classical.eclipse_parts import (
    ELONGATION_AT,
    Overlap,
    contacts_of,
    draw_eclipse,
    list_eclipses,
)
from siddhanta.classical.repetition import repeat
from siddhanta.classical.sphere import other_leg
from siddhanta.classical.syzygies import ELONGATION_A_DAY, mean_syzygies
from siddhanta.derivation import unrecorded
from siddhanta.diagrams import Diagram
from siddhanta.interfaces.eclipses import Eclipse, EclipseKind
from siddhanta.line_marks import LineMark, ours
from siddhanta.roots import solve_angle
from siddhanta.rules import NO_VERSE
from siddhanta_tantrasangraha.constants import sphere as c
from siddhanta_tantrasangraha.eclipses.scene import Scene, SolarMethod, at_syzygy, note_minutes
from siddhanta_tantrasangraha.motion.luminaries import true_luminary

_REACH = 0.25
"""The most days that a middle can be from its syzygy, or a contact from its middle."""
_INSTANTS = ("middle", "first contact", "last contact", "second contact", "third contact")
_TERMS = dict(zip(_INSTANTS, ("madhya", "sparśa", "mokṣa", "nimīlana", "unmīlana"), strict=True))
_SOLVED = "found by our solver, since the book's rounds do not settle"


@rule("4.21-22")
def half_duration(radii: Real, latitude: Real, motion: Real) -> Real:
    """One round of the half-duration, in days. It is 0 if the discs do not touch.

    The sum or difference of the radii, the latitude and the Moon's daily gain are minutes.
    """
    if isinstance(motion, float) and motion <= 0:
        raise InputError("The Moon's daily gain on the Sun must be positive.")
    return other_leg(radii, latitude) / motion


def _contact(scene: Scene, middle: Floats, side: int, inner: bool) -> tuple[Floats, Bools]:
    """The contacts before the middle, for the `side` −1, or after it, for +1."""

    def step(jd: Floats) -> Real:
        seen, motion = scene.overlap(jd), scene.at.motion
        both = absolute(seen.eclipsed - seen.eclipsing) if inner else seen.eclipsed + seen.eclipsing
        # `jd - seen.east / motion` is the instant of the syzygy, corrected for the lambana.
        return jd - seen.east / motion + side * half_duration(both / 2, seen.north, motion)

    far = middle + side * _REACH
    return repeat(step, middle, np.minimum(middle, far), np.maximum(middle, far))


def _middle(scene: Scene) -> tuple[Floats, Bools]:
    """Return the middles of the eclipses, and which of them our solver found."""

    def step(jd: Floats) -> Real:
        return jd - scene.overlap(jd).east / scene.at.motion

    syzygy = as_array(scene.at.jd)
    return repeat(step, syzygy, syzygy - _REACH, syzygy + _REACH)


def _times(scene: Scene) -> tuple[Floats, Bools]:
    """Return a row of Julian days for each of `_INSTANTS`, and which of them our solver found.

    NaN stands for a contact that does not occur.
    """
    middle, solved = _middle(scene)
    rows = [(middle, solved)]
    central = scene.overlap(middle).inner_depth > 0
    for inner in (False, True):
        occurs = central if inner else True
        for side in (-1, 1):
            jd, solved = _contact(scene, middle, side, inner)
            rows.append((np.where(occurs, jd, np.nan), solved & occurs))
    return np.array([jd for jd, _ in rows]), np.array([solved for _, solved in rows])


def _remark(kind: EclipseKind, magnitude: float, minutes: float, solved: Bools) -> str:
    sentences = []
    if kind == EclipseKind.LUNAR:
        if magnitude <= c.LEAST_LUNAR_MAGNITUDE:
            sentences.append("A sixteenth or less is covered, so by 4.42 it cannot be seen.")
    elif minutes <= c.LEAST_SOLAR_MINUTES:
        sentences.append("3′ or less of the Sun is covered, so by 4.42 it cannot be seen.")
    elif magnitude < c.LEAST_MAGNITUDE_AT_HORIZON:
        sentences.append("Under a twelfth is covered, so by 5.53-54 it is not seen at the horizon.")
    if solved.any():
        names = ", ".join(name for name, ours in zip(_INSTANTS, solved, strict=True) if ours)
        sentences.append(f"{_SOLVED.capitalize()}: {names}.")
    return " ".join(sentences)


@frozen
class Procedure:
    text: MeanMotion
    method: SolarMethod

    def search(self, kind: EclipseKind, start: float, stop: float, place: Place) -> list[Eclipse]:
        """Return the eclipses whose middle is at or after `start` and before `stop`."""
        with unrecorded():
            near = mean_syzygies(self._mean_elongation, ELONGATION_AT[kind], start - 2, stop + 2)
            if not near.size:
                return []
            scene = self._scene(kind, place, self._syzygy(kind, near))
            middle, _ = _middle(scene)
            wanted = (scene.overlap(middle).depth > 0) & (middle >= start) & (middle < stop)
            if not wanted.any():
                return []
            scene = self._scene(kind, place, as_array(scene.at.jd)[wanted])
            times, solved = _times(scene)
            seen = scene.overlap(times[0])
            facts = zip(as_array(seen.magnitude), as_array(seen.depth), solved.T, strict=True)
            remarks = [_remark(kind, *each) for each in facts]
            heights = as_array(scene.altitude(times))[np.isfinite(times)]
            return list_eclipses(kind, place, seen, times, lambda _: heights, remarks)

    def phase(self, eclipse: Eclipse, jd: Real) -> Real:
        return shaped_like(self._overlap(eclipse, as_array(jd)).magnitude, jd)

    def draw(self, title: str, eclipse: Eclipse) -> Diagram:
        return draw_eclipse(title, eclipse, lambda jd: self._overlap(eclipse, jd))

    def explain(self, eclipse: Eclipse) -> None:
        """Compute one eclipse again, and record its steps."""
        solar = eclipse.kind == EclipseKind.SOLAR
        syzygy = self._syzygy(eclipse.kind, eclipse.middle.jd)
        mark = ours("found by our root finder, where the book iterates")
        note("syzygy", syzygy, Unit.JULIAN_DAY, "4.1-8", term="parvānta", **mark)
        scene = self._scene(eclipse.kind, eclipse.place, syzygy)
        with unrecorded():
            solved = dict(zip(_INSTANTS, _times(scene)[1][:, 0], strict=True))
        seen = scene.overlap(eclipse.middle.jd)
        verse = "5.15" if solar else "4.41"
        radii = (seen.eclipsed + seen.eclipsing) / 2
        note_minutes("sum of the radii", radii, verse, "samparkārdha")
        note_minutes("covered part", seen.depth, verse, "grāsa")
        mark = ours("the covered part over the diameter; the book keeps it in minutes")
        note("magnitude", seen.magnitude, verse=NO_VERSE, **mark)
        for name, moment in {"middle": eclipse.middle, **contacts_of(eclipse)}.items():
            verse, remark = self._source_of(name, solar)
            remark = _SOLVED if solved[name] else remark
            mark = ours(remark) if remark else LineMark(standing=Standing.STATED)
            note(name, moment.jd, Unit.JULIAN_DAY, verse, term=_TERMS[name], **mark)

    def _source_of(self, instant: str, solar: bool) -> tuple[str, str]:
        """The verses for an instant, and a remark if the rule is ours."""
        inner = instant in _INSTANTS[3:]
        if not solar:
            return "4.21-27", "we apply the rule of the outer contacts" if inner else ""
        if self.method == "refined":
            return "5.52-53", "our equation for the time, from the book's distance of the centres"
        if instant == "middle":
            return "5.8-9", ""
        return "5.29-33" if inner else "5.16-29", ""

    def _scene(self, kind: EclipseKind, place: Place, syzygy: Floats) -> Scene:
        return Scene(self.text, kind, place, self.method, at_syzygy(self.text, syzygy))

    def _overlap(self, eclipse: Eclipse, jd: Floats) -> Overlap:
        with unrecorded():
            syzygy = self._syzygy(eclipse.kind, eclipse.middle.jd)
            return self._scene(eclipse.kind, eclipse.place, syzygy).overlap(jd)

    def _mean_elongation(self, jd: Floats) -> Real:
        return self.text.mean_longitude(Body.MOON, jd) - self.text.mean_longitude(Body.SUN, jd)

    def _syzygy(self, kind: EclipseKind, near: Real) -> Floats:
        if kind == EclipseKind.TRANSIT:
            raise self.text.no_rule_for("transits")

        def elongation(jd: Floats) -> Real:
            moon, sun = (true_luminary(self.text, body, jd) for body in (Body.MOON, Body.SUN))
            return moon.longitude - sun.longitude

        return solve_angle(elongation, ELONGATION_AT[kind], near, ELONGATION_A_DAY)
