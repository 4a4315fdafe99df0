"""A whole canon, checked and ready to compute."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import TypeVar

from attrs import evolve, frozen

from siddhanta.bodies import INNER_PLANETS, SEVEN_BODIES, Body
from siddhanta.canon.almanac import DayLength, Intercalation, read_intercalation
from siddhanta.canon.constants import CanonTable
from siddhanta.canon.eclipses.reading import DECLARING, absent_for_eclipses, read_eclipse_rules
from siddhanta.canon.eclipses.rules import EclipseRules
from siddhanta.canon.equations import SecondEquation, read_second_equation, read_sines
from siddhanta.canon.mistakes import CanonError, Mistakes
from siddhanta.canon.motions import (
    Drift,
    Libration,
    Motion,
    Periods,
    read_ayanamsa,
    read_drift,
    read_motion,
    read_periods,
    unused_elapsed,
)
from siddhanta.canon.planets import Planet, read_planet
from siddhanta.canon.schema import BIJA_OF, OWN_PROCEDURE, Gives, TimeOfDay
from siddhanta.classical.sines import ExactSines, Sines
from siddhanta.classical.sphere import Globe
from siddhanta.date_format import DateFormat
from siddhanta.dates import Calendar
from siddhanta.derivation import Citation
from siddhanta.errors import InputError
from siddhanta.interfaces.eclipses import Sizes

T = TypeVar("T")

USUAL_OBLIQUITY = 24.0
_USUAL_RADIUS = 3438.0
_USUAL_SUN = 0.9856
"""Degrees a day. It stands in for a wrong value, so that the other mistakes can be found."""
# Degrees a day. Wide enough for any canon, and narrow enough for the searches to find every month.
_SPEEDS = {Body.SUN: (0.9, 1.1), Body.MOON: (12.0, 14.5), Body.MOON_NODE: (-1.0, 0.0)}
_SIGHROCCAS = {Body.MERCURY: 4.09, Body.VENUS: 1.6}
_RULES = {"mean": "mean_longitude", "apogee": "apogee", "node": "node"}
_ANY_SPEED = (0.0, 10.0)
_SLOW = (-0.01, 0.01)


@frozen(kw_only=True)
class Canon:
    tables: CanonTable
    local_epoch: float
    """The Julian day of the epoch, were the meridian that of Greenwich."""
    epoch_cited: Citation
    means: Mapping[Body, Motion]
    anomalies: frozenset[Body]
    """The planets whose mean motion is given minus the Sun's."""
    apogees: Mapping[Body, Motion]
    nodes: Mapping[Body, Motion]
    ayanamsa: Drift | Libration | None
    planets: Mapping[Body, Planet]
    globe: Globe
    sizes: Sizes | None
    second_equation: SecondEquation | None
    intercalation: Intercalation | None
    day_length: DayLength | None
    procedure: str
    """The text whose rules give the eclipses, if it is not the canon itself."""
    eclipse_rules: EclipseRules | None
    eclipse_ayanamsa: Drift | Libration | None
    """Used for eclipses if the canon has no other ayanāṃśa."""
    warnings: tuple[str, ...]


def build(tables: CanonTable) -> Canon:
    """Check every part by itself, and raise one error for all the mistakes."""
    mistakes = Mistakes()

    def tried(read: Callable[..., T], *arguments: object) -> T | None:
        with mistakes.catching():
            return read(*arguments)
        return None

    def optional(name: str, read: Callable[..., T], *arguments: object) -> T | None:
        return tried(read, tables / name, *arguments) if name in tables else None

    local_epoch = tried(_local_epoch, tables / "epoch")
    periods = read_periods(tables / "periods", mistakes)
    motions = {name: _motions(tables / name, periods, mistakes) for name in BIJA_OF}
    means = motions["mean"]
    if Body.SUN not in tables / "mean":
        cause = "is missing. Every canon needs the Sun's motion."
        mistakes.add((tables / "mean").fault(cause, "sun"))
    sun_speed = means[Body.SUN].uniform.speed if Body.SUN in means else _USUAL_SUN
    year_days = 360 / sun_speed
    drifts = [tables / "ayanamsa"]
    for name, bijas in BIJA_OF.items():
        for body in map(Body, tables / bijas):
            drifts.append(tables / bijas / body)
            bija = tried(_bija, drifts[-1], tables / name, periods, year_days)
            if body in motions[name]:
                motions[name][body] = evolve(motions[name][body], bija=bija)
    anomalies = [b for b in means if tried(_is_anomaly, tables / "mean", b, means[b], sun_speed)]
    sines = optional("sines", read_sines) or ExactSines(_USUAL_RADIUS)
    ayanamsa = optional("ayanamsa", read_ayanamsa, periods, year_days, sines)
    planets = {body: tried(read_planet, tables, body, sines) for body in SEVEN_BODIES}
    globe = tried(_globe, tables, sines) or Globe(sines, float(sines.sin(USUAL_OBLIQUITY)))
    sizes = optional("sizes", _sizes)
    second_equation = tried(read_second_equation, tables) if "second_equation" in tables else None
    intercalation = tried(read_intercalation, tables) if "intercalation" in tables else None
    daylight = tables / "daylight"
    procedure = tried(_procedure, tables) or ""
    eclipse_rules = eclipse_ayanamsa = None
    if procedure == OWN_PROCEDURE:
        eclipse_rules = tried(read_eclipse_rules, tables, globe)
        if not ayanamsa and (table := tables / "eclipse_ayanamsa"):
            # An inherited one is dropped silently if this file removes its period.
            with suppress(CanonError) if table.is_inherited else mistakes.catching():
                eclipse_ayanamsa = read_ayanamsa(table, periods, year_days, sines)
    mistakes.raise_any()
    assert local_epoch is not None
    warnings = (unused_elapsed(each, periods) for each in drifts)
    return Canon(
        tables=tables,
        local_epoch=local_epoch,
        epoch_cited=(tables / "epoch").citation("day_count"),
        means=means,
        anomalies=frozenset(anomalies),
        apogees=motions["apogee"],
        nodes=motions["node"],
        ayanamsa=ayanamsa,
        planets={body: planet for body, planet in planets.items() if planet},
        globe=globe,
        sizes=sizes,
        second_equation=second_equation,
        intercalation=intercalation,
        day_length=DayLength(float(daylight.number("longest"))) if daylight else None,
        procedure="" if eclipse_rules else procedure,
        eclipse_rules=eclipse_rules,
        eclipse_ayanamsa=eclipse_ayanamsa,
        warnings=tuple(filter(None, warnings)),
    )


