"""A whole canon, checked and ready to compute."""

from collections.abc import Mapping

from attrs import evolve, frozen

from siddhanta.bodies import INNER_PLANETS, SEVEN_BODIES, Body
from siddhanta.canon.equations import read_sines
from siddhanta.canon.figures import Figures
from siddhanta.canon.motions import (
    Drift,
    Libration,
    Motion,
    Periods,
    read_ayanamsa,
    read_drift,
    read_motion,
    read_periods,
)
from siddhanta.canon.planets import Planet, read_planet
from siddhanta.canon.schema import Gives, TimeOfDay
from siddhanta.classical.sines import ExactSines, Sines
from siddhanta.classical.sphere import Globe
from siddhanta.date_format import DateFormat
from siddhanta.dates import Calendar
from siddhanta.derivation import Citation
from siddhanta.errors import InputError
from siddhanta.interfaces.eclipses import Sizes
from siddhanta.rules import Standing

USUAL_OBLIQUITY = 24.0
_USUAL_RADIUS = 3438.0
# Degrees a day. Wide enough for any canon, and narrow enough for the searches to find every month.
_SPEEDS = {Body.SUN: (0.9, 1.1), Body.MOON: (12.0, 14.5), Body.MOON_NODE: (-1.0, 0.0)}
_SIGHROCCAS = {Body.MERCURY: 4.09, Body.VENUS: 1.6}
_ANY_SPEED = (0.0, 10.0)
_SLOW = (-0.01, 0.01)


@frozen(kw_only=True)
class Canon:
    tables: Figures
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
    procedure: str

    def doubts(self) -> list[str]:
        """A sentence for each doubtful standing, which names the largest tables that have it."""
        sentences = []
        for standing in (Standing.SECOND_HAND, Standing.UNCONFIRMED):
            if keys := _keys_with(self.tables, standing):
                sentences.append(f"These values are {standing}: {', '.join(keys)}.")
        return sentences


def _keys_with(table: Figures, standing: Standing) -> list[str]:
    having = [figure.standing is standing for figure in table.all.values()]
    if not any(having):
        return []
    if all(having):
        return [".".join(table.key) or "all"]
    return [key for name in table for key in _keys_with(table / name, standing)]


def build(tables: Figures) -> Canon:
    local_epoch, periods = _local_epoch(tables / "epoch"), read_periods(tables / "periods")
    means = _motions(tables / "mean", periods, "mean_longitude")
    if Body.SUN not in means:
        raise (tables / "mean").fault("is missing. Every canon needs the Sun's motion.", "sun")
    year_days = 360 / means[Body.SUN].uniform.speed
    for name in tables / "bija":
        if name not in means:
            raise (tables / "bija").fault(f"needs mean.{name}.", name)
        bija = read_drift(tables / "bija" / name, periods, year_days, "mean_longitude")
        means[Body(name)] = evolve(means[Body(name)], bija=bija)
    ayanamsa = tables / "ayanamsa"
    sines = read_sines(tables / "sines") if "sines" in tables else ExactSines(_USUAL_RADIUS)
    planets = {body: read_planet(tables, body, sines) for body in SEVEN_BODIES}
    return Canon(
        tables=tables,
        local_epoch=local_epoch,
        epoch_cited=(tables / "epoch").citation("day_count"),
        means=means,
        anomalies=frozenset(body for body in means if _is_anomaly(tables / "mean", body, means)),
        apogees=_motions(tables / "apogee", periods, "apogee"),
        nodes=_motions(tables / "node", periods, "node"),
        ayanamsa=read_ayanamsa(ayanamsa, periods, year_days) if ayanamsa else None,
        planets={body: planet for body, planet in planets.items() if planet},
        globe=_globe(tables, sines),
        sizes=_sizes(tables / "sizes") if "sizes" in tables else None,
        procedure=_procedure(tables),
    )


