"""The five planets. A `day` is a count from the Kali epoch, with its fraction."""

from functools import cache

import numpy as np
from attrs import frozen

from siddhanta import Body, InputError, Standing, Unit, note, rule
from siddhanta.arrays import Floats, Real, as_array, floor, normalize, where, wrap
from siddhanta.derivation import is_recording
from siddhanta.line_marks import LineMark, emended, ours
from siddhanta.rules import NO_VERSE
from siddhanta_vakya.constants.elements import PLANETS
from siddhanta_vakya.constants.tables import planet_rows
from siddhanta_vakya.lookup import entry

# The edition prints these maṇḍalas with one wrong digit, as their dhruvas show.
_EMENDED_MANDALAS = {974_875: 474_875, 125_648: 135_648, 437_945: 487_945}
# The marks for the words in the column "reading" of the data files.
_VAKYA_MARKS = {
    "emended": emended("corrected by its neighbours and by the rule that made the table"),
    "doubtful": LineMark(
        remark="left as read, though 15′ or more from the rule that made the table"
    ),
}
_CORRECTOR_MARKS = {
    "corrector emended": emended(
        "the first one's sign is reversed, by the rule that made the table"
    ),
}


@frozen(eq=False)
class Table:
    """A planet's cycles as one run of entries. Entry 0 is the apogee, on day 0."""

    names: tuple[str, ...]
    readings: tuple[str, ...]
    days: Floats
    minutes: Floats
    correctors: Floats
    second_correctors: Floats
    """The correctors for a negative dhruva. They differ from the first only for Venus."""
    entry_before: Floats
    """For each whole day, the entry that opens its interval."""


@cache
def table_of(body: Body) -> Table:
    rows = planet_rows(body)
    cycle_days = int(rows[-1]["day"])
    days = np.array([0.0, *((int(r["cycle"]) - 1) * cycle_days + int(r["day"]) for r in rows)])
    with_apogee = [rows[-1], *rows]  # the apogee has the correctors of the last entry
    return Table(
        names=("the apogee", *(f"cycle {r['cycle']}, day {r['day']}" for r in rows)),
        readings=("", *(r["reading"] for r in rows)),
        days=days,
        minutes=np.array([60.0 * PLANETS[body].apogee, *(float(r["longitude"]) for r in rows)]),
        correctors=np.array([float(r["corrector"]) for r in with_apogee]),
        second_correctors=np.array(
            [float(r.get("second_corrector", r["corrector"])) for r in with_apogee]
        ),
        entry_before=as_array(np.searchsorted(days, np.arange(days[-1]), side="right") - 1),
    )


@rule("2.1-6, 2.18", Standing.SECOND_HAND)
def dhruva_and_days(body: Body, day: Real) -> tuple[Real, Real]:
    """A planet's dhruva in minutes, and the days that remain after its śodhya and maṇḍalas."""
    if body not in PLANETS:
        raise InputError(f"This rule is for the five planets, and {body} is not one.")
    planet = PLANETS[body]
    rest = 60 * day - planet.sodhya.ghatikas
    note("days after the śodhya", rest / 60, Unit.DAYS, "2.1-2", term="śodhya")
    dhruva: Real = float(planet.sodhya.dhruva)
    for mandala in planet.mandalas:
        times = floor(rest / mandala.ghatikas)
        if is_recording():
            _note_mandalas(mandala.ghatikas, times)
        rest = rest - times * mandala.ghatikas
        dhruva = dhruva + times * mandala.dhruva
    remark = "any multiples are allowed, and we take the largest maṇḍala first, as the editors do"
    note("dhruva", dhruva, Unit.ARCMINUTES, "2.5-6", term="dhruva", remark=remark)
    return dhruva, note("days that remain", rest / 60, Unit.DAYS, "2.1-2")


def _note_mandalas(ghatikas: int, times: Real) -> None:
    days, part = divmod(ghatikas, 60)
    printed = _EMENDED_MANDALAS.get(days)
    mark = emended(f"the edition prints {printed} days, against its dhruva", printed is not None)
    note(f"maṇḍalas of {days};{part:02} days", times, verse="2.18", term="maṇḍala", **mark)


def _corrected_entry(table: Table, index: Real, dhruva: Real) -> Real:
    """Return an entry of the table plus its corrector for each degree of the dhruva, in minutes."""
    first, second = entry(table.correctors, index), entry(table.second_correctors, index)
    minutes, corrector = entry(table.minutes, index), where(dhruva >= 0, first, second)
    corrected = minutes + corrector * dhruva / 60
    if is_recording() and np.size(index) == 1:
        _note_entry(table, int(np.asarray(index).item()), corrector, corrected)
    return corrected


def _note_entry(table: Table, index: int, corrector: Real, corrected: Real) -> None:
    name, reading = table.names[index], table.readings[index]
    mark = _VAKYA_MARKS.get(reading, LineMark())
    note(f"vākya for {name}", table.minutes[index] / 60, Unit.LONGITUDE, "2.1-2", **mark)
    mark = _CORRECTOR_MARKS.get(reading, LineMark())
    note(f"corrector for {name}", corrector, Unit.ARCMINUTES, "2.6-9", **mark)
    note(f"corrected vākya for {name}", normalize(corrected / 60), Unit.LONGITUDE, "2.6-9")


def _longitude_and_motion(body: Body, day: Real) -> tuple[Real, Real]:
    """Return a planet's longitude in minutes, and its daily motion in minutes a day."""
    dhruva, days = dhruva_and_days(body, day)
    table = table_of(body)
    index = entry(table.entry_before, days)
    before, after = (_corrected_entry(table, each, dhruva) for each in (index, index + 1))
    start, stop = entry(table.days, index), entry(table.days, index + 1)
    motion = wrap(after - before, 21_600) / (stop - start)
    if is_recording() and np.all(days > stop):
        mark = ours("Saturn's last maṇḍala outlasts its table, so we prolong the last interval")
        note("days past the table's end", days - stop, Unit.DAYS, NO_VERSE, **mark)
    note("daily motion", motion, Unit.ARCMINUTES_A_DAY, "2.10-11", term="gati")
    return dhruva + before + (days - start) * motion, motion


@rule("2.1-2", Standing.SECOND_HAND)
def true_planet(body: Body, day: Real) -> Real:
    """A true planet: its dhruva, plus the proportion between two corrected vākyas."""
    minutes, _ = _longitude_and_motion(body, day)
    return note("true planet", normalize(minutes / 60), Unit.LONGITUDE, term="sphuṭa")


@rule("2.10-11", Standing.SECOND_HAND)
def planet_motion(body: Body, day: Real) -> Real:
    """A planet's daily motion, in degrees: the slope between two corrected vākyas."""
    return _longitude_and_motion(body, day)[1] / 60
