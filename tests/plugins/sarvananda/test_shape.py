"""The text is one class, and its rules stand apart from it."""

import pickle
import subprocess
import sys

from attrs import fields_dict

from siddhanta import Body, julian_day
from siddhanta.options import Flag
from siddhanta.places import UJJAIN
from siddhanta_sarvananda import Sarvananda
from siddhanta_sarvananda.options import Options

SPAN = julian_day("1921-01-01"), julian_day("1922-01-01")


def test_it_inherits_from_the_core_alone():
    assert [each for each in Sarvananda.__mro__ if "sarvananda" in each.__module__] == [Sarvananda]


def test_the_rules_can_read_every_option():
    assert list(fields_dict(Options)) == ["text", "borrowed_means", *Sarvananda().options()]


def test_a_subclass_may_add_an_option():
    class Variant(Sarvananda):
        extra = Flag(False, "One more option.")

    found = Variant().configured(extra=True).longitude(Body.MARS, SPAN[0])
    assert found == Sarvananda().longitude(Body.MARS, SPAN[0])


def test_a_copy_of_a_used_text_has_its_own_options_and_pickles():
    text = Sarvananda()
    usual = text.lunar_eclipses(*SPAN, UJJAIN)
    assert text.configured(syzygy_steps="one").lunar_eclipses(*SPAN, UJJAIN) != usual
    assert pickle.loads(pickle.dumps(text)).lunar_eclipses(*SPAN, UJJAIN) == usual


def test_eclipses_and_phenomena_load_only_when_they_are_used():
    code = "import sys, siddhanta_sarvananda; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout
    assert "sarvananda.motion" in loaded
    assert "sarvananda.eclipses" not in loaded and "sarvananda.phenomena" not in loaded
