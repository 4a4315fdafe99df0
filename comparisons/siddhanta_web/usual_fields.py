"""The fields that several pages have."""

from typing import Any

from siddhanta import find_place
from siddhanta.bodies import Body
from siddhanta.date_format import DateFormat
from siddhanta.frames import find_frame
from siddhanta.places import KNOWN_PLACES
from siddhanta.registry import SKY, default_registry
from siddhanta_web.fields import Field, Select, Values, text_field, usual_texts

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


def setting(values: Values) -> dict[str, Any]:
    """Return the place, calendar, clock, ΔT and reference as keywords, where they were changed."""
    return {
        field.name: values[field.name]
        for field in (AGAINST, PLACE, *SETTING)
        if values.get(field.name, "") not in ("", field.default)
    }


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
