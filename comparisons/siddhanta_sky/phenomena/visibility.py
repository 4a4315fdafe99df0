"""The criterion of visibility that the sky takes from a text."""

from contextlib import suppress

from siddhanta import Body, Phenomena, Text, Unsupported
from siddhanta.bodies import LUNAR_POINTS
from siddhanta.interfaces.phenomena import Star
from siddhanta.wording import Lack


def limit_of(source: Text | None, target: Body | Star, near_inferior: bool = False) -> float:
    """Return the least arc at which a body is visible, by the text that is being measured."""
    if source is None:
        raise Unsupported(
            "the sky has no criterion of visibility of its own, and takes that of a text "
            "that is measured against it"
        )
    if target in (Body.SUN, *LUNAR_POINTS):
        raise Unsupported(Lack("sky", f"rule for the visibility of {target}"))
    return source.require(Phenomena).visibility_limit(target, near_inferior)


def caveats(source: Text | None) -> list[str]:
    """Say whose criterion is used, if the text has one for the Moon or for a planet."""
    if source is None:
        return []
    for body in (Body.MOON, Body.JUPITER):
        with suppress(Unsupported):
            limit_of(source, body)
            return [
                "The sky's heliacal events and first crescents apply the criterion of "
                f"{source.about.name} to the real positions. They are not sightings."
            ]
    return []
