import numpy as np
import pytest

from siddhanta import InputError, find_place, get_text, julian_day, mix
from siddhanta.arrays import wrap
from siddhanta_compare import calendar, compare, eclipses

JD = julian_day(1000) + 37.7 * np.arange(200)


def rms(text, body, **options):
    (row,) = compare(1800, 1900, texts=text, bodies=body, quantities="longitude", **options)
    return row


@pytest.mark.parametrize("name", ["suryasiddhanta", "sarvananda", "aryabhatiya", "siromani"])
def test_lending_a_text_its_own_mean_motions_changes_nothing(name):
    text = get_text(name)
    twin = text.replaced(about=type(text.about)(name="twin", title="Twin"))
    for body in text.bodies:
        gap = wrap(mix(twin, text).longitude(body, JD) - text.longitude(body, JD))
        assert np.abs(gap).max() < 1e-7, body


def test_the_skys_mean_motions_remove_the_drift_and_leave_the_model():
    # The text's Sun is 1.4° behind by then, and its Moon lacks evection and variation: 1.4° rms.
    assert rms("suryasiddhanta", "sun")["mean"] < -80
    assert abs(rms("mix:means=sky,equations=suryasiddhanta", "sun")["mean"]) < 1
    assert rms("mix:means=sky,equations=suryasiddhanta", "moon")["sd"] == pytest.approx(82, abs=3)


def test_a_modern_model_on_old_mean_motions_keeps_their_bias():
    old, mixed = rms("suryasiddhanta", "sun"), rms(mix("suryasiddhanta", "sarvananda"), "sun")
    assert mixed["mean"] == pytest.approx(old["mean"], abs=0.5)
    assert mixed["sd"] < old["sd"] / 2


def test_a_procedure_works_on_another_texts_sun_and_moon():
    mixed = get_text("mix:means=paramesvara,eclipses=goladipika")
    span = (julian_day(1420), julian_day(1430), find_place("Alattur"))
    borrowed = get_text("goladipika:positions=paramesvara").solar_eclipses(*span)
    assert [e.magnitude for e in mixed.solar_eclipses(*span)] == pytest.approx(
        [e.magnitude for e in borrowed]
    )
    assert borrowed


@pytest.mark.parametrize(
    "name",
    [
        "mix:means=sky,equations=grahalaghava",
        "mix:means=grahalaghava,equations=aryabhatiya",
        "goladipika:positions=grahalaghava",
    ],
)
def test_doubtful_figures_are_still_declared_when_they_are_lent(name):
    assert "second" in " ".join(get_text(name).caveats())


def test_a_mixture_works_wherever_a_text_does():
    name = "mix:means=sky,equations=sarvananda,eclipses=suryasiddhanta"
    (day,) = calendar("2025-04-20", texts=name)
    assert (day["saka"], day["month"]) == (1947, 1)
    (score,) = eclipses(2000, 2010, texts=name, kinds="lunar", score=True)
    assert score["missed"] == 0


@pytest.mark.parametrize(
    ("written", "reason"),
    [
        ("mix", "needs mean motions"),
        ("mix:equations=suryasiddhanta", "needs mean motions"),
        ("mix:means=goladipika,equations=suryasiddhanta", "no rules for mean motion"),
        ("mix:means=sky,equations=goladipika", "no rules for equations"),
        ("mix:means=suryasiddhanta,equations=sky", "another text's mean motions"),
        ("mix:means=suryasiddhanta,eclipses=sky", "another text's Sun and Moon"),
    ],
)
def test_a_senseless_mixture_is_refused_with_the_reason(written, reason):
    with pytest.raises(InputError, match=reason):
        get_text(written)


def test_a_mixture_keeps_the_unequal_naksatras_of_its_equations():
    unequal = get_text("sarvananda:naksatras=unequal")
    assert len(mix("aryabhatiya", unequal).naksatra_ends()) == 28
