"""Typing errors throughout the bundled canons. scripts/plant_typing_errors.py is a longer run."""

from support.planting import false_alarms, tally


def test_nine_in_ten_errors_that_move_a_body_by_a_degree_are_caught(tmp_path):
    """No value of the file in which an error is planted serves as a witness."""
    counts = tally(seed=1, count=70, folder=tmp_path)
    shares = {name: count / counts["planted"] for name, count in counts.items()}
    print(shares)
    assert shares["caught"] >= 0.9
    assert shares["right line"] >= 0.85
    assert shares["one finding"] >= 0.85
    assert shares["right value"] >= 0.6
    assert shares.get("wrong value", 0) <= 0.15


def test_few_plausible_revisions_are_doubted(tmp_path):
    assert false_alarms(seed=1, count=20, folder=tmp_path) <= 2
