"""All the mistakes of a file come at once, each with its line, and no others."""

import pickle
import re

import pytest

from siddhanta import InputError, get_text
from support.canons import CHILD, by_dotted_key, child_of, refusal, write_canon

WHOLE = get_text("ardharatrika").canon_file.read_text("utf-8")


def lines_named(message):
    return [int(re.search(r"line (\d+)", each)[1]) for each in message.split("\n")]


def spoiled(*changes):
    """The midnight system with some words replaced, and the lines on which they stood."""
    content, lines = WHOLE, []
    for old, new in changes:
        lines.append(content[: content.index(old)].count("\n") + 1)
        content = content.replace(old, new, 1)
    return content, sorted(lines)


SLIPS = [
    ("year = 505", 'year = "c. 505"'),
    ('time = "midnight"', 'time = "midnite"'),
    ("moon_node = -232_226", "moon_node = 232_226"),
    ("jupiter = 364_220", "jupitr = 364_220"),
    ("mars = 110", 'mars = "11o"'),
    ("values = [\n  225, 449", "values = [\n  449, 225"),
    ("moon = 31", "moon = 310"),
    ("venus = 260", "venus = 2600"),
    ('saturn = "half sighra', 'saturn = "half sigra'),
    ("nati = { value = 48.75", "nati = { value = 4.875"),
    ("speed_minus = 11", "speed_minus = 110"),
]
NOT_TOML = [("sun = 80", "sun = 1;20"), ("mars = 234", "mars = 234°")]
WITH_CONSEQUENCES = [
    ("days = 1_577_917_800", "days = 0"),
    ("days = 1_577_917_800", "dais = 1_577_917_800"),
    ('period = "yuga"', 'perod = "yuga"'),
    ("[mean]", "[maen]"),
    ("[mean]", "[mean"),
    ("[sines]", "[sinus]"),
    ("sun = 4_320_000", "sun = 4,320,000"),
    ("sun = 4_320_000", "sun = 432_000"),
    ("mars = 234", "mars = 234\nmars = 235"),
    ('procedure = { value = "own"', 'procedur = { value = "own"'),
    ("3409, 3431, 3438,\n]", "3409, 3431, 3438,\n"),
]


@pytest.mark.parametrize("changes", [SLIPS, NOT_TOML + SLIPS[:3], *([each] for each in SLIPS)])
@pytest.mark.parametrize("ending", ["\n", "\r\n"])
def test_each_mistake_has_its_line(tmp_path, changes, ending):
    content, lines = spoiled(*changes)
    assert lines_named(refusal(write_canon(tmp_path, content.replace("\n", ending)))) == lines


@pytest.mark.parametrize("change", WITH_CONSEQUENCES, ids=lambda each: each[1])
def test_what_only_follows_from_a_mistake_is_not_reported(tmp_path, change):
    content, (line,) = spoiled(change)
    (named,) = lines_named(refusal(write_canon(tmp_path, content)))
    assert line <= named <= line + 3


def test_an_absent_key_has_the_line_of_its_table_and_comes_with_the_others(tmp_path):
    content = f"{CHILD}manda.sun = 1400\n\n[bija.Mangala]\nyearly = '1″'\n[node]\nmras = 3\n"
    assert lines_named(refusal(write_canon(tmp_path, content))) == [3, 5, 8]


def test_a_key_that_is_absent_from_a_variant_has_a_line_of_that_variant(tmp_path):
    content = f"{CHILD}[variants.a]\nsizes.earth = 1600\n"
    assert lines_named(refusal(write_canon(tmp_path, content))) == [4]


def test_a_mistake_in_a_variant_or_a_parent(tmp_path):
    write_canon(tmp_path, f"{CHILD}apogee.sun = 'x'", "parent.toml")
    content = 'format = 1\nextends = "parent.toml"\nmanda.sun = 900\n[variants.a]\nmanda.moon = 900'
    own, variant, parent = refusal(write_canon(tmp_path, content)).split("\n")
    assert "mine.toml: manda.sun" in own and "In the variant" not in own
    assert variant.endswith("(In the variant a.) (line 5)")
    assert "parent.toml: apogee.sun" in parent and parent.endswith("(line 3)")


def test_a_file_of_nothing_but_mistakes_is_refused_in_short(tmp_path):
    for line in ("key{} = 1", "this is line {}"):
        content = CHILD + "\n".join(line.format(n) for n in range(5000))
        assert len(refusal(write_canon(tmp_path, content)).split("\n")) <= 41


def test_the_error_pickles(tmp_path):
    with pytest.raises(InputError) as caught:
        get_text(write_canon(tmp_path, spoiled(*SLIPS)[0]))
    assert str(pickle.loads(pickle.dumps(caught.value))) == str(caught.value)


def test_a_value_keeps_its_file_its_line_and_what_was_typed(tmp_path):
    changes = 'caveat = """[a\nb = 1"""\n[Manda]  # [x\nunit = 4.5\n"Śani".epicycle_at_0 = "9;30"'
    values = by_dotted_key(child_of("aryabhatiya", tmp_path, changes))
    own, inherited = values["manda.saturn.epicycle_at_0"], values["mean.mars.revolutions"]
    assert (own.value, own.written, own.line, own.unit.line) == (42.75, "9;30", 7, 6)
    assert inherited.file.read_text("utf-8").split("\n")[inherited.line - 1] == "mars = 2_296_824"


@pytest.mark.parametrize(
    ("change", "key", "says"),
    [
        ("discs.moon.moon_motion = '1/74'", "discs.moon", "an aṅgula is 3′"),
        ("discs.shadow = false", "discs.shadow", "is missing"),
        ("discs.mars = 3", "discs.mars", "does not belong"),
        ("solar_eclipses.lambana = 'once'", "solar_eclipses.arc_constant", "is missing"),
        ("solar_eclipses.constant = 12", "solar_eclipses.constant", "is not used"),
        ("eclipses = false\ndiscs.sun = 32", "discs", 'procedure = "own"'),
        ("eclipse_latitude.greatest = 270", "eclipse_latitude.greatest", "270′"),
        ("eclipse_latitude.greatest = 5\nlatitude.moon = 5", "eclipse_latitude", "is not used"),
        ("second_equation.radius = 8", "second_equation.speed_minus", "is missing"),
        ("apogee_bija.moon.add = 1", "apogee_bija.moon", "bija.moon_apogee"),
        ("node_bija.mars.add = 1", "node_bija.mars", "needs node.mars"),
        ("bija.mars = { add = 1, share = 2 }", "bija.mars.share", "needs yearly"),
        ("bija.share = 2", "bija.share", "applies to none"),
        ("periods.yuga.creation_years = 5", "periods.yuga.years", "is missing"),
        ("zodiac = 'tropic'", "zodiac", "Did you mean tropical"),
        ("accept = 3", "accept", "a table is needed"),
    ],
)
def test_a_mistake_in_the_optional_tables(tmp_path, change, key, says):
    message = refusal(write_canon(tmp_path, f"{CHILD}{change}\n"))
    assert f".toml: {key}: " in message and says in message
