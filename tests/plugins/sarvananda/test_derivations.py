"""Each line of a derivation has its own verse and term, and says what is ours."""

import numpy as np
import pytest

from siddhanta import Body, Unsupported, get_text, julian_day, recording
from siddhanta.interfaces.eclipses import EclipseKind
from siddhanta.places import UJJAIN
from siddhanta.rules import expand_verses
from siddhanta_sarvananda.eclipses import solar, syzygy
from siddhanta_sarvananda.phenomena import classical_pata, daily, patas
from siddhanta_sarvananda.phenomena.stars import distance_from_star
from support.sarvananda_elements import OF_1926

BOOK = get_text("sarvananda")
DAY = julian_day("1926-01-14T12:00")
ECLIPSES = {"lunar": "2018-07-27", "solar": "1926-01-14", "transit": "1924-05-08"}
BODIES = [body for body in Body if body is not Body.MOON_APOGEE]


def recorded(function, *arguments):
    with recording() as steps:
        function(*arguments)
    return steps


def lines_of(subject, **settings):
    text = BOOK.configured(**settings)
    if subject in ECLIPSES:
        jd = julian_day(ECLIPSES[subject])
        [eclipse] = text.eclipses(EclipseKind(subject), jd - 2, jd + 2, UJJAIN)
        return recorded(text.derive, eclipse)
    methods = text.longitude, text.latitude, text.speed
    return [step for method in methods for step in recorded(method, Body(subject), DAY)]


def line(steps, label):
    return next(step for step in steps if step.label == label)


@pytest.mark.parametrize("subject", [*BODIES, *ECLIPSES])
def test_no_line_cites_a_whole_rule_or_hides_what_is_ours(subject):
    steps = lines_of(subject, perturbations=True)
    assert len(steps) > 8
    for step in steps:
        most = 5 if step.label == "perturbation 1" else 3
        assert 1 <= len(expand_verses(step.verse)) <= most, step
        assert step.standing, step
        if step.standing in ("convention", "emended", "commentary") and step.rule != "count_at":
            assert step.remark, step
    assert sum(bool(step.term) for step in steps) > len(steps) / 2


@pytest.mark.parametrize(
    ("subject", "label", "verse", "term", "standing"),
    [
        ("sun", "Sun's equation", "I.2.19", "phala", "emended"),
        ("moon", "annual equation", "I.5.3", "vārṣika-phala", "stated"),
        ("moon", "kendra of the evection", "I.2.31", "cyuti-kendra", "stated"),
        ("moon", "second term of the latitude", "I.2.39", "śuddhi", "commentary"),
        ("mars", "Mars: place at the epoch", "I.1.9", "kṣepa", "stated"),
        ("mars", "Mars: motion in the ahargaṇa", "I.1.18", "dinagaṇa-bhava", "stated"),
        ("mars", "distance from the Earth", "I.3.37", "śīghra-karṇa", "reconstructed"),
        ("venus", "Venus: loss in a cakra", "I.1.5, I.1.7", "dhruva", "emended"),
        ("saturn", "Saturn: radius vector", "I.3.18", "manda-karṇa", "stated"),
        ("uranus", "term of the speed", "I.3.38", "phala", "commentary"),
        ("lunar", "syzygy, by repeated steps", "I.6.3", "parvānta", "convention"),
        ("lunar", "half duration", "I.6.5", "sthiti-khaṇḍa", "stated"),
        ("lunar", "second contact", "I.6.7", "mīlana", "stated"),
        ("lunar", "sthānāṃśa", "I.6.9", "sthānāṃśa", "stated"),
        ("solar", "nonagesimal", "I.8.5", "tribhona-lagna", "commentary"),
        ("solar", "sthānāṃśa", "I.8.12", "sthānāṃśa", "stated"),
        ("solar", "from the top of the disc, westward", "I.8.14", "valanaikya", "stated"),
        ("transit", "half duration", "I.9.6-7", "sthiti", "stated"),
        ("transit", "second contact", "I.9.7", "", "convention"),
    ],
)
def test_lines_against_their_verses(subject, label, verse, term, standing):
    step = line(lines_of(subject), label)
    assert (step.verse, step.term, step.standing) == (verse, term, standing)


