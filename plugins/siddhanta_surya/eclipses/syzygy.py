"""New and full moons, with the elements that an eclipse is computed from."""

from attrs import evolve, frozen

from siddhanta import Body, Equations, MeanMotion, Standing, Unit, Unsupported, note, rule
from siddhanta.arrays import Floats, Real, shaped_like, wrap
from siddhanta.classical import syzygies as shared
from siddhanta.classical.syzygies import FULL_MOON, NEW_MOON, elongation
from siddhanta.derivation import unrecorded
from siddhanta.interfaces.eclipses import Sizes
from siddhanta.line_marks import LineMark, ours
from siddhanta_surya.marks import taken_from
from siddhanta_surya.motion.days import LANKA_LONGITUDE, kali_epoch, nearest_midnight
from siddhanta_surya.motion.equations import viksepa
from siddhanta_surya.readings import SyzygySteps
from siddhanta_surya.sphere.discs import OWN_SIZES, Discs, discs_at
from siddhanta_surya.sphere.local import to_tropical
from siddhanta_surya.units import NADIS


def _note_instant(jd: Real, full_moon: bool, verse: str, mark: LineMark) -> Real:
    label = "opposition" if full_moon else "conjunction"
    return note(label, jd, Unit.JULIAN_DAY, verse, term="parvānta", **mark)


@rule("4.7", Standing.CONVENTION)
def syzygy_instant(source: Equations, near_jd: Real, full_moon: bool = False) -> Real:
    """The nearest instant at which the true Sun and Moon are together, or opposite.

    Our root finder takes the place of the one step of 4.8, which is `syzygy_by_one_step`.
    """
    found = shared.true_syzygies(source, FULL_MOON if full_moon else NEW_MOON, near_jd)
    mark = ours("our root finder, in place of the one step of 4.8")
    return _note_instant(shaped_like(found, near_jd), full_moon, "4.7", mark)


def syzygies(source: Equations, target: float, start: float, stop: float) -> Floats:
    """Every instant of that elongation in the span, and perhaps one just outside either end."""
    means = source.require(MeanMotion)

    def mean_elongation(jd: Real) -> Real:
        return means.mean_longitude(Body.MOON, jd) - means.mean_longitude(Body.SUN, jd)

    near = shared.mean_syzygies(mean_elongation, target, start - 2, stop + 2)
    return shared.true_syzygies(source, target, near) if near.size else near


@frozen
class Syzygy:
    """Longitudes are tropical, and speeds are arcminutes a day. The speeds are held fixed."""

    moon: Real
    node: Real
    sun_speed: Real
    moon_speed: Real
    node_speed: Real
    discs: Discs
    latitude_excess: Real = 0.0
    """Another text's latitude minus the one that this text's rule gives, in arcminutes."""

    @property
    def gain(self) -> Real:
        return self.moon_speed - self.sun_speed

    def moon_after(self, days: Real) -> Real:
        return self.moon + self.moon_speed * days / 60

    def latitude(self, days: Real) -> Real:
        """The Moon's latitude in arcminutes, that many days after the syzygy."""
        from_node = self.moon_after(days) - self.node - self.node_speed * days / 60
        with unrecorded():
            return viksepa(Body.MOON, from_node) + self.latitude_excess


@rule("4.7-8")
def syzygy_elements(source: Equations, jd: Real, sizes: Sizes = OWN_SIZES) -> Syzygy:
    """The Moon, its node, the speeds and the discs at the instant of a syzygy.

    Longitudes are tropical degrees, speeds are in arcminutes a day, and discs in arcminutes.
    """
    means = source.require(MeanMotion)
    with unrecorded():
        moon, shift = source.longitude(Body.MOON, jd), to_tropical(source, jd)
        node = means.mean_longitude(Body.MOON_NODE, jd)
        sun_speed, moon_speed = (60 * source.speed(body, jd) for body in (Body.SUN, Body.MOON))
        node_speed = 60 * means.mean_speed(Body.MOON_NODE, jd)
        try:
            excess = 60 * source.latitude(Body.MOON, jd) - viksepa(Body.MOON, moon - node)
        except Unsupported:
            excess = 0.0 * jd
    mark = taken_from(source)
    note("true Moon", moon, Unit.LONGITUDE, "2.45", term="sphuṭa", **mark)
    note("Moon's node", node, Unit.LONGITUDE, "1.54", term="pāta", **mark)
    note("ayanāṃśa", shift, Unit.DEGREES, "3.10", **mark)
    for name, speed in (("Sun", sun_speed), ("Moon", moon_speed)):
        label = f"true speed of the {name}"
        note(label, speed, Unit.ARCMINUTES_A_DAY, "2.49", term="sphuṭabhukti", **mark)
    discs = discs_at(source, jd, sizes)
    return Syzygy(moon + shift, node + shift, sun_speed, moon_speed, node_speed, discs, excess)


@rule("2.66, 4.8")
def syzygy_by_one_step(
    source: Equations,
    near_jd: Real,
    full_moon: bool = False,
    meridian: float = LANKA_LONGITUDE,
    sizes: Sizes = OWN_SIZES,
) -> tuple[Real, Syzygy]:
    """The nearest syzygy and its elements, by one proportion from the nearest midnight of Laṅkā.

    The instant is a Julian day. Longitudes are tropical degrees, speeds are in arcminutes a day,
    and discs in arcminutes.
    """
    with unrecorded():
        exact = syzygy_instant(source, near_jd, full_moon)
        midnight = nearest_midnight(exact, kali_epoch(meridian))
        to_go = wrap((FULL_MOON if full_moon else NEW_MOON) - elongation(source, midnight))
    note("midnight of Laṅkā", midnight, Unit.JULIAN_DAY, "1.50", **ours("the nearest is taken"))
    start = syzygy_elements(source, midnight, sizes)
    days = note("elongation still to come", 60 * to_go, Unit.ARCMINUTES, "2.66") / start.gain
    note("time to the syzygy", NADIS * days, Unit.GHATIKAS, "2.66", term="parvanāḍī")
    moon = note(
        "tropical Moon then", start.moon_after(days), Unit.LONGITUDE, "4.8", term="samalipta"
    )
    node = start.node + start.node_speed * days / 60
    note("tropical node then", node, Unit.LONGITUDE, "4.8", term="pāta")
    jd = _note_instant(midnight + days, full_moon, "4.8", LineMark())
    return jd, evolve(start, moon=moon, node=node)


def nearest_syzygy(
    source: Equations,
    near_jd: Real,
    full_moon: bool,
    steps: SyzygySteps,
    meridian: float,
    sizes: Sizes = OWN_SIZES,
) -> tuple[Real, Syzygy]:
    """Return the instant and the elements of the nearest syzygy, by the option `syzygy_steps`."""
    if steps == "one":
        return syzygy_by_one_step(source, near_jd, full_moon, meridian, sizes)
    jd = syzygy_instant(source, near_jd, full_moon)
    return jd, syzygy_elements(source, jd, sizes)
