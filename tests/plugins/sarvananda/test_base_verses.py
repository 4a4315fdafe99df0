"""Every computational verse of I.1-4 and II.1-5 has a rule, and so have those of I.5 and I.7."""

from collections import Counter

from siddhanta.rules import Standing, expand_verses
from siddhanta_sarvananda import Sarvananda

COMPUTATIONAL = """
    I.1.1-35, I.2.2, I.2.4-25, I.2.25b, I.2.26-28, I.2.30-39, I.2.41-43,
    I.3.1-44, I.4.1-33, I.5.2-11, I.5.12a, I.5.12b, I.5.13, I.7.1-7, I.7.10-13,
    II.1.25, II.2.1-16, Vedāṅga.2-15, II.3.1-35, II.4.1-18, II.4.20, II.5.1-12, II.5(10).3-16
"""
# Prose that a rule may cite all the same: the free choice of the ayanāṃśa.
PROSE = {"I.2.46"}
RULES = Sarvananda().rules()


def chapter(verse):
    return verse.rpartition(".")[0]


def test_the_marks_are_the_computational_verses():
    wanted = set(expand_verses(COMPUTATIONAL))
    chapters = {chapter(verse) for verse in wanted}
    cited = {verse for rule in RULES for verse in rule.verses if chapter(verse) in chapters}
    assert cited - PROSE == wanted


def test_rules_have_summaries_and_names_of_their_own():
    assert all(rule.summary for rule in RULES)
    assert [name for name, n in Counter(rule.name for rule in RULES).items() if n > 1] == []


def test_the_lost_half_verse_is_marked():
    standings = {rule.name: rule.standing for rule in RULES if "I.3.37" in rule.verses}
    assert standings == {"sighra": Standing.STATED, "geocentric_distance": Standing.RECONSTRUCTED}
