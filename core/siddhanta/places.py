"""Places on the Earth, by coordinates or by name."""

import re
from numbers import Real
from typing import cast

from attrs import field, frozen

from siddhanta.angles import parse_number
from siddhanta.errors import InputError
from siddhanta.names import Names, as_list, ascii_digits, quoted


@frozen
class Place:
    """A place on the Earth.

    Parameters
    ----------
    latitude, longitude
        Degrees north, and degrees east of Greenwich. South and west are negative.
    name
        What it is called in results.
    """

    latitude: float = field(converter=float)
    longitude: float = field(converter=float)
    name: str = field(default="", eq=False)

    def __attrs_post_init__(self) -> None:
        if not -90 <= self.latitude <= 90:
            raise InputError(
                f"A latitude lies between 90° S and 90° N, and {self.latitude} does not."
            )
        if not -180 <= self.longitude <= 180:
            raise InputError(
                f"A longitude lies between 180° W and 180° E, and {self.longitude} does not."
            )

    def __str__(self) -> str:
        north = f"{abs(self.latitude):.3f}° {'S' if self.latitude < 0 else 'N'}"
        east = f"{abs(self.longitude):.3f}° {'W' if self.longitude < 0 else 'E'}"
        return f"{self.name} ({north} {east})" if self.name else f"{north} {east}"


# Modern coordinates, good to a few kilometres. Laṅkā is the texts' ideal place.
_GAZETTEER = (
    (23.15, 75 + 46 / 60, "Ujjain Ujjayinī Avantī Ujjaina"),
    (0.0, 75 + 46 / 60, "Laṅkā"),
    (10.847, 75.94, "Ālattūr Alathiyur Nilā Aśvatthagrāma"),
    (25.01, 72.27, "Bhinmal Bhillamāla"),
    (13.08, 80.27, "Chennai Madras"),
    (28.63, 77.22, "Delhi Dillī Indraprastha"),
    (22.60, 75.30, "Dhar Dhārā"),
    (14.55, 74.32, "Gokarṇa"),
    (26.92, 75.82, "Jaipur Jayapura"),
    (12.83, 79.70, "Kanchipuram Kāñcī"),
    (27.06, 79.92, "Kannauj Kānyakubja"),
    (27.71, 85.32, "Kathmandu Kāṣṭhamaṇḍapa"),
    (10.22, 76.20, "Kodungallur Mahodayapura"),
    (22.57, 88.36, "Kolkata Calcutta"),
    (29.97, 76.84, "Kurukṣetra Thanesar"),
    (27.49, 77.67, "Mathurā"),
    (19.08, 72.88, "Mumbai Bombay"),
    (18.38, 72.93, "Nandigrāma Nandgaon"),
    (25.61, 85.14, "Patna Pāṭaliputra Kusumapura"),
    (18.52, 73.87, "Pune Poona"),
    (34.08, 74.80, "Srinagar Śrīnagara"),
    (10.85, 78.69, "Śrīraṅgam Śrīraṅga Tiruvaraṅgam"),
    (33.75, 72.84, "Taxila Takṣaśilā"),
    (10.79, 79.14, "Thanjavur Tanjore"),
    (25.32, 83.01, "Vārāṇasī Kāśī Benares Banaras"),
    (31.20, 29.92, "Alexandria"),
    (32.54, 44.42, "Babylon"),
    (33.32, 44.37, "Baghdad"),
    (51.477, 0.0, "Greenwich London"),
)
PLACE_NAMES = Names(
    "place",
    ((Place(north, east, names.split()[0]), names.split()) for north, east, names in _GAZETTEER),
)
UJJAIN = PLACE_NAMES.find("Ujjain")
KNOWN_PLACES = tuple(sorted(names.split()[0] for _, _, names in _GAZETTEER))


def find_place(place: "Place | str | tuple[float, float]") -> Place:
    """Return a `Place`, or raise `InputError` with the nearest names.

    Parameters
    ----------
    place
        A name in any usual spelling, ``"23.15,75.78"``, ``"23°09'N 75°47'E"``, or a pair of
        numbers: degrees north and degrees east.

    Examples
    --------
    >>> print(find_place("Kāśī"))
    Vārāṇasī (25.320° N 83.010° E)
    """
    if isinstance(place, Place):
        return place
    given: list[object] = as_list(place)
    if len(given) == 2 and all(isinstance(each, Real) for each in given):
        return Place(*cast(tuple[float, float], given))
    text = ascii_digits(",".join(map(str, given))).strip()
    if not re.search(r"\d", text):
        try:
            return PLACE_NAMES.find(text)
        except InputError as error:
            raise InputError(f"{error} Or give latitude and longitude: 23.15,75.78.") from None
    unsigned = r"([\d.][^NSEW,+-]*)"
    if len(text) < 100:
        if match := re.fullmatch(rf"{unsigned}([NS])[\s,;]*{unsigned}([EW])", text.upper()):
            north = _degrees(match[1]) * (-1 if match[2] == "S" else 1)
            return Place(north, _degrees(match[3]) * (-1 if match[4] == "W" else 1))
        parts = text.split(",") if "," in text else text.split()
        if len(parts) == 2 and not re.search("[a-z]", text.lower()):
            return Place(_degrees(parts[0]), _degrees(parts[1]))
    raise InputError(
        f"{quoted(place)} is not a place. Give latitude and then longitude, "
        "as 23.15,75.78 or 23°09'N 75°47'E, or a name such as Ujjain."
    )


def _degrees(text: str) -> float:
    return float(parse_number(text))
