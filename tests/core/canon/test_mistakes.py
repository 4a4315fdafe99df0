import os

import pytest

from siddhanta import get_text
from support.canons import CHILD, refusal, write_canon
from support.command import refusal_of

SIZES = "sizes = { earth = 1600, sun = 6500, moon = 480, moon_orbit = 324_000 }\n"
MOON = 'latitude.moon = "270′"\n'
CYCLE = "intercalation.months = 62\nintercalation.intercalary = 2\n"
MISTAKES = [
    # What is added to a good file, the key that the message names, and what else it says.
    ("[maen]\nsun = 1", "maen", "Did you mean mean"),
    ("mean.jupitr = 1", "mean.jupitr", "Did you mean jupiter?"),
    ("mean.sun.revolutons = 1", "mean.sun.revolutons", "Did you mean revolutions?"),
    ('mean.sun = { value = 1, vers = "1" }', "mean.sun.vers", "Did you mean verse?"),
    ("[mean]\nyear = 600", "mean.year", "above the first [heading]"),
    ("mean.uranus = 1", "mean.uranus", "does not belong"),
    ("apogee.moon = 1", "apogee.moon", "mean.moon_apogee"),
    ("mean = { sani = 146_564, saturn = 146_564 }", "mean.saturn", "twice"),
    ("mean = 3", "mean", "a table is needed"),
    ('mean.sun.period = "yug"', "mean.sun.period", "Did you mean yuga?"),
    ('[mean]\nperiod = "yuga"', "mean.period", "applies to none"),
    ("mean.sun = 432_000", "mean.sun", "not between 0.9° and 1.1°"),
    ("mean.moon_node = 232_226", "mean.moon_node", "runs backwards"),
    ("mean.mars = 0", "mean.mars", "not between"),
    ("mean.mars = 1e99", "mean.mars", "10¹⁸"),
    ("mean.mars = 1e999999999", "mean.mars", "not a number"),
    ("mean.mars = inf", "mean.mars", "not a number"),
    ("mean.mars = true", "mean.mars", "a number is needed"),
    ('mean.mars = "2,296,824"', "mean.mars", "_ between thousands"),
    ('mean.mars = "1/0"', "mean.mars", "divides by zero"),
    ("mean.mars = \"__import__('os').getcwd()\"", "mean.mars", "not a number"),
    ("mean.mars = { revolutions = 1, daily = 1 }", "mean.mars", "do not go together"),
    ("mean.mars.daily = 0.524", "mean.mars.at_epoch", "is missing"),
    ('mean.mars.gives = "anomaly"', "mean.mars.gives", "only for Mercury and Venus"),
    (
        "mean.mars = { daily = 0.524, at_epoch = 0, cycle_days = 4016, dhruva = 5 }",
        "mean.mars.dhruva",
        "near 55.62°",
    ),
    ("mean.mercury = 13_617_000", "mean.mercury", 'gives = "anomaly"'),
    (
        "manda = { unit = 0.1, mars = 70, sun = { step = 90, table = [0, 22] } }",
        "manda.unit",
        "epicycles and tables",
    ),
    ("mean.mars = false", "manda.mars", "needs mean.mars"),
    ("mean.sun = false", "mean.sun", "is missing"),
    ("bija = false", "bija", "there is none"),
    ("periods.yuga.days = 0", "periods.yuga.days", "greater than 0"),
    ("periods.days = 5", "periods.days", "goes under a name"),
    ('periods.kalpa = { times = 2, of = "kalpa" }', "periods.kalpa.of", "no period"),
    ("periods.yuga.elapsed = false", "mean.sun.at_epoch", "is missing"),
    ('epoch.day = "0500-02-30"', "epoch.day", "30"),
    ('epoch.day = "0500-03-21T06:00"', "epoch.day", "The hour goes in time"),
    ('epoch.time = "sunrize"', "epoch.time", "Did you mean sunrise"),
    ("epoch.meridian = 200", "epoch.meridian", "not between"),
    ("epoch = false", "epoch", "is missing"),
    ("bija.mars = { yearly = 17, from_year = 0 }", "bija.mars.yearly", "17″"),
    ('bija.mars.yearly = "17″"', "bija.mars.from_year", "is missing"),
    ("bija.mars.from_year = 3", "bija.mars", "needs yearly"),
    ('bija.sun = { revolutions = 4e6, period = "yuga" }', "bija.sun.revolutions", "a degree"),
    ("ayanamsa.greatest = 27", "ayanamsa", "needs yearly, revolutions"),
    ("sines.values = [225, 671, 449, 3438]", "sines.values", "449 follows 671"),
    ('sines.values = [1, "x"]', "sines.values", "entry 2"),
    ("sines = false", "manda.sun", "needs the table [sines]"),
    ("manda.sun = 1400", "manda.sun.epicycle", "too large"),
    ("manda.sun.epicycle_at_90 = 13", "manda.sun.epicycle_at_0", "is missing"),
    ("manda.sun.unit = 4.5", "manda.sun.unit", "beside it"),
    ("manda.sun = { step = 30, table = [0, 67, 116, 134] }", "manda.sun.table", 'unit = "1′"'),
    ("manda.sun = { step = 30, table = [0, 1, 2] }", "manda.sun.table", "run from 0° to 60°"),
    ("manda.sun = { step = 30, table = [0, 2, 1, 3] }", "manda.sun.table", "entries 2 and 3"),
    ("manda.sun = { step = 45, table = [1, 2, 3] }", "manda.sun.table", "which is 0"),
    ('manda.mars.like = "sun"', "manda.mars.like", "a body that has a table"),
    ("manda.sun = { arc_divisor = 9, constant = 5, divisor = 9 }", "manda.sun", "more than 30°"),
    (
        "sighra.mars = { anomalies = [0, 120, 90, 180], table = [0, 30, 40, 0] }",
        "sighra.mars.anomalies",
        "90 follows 120",
    ),
    (
        "sighra.mars = { anomalies = [0, 180], table = [0, 40, 0] }",
        "sighra.mars.anomalies",
        "has 2 entries",
    ),
    ("sighra.mars.octant = 240", "sighra.mars.octant", "smaller"),
    ("sighra.mars = false", "sighra.mars", "the steps of mars need it"),
    ("apogee.mars = false", "apogee.mars", "manda.mars needs it"),
    ("steps.mars = false", "steps.mars", "is missing"),
    ('steps.mars = "manda, sigra"', "steps.mars", "Did you mean śīghra"),
    ('steps.sun = "manda, sighra"', "steps.sun", "only a planet"),
    ('steps.mars = "repeat(sighra)"', "steps.mars", "would never end"),
    ('steps.mars = "repeat(manda, repeat(manda))"', "steps.mars", "one inside another"),
    ('steps.mars = "' + "manda, " * 20 + 'manda"', "steps.mars", "12 steps at most"),
    ('manda.mars = 150\nsteps.mars = "repeat(manda, sighra)"', "steps.mars", "do not settle"),
    ("latitude.moon = 270", "latitude.moon", "270′"),
    ('latitude.mars = "90′"', "node.mars", "latitude.mars needs it"),
    ("sphere.sin_obliquity = 24", "sphere.sin_obliquity", "the Sine of"),
    ("sizes.earth = 1600", "sizes.sun", "is missing"),
    (SIZES.replace("324_000", "51_566"), "sizes.moon_orbit", "circumference"),
    ('eclipses.procedure = "aryabhatiya"', "sizes", "eclipses.procedure needs it"),
    (f'{SIZES}{MOON}eclipses.procedure = "aryabatia"', "eclipses.procedure", "aryabhatiya"),
    (f'{SIZES}{MOON}eclipses.procedure = "mine.toml"', "eclipses.procedure", "not a file"),
    (f'{SIZES}{MOON}eclipses.procedure = "siromani"', "eclipses.procedure", "no procedure"),
    ("intercalation = { months = 62, intercalary = 20 }", "intercalation", "33 is usual"),
    (f"{CYCLE}intercalation.first_month = 1.5", "intercalation.first_month", "a whole number"),
    ("aliases = 3", "aliases", "a list is needed"),
    ("mean.verse = 2.10", "mean.verse", "in quotes"),
    ('mean.standing = "unconfrimed"', "mean.standing", "Did you mean unconfirmed?"),
    ('latitude.verse = "1.2"', "latitude", "needs its value"),
    ('name = "My Canon"', "name", "cannot name a text"),
    ('year = "c. 628"', "year", "a whole year"),
    ("variants.x.mean.sun = 1", "mean.sun", "In the variant x"),
    ("variants.x.maen.sun = 1", "variants.x.maen", "Did you mean mean"),
    ('variants.x.help = "No change."', "variants.x", "changes nothing"),
    ("variants.speed.apogee.sun = 78", "variants.speed", "in use"),
    ("manda.sun = 13;40", "line 3", "go in quotes"),
    ("title = “Mine”", "line 3", "straight quotes"),
    ('apogee.sun = "77°8\'30""', "line 3", "″"),
    ("mean.sun = 4,320,000", "line 3", "_ between thousands"),
    ("apogee.sun = 1\napogee.sun = 2", "line 4", "given once"),
]


