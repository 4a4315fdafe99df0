"""The bodies and points whose places the texts compute."""

from enum import StrEnum

from siddhanta.names import Names


class Body(StrEnum):
    """The Sun, the Moon, a planet, or the Moon's apogee or ascending node."""

    SUN = "sun"
    MOON = "moon"
    MERCURY = "mercury"
    VENUS = "venus"
    MARS = "mars"
    JUPITER = "jupiter"
    SATURN = "saturn"
    URANUS = "uranus"
    NEPTUNE = "neptune"
    MOON_APOGEE = "moon_apogee"
    MOON_NODE = "moon_node"

    @property
    def label(self) -> str:
        """The name for a sentence or a figure, such as "Moon's node"."""
        return self.value.replace("_", "'s ").capitalize()


class Point(StrEnum):
    """A point that no text computes apart: Ketu is always opposite the Moon's ascending node."""

    KETU = "ketu"


LUMINARIES = (Body.SUN, Body.MOON)
INNER_PLANETS = (Body.MERCURY, Body.VENUS)
FIVE_PLANETS = (*INNER_PLANETS, Body.MARS, Body.JUPITER, Body.SATURN)
SEVEN_BODIES = (*LUMINARIES, *FIVE_PLANETS)
LUNAR_POINTS = (Body.MOON_APOGEE, Body.MOON_NODE)

_OTHER_NAMES = {
    Body.SUN: "sūrya ravi arka āditya bhānu",
    Body.MOON: "candra soma indu śaśin śaśi candramas",
    Body.MERCURY: "budha saumya jña",
    Body.VENUS: "śukra bhṛgu sita",
    Body.MARS: "maṅgala kuja bhauma aṅgāraka",
    Body.JUPITER: "guru bṛhaspati jīva",
    Body.SATURN: "śani śanaiścara manda",
    Body.URANUS: "atiśani atyārki",
    Body.NEPTUNE: "varuṇa pāśin",
    Body.MOON_APOGEE: "apogee moon's_apogee lunar_apogee candrocca ucca",
    Body.MOON_NODE: "node moon's_node lunar_node rāhu pāta candrapāta",
}
BODY_NAMES = Names("body", ((body, [body.value, *_OTHER_NAMES[body].split()]) for body in Body))
POINT_NAMES = Names("body", [(Point.KETU, ["ketu", "descending_node"])])


def find_body(name: str) -> Body:
    """The body of that name: ``Śani``, ``shani``, ``शनि`` or ``Saturn``."""
    return name if isinstance(name, Body) else BODY_NAMES.find(str(name))


def find_body_or_point(name: str) -> Body | Point:
    """Return the body of that name, or Ketu."""
    return POINT_NAMES.get(str(name)) or find_body(name)
