"""A file of dates: each record by each text, and which text the records support."""

from siddhanta_compare.analyses.attribution.wording import TITLE
from siddhanta_web import common
from siddhanta_web.call import Call
from siddhanta_web.fields import Values
from siddhanta_web.page import Calls, Page
from siddhanta_web.ready_files import example


def _calls(values: Values) -> Calls:
    if not values["records"]:
        return {}
    chosen = {"texts": common.named_texts(values), **common.keywords(values)}
    calls = {"verdicts": Call.of("check", values["records"], **chosen)}
    if calls["verdicts"].table().meta["attribution"]:
        support = Call.of("check", values["records"], **chosen, attribution="texts")
        # Its figure is also that of the verdicts, so the records are searched only once.
        calls["support"] = support.without_layout()
    return calls


PAGE = Page(
    name="check",
    title="A file of dates",
    purpose="Which records fit, and which text did their makers use?",
    under="sources",
    fields=(
        common.table_file("records", "Dated records"),
        common.PLACE,
        common.ERA,
        common.texts_field(),
        *common.FILE_SETTING,
        *common.CONVENTIONS,
        common.CALENDAR,
        common.DELTA_T,
    ),
    calls=_calls,
    button="Check the dates",
    main_field="records",
    constants={"example": example("records", "dates"), "question": TITLE},
)
