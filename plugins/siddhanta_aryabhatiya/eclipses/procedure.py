"""Lunar and solar eclipses by Someśvara's procedure: the search, and the derivation."""

from functools import partial
from itertools import compress

import numpy as np
from attrs import frozen

from siddhanta import Equations, Place, Standing, Unit, Unsupported, note
from siddhanta.arrays import Bools, Floats, Real, as_array, shaped_like
from siddhanta.classical.contacts import JUMP_REMARK
from siddhanta.classical.discs import Dimensions
from siddhanta.classical.eclipse_parts import (
    Overlap,
    contacts_of,
    draw_eclipse,
    list_eclipses,
    near_daylight,
    syzygies_near_nodes,
)
from siddhanta.derivation import unrecorded
from siddhanta.diagrams import Diagram
from siddhanta.interfaces.eclipses import Eclipse, EclipseKind
from siddhanta.line_marks import LineMark, commentary, ours
from siddhanta.scoring import is_scoring
from siddhanta_aryabhatiya.eclipses.rounds import INSTANTS, Rounds, Times
from siddhanta_aryabhatiya.eclipses.rules import eclipsed_part, half_duration, is_announced
from siddhanta_aryabhatiya.eclipses.scene import BY_SOMESVARA, LATITUDE, Scene, note_seen_latitude
from siddhanta_aryabhatiya.sphere.circles import GLOBE

UNSEEN = "An eighth or less of the Sun is covered, so by 4.47 it is not to be announced."
_STATED = LineMark(standing=Standing.STATED)
_BY_ROUNDS = commentary("by Someśvara's rounds")
_VERSES_AND_TERMS = {
    "middle": ("4.38", "grahaṇamadhya"),
    "first contact": ("4.41", "sparśa"),
    "second contact": ("4.42", "nimīlana"),
    "third contact": ("4.42", "unmīlana"),
    "last contact": ("4.41", "mokṣa"),
}


def _remark(kind: EclipseKind, magnitude: float, solved: Bools, jump: bool) -> str:
    sentences = []
    if kind == EclipseKind.SOLAR and not is_announced(magnitude):
        sentences.append(UNSEEN)
    if solved.any():
        names = ", ".join(compress(INSTANTS, solved))
        sentences.append(f"Found by our solver, since Someśvara's rounds do not settle: {names}.")
    if jump:
        sentences.append(JUMP_REMARK)
    return " ".join(sentences)