@pytest.mark.parametrize(
    ("subject", "settings", "label", "standing", "words"),
    [
        ("mars", {"tangents": "mended"}, "śīghra equation", "emended", "corrected"),
        ("mars", {"planet_sines": "exact"}, "śīghra equation", "convention", "true tangents"),
        ("mars", {"planet_sines": "exact"}, "equation of centre", "stated", "true sines"),
        ("moon", {"moon": "sthula"}, "annual equation", "commentary", "its example"),
        ("solar", {"local_method": "altitudes"}, "least distance", "convention", "parabola"),
        ("lunar", {"inner_contacts": "opposite"}, "to the far limb", "convention", "limbs"),
    ],
)
def test_an_option_marks_the_line_that_it_changes(subject, settings, label, standing, words):
    step = line(lines_of(subject, **settings), label)
    assert step.standing == standing
    assert words in step.remark


def test_a_date_before_the_epoch_cites_the_backward_count():
    steps = recorded(BOOK.mean_longitude, Body.SUN, julian_day("1870-06-01"))
    labels = "cakras", "ahargaṇa", "Sun: mean longitude"
    assert [line(steps, label).verse for label in labels] == ["I.1.33", "I.1.34", "I.1.35"]


def test_another_texts_places_are_shown_as_borrowed():
    procedure = BOOK.procedure_for(get_text("suryasiddhanta"))
    eclipse = procedure.lunar_eclipses(julian_day(1000), julian_day(1002), UJJAIN)[0]
    steps = recorded(procedure.derive, eclipse)
    borrowed = [step for step in steps if "by suryasiddhanta" in step.label]
    assert [(step.standing, step.verse) for step in borrowed] == [("borrowed", "")] * 3


def test_our_solvers_say_so():
    steps = recorded(patas.pata_near, BOOK, "vyatīpāta", julian_day("1921-02-20"), "classical")
    steps += recorded(daily.daily_passage, BOOK, Body.MOON, "rising", int(DAY), UJJAIN)
    for label in "new moon", "time of that tithi", "middle", "end", "settled time of rising":
        assert line(steps, label).standing == "convention", label
    assert line(steps, "time of rising").standing == "reconstructed"


def test_the_two_stars_that_owe_something_to_the_sky_say_so():
    assert [star.name for star in BOOK.stars() if star.borrowed] == ["Pūrvabhādrapadā", "Agastya"]
    steps = recorded(distance_from_star, "Agastya", 80.0, 0.0)
    assert line(steps, "star's latitude").standing == "borrowed"


def moon_that_jumps(jump, stated_speed=780.0):
    """It gains 12° a day on the Sun, and jumps past it at the instant 100."""
    return lambda jd: syzygy.Approach(
        12 * (jd - 100) + np.where(jd < 100, -jump, jump), 0.0, stated_speed, 60.0
    )


def test_steps_that_swing_about_a_jump_end_at_the_jump():
    found = syzygy.syzygy_time(moon_that_jumps(0.01), 99.5, 0.0, "repeated")
    assert found == pytest.approx(100, abs=1e-7)


def test_steps_that_run_away_give_no_syzygy():
    with pytest.raises(Unsupported, match="do not settle"):
        syzygy.syzygy_time(moon_that_jumps(0.0, stated_speed=200.0), 99.5, 0.0, "repeated")


def test_a_table_that_never_leaves_the_eclipse_is_refused():
    row = solar.solar_row(OF_1926, 14.0, 23.15)
    assert row.gap < 0
    with pytest.raises(Unsupported, match="does not reach the end"):
        solar.tabulate(lambda time: row, 14.0)


def test_a_pata_that_does_not_settle_says_so():
    inputs = "vyatīpāta", 90.0, 90.0, 180.0, 57.0, 790.0, 32.0
    assert (
        "does not settle" in line(recorded(classical_pata.pata_by_iteration, *inputs), "end").value
    )
