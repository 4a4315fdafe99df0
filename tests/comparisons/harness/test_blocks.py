"""Rows that come as blocks of columns are written as any other rows are."""

import csv
import io
import pickle
from functools import partial

import numpy as np
import pytest

from siddhanta_compare import compare
from siddhanta_compare.output.blocks import Blocks
from siddhanta_compare.output.table import Stream, Table

KEYS = ["word", "number"]
NUMBERS = np.array([1.5, np.nan, -0.0, 1e-7, -1e22, np.inf, 0.1 + 0.2])
WORDS = ["plain", None, "", "=1+1", " @x", "-12", 'a,"b"', "two\r\nlines\r\n", "\tΔ"]


def table_of(rows, **more):
    return Table(rows=rows, keys=KEYS, meta={"version": "0"}, sheets=list, **more)


def blocks():
    yield {"word": "none", "number": np.empty(0)}
    for word in WORDS:
        yield {"word": word, "number": NUMBERS}
    yield {"word": "zeros", "number": np.array([0.0])}
    yield {"word": "zeros", "number": np.array([-0.0])}


def test_blocks_give_the_same_csv_as_their_rows():
    streamed = table_of(Stream(Blocks(blocks)))
    assert len(streamed) == len(WORDS) * NUMBERS.size + 2
    assert streamed.render("csv") == table_of(list(streamed)).render("csv")


def test_the_words_of_a_block_stay_words_and_a_missing_number_is_empty():
    written = table_of(Stream(Blocks(blocks))).render("csv")
    rows = list(csv.DictReader(io.StringIO(written, newline="")))
    words = ["plain", "", "", "'=1+1", "' @x", "-12", 'a,"b"', "two\r\nlines\r\n", "'\tΔ"]
    assert [row["word"] for row in rows[: -2 : NUMBERS.size]] == words
    numbers = ["1.5", "", "-0.0", "1e-07", "-1e+22", "", "0.30000000000000004"]
    assert [row["number"] for row in rows[: NUMBERS.size]] == numbers
    assert [bool(row["provenance"]) for row in rows] == [True] + [False] * (len(rows) - 1)


@pytest.mark.parametrize("rows", [[], Stream(Blocks(partial(iter, ())))])
def test_without_rows_the_warnings_have_a_line(rows):
    _, line = table_of(rows, warnings=["Why."]).render("csv").splitlines()
    assert line.startswith(",,Why.")


def test_samples_pickle_and_are_written_as_their_rows():
    table = pickle.loads(pickle.dumps(compare(1000, 1001, step=100, samples=True)))
    whole = Table(
        rows=list(table), meta=table.meta, sheets=list, warnings=table.warnings, notes=table.notes
    )
    assert table.render("csv") == whole.render("csv")
