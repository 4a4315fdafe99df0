"""Quantities that are parts of one answer get the values that they have alone."""

from siddhanta_compare import compare


def test_together_or_alone():
    texts = ["suryasiddhanta", "sarvananda", "sky:horizon=limb"]  # not all have the same horizon
    quantities = ["sunrise", "day_length", "tithi", "month", "lambana", "nati"]
    together = list(compare(1900, 1902, step=20, texts=texts, quantities=quantities))
    alone = [
        row
        for quantity in quantities
        for text in texts
        for row in compare(1900, 1902, step=20, texts=text, quantities=quantity)
    ]
    assert together == alone
