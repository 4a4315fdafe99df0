"""LaTeX compiles with pdflatex and no package, fits the page, and loses nothing."""

import re
import unicodedata
from datetime import date, timedelta

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from siddhanta_compare import Table
from siddhanta_compare.output.latex_text import escape_latex, width_of, wrapped
from siddhanta_compare.output.scripts import romanized
from siddhanta_compare.output.table import DisplayTable
from support.command import siddhanta
from support.latex import needs_latex, printed

COMMANDS = """
texts all
texts suryasiddhanta sarvananda sky
positions 1000 --text all
compare --from 1000 --to 1010 --text all --quantity longitude
compare --from 1000 --to 1001 --quantity sunrise --step 10 --samples
explain suryasiddhanta mars 1860-01-01
rule sarvananda
rule suryasiddhanta 2.28 tropical=45
eclipses --from 1430 --to 1433 --place Alathiyur
eclipses --from 1000 --to 1003 --score
eclipse 1926-01-14
events stations --from 1000 --to 1001 --body mars
stars
horns 1928-03-25
sphere 1000
calendar 1926-01-14
convert 'saka 970 jyestha sukla 13'
check --example --text suryasiddhanta
deviations --text aryabhatiya
budget --text aryabhatiya
verify ardharatrika
"""


def latex_of(line):
    outcome = siddhanta(f"{line} --format latex")
    assert outcome.code == 0, outcome.err
    return outcome.out


def latex_table(headings, cells, words=""):
    sheet = DisplayTable(words, headings, cells)
    table = Table(rows=[], meta={"version": "0"}, sheets=lambda: [sheet], notes=[words])
    return table.render("latex")


@needs_latex
def test_every_command_fits_the_page(tmp_path):
    lines = COMMANDS.strip().splitlines()
    words = printed("\n".join(map(latex_of, lines)), tmp_path)
    assert words.count("Made by siddhanta") == len(lines)


@needs_latex
def test_every_day_of_a_year_reaches_the_paper(tmp_path):
    words = printed(latex_of("calendar --from 1926 --to 1927 --text suryasiddhanta"), tmp_path)
    days = {str(date(1926, 1, 1) + timedelta(n)) for n in range(365)}
    assert days - set(re.findall(r"\d{4}-\d\d-\d\d", words)) == set()


@needs_latex
def test_every_cell_of_a_wide_and_long_table_reaches_the_paper(tmp_path):
    cells = [[f"row{row}", *(f"{row}x{column}" for column in range(40))] for row in range(130)]
    words = printed(latex_table(["label", *(f"h{n}" for n in range(40))], cells), tmp_path)
    assert {cell for line in cells for cell in line} <= set(words.split())
    for page in filter(lambda page: "row" in page, words.split("\f")):
        assert "label" in page


@needs_latex
def test_a_cell_taller_than_a_page_and_a_word_wider_than_it(tmp_path):
    prose, word = " ".join(f"w{n}" for n in range(3000)), "W" * 400
    words = printed(latex_table(["a", "b"], [[prose, word]], words=word), tmp_path)
    assert set(prose.split()) <= set(words.split())
    assert words.count("W") == 3 * 400


@needs_latex
@pytest.mark.parametrize("preamble", ["", r"\usepackage[T1]{fontenc}\usepackage{lmodern}"])
def test_any_character_compiles(tmp_path, preamble):
    blocks = [(0, 0x530), (0x900, 0xD80), (0x1E00, 0x1F00), (0x2000, 0x2300), (0xFFF0, 0x10000)]
    text = [chr(code) for first, last in blocks for code in range(first, last)]
    text += [f"r{chr(mark)}\u0304" for mark in range(0x300, 0x370)]
    cells = [
        [" ".join(text[n : n + 20]), "".join(text[n : n + 20])] for n in range(0, len(text), 20)
    ]
    assert printed(latex_table(["apart", "joined"], cells, "".join(text)), tmp_path, preamble)


@needs_latex
def test_what_the_font_lacks_is_named(tmp_path):
    cells = [["सूर्यसिद्धान्त", "🌙 漢"], ["Karaṇāmr̥ta pitr̥̄n", r"\input{x} --text 100% $ a_b"]]
    words = " ".join(printed(latex_table(["a", "b"], cells), tmp_path).split())
    for expected in ("ryasiddh", "[U+1F319] [U+6F22]", r"\input{x} --text 100%", "Unicode number"):
        assert expected in words


def test_composed_and_decomposed_letters_give_the_same():
    title = "Sūryasiddhānta of Gaṇeśa"
    assert escape_latex(unicodedata.normalize("NFD", title)) == escape_latex(title) == title


@pytest.mark.parametrize(
    ("written", "iast"),
    [
        ("सूर्यसिद्धान्तः १२", "sūryasiddhāntaḥ 12"),
        ("कृष्णपक्ष-ज्येष्ठ.toml", "kṛṣṇapakṣa-jyeṣṭha.toml"),
        ("ऋतुसंहार", "ṛtusaṃhāra"),
        ("आर्यभट", "āryabhaṭa"),
        ("ഗണിതം", "gaṇitaṃ"),
        ("தமிழ்", "tamiḻ"),
    ],
)
def test_indian_scripts_in_latin_letters(written, iast):
    assert romanized(written) == iast


@settings(max_examples=100)
@given(st.text("aW :,ā-🌙"), st.floats(8, 40))
def test_wrapping_keeps_every_character_within_the_width(text, width):
    lines = wrapped(text, width)
    assert "".join(lines).replace(" ", "") == text.replace(" ", "")
    assert max(map(width_of, lines)) <= width + 1e-9
