"""The catalogue of stars. Its coordinates are polar, and fixed in the sidereal zodiac."""

from functools import cache

from attrs import frozen

from siddhanta import rule
from siddhanta.arrays import Real, normalize
from siddhanta.interfaces.phenomena import Star
from siddhanta.names import Names
from siddhanta_surya.constants import stars
from siddhanta_surya.constants.time import NAKSATRA_SPAN
from siddhanta_surya.motion.equations import true_declination
from siddhanta_surya.sphere.diurnal import ascensions

NAKSATRAS = tuple(stars.JUNCTION_STARS)
_SIGN_STARTS = {"Vṛṣabha": 30, "Mithuna": 60}
# The text identifies no star. These are Burgess and Whitney's, with their Hipparcos numbers.
_IDENTIFIED = {
    "Aśvinī": ("β Ari", 8903), "Bharaṇī": ("35 Ari", 12719), "Kṛttikā": ("η Tau", 17702),
    "Rohiṇī": ("α Tau", 21421), "Mṛgaśīrṣa": ("λ Ori", 26207), "Ārdrā": ("α Ori", 27989),
    "Punarvasu": ("β Gem", 37826), "Puṣya": ("δ Cnc", 42911), "Āśleṣā": ("ε Hya", 43109),
    "Maghā": ("α Leo", 49669), "Pūrvaphalgunī": ("δ Leo", 54872),
    "Uttaraphalgunī": ("β Leo", 57632), "Hasta": ("δ Crv", 60965), "Citrā": ("α Vir", 65474),
    "Svātī": ("α Boo", 69673), "Viśākhā": ("ι Lib", 74392), "Anurādhā": ("δ Sco", 78401),
    "Jyeṣṭhā": ("α Sco", 80763), "Mūla": ("λ Sco", 85927), "Pūrvāṣāḍhā": ("δ Sgr", 89931),
    "Uttarāṣāḍhā": ("σ Sgr", 92855), "Abhijit": ("α Lyr", 91262), "Śravaṇa": ("α Aql", 97649),
    "Śraviṣṭhā": ("β Del", 101769), "Śatabhiṣaj": ("λ Aqr", 112961),
    "Pūrvabhādrapadā": ("α Peg", 113963), "Uttarabhādrapadā": ("α And", 677),
    "Revatī": ("ζ Psc", 5737), "Agastya": ("α Car", 30438), "Mṛgavyādha": ("α CMa", 32349),
    "Agni": ("β Tau", 25428), "Brahmahṛdaya": ("α Aur", 24608), "Prajāpati": ("δ Aur", 28358),
    "Apāṃvatsa": ("θ Vir", 64238), "Āpas": ("δ Vir", 63090),
}  # fmt: skip
_OTHER_NAMES = {"Śraviṣṭhā": ["Dhaniṣṭhā"], "Mṛgavyādha": ["Lubdhaka"], "Agni": ["Hutabhuj"]}


def _within(naksatra: str, arcminutes: int) -> float:
    return (NAKSATRA_SPAN * NAKSATRAS.index(naksatra) + arcminutes) / 60


def _placed_in_words(name: str) -> float:
    naksatra, quarters = stars.PLACED_IN_WORDS[name]
    return _within(naksatra, NAKSATRA_SPAN // 4 * quarters)


def _star(name: str, longitude: float, latitude: float, verse: str) -> Star:
    designation, hip = _IDENTIFIED[name]
    return Star(
        name=name,
        longitude=float(longitude),
        latitude=float(latitude),
        polar=True,
        hip=hip,
        designation=designation,
        verse=verse,
    )


@rule("8.1-12, 8.20-21")
def star_catalogue() -> tuple[Star, ...]:
    """The 28 junction stars and seven others.

    Their polar longitudes and latitudes are in degrees. The identifications are not the text's.
    """
    places: dict[str, tuple[float, float, str]] = {}
    for name, (units, latitude) in stars.JUNCTION_STARS.items():
        if units is None:
            places[name] = _placed_in_words(name), latitude, "8.1-9"
        else:
            places[name] = _within(name, stars.PLACE_UNIT * units), latitude, "8.1-9"
    places["Abhijit"] = _placed_in_words("Abhijit"), stars.ABHIJIT_LATITUDE, "8.4, 8.8"
    for name, (sign, degrees, latitude) in stars.OTHER_STARS.items():
        places[name] = _SIGN_STARTS[sign] + degrees, latitude, "8.10-12"
    east = places["Brahmahṛdaya"][0] + stars.PRAJAPATI_EAST_OF_BRAHMAHRDAYA
    places["Prajāpati"] = east, stars.PRAJAPATI_LATITUDE, "8.20"
    citra, north = places["Citrā"][0], places["Citrā"][1] + stars.APAMVATSA_NORTH_OF_CITRA
    places["Apāṃvatsa"] = citra, north, "8.21"
    places["Āpas"] = citra, north + stars.APAS_NORTH_OF_APAMVATSA, "8.21"
    return tuple(_star(name, *places[name]) for name in _IDENTIFIED)


@cache
def _names() -> Names[Star]:
    spellings = [(star, [star.name, *_OTHER_NAMES.get(star.name, [])]) for star in star_catalogue()]
    return Names("star of suryasiddhanta", spellings)


def find_star(name: str) -> Star:
    return _names().find(name)


@frozen
class StarPlace:
    polar_longitude: float
    polar_latitude: float
    right_ascension: Real
    declination: Real


@rule("2.58, 8.1-12, 8.20-21")
def junction_star(star: str, ayanamsa: Real = 0.0) -> StarPlace:
    """A star's place in the catalogue, and on the equator.

    All values are in degrees.
    """
    found = find_star(star)
    tropical = found.longitude + ayanamsa
    ascension = ascensions(0.0).of(tropical) / 60
    declination = true_declination(tropical, found.latitude)
    return StarPlace(found.longitude, found.latitude, ascension, declination)


@rule("8.16-19")
def junction_member(star: str) -> str:
    """Which star of a nakṣatra's group is its junction star."""
    name = find_star(star).name
    named = (member for member, groups in stars.JUNCTION_MEMBERS.items() if name in groups)
    return next(named, "the brightest")


@rule("8.13")
def splits_rohinis_cart(longitude: float, latitude: float) -> bool:
    """Whether a planet splits the cart of Rohiṇī.

    The planet's sidereal longitude and its latitude are in degrees.
    """
    degree = (normalize(longitude) - _SIGN_STARTS["Vṛṣabha"]) // 1 + 1
    return bool(degree == stars.CART_DEGREE and latitude < -stars.CART_LATITUDE)
