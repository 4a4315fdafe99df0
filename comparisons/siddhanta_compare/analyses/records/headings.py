"""The headings of a table of records, and which of its columns are used."""

from collections.abc import Mapping
from pathlib import Path

from siddhanta import InputError
from siddhanta.calendar.elements import Element
from siddhanta.calendar.reading import read_date
from siddhanta.names import search_key
from siddhanta_compare.spreadsheets.reader import Columns, Records, read_records


def _listed(headings: str) -> list[str]:
    return headings.split(", ")


COLUMNS = Columns(
    synonyms={
        "era": (),
        "year": ("varṣa",),
        "month": ("māsa",),
        "paksa": ("pakṣa", "fortnight"),
        "tithi": (),
        "intercalary": ("adhika",),
        "weekday": ("vāra",),
        "naksatra": ("nakṣatra",),
        "eclipse": ("grahaṇa",),
        "place": (),
    },
    other_headings={
        "era": ["ère", "ära"],
        "year": _listed(
            "yr, era year, year of era, abda, saṃvat, āṇṭu, varuṭam, varṣam, jahr, année"
        ),
        "month": _listed("lunar month, mās, māsamu, māha, mahīnā, mātam, tiṅgaḷu, monat, mois"),
        "paksa": _listed(
            "half, half month, lunar half, lunar fortnight, pakṣamu, paṭcam, pakkam, sudi badi, "
            "sudi vadi, śukla kṛṣṇa, bright dark"
        ),
        "tithi": _listed("lunar day, thithi, titi, miti"),
        "intercalary": _listed(
            "intercalary month, intercalated, intercalation, leap, leap month, adhika māsa, "
            "adhimāsa, malamāsa, adhika nija"
        ),
        "weekday": _listed(
            "day of week, day of the week, dow, wd, wday, vār, vāramu, vāsara, kiḻamai, āḻca, "
            "wochentag, jour de la semaine"
        ),
        "naksatra": _listed(
            "star, asterism, lunar mansion, mansion, constellation, nakṣatramu, nakṣattiram, "
            "naṭcattiram, nakṣ"
        ),
        "eclipse": _listed("eclipse type, type of eclipse, kind of eclipse, uparāga, kirakaṇam"),
        "jovian_year": _listed("saṃvatsara, cyclic year, cycle year, jupiter year, year name"),
        "regnal_year": ["regnal", "year of reign"],
        "solar_month": ["saura māsa"],
        "day": _listed("day of month, day of the month, dina"),
        "solar_day": _listed("saura dina, tēti, gate"),
        "yoga": (),
        "karana": ["karaṇa"],
        "sankranti": ["saṅkrānti", "saṅkramaṇa"],
        "date": _listed("indian date, original date, details of date, date details, date text"),
        "from": _listed("from year, from CE, not before, earliest"),
        "to": _listed("to year, to CE, not after, latest"),
        "location": _listed("locality, site, town, city, village, sthāna, ūr"),
        "latitude": ["lat", "akṣāṃśa"],
        "longitude": ["lon", "long", "lng"],
        "coordinates": _listed("coords, lat lon, lat long, latitude longitude"),
        "region": (),
    },
    essential=("year", "month", "tithi"),
    sufficient=(
        ("date",),
        ("month", "tithi"),
        ("month", "day"),
        ("solar_month", "tithi"),
        ("solar_month", "day"),
        ("month", "solar_day"),
        ("solar_month", "solar_day"),
    ),
    needed="a column date, or with era, year, month, paksa and tithi",
)
_MOST_SAMPLED = 20
_NO_VALUE = {"", "na", "nan", "null", "nil", "none", "unknown"}


def filled(values: Mapping[str, str]) -> dict[str, str]:
    """Return the cells that say something. A dash or n/a does not."""
    return {key: cell for key, cell in values.items() if search_key(cell) not in _NO_VALUE}


def read_file(path: Path, encoding: str | None, sheet: str | None) -> Records:
    """Read a file of records. Where a heading has several meanings, the other columns decide."""
    file = read_records(path, COLUMNS, encoding, sheet)
    found = dict(file.found)
    if "day" in found and _holds_weekdays(file, found["day"]):
        found.setdefault("weekday", found.pop("day"))

    def is_in_every_record(*names: str) -> bool:
        return all(filled(each.values).keys() & names for each in file.records if not each.fault)

    unused = []
    if "date" in found and not found.keys() & {"tithi", "day", "solar_day"}:
        unused += ["year", "month", "paksa", "intercalary", "solar_month", "regnal_year"]
    elif is_in_every_record("year", "month", "tithi"):
        unused.append("date")  # it is the editor's conversion
    if "tithi" in found and is_in_every_record("tithi"):
        unused.append("day")  # it may as well be the editor's
    if "year" not in unused and all(each.values.get("year", "").isdigit() for each in file.records):
        unused += ["from", "to", "regnal_year"]
    if not found.keys() >= {"latitude", "longitude"}:
        unused += ["latitude", "longitude"]
    if is_in_every_record("place"):
        unused.append("location")
    return file.using({name: heading for name, heading in found.items() if name not in unused})


def _holds_weekdays(file: Records, heading: str) -> bool:
    cells = [cell for each in file.records if (cell := each.cells[heading])]
    sample = [*dict.fromkeys(cells)][:_MOST_SAMPLED]
    return 2 * sum(map(_is_weekday, sample)) > len(sample)


def _is_weekday(cell: str) -> bool:
    try:
        return any(Element.WEEKDAY in each.conditions.elements for each in read_date(cell))
    except InputError:
        return False
