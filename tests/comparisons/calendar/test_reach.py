"""The figures of docs/searching.md, "How far it reaches", against the least that is promised."""

import pytest

from siddhanta_compare import convert
from support.reach import annual_reports, checked, other_records

ANY_REIGN = (1200, 1260)  # for a date with no year and no span, which would be refused


def is_read(row):
    return row["verdict"] != "unreadable" and not row["unknown_words"]


@pytest.mark.parametrize(("part", "least"), [("converted", 0.96), ("unconverted", 0.92)])
def test_dates_are_read_as_typed(part, least, tmp_path):
    records = annual_reports(part)
    rows = checked(records, tmp_path)
    refused = [
        each for each, row in zip(records, rows, strict=True) if row["verdict"] == "unreadable"
    ]
    again = (
        checked([each._replace(span=ANY_REIGN) for each in refused], tmp_path) if refused else []
    )
    read = sum(map(is_read, [*rows, *again]))
    print(part, read, "of", len(records))
    assert read >= least * len(records)


@pytest.fixture(scope="module")
def confirmed(tmp_path_factory):
    records = [each for each in annual_reports("converted") + other_records() if each.jdn]
    return list(zip(records, checked(records, tmp_path_factory.mktemp("reach")), strict=True))


@pytest.mark.parametrize(
    ("group", "among", "least"),
    [("with an era", 1, 0.97), ("without an era", 5, 0.95), ("colophons and others", 5, 0.9)],
)
def test_the_editors_day_is_found(confirmed, group, among, least):
    found = [
        each.jdn in (row["candidates"] or [])[:among]
        for each, row in confirmed
        if each.group == group
    ]
    print(group, sum(found), "of", len(found))
    assert sum(found) >= least * len(found)


def test_convert_ranks_as_check_does(confirmed):
    for each, row in confirmed[::6]:
        if row["verdict"] != "unreadable":
            start, stop = (year or None for year in each.span)
            options = {"place": each.place or "Ujjain", "era": each.era or None}
            rows = convert(each.date, start=start, stop=stop, texts="suryasiddhanta", **options)
            first = [day["jdn"] or day["ran_on_jdn"] for day in rows if day["rank"] == 1]
            assert first == row["candidates"][:1], each
