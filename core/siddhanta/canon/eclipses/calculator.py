"""Finding a canon's eclipses, and the derivation of one."""

from collections.abc import Callable
from functools import partial
from itertools import compress

import numpy as np
from attrs import frozen

from siddhanta.arrays import Bools, Floats, Real, as_array, bhuja, normalize, shaped_like
from siddhanta.bodies import Body
from siddhanta.canon.eclipses.rounds import INSTANTS, Times, all_times, middle_times
from siddhanta.canon.eclipses.rules import GHATIKAS_A_DAY, EclipseRules
from siddhanta.canon.eclipses.scene import OURS, Elements, Scene
from siddhanta.canon.places import Places
from siddhanta.classical.discs import Dimensions
from siddhanta.classical.eclipse_parts import (
    ELONGATION_AT,
    Overlap,
    draw_eclipse,
    list_eclipses,
    syzygies_near_nodes,
)
from siddhanta.classical.sphere import Globe
from siddhanta.classical.syzygies import true_syzygies
from siddhanta.derivation import Citation, Unit, note, unrecorded
from siddhanta.diagrams import Diagram
from siddhanta.errors import Unsupported
from siddhanta.frames import Frame, frame_shift
from siddhanta.interfaces import Equations
from siddhanta.interfaces.eclipses import Eclipse, EclipseKind
from siddhanta.places import Place
from siddhanta.rules import Standing
from siddhanta.text import Zodiac
from siddhanta.wording import Lack

# Lengths in minutes of arc, larger than any that a file may declare, so the search misses nothing.
_LARGEST = Dimensions(earth=160, sun=45, moon=45, sun_distance=3438, moon_distance=3438)
_TERMS = dict(zip(INSTANTS, ("madhya", "sparśa", "mokṣa", "nimīlana", "unmīlana"), strict=True))
_UNSETTLED = "the rounds do not settle here, so this is by our solver"
_AFRESH = "we take the latitude and the nati afresh in each round, as Bhāskara II does"


