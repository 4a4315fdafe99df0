"""What each derived search needs of a text, and the reason when something is lacking."""

from collections.abc import Callable

from attrs import frozen

from siddhanta.bodies import LUMINARIES, Body
from siddhanta.dates import J2000
from siddhanta.derivation import unrecorded
from siddhanta.errors import Unsupported
from siddhanta.interfaces import Equations, Phenomena, Sphere, TimeReckoning
from siddhanta.places import UJJAIN
from siddhanta.text import Text
from siddhanta.wording import Lack


@frozen
class Need:
    """Something that a text may lack, and a question that shows whether it does."""

    name: str
    ask: Callable[[Text], object]

    def is_met_by(self, text: Text) -> bool:
        try:
            with unrecorded():
                self.ask(text)
        except Unsupported:
            return False
        return True


def _name_of(body: Body) -> str:
    has_article = body in (Body.SUN, Body.MOON, Body.MOON_APOGEE, Body.MOON_NODE)
    return f"the {body.label}" if has_article else body.label


def longitude_of(body: Body) -> Need:
    def ask(text: Text) -> None:
        if body not in text.require(Equations).bodies:
            raise text.no_rule_for(body)

    return Need(f"longitude of {_name_of(body)}", ask)


def latitude_of(body: Body) -> Need:
    def ask(text: Text) -> None:
        longitude_of(body).ask(text)
        text.require(Equations).latitude(body, J2000)

    return Need(f"latitude of {_name_of(body)}", ask)


def declination_of(body: Body) -> Need:
    return Need(
        f"declination of {_name_of(body)}",
        lambda text: text.require(Sphere).declination(body, J2000),
    )


def diameter_of(body: Body) -> Need:
    return Need(
        f"diameter of {_name_of(body)}", lambda text: text.require(Sphere).diameter(body, J2000)
    )


def limit_of(body: Body, criterion: Phenomena) -> Need:
    return Need(
        f"limit of visibility for {_name_of(body)}", lambda _: criterion.visibility_limit(body)
    )


def _ask_for_node(text: Text) -> None:
    positions = text.require(Equations)
    if Body.MOON_NODE not in positions.bodies:
        positions.lunar_node(J2000)


NODE = Need("longitude of the Moon's node", _ask_for_node)
OWN_SANKRANTIS = Need("saṅkrāntis", lambda text: text.require(TimeReckoning).last_sankranti(J2000))
SUNRISE = Need("sunrise", lambda text: text.require(Sphere).daylight(int(J2000), UJJAIN))
SIDEREAL_TIME = Need(
    "sidereal time", lambda text: text.require(Sphere).meridian_ascension(J2000, UJJAIN)
)


def for_heliacal_events(body: Body, criterion: Phenomena) -> list[Need]:
    return [*_on_horizon(body), SUNRISE, limit_of(body, criterion)]


def for_first_crescents(criterion: Phenomena) -> list[Need]:
    return [*for_moonrises(), SUNRISE, limit_of(Body.MOON, criterion)]


def for_moonrises() -> list[Need]:
    return [*_on_horizon(Body.MOON), SIDEREAL_TIME]


def for_patas() -> list[Need]:
    return [*map(longitude_of, LUMINARIES), *map(declination_of, LUMINARIES)]


def _on_horizon(body: Body) -> list[Need]:
    """What places a body against the horizon. The Sun's declination gives the obliquity."""
    return [longitude_of(Body.SUN), longitude_of(body), latitude_of(body), declination_of(Body.SUN)]


def require(text: Text, what: str, *needs: Need) -> Equations:
    """Return the text's positions, or raise `Unsupported` with all that it lacks for `what`."""
    positions = text.require(Equations)
    lacking = list(dict.fromkeys(need.name for need in needs if not need.is_met_by(text)))
    if lacking:
        listed = " and no ".join(filter(None, [", no ".join(lacking[:-1]), lacking[-1]]))
        raise Unsupported(Lack(text.about.name, f"{listed}, so no {what} can be derived"))
    return positions
