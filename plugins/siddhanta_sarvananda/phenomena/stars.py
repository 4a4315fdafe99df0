"""The junction stars, with Abhijit, Agastya and Lubdhaka. The book gives them no proper motion."""

from siddhanta import Unit, note, rule
from siddhanta.arrays import wrap
from siddhanta.interfaces.phenomena import Star
from siddhanta.line_marks import LineMark
from siddhanta.names import Names
from siddhanta_sarvananda.constants.stars import STARS
from siddhanta_sarvananda.marks import BORROWED, UNMARKED
from siddhanta_sarvananda.units import MINUTE, sexagesimal

_VERSES = "II.5(10).3-15"
# We identified the stars from their positions. Each has its modern name and its Hipparcos number.
_IDENTIFICATIONS = {
    "Aśvinī": ("β Ari", 8903),
    "Bharaṇī": ("41 Ari", 13209),
    "Kṛttikā": ("η Tau", 17702),
    "Rohiṇī": ("α Tau", 21421),
    "Mṛgaśiras": ("λ Ori", 26207),
    "Ārdrā": ("α Ori", 27989),
    "Punarvasu": ("β Gem", 37826),
    "Puṣya": ("δ Cnc", 42911),
    "Āśleṣā": ("α Cnc", 44066),
    "Maghā": ("α Leo", 49669),
    "Pūrvaphalgunī": ("θ Leo", 54879),
    "Uttaraphalgunī": ("β Leo", 57632),
    "Hasta": ("δ Crv", 60965),
    "Citrā": ("α Vir", 65474),
    "Svātī": ("α Boo", 69673),
    "Viśākhā": ("ι Lib", 74392),
    "Anurādhā": ("δ Sco", 78401),
    "Jyeṣṭhā": ("α Sco", 80763),
    "Mūla": ("45 Oph", 85423),
    "Pūrvāṣāḍhā": ("δ Sgr", 89931),
    "Uttarāṣāḍhā": ("σ Sgr", 92855),
    "Śravaṇa": ("α Aql", 97649),
    "Dhaniṣṭhā": ("α Del", 101958),
    "Śatabhiṣaj": ("λ Aqr", 112961),
    "Pūrvabhādrapadā": ("α Peg", 113963),
    "Uttarabhādrapadā": ("α And", 677),
    "Revatī": ("ζ Psc", 5737),
    "Abhijit": ("α Lyr", 91262),
    "Agastya": ("α Car", 30438),
    "Lubdhaka": ("α CMa", 32349),
}


# For Pūrvabhādrapadā the verse's words give 334° and its digits 332°. Both put Agastya north.
_FROM_THE_SKY = {
    "Pūrvabhādrapadā": "the degree of its longitude",
    "Agastya": "the sign of its latitude",
}


@rule(_VERSES)
def star_catalogue() -> tuple[Star, ...]:
    """The catalogue of thirty stars.

    Longitudes are sidereal degrees from ζ Piscium. Latitudes are ecliptic, and not polar.
    """
    return tuple(
        Star(
            name=name,
            longitude=sexagesimal(degrees, minutes),
            latitude=latitude * MINUTE,
            polar=False,
            hip=_IDENTIFICATIONS[name][1],
            designation=_IDENTIFICATIONS[name][0],
            verse=_VERSES,
            borrowed=_FROM_THE_SKY.get(name, ""),
        )
        for name, (degrees, minutes, latitude) in STARS.items()
    )


@rule("II.5(10).16")
def distance_from_star(name: str, longitude: float, latitude: float) -> tuple[float, float]:
    """How far a planet is east and north of a star. They are in conjunction when both are small.

    The result is in degrees. It is found from the planet's sidereal longitude and its latitude. The
    book sets no limit.
    """
    star = Names("star", ((each, [each.name]) for each in star_catalogue())).find(name)
    extra = star.name in ("Abhijit", "Agastya", "Lubdhaka")
    verses = ("II.5(10).14", "II.5(10).15") if extra else ("II.5(10).3-9", "II.5(10).10-13")
    mark = UNMARKED
    if star.borrowed:
        mark = BORROWED | LineMark(remark=f"we took {star.borrowed} from the sky")
    note("star's longitude", star.longitude, Unit.LONGITUDE, verses[0], term="bhoga", **mark)
    note("star's latitude", star.latitude, Unit.DEGREES, verses[1], term="śara", **mark)
    return (
        note("east of the star", float(wrap(longitude - star.longitude)), Unit.DEGREES),
        note("north of the star", latitude - star.latitude, Unit.DEGREES),
    )
