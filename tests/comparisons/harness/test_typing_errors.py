"""What `verify` says of a mistyped copy of a known file, and how an author accepts a finding."""

import pickle
from pathlib import Path

import pytest
from attrs import evolve
from hypothesis import given, settings
from hypothesis import strategies as st

from siddhanta import About, Body, Equations, InputError, MeanMotion, get_text, julian_day, rule
from siddhanta_compare import verify
from siddhanta_compare.analyses.verification.table import evidence_of
from siddhanta_compare.analyses.verification.typing_errors.slips import corrections
from support.command import siddhanta
from support.planting import doubts_of


def copy_of(name, *replacements, more=""):
    """Save a changed copy of a bundled file, and return the line of the first change."""
    file = get_text(name).canon_file
    content = file.read_text(encoding="utf-8")
    line = content[: content.index(replacements[0])].count("\n") + 1
    for right, typo in zip(replacements[::2], replacements[1::2], strict=True):
        assert content.count(right) == 1
        content = content.replace(right, typo)
    content = content.replace('extends = "', f'extends = "{file.parent.as_posix()}/')
    Path("copy.toml").write_text(content + more, encoding="utf-8")
    return line


def extending(name, tables):
    Path("mine.toml").write_text(f'format = 1\nextends = "{name}"\n{tables}', encoding="utf-8")
    return "mine.toml"


def findings(table):
    return [row for row in table if row["outcome"] in ("fail", "doubt")]


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize(
    ("name", "right", "typo", "key", "likely"),
    [
        ("ardharatrika", "jupiter = 160", "jupiter = 130", "apogee.jupiter", "160"),
        ("ardharatrika", "mars = 110\n", "mars = 101\n", "apogee.mars", "110"),  # it is accepted
        ("ardharatrika", "1_577_917_800", "1_577_971_800", "periods.yuga.days", "1_577_917_800"),
        ("ardharatrika", "2585, 2728", "2585, 2782", "sines.values", "2728"),
        ("ardharatrika", 'time = "midnight"', 'time = "sunrise"', "epoch.time", "midnight"),
        ("ardharatrika", "0.0404797", "0.0440797", "discs.moon.moon_motion", "0.0404797"),
        ("aryabhatiya", "moon = 315", "moon = 351", "sizes.moon", "315"),
        ("aryabhatiya", "154, 143", "154, 134", "sines.differences", "143"),
        ("aryabhatiya", "4.5\nsun", "5.4\nsun", "manda.unit", "4.5"),
        ("aryabhatiya", 'mars = "90′"', 'mars = "90″"', "latitude.mars", "90′"),
        ("siromani", '"-(15/200)′"', '"(15/200)′"', "bija.venus.yearly", "-(15/200)′"),
        ("siromani", "6876/141", "6876/114", "solar_eclipses.nati", "6876/141"),
        ("khandakhadyaka", "35, 67, 95", "35, 76, 95", "manda.sun.table", "67"),
        ("khandakhadyaka", "0665-03-23", "0665-03-24", "epoch.day", "0665-03-23"),
        ("grahalaghava", "10s 7°08′", "11s 7°08′", "mean.mars.at_epoch", "10s 7°08′"),
        ("suryasiddhanta", "= -16", "= 16", "variants.bija.bija.mercury.revolutions", "-16"),
    ],
)
def test_one_error_gives_its_key_its_line_and_the_right_value(name, right, typo, key, likely):
    line = copy_of(name, right, typo)
    [suspect] = doubts_of(get_text("copy.toml"), None)
    assert (".".join(suspect.key), suspect.typed.line, suspect.likely) == (key, line, likely)


def test_an_error_that_fails_many_checks_is_one_finding():
    line = copy_of("ardharatrika", "sun = 4_320_000", "sun = 4_320_300")
    table = verify("copy.toml")
    [row] = findings(table)
    assert (row["outcome"], row["key"], row["line"]) == ("fail", "mean.sun", line)
    assert (row["file"], row["written"], row["likely"]) == ("copy.toml", "4_320_300", "4_320_000")
    assert sum("because of mean.sun" in each["detail"] for each in table) > 3
    assert pickle.loads(pickle.dumps(table)).failures == [row]


def test_two_errors_are_two_findings():
    copy_of("ardharatrika", "146_564", "146_654", "venus = 260", "venus = 206")
    assert {row["likely"] for row in findings(verify("copy.toml"))} == {"146_564", "260"}


def test_swapped_bodies_are_one_finding():
    copy_of("ardharatrika", "mercury = 28", "mercury = 14", "venus = 14", "venus = 28")
    [row] = findings(verify("copy.toml"))
    assert "manda.mercury" in row["detail"]
    assert "changed places with manda.venus" in row["detail"]


