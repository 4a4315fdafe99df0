"""From the tables of a file to its rules for eclipses."""

from siddhanta.canon.constants import CanonTable, cite
from siddhanta.canon.eclipses.rules import (
    Disc,
    EclipseLatitude,
    EclipseRules,
    LambanaFormula,
    SolarRules,
)
from siddhanta.canon.mistakes import Mistakes
from siddhanta.canon.schema import Lambana, NatiFrom, Zenith
from siddhanta.classical.sphere import Globe

DECLARING = ("discs", "eclipse_latitude", "eclipse_ayanamsa", "solar_eclipses")
"""The tables that only a canon's own procedure uses."""

# In minutes: wide enough for any text, and narrow enough for the search to find every eclipse.
_DIAMETERS = {"sun": (20, 45), "moon": (20, 45), "shadow": (50, 120)}
_FORMULA_KEYS = ("arc_constant", "constant", "zenith_divisor")
_USUAL_LAMBANA = 4


def absent_for_eclipses(tables: CanonTable) -> CanonTable | None:
    """The first table that the declared rules need and the canon lacks."""
    needed = [tables / "manda" / "sun", tables / "manda" / "moon", tables / "mean" / "moon_node"]
    tilted = (tables / "solar_eclipses").get("nati_from", NatiFrom, NatiFrom.ECLIPTIC)
    is_even = "per_degree" in _latitude_table(tables)
    if not is_even or tilted is NatiFrom.MOONS_ORBIT:
        needed += [_latitude_table(tables) / "greatest", tables / "sines"]
    return next((each for each in needed if not each), None)


def _latitude_table(tables: CanonTable) -> CanonTable:
    """The Moon's own latitude comes before one that is for eclipses alone."""
    usual = tables / "latitude" / "moon"
    return tables / "eclipse_latitude" if "eclipse_latitude" in tables and not usual else usual


def read_eclipse_rules(tables: CanonTable, globe: Globe) -> EclipseRules:
    mistakes = Mistakes()
    obliquity = float(globe.sines.arc(globe.sin_obliquity))
    diameters, latitude, solar = {}, None, None
    for name in _DIAMETERS:
        if name != "sun" or "solar_eclipses" in tables or name in tables / "discs":
            with mistakes.catching():
                diameters[name] = _disc(tables / "discs" / name)
    with mistakes.catching():
        latitude = _eclipse_latitude(tables, globe)
    if "solar_eclipses" in tables:
        with mistakes.catching():
            solar = _solar(tables / "solar_eclipses", globe, obliquity)
    mistakes.raise_any()
    general, of_latitude = tables / "eclipses", _latitude_table(tables)
    return EclipseRules(
        diameters=diameters,
        latitude=latitude,
        inclination=float(of_latitude.number("greatest", 0)),
        latitude_cited=of_latitude.citation("latitude"),
        sun_cited=(tables / "manda" / "sun").citation("true_longitude"),
        node_cited=(tables / "mean" / "moon_node").citation("node"),
        solar=solar,
        obliquity=obliquity,
        least={
            kind: (general.number(key), (general / key).citation("duration"))
            for kind in ("lunar", "solar")
            if (key := f"least_{kind}") in general
        },
        cited=(general / "procedure").citation("duration"),
    )


def _eclipse_latitude(tables: CanonTable, globe: Globe) -> EclipseLatitude | None:
    table, usual = tables / "eclipse_latitude", tables / "latitude" / "moon"
    if usual:
        is_variant = any(each.path[:1] == ("variants",) for each in usual.constants.values())
        if not table.is_inherited and not is_variant:
            raise table.fault("is not used, since the canon has latitude.moon. Remove one of them.")
        return None
    cited = table.citation("eclipse_latitude")
    if "greatest" in table:
        return EclipseLatitude(float(table.number("greatest")), globe.sines, 90.0, cited)
    slope, within = (float(table.number(key)) for key in ("per_degree", "within"))
    return EclipseLatitude(90 * slope, None, within, cited)


def _disc(table: CanonTable) -> Disc:
    if not table:
        raise table.fault('is missing, and eclipses.procedure = "own" needs it.')
    name = table.key[-1]
    keys = ("minutes", "sun_motion", "moon_motion")
    minutes, of_sun, of_moon = (float(table.number(key, 0)) for key in keys)
    disc = Disc(name, minutes, of_sun, of_moon, table.citation("discs"))
    low, high = _DIAMETERS[name]
    for motions in ((61.5, 720.0), (57.0, 860.0)):  # the extremes, in minutes a day
        if not low < (size := disc.at(*motions)) < high:
            raise table.fault(
                f"gives a diameter of {size:.4g}′, which is not between {low}′ and {high}′. "
                "It is in minutes of arc, and an aṅgula is 3′."
            )
    return disc


def _solar(table: CanonTable, globe: Globe, obliquity: float) -> SolarRules:
    formula, used = None, ["lambana", "greatest_lambana"]
    if table.get("lambana", Lambana) is Lambana.ONCE:
        formula = LambanaFormula(*(float(table.number(key)) for key in _FORMULA_KEYS))
        used = ["lambana", *_FORMULA_KEYS]
    for key in ("greatest_lambana", *_FORMULA_KEYS):
        if key not in used and not (table / key).is_inherited:
            raise table.fault(f'is not used with lambana = "{table.get("lambana", str)}".', key)
    of_lambana = [each for key, each in table.constants.items() if key[-1] in used]
    return SolarRules(
        sines=globe.sines,
        obliquity=obliquity,
        zenith=table.get("zenith", Zenith),
        greatest_lambana=float(table.number("greatest_lambana", _USUAL_LAMBANA)),
        formula=formula,
        greatest_nati=float(table.number("nati")),
        nati_from=table.get("nati_from", NatiFrom, NatiFrom.ECLIPTIC),
        cited={
            "zenith": (table / "zenith").citation("parallax"),
            "lambana": cite(of_lambana, "parallax"),
            "nati": (table / "nati").citation("nati"),
            "nati_from": (table / "nati_from").citation("nati"),
        },
    )