@frozen
class EclipseCalculator:
    name: str
    rules: EclipseRules
    globe: Globe
    source: Equations
    to_tropical: Callable[[Real], Real]
    is_borrowed: bool
    """Whether the Sun and Moon are another text's."""

    def _scene(self, kind: EclipseKind, place: Place) -> Scene:
        solar = None
        if kind == EclipseKind.SOLAR:
            if (solar := self.rules.solar) is None:
                cause = "its file has no [solar_eclipses]"
                raise Unsupported(Lack(self.name, f"rule for solar eclipses: {cause}"))
            self.globe.at(place.latitude).refuse_polar_zone()
        return Scene(self.rules, self.source, self.to_tropical, place, solar)

    def lunar_eclipses(self, start: float, stop: float, place: Place) -> list[Eclipse]:
        with unrecorded():
            return self._search(EclipseKind.LUNAR, start, stop, place)

    def solar_eclipses(self, start: float, stop: float, place: Place) -> list[Eclipse]:
        with unrecorded():
            return self._search(EclipseKind.SOLAR, start, stop, place)

    def _search(self, kind: EclipseKind, start: float, stop: float, place: Place) -> list[Eclipse]:
        scene = self._scene(kind, place)
        syzygy = syzygies_near_nodes(self.source, kind, start, stop, _LARGEST, scene.moon_latitude)
        if syzygy.size and (latitude := self.rules.latitude):
            syzygy = syzygy[bhuja(scene.from_node(syzygy)) <= latitude.within]
        if not syzygy.size:
            return []
        at = scene.elements(syzygy)
        middle = middle_times(scene, at)
        happens = as_array(scene.overlap(at, middle.jd).depth) > 0
        chosen = np.flatnonzero(happens & (middle.jd >= start) & (middle.jd < stop))
        if not chosen.size:
            return []
        at, middle = at.take(chosen), Times(middle.jd[chosen], middle.solved[chosen])
        seen = scene.overlap(at, middle.jd)
        times = all_times(scene, at, middle, seen)
        facts = zip(as_array(seen.magnitude), times.solved.T, strict=True)
        remarks = [self._remark(kind, magnitude, solved) for magnitude, solved in facts]
        return list_eclipses(kind, place, seen, times.jd, scene.altitude, remarks)

    def _remark(self, kind: EclipseKind, magnitude: float, solved: Bools) -> str:
        sentences = []
        least, cited = self.rules.least.get(kind, (0, OURS))
        if magnitude < least:
            body = "Sun" if kind == EclipseKind.SOLAR else "Moon"
            by = f" by {cited.verse}" if cited.verse else ""
            if cited.standing not in (None, Standing.STATED):
                by += f" ({cited.standing})"
            sentences.append(
                f"Less than {least} of the {body} is covered, so{by} it is not to be announced."
            )
        if solved.any():
            names = ", ".join(compress(INSTANTS, solved))
            sentences.append(f"Found by our solver, since the rounds do not settle: {names}.")
        return " ".join(sentences)

    def _syzygy(self, eclipse: Eclipse) -> Floats:
        if eclipse.kind == EclipseKind.TRANSIT:
            raise Unsupported(Lack(self.name, "rule for transits"))
        return true_syzygies(self.source, ELONGATION_AT[eclipse.kind], eclipse.middle.jd)

    def _overlap_at(self, eclipse: Eclipse, jd: Floats) -> Overlap:
        scene = self._scene(eclipse.kind, eclipse.place)
        with unrecorded():
            return scene.overlap(scene.elements(self._syzygy(eclipse)), jd)

    def phase(self, eclipse: Eclipse, jd: Real) -> Real:
        return shaped_like(self._overlap_at(eclipse, as_array(jd)).magnitude, jd)

    def projection(self, eclipse: Eclipse) -> Diagram:
        title = f"{self.name}: our drawing of its elements"
        return draw_eclipse(title, eclipse, partial(self._overlap_at, eclipse))

    def derive(self, eclipse: Eclipse) -> None:
        scene, syzygy = self._scene(eclipse.kind, eclipse.place), self._syzygy(eclipse)
        self._note_places(scene, syzygy)
        at = scene.elements(syzygy)
        with unrecorded():
            middle = middle_times(scene, at)
            seen = scene.overlap(at, middle.jd)
            times = all_times(scene, at, middle, seen)
        self._note_middle(scene, at, middle.jd)
        self._note_time(scene, "middle", middle.jd[0], middle.solved[0])
        self.rules.duration(at.eclipsing, at.eclipsed, seen.north, at.gain)
        self.rules.cited(note, "magnitude", seen.magnitude)
        if eclipse.kind in self.rules.least:
            least, cited = self.rules.least[eclipse.kind]
            cited(note, f"announced, being {least} or more", eclipse.magnitude >= least)
        for row in (1, 3, 4, 2):  # in order of time
            name, jd = INSTANTS[row], times.jd[row]
            if np.isfinite(jd[0]):
                self._note_contact(scene, at, name, jd)
                self._note_time(scene, name, jd[0], times.solved[row, 0])

    def _note_places(self, scene: Scene, syzygy: Floats) -> None:
        remark = "found by our root finder"
        OURS(note, "true syzygy", syzygy, Unit.JULIAN_DAY, term="parvānta", remark=remark)
        with unrecorded():
            sun, from_node = self.source.longitude(Body.SUN, syzygy), scene.from_node(syzygy)
        of_sun, of_node, remark = self.rules.sun_cited, self.rules.node_cited, ""
        if self.is_borrowed:
            of_sun = of_node = Citation("", Standing.BORROWED, "eclipse")
            remark = f"from {self.source.label}"
        of_sun(note, "true Sun", sun, Unit.LONGITUDE, term="sphuṭa", remark=remark)
        of_node(note, "Moon minus its node", normalize(from_node), Unit.LONGITUDE, remark=remark)
        if scene.solar:
            self.to_tropical(syzygy)

    def _note_middle(self, scene: Scene, at: Elements, middle: Floats) -> None:
        nati: Real = 0.0
        if solar := scene.solar:
            # A formula takes the lambana at the syzygy. The nati is always that of the middle.
            instant = at.syzygy if solar.formula else middle
            highest = scene.nonagesimal(solar, instant, "syzygy" if solar.formula else "middle")
            scene.lambana_from(solar, highest, instant)
            if solar.formula:
                highest = scene.nonagesimal(solar, middle, "middle")
            nati = scene.nati_from(solar, highest, middle)
        latitude = 60 * scene.moon_latitude(middle)
        self.rules.latitude_cited(note, "latitude", latitude, Unit.ARCMINUTES)
        if scene.solar:
            cited = scene.solar.cited["nati"]
            cited(
                note, "latitude with the nati", latitude + nati, Unit.ARCMINUTES, term="sphuṭaśara"
            )

    def _note_contact(self, scene: Scene, at: Elements, name: str, jd: Floats) -> None:
        seen = scene.overlap(at, jd)
        if scene.solar:
            lambana = GHATIKAS_A_DAY * (jd - at.syzygy - seen.east / at.gain)
            scene.solar.cited["lambana"](note, f"lambana at {name}", lambana, Unit.GHATIKAS)
            label = f"latitude with the nati at {name}"
            OURS(note, label, seen.north, Unit.ARCMINUTES, term="sphuṭaśara", remark=_AFRESH)
        else:
            label = f"latitude at {name}"
            self.rules.latitude_cited(note, label, seen.north, Unit.ARCMINUTES, term="vikṣepa")

    def _note_time(self, scene: Scene, name: str, jd: float, solved: bool) -> None:
        cited, remark = (scene.solar.cited["lambana"] if scene.solar else self.rules.cited), ""
        if solved:
            cited, remark = OURS, _UNSETTLED
        elif scene.solar and name != "middle":
            cited, remark = OURS, _AFRESH
        cited(note, name, jd, Unit.JULIAN_DAY, term=_TERMS[name], remark=remark)


def calculator_for(text: Equations, places: Places, other: Equations | None) -> EclipseCalculator:
    """Return the calculator for a canon's own rules, on its Sun and Moon or on the `other`'s."""
    rules, source = places.canon.eclipse_rules, other or text
    assert rules is not None
    to_tropical: Callable[[Real], Real] = places.eclipse_ayanamsa
    if other or text.zodiac is Zodiac.TROPICAL:
        to_tropical = partial(frame_shift, source, Frame.TROPICAL)
    globe = places.canon.globe
    return EclipseCalculator(text.label, rules, globe, source, to_tropical, other is not None)
