"""Mean places, apogees, nodes, bījas and the ayanāṃśa, as functions of the day count."""

from fractions import Fraction

from attrs import frozen

from siddhanta.arrays import Real, absolute, bhuja, floor, normalize, sign, wrap
from siddhanta.canon.constants import CanonTable
from siddhanta.canon.mistakes import CanonError, Mistakes
from siddhanta.canon.schema import ANGLE_ADVICE, CountedFrom, Swing
from siddhanta.classical.revolutions import Revolutions
from siddhanta.classical.sines import Sines
from siddhanta.derivation import Citation, Unit, is_recording, note
from siddhanta.names import quoted, suggest

_LARGEST_JUMP = 5
"""Degrees by which a dhruva may differ from the motion in its cycle."""
_SHOWN = {
    "revolutions": ("revolutions", "bhagaṇa", Unit.NUMBER),
    "days": ("days of the period", "kudina", Unit.DAYS),
    "addend": ("addend", "kṣepa", Unit.NUMBER),
    "at_epoch": ("place at the epoch", "kṣepa", Unit.DEGREES),
    "daily": ("daily motion", "madhyagati", Unit.DEGREES),
    "dhruva": ("loss in a cycle", "dhruva", Unit.DEGREES),
}
"""The label, the term and the unit with which a derivation shows each key of a motion."""


@frozen
class Period:
    days: Fraction
    elapsed: Fraction | None
    """Periods from the moment when all stood at 0° to the epoch."""


@frozen
class Drift:
    """An angle that grows evenly from a day, or that rises and falls back in a period."""

    cited: Citation
    constant: float
    daily: float
    from_day: float = 0.0
    zigzag_days: float | None = None

    def at(self, days: Real) -> Real:
        elapsed = days - self.from_day
        if self.zigzag_days is not None:
            elapsed = absolute(wrap(elapsed, self.zigzag_days))
        return self.constant + self.daily * elapsed

    def speed(self, days: Real) -> Real:
        if self.zigzag_days is None:
            return self.daily
        return self.daily * sign(wrap(days - self.from_day, self.zigzag_days))


@frozen
class Motion:
    """A uniform motion. With a cycle it starts afresh in each, a dhruva further back."""

    uniform: Revolutions
    cited: Citation
    given: tuple[tuple[str, float], ...] = ()
    """The file's own values, by their keys."""
    cycle_days: float | None = None
    dhruva: float = 0.0
    bija: Drift | None = None

    def longitude(self, days: Real) -> Real:
        """The place without the bīja."""
        if self.cycle_days is None:
            return self.uniform.longitude(days)
        cycles = note("cycles elapsed", floor(days / self.cycle_days))
        within = note("days of the cycle", days - cycles * self.cycle_days, Unit.DAYS)
        return normalize(self.uniform.longitude(within) - cycles * self.dhruva)

    def noted(self, name: str, term: str, days: Real) -> Real:
        """The place with any bīja, recorded under a name."""
        for key, value in self.given if is_recording() else ():
            label, word, unit = _SHOWN[key]
            self.cited(note, f"{name}: {label}", value, unit, term=word)
        longitude = self.cited(self.longitude, days)
        self.cited(note, name, longitude, Unit.LONGITUDE, term=term)
        if self.bija is None:
            return longitude
        change = self.bija.cited(note, f"{name}: bīja", self.bija.at(days), Unit.DEGREES)
        corrected = normalize(longitude + change)
        return self.bija.cited(note, f"{name} with the bīja", corrected, Unit.LONGITUDE)

    def speed(self, days: Real) -> Real:
        return self.uniform.speed + days * 0.0 + (self.bija.speed(days) if self.bija else 0.0)


