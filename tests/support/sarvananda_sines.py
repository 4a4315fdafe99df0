"""Some cases were recomputed with 6561 for the sine of 41°, where the book's table has 6560."""

from siddhanta.classical.sines import SineTable
from siddhanta_sarvananda.constants.trigonometry import SINES
from siddhanta_sarvananda.trigonometry import tables


def use_the_true_sine_of_41(monkeypatch, methods=("sin", "arc")):
    mended = SineTable([6561 if sine == 6560 else sine for sine in SINES])
    for name in methods:
        monkeypatch.setattr(tables.SINE_TABLES["table"], name, getattr(mended, name))
