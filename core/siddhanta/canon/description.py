"""What a canon says of itself: its rules, the caveats of its results, and a figure's verses."""

from collections.abc import Callable, Iterator

from attrs import frozen

from siddhanta.bodies import LUMINARIES, Body
from siddhanta.canon.constants import CanonTable, cite
from siddhanta.canon.eclipses.reading import DECLARING
from siddhanta.canon.equations import Equation
from siddhanta.canon.model import Canon
from siddhanta.canon.motions import Motion
from siddhanta.canon.places import Places
from siddhanta.caveats import Caveat, Topic
from siddhanta.classical.epicycle_figure import EpicycleVerses
from siddhanta.classical.epicycles import Epicycle
from siddhanta.classical.mean_places import mean_and_sighrocca
from siddhanta.errors import Unsupported
from siddhanta.interfaces import Phenomena
from siddhanta.rules import Line, Rule, Standing
from siddhanta.text import Text, Zodiac
from siddhanta.wording import argument

_DOUBTFUL = (Standing.BORROWED, Standing.SECOND_HAND, Standing.UNCONFIRMED, Standing.FITTED)
_OF_ECLIPSES = ("eclipses", *DECLARING)


@frozen
class Description:
    places: Places

    def rules(self) -> tuple[Rule, ...]:
        """A rule for each subject for which the file has values."""
        rules = []
        for function, keys in _functions(self.places):
            constants = [
                constant
                for key, constant in self.places.canon.tables.constants.items()
                if {key[0], ".".join(key)} & set(keys.split())
            ]
            if constants:
                cited = cite(constants, function.__name__)
                rules.append(Rule(function, cited.verse, cited.standing or Standing.STATED))
        return tuple(rules)

    def caveats(self, zodiac: Zodiac, ancestor: Text | None) -> Iterator[str]:
        canon, has_borrowed_means = self.places.canon, self.places.source is not None
        of_places = [name for name in canon.tables if name not in _OF_ECLIPSES]
        yield from _doubts(canon.tables, of_places)
        yield from canon.warnings
        if canon.ayanamsa is None and not has_borrowed_means:
            if zodiac is Zodiac.TROPICAL:
                yield "There is no ayanāṃśa, so tropical longitudes stand for sidereal ones."
            else:
                absent = "There is no ayanāṃśa, so sidereal longitudes stand for tropical ones."
                yield Caveat(absent, Topic.TROPICAL, Topic.SPHERE)
                cure = f"{argument('frame', 'sun')} compares them free of any zero point."
                yield Caveat(cure, Topic.TROPICAL)
        yield Caveat("Speeds, as differences over a day, are our convention.", Topic.SPEED)
        obliquity = canon.globe.sines.arc(canon.globe.sin_obliquity)
        sphere = f"The sphere, with sunrise (obliquity {obliquity:.1f}°), is our convention."
        if canon.day_length:
            sphere = (
                "The length of the day is the canon's, the same at every latitude. That mean noon "
                f"is its middle is our convention, as is the sphere (obliquity {obliquity:.1f}°)."
            )
        yield Caveat(sphere, Topic.SPHERE)
        for sentence in _of_eclipses(canon, has_borrowed_means):
            yield Caveat(sentence, Topic.ECLIPSES)
        if ancestor:
            subjects = "Discs and parallax"
            if not ancestor.lacks(Phenomena):
                subjects = "Events, stars, discs and parallax"
            yield Caveat(
                f"{subjects} follow the rules of {ancestor.about.name}, with its Sines and "
                "obliquity, on this canon's places and speeds.",
                Topic.SPHERE,
                Topic.PHENOMENA,
            )

    def figure_verses(self, body: Body) -> EpicycleVerses:
        """Raise `Unsupported` if an equation of the body is a table or a formula."""
        canon, planet = self.places.canon, self.places.planet(body)
        equations = filter(None, (planet.manda, planet.sighra))
        if not all(isinstance(each.shape, Epicycle) for each in equations):
            raise Unsupported(
                f"{self.places.name} gives an equation of {body.label} by a table or a formula, "
                "and not by an epicycle, so there is no figure to draw"
            )
        sun = body if body in LUMINARIES else Body.SUN
        slow, fast = mean_and_sighrocca(body, body, sun)
        apogee = canon.means.get(Body.MOON_APOGEE) if body is Body.MOON else canon.apogees.get(body)
        return EpicycleVerses(
            mean=_line(canon.means.get(slow), "madhyama"),
            apogee=_line(apogee, "mandocca"),
            manda_epicycle=_line(planet.manda),
            corrected=Line(planet.cited.verse, standing=planet.cited.standing),
            sighrocca=_line(canon.means.get(fast)),
            sighra_epicycle=_line(planet.sighra),
        )


def _functions(places: Places) -> Iterator[tuple[Callable[..., object], str]]:
    """Each rule, with the dotted keys under which its values stand."""
    yield places.day_count, "epoch"
    yield places.mean_longitude, "periods mean bija"
    yield places.apogee, "apogee apogee_bija"
    yield places.node, "node node_bija"
    yield places.ayanamsa, "ayanamsa"
    yield places.sine, "sines"
    yield places.manda_equation, "manda"
    yield places.sighra_equation, "sighra"
    yield places.true_longitude, "steps"
    yield places.latitude, "latitude"
    if second := places.canon.second_equation:
        yield second.second_equation, "second_equation"
    if eclipses := places.canon.eclipse_rules:
        yield eclipses.discs, "discs"
        yield eclipses.duration, "eclipses.procedure"
        if eclipses.latitude:
            yield eclipses.latitude.eclipse_latitude, "eclipse_latitude"
        if places.canon.eclipse_ayanamsa:
            yield places.eclipse_ayanamsa, "eclipse_ayanamsa"
        if eclipses.solar:
            yield eclipses.solar.parallax, "solar_eclipses.zenith solar_eclipses.lambana"
            yield eclipses.solar.nati, "solar_eclipses.nati"


def _of_eclipses(canon: Canon, has_borrowed_means: bool) -> Iterator[str]:
    if canon.procedure:
        yield f"Eclipses follow the procedure of {canon.procedure}, with this canon's sizes."
    if canon.eclipse_rules is None:
        return
    if remark := (canon.tables / "eclipses").get("remark", str, ""):
        yield remark
    unused = () if canon.eclipse_rules.latitude else ("eclipse_latitude",)
    yield from _doubts(canon.tables, [name for name in _OF_ECLIPSES if name not in unused])
    if canon.eclipse_ayanamsa and not has_borrowed_means:
        yield "Eclipses use an ayanāṃśa that the canon's longitudes and sunrise do not have."
    yield (
        "In eclipses the daily motions, the nonagesimal, and the nati taken afresh at each contact "
        "are our convention."
    )


def _doubts(tables: CanonTable, names: list[str]) -> Iterator[str]:
    """A sentence for each doubtful standing, which names the largest tables that have it."""
    for standing in _DOUBTFUL:
        if keys := [key for name in names for key in _keys_with(tables / name, standing)]:
            yield f"These values are {standing}: {', '.join(keys)}."


def _keys_with(table: CanonTable, standing: Standing) -> list[str]:
    having = [constant.standing is standing for constant in table.constants.values()]
    if not any(having):
        return []
    if all(having):
        return [".".join(table.key)]
    return [key for name in table for key in _keys_with(table / name, standing)]


def _line(given: Motion | Equation | None, term: str = "") -> Line:
    return Line(given.cited.verse, term, given.cited.standing) if given else Line()