@pytest.mark.parametrize(("change", "key", "says"), MISTAKES, ids=lambda each: each[:40])
def test_a_mistake_is_reported_with_its_key_and_cause(tmp_path, change, key, says):
    message = refusal(write_canon(tmp_path, f"{CHILD}{change}\n"))
    assert f".toml: {key}: " in message
    assert says in message


@pytest.mark.parametrize(
    ("content", "says"),
    [
        (b"", "format: is missing"),
        (b"format = 2", "only format = 1"),
        (b"format = 1\n# \xb0", "line 2: this is not Unicode"),
        (b"format = 1\n" + b"# padding\n" * 30_000, "200,000 bytes"),
        (b"format = 1\n" + b"a." * 5000 + b"a = 1", "2,000 characters"),
        (b"format = 1\na = " + b"[\n" * 5000, "nested too deeply"),
        (b"format = 1\na = 1e" + b"9" * 30, "exponent"),
        (b'format = 1\nextends = "ardharatirka"', "extends: There is no text"),
        (b'format = 1\nextends = "sky"', "sky has no canon file to extend"),
        (b'format = 1\nextends = "other.toml"', "extends: there is no file"),
        (b'format = 1\nextends = "siromani:no_bja=true"', "Did you mean no_bija?"),
        (b'format = 1\nextends = "mine.toml"', "mine.toml extends mine.toml"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_a_file_that_cannot_be_a_canon(tmp_path, content, says):
    assert says in refusal(write_canon(tmp_path, content))


def test_what_is_not_a_file(tmp_path):
    write_canon(tmp_path, CHILD)
    assert "Did you mean mine.toml?" in refusal(tmp_path / "mien.toml")
    (tmp_path / "folder.toml").mkdir()
    assert "not an ordinary file" in refusal(tmp_path / "folder.toml")
    if hasattr(os, "mkfifo"):
        os.mkfifo(tmp_path / "pipe.toml")
        assert "not an ordinary file" in refusal(tmp_path / "pipe.toml")


def test_a_circle_of_files(tmp_path):
    write_canon(tmp_path, 'format = 1\nextends = "./a.toml"', "b.toml")
    message = refusal(write_canon(tmp_path, 'format = 1\nextends = "b.toml"', "a.toml"))
    assert "a.toml extends b.toml extends a.toml" in message


def test_the_depth_of_extension_is_limited(tmp_path):
    write_canon(tmp_path, CHILD, "c1.toml")
    for n in range(2, 10):
        write_canon(tmp_path, f'format = 1\nextends = "c{n - 1}.toml"', f"c{n}.toml")
    assert get_text(tmp_path / "c8.toml").about.year == 505
    assert "inherit from 8 other files at most" in refusal(tmp_path / "c9.toml")


def test_the_file_that_holds_the_mistake_is_named(tmp_path):
    write_canon(tmp_path, f"{CHILD}manda.sun = 1400", "parent.toml")
    child = write_canon(tmp_path, 'format = 1\nextends = "parent.toml"\nmanda.moon = 32')
    assert "manda.sun.epicycle: 1400 is too large" in refusal(child)
    assert "inherited from parent.toml" in refusal(child)


@pytest.mark.parametrize(
    "size", ["moon = 1e-17", "earth = 1e-17", "earth = 7000", "moon_orbit = 9"]
)
def test_a_wrong_size_is_blamed_on_the_file_and_key_that_gave_it(tmp_path, size):
    file = write_canon(tmp_path, f'format = 1\nextends = "suryasiddhanta"\n[sizes]\n{size}')
    assert refusal(file).startswith(f"{file}: sizes.{size.split()[0]}: ")
    assert "suryasiddhanta.toml" not in refusal(file)


def test_the_command_exits_with_the_message(tmp_path):
    file = write_canon(tmp_path, f"{CHILD}mean.jupitr = 1")
    assert "Did you mean jupiter?" in refusal_of(["positions", "500", "--text", file])


def test_variants_that_change_the_same_figure_are_refused_together():
    assert "both change steps.mars" in refusal("siromani:mars_once=true,mars_wholes=true")
