"""The fields that several pages have in common, and the keywords that they give to a call."""

from collections.abc import Callable, Iterable
from typing import Any

from attrs import evolve

from siddhanta import Body, find_place, get_text
from siddhanta.calendar.conventions import Conventions, Era, MonthScheme, NewYear
from siddhanta.date_format import DateFormat
from siddhanta.frames import find_frame
from siddhanta.names import means_all
from siddhanta.places import KNOWN_PLACES
from siddhanta.registry import SKY, default_registry
from siddhanta_web.fields import Boxes, Field, Options, Select, Upload, Values
from siddhanta_web.titles import title_of


def text_options() -> Options:
    """Return the title of every registered text by its name, the oldest first."""
    return {text.about.name: title_of(text) for text in default_registry().all()}


def canon_options() -> Options:
    """Return the title of every text that has a canon file, by its name."""
    return {text.about.name: title_of(text) for text in default_registry().all() if text.canon_file}


def usual_texts() -> tuple[str, ...]:
    """Return the names of the texts that a command takes when none is named."""
    return tuple(text.about.name for text in default_registry().select())


def _check_text(written: str) -> None:
    if not means_all(written):
        get_text(written)


def texts_field(
    *, with_sky: bool = True, default: Callable[[], Iterable[str]] = usual_texts
) -> Boxes:
    """Return the field ``texts``: a box for each registered text, and a line for any other."""

    def is_offered(name: str) -> bool:
        return with_sky or name != SKY

    return Boxes(
        "texts",
        "Texts",
        default=lambda: filter(is_offered, default()),
        options=lambda: {name: title for name, title in text_options().items() if is_offered(name)},
        other="Another, with options",
        help="For example suryasiddhanta:bija=true",
        check=_check_text,
    )


def text_field(name: str, label: str, default: str, *, folded: bool = False) -> Select:
    """Return a field that chooses one text."""
    return Select(
        name, label, default, options=text_options, check=get_text, required=True, folded=folded
    )


BODIES = {body.value: body.label for body in Body}

FRAME = Select(
    "frame",
    "Longitudes from",
    "tropical",
    options={
        "tropical": "the equinox (tropical)",
        "sun": "each text’s own Sun",
        "own": "each text’s own zero point",
        "lahiri": "Lahiri’s zero point",
        "revati": "the star Revatī",
    },
    check=find_frame,
)
AGAINST = text_field("against", "Measured against", SKY, folded=True)
PLACE = Field(
    "place",
    "Place",
    "Ujjain",
    help="A name, or latitude,longitude",
    suggestions=KNOWN_PLACES,
    check=find_place,
)
CALENDAR = Select(
    "calendar",
    "Calendar",
    "auto",
    options={
        "auto": "Julian, and Gregorian from 1582",
        "julian": "Julian",
        "gregorian": "Gregorian",
        "egyptian": "Egyptian",
    },
    check=DateFormat,
    folded=True,
)
CLOCK = Select(
    "clock",
    "Clock",
    "ut",
    options={"ut": "Universal time", "local": "Local mean time"},
    check=lambda name: DateFormat("auto", name),
    folded=True,
)
DELTA_T = Field(
    "delta_t",
    "ΔT",
    help="A model, such as espenak-meeus, or seconds",
    check=lambda model: default_registry().get(SKY).configured(delta_t=model),
    folded=True,
)
SETTING = (CALENDAR, CLOCK, DELTA_T)


def _convention(name: str, label: str, options: Options) -> Select:
    def check(value: Any) -> None:
        Conventions(**{name: value})

    return Select(name, label, options=options, check=check, folded=True)


_PASTED = "pasted.csv"
_ERAS = {"": "As the date says", **{era.value: era.label for era in Era}}
ERA = evolve(_convention("era", "Era", _ERAS), folded=False, help="For a date that names none")
CONVENTIONS = (
    _convention("months", "Months", {"": "amānta", "purnimanta": MonthScheme.PURNIMANTA.label}),
    _convention("years", "Years", {"": "elapsed", "current": "current"}),
    _convention(
        "new_year", "New year", {"": "The era’s own", **{n.value: n.label for n in NewYear}}
    ),
    _convention("motions", "Sun and Moon of the calendar", {"": "true", "mean": "mean"}),
)
FILE_SETTING = (
    Field("sheet", "Worksheet", help="Its name, if the workbook has several", folded=True),
    Field(
        "encoding",
        "Encoding",
        help="For a file that is not Unicode",
        suggestions=("cp1252", "mac-roman"),
        folded=True,
    ),
)


def table_file(name: str, label: str) -> Upload:
    """Return the field for a table that is uploaded or pasted."""
    return Upload(
        name=name,
        label=label,
        help="CSV, TSV, xlsx, xls or ods, up to 10 MB",
        suffixes=(".csv", ".tsv", ".tab", ".txt", ".xlsx", ".xlsm", ".xls", ".ods"),
        file_name=_PASTED,
    )


def keywords(values: Values, *names: str) -> dict[str, Any]:
    """Return the keywords of a call: the named values, and each common setting that was changed."""
    found = {name: values[name] for name in names}
    for field in (ERA, *CONVENTIONS, *FILE_SETTING, AGAINST, PLACE, *SETTING):
        if values.get(field.name, "") not in ("", field.default):
            found[field.name] = values[field.name]
    if _PASTED in values.values():  # pasted rows are Unicode, whatever the file before them was
        found.pop("encoding", None)
    return found


def named_texts(values: Values, *, adds_sky: bool = False) -> tuple[str, ...]:
    """Return the texts to name in a call: none, if those that are ticked are the default ones.

    `adds_sky` is for a call in which the sky takes part without being ticked.
    """
    texts: tuple[str, ...] = values["texts"]
    taking_part = (*texts, SKY) if adds_sky else texts
    return () if taking_part == usual_texts() else texts


def date_format(values: Values) -> DateFormat:
    """Return how the page's dates are written."""
    return DateFormat(*(values.get(each.name) or each.default for each in (CALENDAR, CLOCK, PLACE)))
