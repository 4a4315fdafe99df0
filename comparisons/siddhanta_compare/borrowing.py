"""What a text borrows from elsewhere. The errors of those parts are not counted as its own."""

from siddhanta import Body, Text
from siddhanta.bodies import FIVE_PLANETS
from siddhanta.caveats import Topic, topics_of
from siddhanta.errors import NO_ANSWER
from siddhanta_compare.context import sources_of


def why_planets_are_borrowed(text: Text) -> str | None:
    """Return the caveat in which a text says that its five planets are not its own."""
    try:
        caveats = text.caveats()
    except NO_ANSWER:
        return None
    topics = {Topic.BORROWED, Topic.PLANETS}
    return next((str(each) for each in caveats if topics <= set(topics_of(each))), None)


def borrowed_bodies(text: Text) -> tuple[Body, ...]:
    """Return the bodies whose errors must not be given as the text's."""
    return FIVE_PLANETS if why_planets_are_borrowed(text) else ()


def rests_on_sky(text: Text) -> bool:
    """Return whether some of a text's values come from a modern ephemeris."""
    return "ephemeris" in sources_of(text)
