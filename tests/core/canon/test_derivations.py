from siddhanta import Body, Standing, get_text, recording
from siddhanta_compare import run_rule

JD = 2_000_000.0


def lines_of(text, body):
    with recording() as steps:
        get_text(text).longitude(body, JD)
    return {step.label: step for step in steps}


def test_a_mean_place_shows_its_revolutions_and_days():
    lines = lines_of("ardharatrika", Body.MARS)
    shown = [lines[f"mean Mars: {label}"] for label in ("revolutions", "days of the period")]
    assert [(each.value, each.term) for each in shown] == [
        (2_296_824, "bhagaṇa"),
        (1_577_917_800, "kudina"),
    ]
    assert lines_of("khandakhadyaka", Body.MARS)["mean Mars: revolutions"].value == 1


def test_a_sine_cites_its_table_and_an_equation_its_epicycle():
    lines = lines_of("siromani", Body.SATURN)
    assert lines["sine of the anomaly"].verse == "SŚ 2.3-11"
    assert (lines["manda equation"].verse, lines["manda equation"].term) == (
        "SŚ 2.22-32",
        "mandaphala",
    )
    assert "we end the rounds" in lines["true longitude"].remark


def test_a_borrowed_mean_place_says_whose_it_is():
    mixed = "mix:means=suryasiddhanta,equations=ardharatrika"
    line = lines_of(mixed, Body.MARS)["borrowed mean place: Mars"]
    assert line.standing is Standing.BORROWED and "suryasiddhanta" in line.remark
    result = run_rule(mixed, "mean_longitude", {"body": "mars", "jd": "JD2000000"})[-1]
    assert result["value"] == get_text("suryasiddhanta").mean_longitude(Body.MARS, JD)
