"""Where a typed name gives way to the book's title, and where it must stay."""

import pytest

from siddhanta_compare.output.titles import with_the_sky
from siddhanta_web.titles import conclusion_with_titles, titled

TITLES = {"sky": "The sky", "vakya": "Vākyakaraṇa", "file": "My canon"}


@pytest.mark.parametrize(
    ("cell", "shown"),
    [
        ("sky", "The sky"),
        ("all but vakya, sky", "all but Vākyakaraṇa, the sky"),
        ("vakya:profile=almanac", "Vākyakaraṇa (profile=almanac)"),
        ("vakya, perhaps", "vakya, perhaps"),
    ],
)
def test_a_cell_of_labels_has_titles(cell, shown):
    assert titled(cell, TITLES) == shown


def test_a_conclusion_has_titles_and_keeps_its_ordinary_words():
    shown = conclusion_with_titles("The file fits vakya:profile=almanac. Not the sky.", TITLES)
    assert shown == "The file fits Vākyakaraṇa (profile=almanac). Not the sky."


def test_the_sky_gets_its_article_except_where_it_is_to_be_typed():
    assert with_the_sky("It is the text minus sky.") == "It is the text minus the sky."
    for typed in ("give --against sky", "minus sky:ayanamsa=revati", "from sky.toml"):
        assert with_the_sky(typed) == typed
