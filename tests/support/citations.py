"""What every line of a derivation must say of its source."""

from siddhanta.rules import expand_verses

OURS = {"convention", "borrowed", "emended", "reconstructed"}


def own_lines(table):
    """The rows that the text recorded, without those that the harness adds."""
    return [row for row in table if row["standing"] or row["verse"] or row["rule"]]


def assert_each_line_is_cited(rows):
    """A line cites one or two verses, or says that it is ours."""
    for row in rows:
        verses = expand_verses(row["verse"] or "")
        assert row["standing"] and len(verses) <= 2, row
        assert verses or (row["standing"] in OURS and row["remark"]), row
