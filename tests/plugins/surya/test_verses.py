"""Every computational verse has a rule that the command can run."""

from inspect import signature

from siddhanta import Body, get_text, recording
from siddhanta.interfaces import INTERFACES, capabilities
from siddhanta.rules import expand_verses
from support.command import rows_of
from support.surya import TEXT

COMPUTATIONAL = (
    "1.11-24, 1.28-70, 2.15-51, 2.53-69, 3.1-51, 4.1-5, 4.7-8, 4.10-26, 5.1, 5.3-17, 6.2-11, "
    "6.13-23, 7.2-23, 8.1-21, 9.2-18, 10.1-15, 11.1-2, 11.6-15, 11.19-21, 12.31, 12.38-44, "
    "12.59-71, 12.78-90, 13.5-6, 13.23, 14.4-12, 14.14-17"
)
VERSES_IN_CHAPTER = (70, 69, 51, 26, 17, 24, 24, 21, 18, 15, 23, 90, 25, 27)


def test_the_marks_cover_the_computational_verses_and_cite_no_verse_that_is_not_there():
    cited = {verse for rule in TEXT.rules() for verse in rule.verses}
    book = {f"{c}.{v + 1}" for c, count in enumerate(VERSES_IN_CHAPTER, 1) for v in range(count)}
    assert len(book) == 500
    assert set(expand_verses(COMPUTATIONAL)) <= cited <= book


def test_the_command_lists_every_rule_once():
    names = [row["rule"] for row in rows_of("rule surya")]
    assert len(names) == len(set(names)) == len(TEXT.rules())
    assert all(rule.summary for rule in TEXT.rules())


def test_a_parameter_with_an_options_name_is_that_option():
    for rule in TEXT.rules():
        for name, parameter in signature(rule.function).parameters.items():
            if option := TEXT.options().get(name):
                assert parameter.default == option.default, rule.name


def test_the_text_is_registered_with_all_six_interfaces():
    text = get_text("Sūryasiddhānta:bija=true")
    assert text.label == "suryasiddhanta:bija=true"
    assert len(capabilities(text)) == len(INTERFACES)


def test_a_derivation_runs_from_the_day_count_to_the_result():
    with recording() as steps:
        longitude = TEXT.longitude(Body.MARS, 2400411.0)
    assert (steps[0].label, steps[-1].value) == ("day count since Kali", longitude)