def _local_epoch(table: Figures) -> float:
    if not table:
        raise table.fault("is missing. Give its day, time and meridian, or extend another canon.")
    written = table.get("day", str)
    try:
        jdn = DateFormat(table.get("calendar", Calendar, Calendar.AUTO)).day(written)
    except InputError as error:
        raise table.fault(str(error), "day") from None
    table.number("meridian")
    return jdn - 0.5 + list(TimeOfDay).index(table.get("time", TimeOfDay)) / 4


def _motions(section: Figures, periods: Periods, rule: str) -> dict[Body, Motion]:
    motions = {}
    for body in map(Body, section):
        motion = motions[body] = read_motion(section / body, periods, rule)
        low, high = _SPEEDS.get(body, _ANY_SPEED) if section.key == ("mean",) else _SLOW
        if not low < motion.uniform.speed < high:
            backwards = " A node runs backwards, so its count is negative." if high == 0 else ""
            raise section.fault(
                f"comes to {motion.uniform.speed:.6g}° a day, which is not between {low:g}° and "
                f"{high:g}°. Check its digits and those of its period.{backwards}",
                body,
            )
    return motions


def _is_anomaly(section: Figures, body: Body, means: Mapping[Body, Motion]) -> bool:
    table = section / body
    if body not in INNER_PLANETS:
        if "gives" in table:
            raise table.fault("is only for Mercury and Venus.", "gives")
        return False
    gives = table.get("gives", Gives, Gives.SIGHROCCA)
    speed = means[body].uniform.speed
    sighrocca, anomaly = _SIGHROCCAS[body], _SIGHROCCAS[body] - means[Body.SUN].uniform.speed
    wanted = anomaly if gives is Gives.ANOMALY else sighrocca
    if abs(speed - wanted) > 0.5:
        raise section.fault(
            f"comes to {speed:.4g}° a day and is taken for the {gives}. The śīghrocca moves about "
            f'{sighrocca:.1f}° and the anomaly {anomaly:.1f}°: say which with gives = "anomaly" or '
            'gives = "sighrocca".',
            body,
        )
    return gives is Gives.ANOMALY


def _globe(tables: Figures, sines: Sines) -> Globe:
    table = tables / "sphere"
    if "sin_obliquity" not in table:
        obliquity = float(table.number("obliquity")) if table else USUAL_OBLIQUITY
        return Globe(sines, float(sines.sin(obliquity)))
    sine = float(table.number("sin_obliquity"))
    if "sines" not in tables or not 20 <= sines.arc(sine) <= 28:
        raise table.fault("must be the Sine of 20° to 28° in the table [sines].", "sin_obliquity")
    return Globe(sines, sine)


def _sizes(table: Figures) -> Sizes:
    sizes = Sizes(*(float(table.number(key)) for key in ("earth", "sun", "moon", "moon_orbit")))
    if sizes.sun <= sizes.earth:
        raise table.fault(
            "the Sun must be larger than the Earth, or no shadow has a tip.",
            table.set_last("sun", "earth"),
        )
    for key, usual, low, high in (("earth", 200, 50, 1000), ("moon", 680, 400, 1200)):
        if not low < sizes.moon_orbit / getattr(sizes, key) < high:
            raise table.fault(
                f"moon_orbit is the circumference of the orbit, about {usual} diameters of the "
                f"{key.capitalize()}. These sizes are far from that.",
                table.set_last("moon_orbit", key),
            )
    return sizes


def _procedure(tables: Figures) -> str:
    table = tables / "eclipses"
    if not table:
        return ""
    for needed in (tables / "sizes", tables / "manda" / "sun", tables / "latitude" / "moon"):
        if not needed:
            raise needed.fault("is missing, and eclipses.procedure needs it.")
    name = table.get("procedure", str)
    if ".toml" in name.lower():
        raise table.fault("must name a text that has rules for eclipses, not a file.", "procedure")
    return name
