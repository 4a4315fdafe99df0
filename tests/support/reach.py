"""Other people's dated records, as a user would type them, and what `check` makes of them."""

import csv
from typing import NamedTuple

from siddhanta_compare import check
from support.cases import load_outside

# The kinds that are not from the Annual Reports, apart from the colophons among the others.
ABROAD = ("nepala", "java-cambodia", "horoscope", "kali-day")


class Typed(NamedTuple):
    date: str
    span: tuple = ("", "")
    place: str = ""
    era: str = ""
    jdn: int | None = None
    """The editor's day, if it is confirmed."""
    group: str = ""


def annual_reports(part):
    return [
        Typed(
            row["typed"],
            tuple(row.get("span", ("", ""))),
            jdn=row["editor_jdn"] if row.get("confirmed") else None,
            group="without an era" if "span" in row else "with an era",
        )
        for row in load_outside("arie-dates")[part]
    ]


def _horoscope(elements):
    """The source is in verse, so the file has only its elements."""
    words = [f"Śaka {elements['year']}", elements.get("lunar_month")]
    if "tithi" in elements:
        words.append(f"{elements['paksa']} {(elements['tithi'] - 1) % 15 + 1}")
    if "naksatra" in elements:
        words.append(f"nakṣatra {elements['naksatra']}")
    words += [f"{planet} in {sign}" for planet, sign in elements["signs"].items()]
    return ", ".join(filter(None, words))


def other_records():
    records = []
    for row in load_outside("records")["records"]:
        day, elements = row.get("editor") or row.get("computed") or {}, row["elements"]
        group = "without an era" if "span" in row else "with an era"
        if row["kind"] in ABROAD or "place" in row or "NGMCP" in row["citation"]:
            group = "colophons and others"
        records.append(
            Typed(
                row["typed"] or _horoscope(elements),
                tuple(row.get("span", ("", ""))),
                ",".join(map(str, row.get("place", ()))),
                elements.get("era", "") if group == "colophons and others" else "",
                day.get("jdn") if row["confirmed"] else None,
                group,
            )
        )
    return records


def checked(records, folder):
    path = folder / "typed.csv"
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file)
        writer.writerow(["date", "from", "to", "place", "era"])
        writer.writerows([each.date, *each.span, each.place, each.era] for each in records)
    return list(check(path, texts="suryasiddhanta"))