def _bija(table: CanonTable, corrected: CanonTable, periods: Periods, year_days: float) -> Drift:
    name, body = corrected.key[0], table.key[-1]
    if body not in corrected:
        raise table.fault(f"needs {name}.{body}.", wants=name)
    return read_drift(table, periods, year_days, _RULES[name])


def _local_epoch(table: CanonTable) -> float:
    if not table:
        raise table.fault("is missing. Give its day, time and meridian, or extend another canon.")
    written = table.get("day", str)
    try:
        jdn = DateFormat(table.get("calendar", Calendar, Calendar.AUTO)).day(written)
    except InputError as error:
        raise table.fault(str(error), "day") from None
    table.number("meridian")  # raises the error if it is missing
    return jdn - 0.5 + list(TimeOfDay).index(table.get("time", TimeOfDay)) / 4


def _motions(section: CanonTable, periods: Periods, mistakes: Mistakes) -> dict[Body, Motion]:
    motions = {}
    for body in map(Body, section):
        with mistakes.catching():
            motion = read_motion(section / body, periods, _RULES[section.key[0]])
            low, high = _SPEEDS.get(body, _ANY_SPEED) if section.key == ("mean",) else _SLOW
            if not low < motion.uniform.speed < high:
                backwards = " A node runs backwards, so its count is negative." if high == 0 else ""
                raise section.fault(
                    f"comes to {motion.uniform.speed:.6g}° a day, which is not between {low:g}° "
                    f"and {high:g}°. Check its digits and those of its period.{backwards}",
                    body,
                )
            motions[body] = motion
    return motions


def _is_anomaly(section: CanonTable, body: Body, motion: Motion, sun_speed: float) -> bool:
    table = section / body
    if body not in INNER_PLANETS:
        if "gives" in table:
            raise table.fault("is only for Mercury and Venus.", "gives")
        return False
    gives = table.get("gives", Gives, Gives.SIGHROCCA)
    speed = motion.uniform.speed
    sighrocca, anomaly = _SIGHROCCAS[body], _SIGHROCCAS[body] - sun_speed
    wanted = anomaly if gives is Gives.ANOMALY else sighrocca
    if abs(speed - wanted) > 0.5:
        raise section.fault(
            f"comes to {speed:.4g}° a day and is taken for the {gives}. The śīghrocca moves about "
            f'{sighrocca:.1f}° and the anomaly {anomaly:.1f}°: say which with gives = "anomaly" or '
            'gives = "sighrocca".',
            body,
        )
    return gives is Gives.ANOMALY


def _globe(tables: CanonTable, sines: Sines) -> Globe:
    table = tables / "sphere"
    if "sin_obliquity" not in table:
        obliquity = float(table.number("obliquity")) if table else USUAL_OBLIQUITY
        return Globe(sines, float(sines.sin(obliquity)))
    sine = float(table.number("sin_obliquity"))
    if "sines" not in tables or not 20 <= sines.arc(sine) <= 28:
        cause = "must be the Sine of 20° to 28° in the table [sines]."
        raise table.fault(cause, "sin_obliquity", wants="sines")
    return Globe(sines, sine)


def _sizes(table: CanonTable) -> Sizes:
    sizes = Sizes(*(float(table.number(key)) for key in ("earth", "sun", "moon", "moon_orbit")))
    if sizes.sun <= sizes.earth:
        raise table.fault(
            "the Sun must be larger than the Earth, or no shadow has a tip.",
            table.first_own_key("sun", "earth"),
        )
    for key, usual, low, high in (("earth", 200, 50, 1000), ("moon", 680, 400, 1200)):
        if not low < sizes.moon_orbit / getattr(sizes, key) < high:
            raise table.fault(
                f"moon_orbit is the circumference of the orbit, about {usual} diameters of the "
                f"{key.capitalize()}. These sizes are far from that.",
                table.first_own_key("moon_orbit", key),
            )
    return sizes


def _procedure(tables: CanonTable) -> str:
    table = tables / "eclipses"
    name = table.get("procedure", str) if table else ""
    if name.lower() == OWN_PROCEDURE:
        absent = absent_for_eclipses(tables)
        if absent is not None and not table.is_inherited:
            raise absent.fault("is missing, and eclipses.procedure needs it.")
        # Inherited eclipses are dropped silently if this file removes the node or the Moon.
        return OWN_PROCEDURE if absent is None else ""
    for unused in (
        *(tables / each for each in DECLARING),
        table / "least_lunar",
        table / "least_solar",
    ):
        if not unused.is_inherited:
            raise unused.fault('is used only with eclipses.procedure = "own".', wants="eclipses")
    if not name:
        return ""
    for needed in (tables / "sizes", tables / "manda" / "sun", tables / "latitude" / "moon"):
        if not needed:
            raise needed.fault("is missing, and eclipses.procedure needs it.")
    if ".toml" in name.lower():
        raise table.fault("must name a text that has rules for eclipses, not a file.", "procedure")
    return name
