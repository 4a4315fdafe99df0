"""The Tantrasaṅgraha and the Almagest in every command, at far dates and places."""

import pytest

from support.command import result_of

pytestmark = pytest.mark.filterwarnings("error")

TEXTS = [
    "tantrasangraha",
    "tantrasangraha:second_correction=false,ayanamsa=siddhanta,solar_method=first",
    "almagest",
    "almagest:method=tables,meridian=30.5",
    "mix:means=tantrasangraha,equations=almagest",
    "mix:means=almagest,equations=tantrasangraha",
    "goladipika:positions=almagest",
    "goladipika:positions=tantrasangraha",
]
LINES = [
    "positions {start} --body all",
    "compare --from {start} --to {stop} --step 41 --quantity all --against suryasiddhanta",
    "eclipses --from {start} --to {stop} --against suryasiddhanta",
    "sphere {start}",
    "calendar {start}",
]


@pytest.mark.parametrize("line", LINES, ids=lambda line: line.split()[0])
@pytest.mark.parametrize(
    ("year", "place"), [(-9998, "90,0"), (9997, "-67,179.99"), (139, "Alexandria")]
)
def test_each_answers_or_gives_a_reason(line, year, place):
    texts = " ".join(f"--text {name}" for name in TEXTS)
    words = line.format(start=f"{year:05}-03-01", stop=f"{year + 1:05}-03-01")
    result = result_of(f"{words} {texts} --place={place} --traceback")
    assert {row["text"] for row in result["rows"]} >= set(TEXTS[:6])