@frozen
class Libration:
    """A swing about a middle value, driven by a revolving angle."""

    cited: Citation
    middle: float
    greatest: float
    """Degrees, or without a `swing` the Sine of the greatest value."""
    angle: Revolutions
    swing: Swing | None
    sines: Sines

    def at(self, days: Real) -> Real:
        angle = self.angle.longitude(days)
        if self.swing is Swing.ZIGZAG:
            return self.middle + sign(180.0 - angle) * bhuja(angle) * self.greatest / 90.0
        scaled = self.greatest * self.sines.sin(angle) / self.sines.radius
        return self.middle + (scaled if self.swing else self.sines.arc(scaled))


Periods = dict[str, Period]


def read_periods(tables: CanonTable, mistakes: Mistakes) -> Periods:
    simple: Periods = {}
    multiples: Periods = {}
    is_multiple = {name: "times" in tables / name or "of" in tables / name for name in tables}
    for name in sorted(tables, key=is_multiple.__getitem__):
        table = tables / name
        try:
            if is_multiple[name]:
                times, base = table.number("times"), _period(table, simple, "of")
                elapsed = None if base.elapsed is None else base.elapsed / times
                multiples[name] = Period(base.days * times, elapsed)
            else:
                simple[name] = Period(table.number("days"), _elapsed(table))
        except CanonError as error:
            mistakes.found += [each._replace(lost=table.key) for each in error.mistakes]
    return simple | multiples


def _elapsed(table: CanonTable) -> Fraction | None:
    """The periods that have passed since the motions began, after any years of creation."""
    if "elapsed_years" in table:
        elapsed = table.number("elapsed_years") / table.number("years")
    elif "elapsed" in table or "creation_years" in table:
        elapsed = table.number("elapsed")
    else:
        return None
    if "creation_years" in table:
        elapsed -= table.number("creation_years") / table.number("years")
    return elapsed


def _period(table: CanonTable, periods: Periods, key: str = "period") -> Period:
    if key not in table:
        raise table.fault("is missing. Name one of the tables under [periods].", key)
    name = table.get(key, str)
    if name not in periods:
        cause = f"there is no period {quoted(name)} with its days. {suggest(name, periods)}"
        raise table.fault(cause, key, wants="periods")
    return periods[name]


def read_motion(table: CanonTable, periods: Periods, rule: str) -> Motion:
    cited = table.citation(rule)
    if "fixed" in table:
        return Motion(Revolutions(0, 1, table.number("fixed")), cited)
    values = {key: table.number(key) for key in _SHOWN if key in table}
    if "revolutions" in table and "period" in table:
        values["days"] = _period(table, periods).days
    given = tuple((key, float(values[key])) for key in _SHOWN if key in values)
    if "revolutions" in table:
        return Motion(_revolutions(table, periods), cited, given)
    if "daily" not in table:
        raise table.fault("needs a rate: either revolutions, or daily.")
    daily = table.number("daily")
    uniform = Revolutions(daily, 360, table.number("at_epoch"))
    if "cycle_days" not in table and "dhruva" not in table:
        return Motion(uniform, cited, given)
    cycle, dhruva = table.number("cycle_days"), table.number("dhruva")
    if absolute(wrap(float((daily * cycle + dhruva) % 360))) > _LARGEST_JUMP:
        raise table.fault(
            f"is taken away once a cycle, so it should be near {float(-daily * cycle % 360):.2f}°: "
            "what the daily motion falls short of whole revolutions.",
            "dhruva",
        )
    return Motion(uniform, cited, given, float(cycle), float(dhruva))


def _revolutions(table: CanonTable, periods: Periods) -> Revolutions:
    count = table.number("revolutions")
    period = Period(table.number("days"), None) if "days" in table else _period(table, periods)
    if "at_epoch" in table:
        start = table.number("at_epoch")
    elif "addend" in table:
        start = 360 * table.number("addend") / period.days
    elif period.elapsed is not None:
        start = 360 * count * period.elapsed
    else:
        other = "addend" if "days" in table else "elapsed in its period"
        cause = f"is missing. Give the place at the epoch, or {other}."
        raise table.fault(cause, "at_epoch", wants="" if "days" in table else "periods")
    count += table.number("extra_daily", 0) * period.days / 360
    return Revolutions(count, period.days, (start + table.number("extra", 0)) % 360)


