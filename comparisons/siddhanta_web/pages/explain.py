"""A derivation: the steps by which one text reaches one place or eclipse."""

from siddhanta_web import common
from siddhanta_web.call import Call
from siddhanta_web.fields import Select, Values, When
from siddhanta_web.page import Calls, Page

_ECLIPSES = {
    "lunar-eclipse": "The nearest lunar eclipse",
    "solar-eclipse": "The nearest solar eclipse",
    "transit": "The nearest transit",
}


def _calls(values: Values) -> Calls:
    what = (values["text"], values["subject"], values["date"])
    return {"explain": Call.of("explain", *what, **common.keywords(values))}


PAGE = Page(
    name="explain",
    title="A derivation",
    purpose="Every step by which a text reaches a place or an eclipse, beside its verse.",
    under="compare",
    fields=(
        common.text_field("text", "Text", "suryasiddhanta"),
        Select(
            "subject", "Body or eclipse", "mars", options=common.BODIES | _ECLIPSES, required=True
        ),
        When("date", "Date", "1860-01-01", help="For example 1860-01-01T06:30", required=True),
        common.PLACE,
        common.AGAINST,
        *common.SETTING,
    ),
    calls=_calls,
)