@frozen
class Procedure:
    source: Equations
    sizes: Dimensions
    iterated: bool
    borrowed: bool
    """Whether the source is another text."""

    def _scene_and_rounds(self, kind: EclipseKind, place: Place) -> tuple[Scene, Rounds]:
        if kind == EclipseKind.TRANSIT:
            raise Unsupported("the Āryabhaṭīya's procedure has no rule for transits")
        scene = Scene(self.source, self.sizes, kind, place, self.borrowed)
        return scene, Rounds(scene, self.iterated)

    @unrecorded()
    def solar(self, start: float, stop: float, place: Place, hide_small: bool) -> list[Eclipse]:
        GLOBE.at(place.latitude).refuse_polar_zone()
        found = self.search(EclipseKind.SOLAR, start, stop, place)
        return [each for each in found if is_announced(each.magnitude) or not hide_small]

    def _overlap_at(self, eclipse: Eclipse, jd: Floats) -> Overlap:
        scene, _ = self._scene_and_rounds(eclipse.kind, eclipse.place)
        with unrecorded():
            return scene.overlap(scene.elements_near(eclipse.middle.jd), jd)

    def phase(self, eclipse: Eclipse, jd: Real) -> Real:
        seen = self._overlap_at(eclipse, as_array(jd))
        return shaped_like(eclipsed_part(seen.eclipsed, seen.eclipsing, seen.north, seen.east), jd)

    def draw(self, title: str, eclipse: Eclipse) -> Diagram:
        return draw_eclipse(title, eclipse, partial(self._overlap_at, eclipse))

    @unrecorded()
    def search(self, kind: EclipseKind, start: float, stop: float, place: Place) -> list[Eclipse]:
        scene, rounds = self._scene_and_rounds(kind, place)
        syzygy = syzygies_near_nodes(self.source, kind, start, stop, self.sizes)
        if kind == EclipseKind.SOLAR and is_scoring():
            syzygy = near_daylight(syzygy, scene.altitude, place, self.sizes.mean_radii)
        if not syzygy.size:
            return []
        at = scene.elements(syzygy)
        middle = rounds.middle(at)
        happens = as_array(rounds.at_middle(at, middle).depth) > 0
        chosen = np.flatnonzero(happens & (middle.jd >= start) & (middle.jd < stop))
        if not chosen.size:
            return []
        at, middle = at.take(chosen), Times(middle.jd[chosen], middle.solved[chosen])
        seen = rounds.at_middle(at, middle)
        times = rounds.times(at, middle, seen)
        if is_scoring():
            return list_eclipses(kind, place, seen, times.jd, scene.altitude)
        jumps = scene.jumps(at, middle.jd)
        facts = zip(as_array(seen.magnitude), times.solved.T, jumps, strict=True)
        remarks = [_remark(kind, *each) for each in facts]
        return list_eclipses(kind, place, seen, times.jd, scene.altitude, remarks)

    def explain(self, eclipse: Eclipse) -> None:
        """Compute one eclipse again, and record its steps."""
        scene, rounds = self._scene_and_rounds(eclipse.kind, eclipse.place)
        solar = eclipse.kind == EclipseKind.SOLAR
        at = scene.elements_near(eclipse.middle.jd)
        with unrecorded():
            middle = rounds.middle(at)
            times = rounds.times(at, middle, rounds.at_middle(at, middle))
            jump = scene.jumps(at, middle.jd)
        solved = dict(zip(INSTANTS, times.solved[:, 0], strict=True))

        def note_time(name: str, jd: float, mark: LineMark) -> None:
            if solved[name]:
                mark = ours("Someśvara's rounds do not settle here, so this is by our solver")
            verse, term = _VERSES_AND_TERMS[name]
            note(name, jd, Unit.JULIAN_DAY, verse, term=term, **mark)

        note_time("middle", eclipse.middle.jd, _BY_ROUNDS if solar else _STATED)
        seen = rounds.at_middle(at, middle)
        radii = (at.eclipsed + at.eclipsing) / 2
        note("sum of the radii", radii, Unit.ARCMINUTES, "4.41", term="samparkārdha", **_STATED)
        eclipsed_part(at.eclipsed, at.eclipsing, seen.north, seen.east)
        if solar:
            is_announced(eclipse.magnitude)
        first_round = 60 * half_duration(radii, seen.north, at.motion)
        label = "half-duration before iteration"
        note(label, first_round, Unit.GHATIKAS, "4.41", term="sthityardha", **_STATED)
        for name, moment in contacts_of(eclipse).items():
            with unrecorded():
                seen = scene.overlap(at, as_array(moment.jd))
            if solar:
                lambana = seen.east - at.motion * (moment.jd - at.syzygy)
                note(f"lambana at {name}", lambana, Unit.ARCMINUTES, "4.34", **BY_SOMESVARA)
                note_seen_latitude(f"latitude at {name}", seen.north)
            else:
                scene.note_position(f"latitude at {name}", seen.north, Unit.ARCMINUTES, LATITUDE)
            mark = _BY_ROUNDS if self.iterated else _STATED
            if solar and name in ("second contact", "third contact"):
                mark = ours("we apply the rule for a total lunar eclipse to the Sun")
            note_time(name, moment.jd, mark)
        if jump:
            note(
                "the lambana jumps",
                True,
                verse="4.34",
                remark=JUMP_REMARK,
                standing=Standing.STATED,
            )