def test_a_bija_is_tried_with_and_without():
    # The midnight system's Jupiter is 1.4° behind the sky in 505, and falls further behind.
    helpful = extending("ardharatrika", '[bija]\njupiter.add = "50′"')
    assert doubts_of(get_text(helpful), None) == []
    # Its Venus is within 0.1° of the sky.
    harmful = extending("ardharatrika", '[bija]\nvenus.add = "80′"')
    [suspect] = doubts_of(get_text(harmful), None)
    assert suspect.key == ("bija", "venus", "add")
    assert "makes it worse" in evidence_of(suspect)


def test_a_doubt_does_not_fail_and_can_be_accepted():
    odd = "[apogee]\njupiter = 186\n"
    outcome = siddhanta(["verify", extending("ardharatrika", odd)])
    assert outcome.code == 0
    assert "passes, with 1 doubt" in outcome.out
    accepted = '[accept]\n"apogee.jupiter = 186" = "All three manuscripts agree."\n'
    table = verify(extending("ardharatrika", odd + accepted))
    assert not findings(table)
    assert "All three manuscripts agree." in table["accepted"]
    assert "Accepted, apogee.jupiter: All three manuscripts agree." in " ".join(str(table).split())
    assert verify(extending("ardharatrika", odd.replace("186", "185") + accepted)).doubts


def test_an_inherited_acceptance_lapses_when_the_value_changes():
    extending("ardharatrika", '[apogee]\njupiter = 186\n[accept]\n"apogee.jupiter" = "So."')
    Path("mine.toml").rename("parent.toml")
    assert not verify(extending("parent.toml", "[apogee]\nsun = 78")).doubts
    assert verify(extending("parent.toml", "[apogee]\njupiter = 185")).doubts


def test_an_acceptance_of_nothing_is_pointed_out():
    table = verify(extending("ardharatrika", '[accept]\n"apoge.mars" = "So."'))
    assert any("accepts apoge.mars, but nothing was found" in each for each in table.notes)


@pytest.mark.parametrize("name", ["mean.sun", "mean sun", "periods.yuga.days"])
def test_a_year_of_366_days_can_be_accepted(name):
    canon = """format = 1
        year = 500
        epoch = { day = "kali:0", time = "midnight", meridian = 76 }
        periods.yuga = { days = 1830, elapsed = 0 }
        mean = { verse = "5", period = "yuga", sun = 5 }
    """
    Path("vedanga.toml").write_text(f'verse = "1"\n{canon}', encoding="utf-8")
    assert len(verify("vedanga.toml").failures) == 1
    accept = f'accept."{name}" = "Its year has 366 days."'
    Path("vedanga.toml").write_text(f'verse = "1"\n{canon}{accept}', encoding="utf-8")
    assert not findings(verify("vedanga.toml"))


@rule("1.1")
def slow_sun(jd: float) -> float:
    """A Sun with a year of 366 days."""
    return (jd - julian_day("0500-03-19")) * 360 / 366 % 360


class LongYear(MeanMotion, Equations):
    about = About(name="long-year", title="Long year", year=500)
    bodies = (Body.SUN,)

    def mean_longitude(self, body, jd):
        if body is not Body.SUN:
            raise self.no_rule_for(body)
        return slow_sun(jd)

    longitude = mean_longitude


def test_a_python_text_can_accept_its_own_error():
    assert [row["check"] for row in verify(LongYear()).failures] == ["mean sun"]
    about = evolve(LongYear.about, accept={"mean.sun": "Its year has 366 days."})
    table = verify(LongYear().replaced(about=about))
    table.require_passed()
    assert any(each.startswith("Accepted, mean sun: Its year has 366") for each in table.notes)


def test_a_breach_of_the_contract_cannot_be_accepted():
    class Negative(LongYear):
        about = evolve(LongYear.about, accept={"longitude of sun": "So.", "mean.sun": "So."})

        def longitude(self, body, jd):
            return self.mean_longitude(body, jd) - 180

    assert "longitude of sun" in [row["check"] for row in verify(Negative()).failures]


def test_an_acceptance_needs_a_reason():
    with pytest.raises(InputError, match="a reason for each name"):
        verify(LongYear().replaced(about=evolve(LongYear.about, accept={"mean.sun": ""})))


@settings(derandomize=True, max_examples=50, deadline=None)
@given(st.integers(100, 10**10), st.data())
def test_every_slip_of_a_digit_can_be_undone(number, data):
    digits = str(number)
    at = data.draw(st.integers(1, len(digits) - 2))
    before, digit, after = digits[:at], digits[at], digits[at + 1 :]
    swapped = before + after[0] + digit + after[1:]
    for typo in (before + after, before + 2 * digit + after, f"{before}7{after}", swapped):
        undone = corrections(f"{int(typo):_}", is_angle=False, is_longitude=False)
        assert digits in {spelling.replace("_", "") for spelling, _ in undone}


def test_a_chosen_variant_casts_no_doubt_on_the_values_beneath_it():
    assert verify("suryasiddhanta:bija=true").doubts == []