def read_drift(table: CanonTable, periods: Periods, year_days: float, rule: str) -> Drift:
    """A bīja or a linear ayanāṃśa. Its year is by default that of the canon's Sun."""
    cited, constant = table.citation(rule), float(table.number("add", 0))
    if "revolutions" in table:
        daily = float(360 * table.number("revolutions") / _period(table, periods).days)
        if abs(daily) * year_days > 1:
            raise table.fault("would come to more than a degree a year.", "revolutions")
        return Drift(cited, constant + float(wrap(float(_phase(table, periods)))), daily)
    if "add" not in table and "yearly" not in table:
        raise table.fault("needs yearly, revolutions or add.")
    if "yearly" in table and "from_day" not in table and "from_year" not in table:
        cause = "is missing. Give the years from the epoch at which it starts, or from_day."
        raise table.fault(cause, "from_year")
    if "share" in table and "yearly" not in table:
        raise table.fault("needs yearly, which it multiplies.", "share")
    written = table.number("yearly", 0)
    yearly = written * table.number("share", 1)
    if min(abs(written), abs(yearly)) > 1:
        cause = f"comes to {float(yearly):g}° a year, and 1° is the most.{ANGLE_ADVICE}"
        raise table.fault(cause, "yearly")
    year = float(table.number("year_days")) if "year_days" in table else year_days
    return Drift(
        cited,
        constant,
        float(yearly) / year,
        float(table.number("from_day", 0)) + float(table.number("from_year", 0)) * year,
        float(table.number("zigzag_years")) * year if "zigzag_years" in table else None,
    )


def _phase(table: CanonTable, periods: Periods) -> Fraction:
    """Where the revolutions of a bīja or an ayanāṃśa stand at the epoch, in degrees."""
    if table.get("counted_from", CountedFrom, CountedFrom.EPOCH) is CountedFrom.EPOCH:
        return table.number("at_epoch", 0)
    elapsed = _period(table, periods).elapsed
    if elapsed is None:
        raise table.fault("needs elapsed in its period.", "counted_from", wants="periods")
    return 360 * (table.number("revolutions") * elapsed % 1)


def unused_elapsed(table: CanonTable, periods: Periods) -> str | None:
    """A warning, if the revolutions would stand elsewhere had they begun with their period."""
    swings = "greatest" in table or "sin_greatest" in table
    placed = "counted_from" in table or "at_epoch" in table or ("add" in table and not swings)
    if placed or "revolutions" not in table:
        return None
    turned = table.number("revolutions") * (_period(table, periods).elapsed or 0) % 1
    if not turned:
        return None
    return (
        f"The revolutions of {'.'.join(table.key)} are counted from the epoch, and the elapsed "
        f"part of their period is not used. That would add {wrap(float(360 * turned)):.4g}°. "
        'Say which is meant: counted_from = "creation" or "epoch".'
    )


def read_ayanamsa(
    table: CanonTable, periods: Periods, year_days: float, sines: Sines
) -> Drift | Libration:
    drift = read_drift(table, periods, year_days, "ayanamsa")
    swing: Swing | None = table.get("swing", Swing, Swing.ZIGZAG)
    if "sin_greatest" in table:
        greatest, swing = table.number("sin_greatest"), None
        if greatest >= sines.radius:
            raise table.fault(f"must be less than the radius, {sines.radius:g}.", "sin_greatest")
    elif "greatest" in table:
        greatest = table.number("greatest")
    elif "swing" in table or "at_epoch" in table:
        cause = "is missing. swing and at_epoch need it. A steady ayanāṃśa takes add."
        raise table.fault(cause, "greatest")
    else:
        return drift
    days = _period(table, periods).days
    angle = Revolutions(table.number("revolutions"), days, _phase(table, periods))
    return Libration(
        drift.cited, float(table.number("add", 0)), float(greatest), angle, swing, sines
    )
