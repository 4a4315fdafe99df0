"""What a checking registry makes of a text's answers."""

import numpy as np
import pytest

from siddhanta import About, Body, Equations, Registry, TextFault, Unsupported
from support.faulty import OnlyDeclination, faulty_texts

JD = 2451545.0 + np.arange(4.0)


def checked(text, **keywords):
    return Registry().checking(**keywords).get(text)


def answering(**methods):
    members = {"about": About(name="odd", title="Odd"), "bodies": (Body.SUN,)}
    members["longitude"] = lambda self, body, jd: jd % 360
    return checked(type("Odd", (Equations,), members | methods)())


@pytest.mark.parametrize(
    ("answer", "says"),
    [
        (lambda jd: jd[:, None], r"shape \(4, 1\) where an array of shape \(4,\) was needed"),
        (lambda jd: 10.0, "one number where an array"),
        (lambda jd: jd[1:], r"shape \(3,\)"),
        (lambda jd: np.where(jd > JD[0], np.nan, 1.0), "NaN for 3 of 4 instants"),
        (lambda jd: np.ma.masked_greater(jd, JD[2]), "NaN for 1 of 4 instants"),
        (lambda jd: jd * np.inf, "infinity"),
        (lambda jd: jd * 1j, "complex128 where numbers are needed"),
        (lambda jd: None, "None where numbers are needed"),
        (lambda jd: {}[1], "raised KeyError"),
    ],
)
def test_a_wrong_answer_names_the_text_the_method_and_the_fault(answer, says):
    text = answering(longitude=lambda self, body, jd: answer(jd))
    for ask in (text.longitude, text.tropical_longitude):
        with pytest.raises(TextFault, match=f"^odd is faulty: its longitude .*{says}"):
            ask("sun", JD)


def test_a_fault_is_not_taken_for_a_missing_rule():
    assert not issubclass(TextFault, Unsupported)


def test_a_list_and_a_true_constant_are_accepted():
    text = answering(
        longitude=lambda self, body, jd: [1, 2, 3, 4],
        ayanamsa=lambda self, jd: 20,
        latitude=lambda self, body, jd: float(np.ravel(jd)[0] % 5),
    )
    assert text.tropical_longitude("sun", JD).tolist() == [21, 22, 23, 24]
    with pytest.raises(TextFault, match="latitude returned one number"):
        text.latitude("sun", JD)


def test_a_text_cannot_change_the_instants_of_the_next():
    def longitude(self, body, jd):
        jd -= 2451545.0
        return jd

    instants = JD.copy()
    answering(longitude=longitude).longitude("sun", jd=instants)
    assert instants.tolist() == JD.tolist()


def test_a_method_from_a_plain_base_class_is_checked_too():
    class Rules:
        def longitude(self, body, jd):
            return jd * np.nan

    class Composed(Rules, Equations):
        about = About(name="composed", title="Composed")

    with pytest.raises(TextFault, match="composed is faulty"):
        checked(Composed()).longitude("sun", JD)


def test_on_the_sphere_nan_means_no_answer_at_that_instant():
    class Polar(OnlyDeclination):
        def declination(self, body, jd):
            return np.where(jd > JD[0], np.nan, 1.0)

    assert np.isnan(checked(Polar()).declination("sun", JD)).sum() == 3


def test_a_text_that_is_called_directly_raises_its_own_error():
    raises = faulty_texts()[0]
    for text in (raises, checked(raises, traceback=True)):
        with pytest.raises(ZeroDivisionError):
            text.longitude("sun", JD)
