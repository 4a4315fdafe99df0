"""What can be compared: each quantity is one question that any text is asked in the same way."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any, TypeVar, cast

import numpy as np
from attrs import field, frozen

from siddhanta import Body, Equations, InputError, Place, Sphere, Text
from siddhanta.arrays import Floats, Ints, Real, as_array, as_real, wrap
from siddhanta.bodies import FIVE_PLANETS, LUMINARIES, SEVEN_BODIES
from siddhanta.calendar import lunar_dates, new_moon, sankranti, tithi_end
from siddhanta.calendar.lunar import LunarDates
from siddhanta.caveats import Topic
from siddhanta.frames import Frame, from_tropical, longitude_in
from siddhanta.interfaces import Latitudes
from siddhanta.interfaces.sphere import Daylight, Parallax
from siddhanta.names import Names, as_list, means_all
from siddhanta_compare.context import Bodies, find_bodies
from siddhanta_compare.notes import topics_for

T = TypeVar("T")

SUN_FROM_ITSELF = "in the frame sun, the Sun's longitude is 0 by every text"
_LOWEST_SUN = 10.0
_NEED_NO_SPHERE = ("longitude", "latitude", "distance", "tithi_end", "new_moon", "sankranti")
SYNODIC_MONTH = 29.530588853
SIDEREAL_YEAR = 365.256363
# A mean new moon and a Meṣa saṅkrānti. They only say which event is meant.
_A_NEW_MOON = 2451550.1
_A_MESA_SANKRANTI = 1903397.0


@frozen(eq=False)
class Request:
    """What a text is asked: for which instants, body, frame and place."""

    jd: Floats
    body: Body
    frame: Frame
    place: Place
    answers: dict[object, Any] = field(factory=dict)
    """What `once` has found. Requests for the same instants and place may share it."""

    def once(self, find: Callable[[Text, "Request"], T], text: Text) -> T:
        """Return an answer of which several quantities are parts, without finding it again."""
        key = (find, id(text))  # not its label, which the sky keeps for each text's horizon
        if key not in self.answers:
            self.answers[key] = text, find(text, self)  # holding the text keeps its id taken
        return cast(T, self.answers[key][1])


Compute = Callable[[Text, Request], Real]


def civil_days(request: Request) -> Ints:
    """Return the number of the local day that holds each instant."""
    return np.floor(request.jd + 0.5 + request.place.longitude / 360).astype(np.int64)


@frozen(eq=False)
class Quantity:
    """One thing that texts can be compared in. `unit` is that of its differences."""

    name: str
    compute: Compute
    unit: str = "arcmin"
    bodies: Sequence[Body] = ()
    """The bodies taken by default, or none for a quantity that has no body."""
    only_these_bodies: bool = False
    circular: bool = False
    occasion: Callable[[Request], Ints] | None = None
    """Gives the number of an instant's day, or of the event before it, so that each counts once."""
    follows_horizon: bool = False
    """Whether the reference takes over each text's definition of sunrise."""
    remark: str = ""

    def __reduce__(self) -> tuple[object, ...]:
        return find_quantity, (self.name,)  # a lambda cannot be pickled

    @property
    def is_share(self) -> bool:
        return self.unit == "% of days"

    def values(self, text: Text, request: Request) -> Floats:
        return as_array(self.compute(text, request))

    def difference(self, values: Floats, reference: Floats) -> Floats:
        """Return text minus reference, in the quantity's unit."""
        gap = values - reference
        if self.is_share:
            return np.where(np.isnan(gap), np.nan, 100.0 * (gap != 0))
        if self.unit == "percent":
            return 100 * gap / reference
        scale = {"arcmin": 60, "arcmin/day": 60, "min": 1440}.get(self.unit, 1)
        return as_array(scale * (wrap(gap) if self.circular else gap))


@frozen
class Measure:
    """A quantity, with its body if it has one."""

    quantity: Quantity
    body: Body | None

    @property
    def title(self) -> str:
        name = self.quantity.name.replace("_", " ").replace("naksatra", "nakṣatra")
        return f"{self.body.label}, {name}" if self.body else name.capitalize()

    @property
    def depends_on_frame(self) -> bool:
        return self.quantity.name in ("longitude", "ascendant", "midheaven", "nonagesimal")

    def topics(self, frame: Frame) -> set[Topic]:
        name = self.quantity.name
        own = Topic.SPEED if name == "speed" else Topic.SPHERE
        places = topics_for([self.body], frame if name == "longitude" else None)
        return places if name in _NEED_NO_SPHERE else {own, *places}

    def request(self, jd: Floats, frame: Frame, place: Place) -> Request:
        return Request(jd, self.body or Body.SUN, frame, place)


def ask(text: Text, interface: type[Text], method: str, *arguments: object) -> Real:
    """Return the answer of a method, or raise `Unsupported` if the text lacks its interface."""
    return as_real(getattr(text.require(interface), method)(*arguments))


def _of_body(interface: type[Text], method: str) -> Compute:
    return lambda text, r: ask(text, interface, method, r.body, r.jd)


def _longitude(text: Text, request: Request) -> Real:
    return longitude_in(request.frame, text.require(Equations), request.body, request.jd)


def _ecliptic_point(name: str) -> Quantity:
    def compute(text: Text, r: Request) -> Real:
        return from_tropical(r.frame, text, ask(text, Sphere, name, r.jd, r.place), r.jd)

    return Quantity(name, compute, circular=True)


def _parallax(text: Text, request: Request) -> Parallax:
    return text.require(Sphere).lunar_parallax(request.jd, request.place)


def _parallax_in(part: str) -> Compute:
    return lambda text, r: getattr(r.once(_parallax, text), part)


def _of_moon(name: str, compute: Compute) -> Quantity:
    return Quantity(name, compute, bodies=(Body.MOON,), only_these_bodies=True)


def _rising_time(text: Text, request: Request) -> Real:
    times = text.require(Sphere).rising_times(request.jd, request.place)
    return as_array(times[civil_days(request) % 12, np.arange(len(request.jd))] / 360)


def _shadow(text: Text, request: Request) -> Real:
    gnomon = text.require(Sphere).gnomon(request.jd, request.place)
    return np.where(gnomon.altitude >= _LOWEST_SUN, gnomon.shadow, np.nan)


def _direction(text: Text, request: Request) -> Real:
    gnomon = text.require(Sphere).gnomon(request.jd, request.place)
    return np.where(gnomon.altitude >= 0, gnomon.azimuth, np.nan)


def _counter(origin: float, period: float) -> Callable[[Request], Ints]:
    return lambda request: np.floor((request.jd - origin) / period).astype(np.int64)


_tithi_number = _counter(_A_NEW_MOON, SYNODIC_MONTH / 30)
_lunation_number = _counter(_A_NEW_MOON, SYNODIC_MONTH)
_sign_number = _counter(_A_MESA_SANKRANTI, SIDEREAL_YEAR / 12)


def _tithi_end(text: Text, request: Request) -> Real:
    number = _tithi_number(request)
    mean_end = _A_NEW_MOON + number * SYNODIC_MONTH / 30
    return tithi_end(text.require(Equations), mean_end, 12.0 * (number % 30))


def _new_moon(text: Text, request: Request) -> Real:
    mean_new_moon = _A_NEW_MOON + _lunation_number(request) * SYNODIC_MONTH
    return new_moon(text.require(Equations), mean_new_moon)


def _sankranti(text: Text, request: Request) -> Real:
    number = _sign_number(request)
    mean_entry = _A_MESA_SANKRANTI + number * SIDEREAL_YEAR / 12
    return sankranti(text.require(Equations), mean_entry, 30.0 * (number % 12))


def _lunar_dates(text: Text, request: Request) -> LunarDates:
    return lunar_dates(text.require(Equations), civil_days(request), request.place)


def _of_lunar_date(part: str) -> Quantity:
    def compute(text: Text, request: Request) -> Real:
        dates = request.once(_lunar_dates, text)
        if part == "month":  # an intercalary month differs from the one whose name it has
            return as_array(dates.month - dates.intercalary / 2)
        return as_array(getattr(dates, part))

    return Quantity(part, compute, "% of days", occasion=civil_days)


def _daylight(text: Text, request: Request) -> Daylight:
    return text.require(Sphere).daylight(civil_days(request), request.place)


def _daily(name: str, part: str) -> Quantity:
    return Quantity(
        name,
        lambda text, r: getattr(r.once(_daylight, text), part),
        "min",
        occasion=civil_days,
        follows_horizon=True,
        remark="Sunrise, sunset and day length are judged by each text's own definition, "
        "with or without refraction.",
    )


QUANTITIES = (
    Quantity("longitude", _longitude, bodies=SEVEN_BODIES, circular=True),
    Quantity("latitude", _of_body(Latitudes, "latitude"), bodies=(Body.MOON, *FIVE_PLANETS)),
    Quantity("speed", _of_body(Equations, "speed"), "arcmin/day", SEVEN_BODIES),
    Quantity("distance", _of_body(Equations, "distance"), "percent", SEVEN_BODIES),
    Quantity("declination", _of_body(Sphere, "declination"), bodies=LUMINARIES),
    Quantity(
        "right_ascension", _of_body(Sphere, "right_ascension"), bodies=LUMINARIES, circular=True
    ),
    _daily("sunrise", "sunrise"),
    _daily("sunset", "sunset"),
    _daily("day_length", "length"),
    *map(_ecliptic_point, ("ascendant", "midheaven", "nonagesimal")),
    Quantity(
        "rising_time",
        _rising_time,
        "min",
        remark="Each instant compares the rising time of one sign, and the signs take turns.",
    ),
    Quantity("altitude", lambda text, r: text.require(Sphere).gnomon(r.jd, r.place).altitude),
    Quantity(
        "direction",
        _direction,
        circular=True,
        remark="The Sun's direction is compared only while the Sun is up.",
    ),
    Quantity(
        "shadow",
        _shadow,
        "angula",
        remark=f"The shadow is that of a gnomon of 12, and is compared only while the Sun "
        f"is above {_LOWEST_SUN:g}°.",
    ),
    _of_moon("parallax", _of_body(Sphere, "horizontal_parallax")),
    _of_moon("lambana", _parallax_in("longitude")),
    _of_moon("nati", _parallax_in("latitude")),
    Quantity("diameter", _of_body(Sphere, "diameter"), bodies=LUMINARIES),
    Quantity("shadow_diameter", lambda text, r: text.require(Sphere).shadow_diameter(r.jd)),
    Quantity("tithi_end", _tithi_end, "min", occasion=_tithi_number),
    Quantity("new_moon", _new_moon, "min", occasion=_lunation_number),
    Quantity(
        "sankranti",
        _sankranti,
        "min",
        occasion=_sign_number,
        remark="Saṅkrāntis, nakṣatras and months are in each text's own sidereal zodiac.",
    ),
    *map(_of_lunar_date, ("tithi", "naksatra", "month")),
)
_OTHER_NAMES = {
    "declination": ["krānti"],
    "ascendant": ["lagna"],
    "midheaven": ["madhyalagna"],
    "rising_time": ["rising_times"],
    "direction": ["azimuth"],
    "parallax": ["lunar_parallax", "horizontal_parallax"],
    "diameter": ["diameters"],
    "sankranti": ["saṅkrānti"],
    "naksatra": ["nakṣatra"],
}
_NAMES = Names("quantity", ((q, [q.name, *_OTHER_NAMES.get(q.name, [])]) for q in QUANTITIES))
_OVERVIEW = (
    "longitude", "latitude", "speed", "declination",
    "sunrise", "day_length", "ascendant", "parallax", "diameter",
)  # fmt: skip


def find_quantity(name: str) -> Quantity:
    return _NAMES.find(name)


def find_measures(
    quantities: str | Iterable[str] | None, bodies: Bodies, frame: Frame = Frame.TROPICAL
) -> list[Measure]:
    """Return each quantity with each body that it applies to. With neither given, an overview."""
    named: list[str] = as_list(quantities)
    asked = find_bodies(bodies, ())
    chosen = QUANTITIES if any(map(means_all, named)) else map(find_quantity, named or _OVERVIEW)
    measures = []
    for quantity in dict.fromkeys(chosen):
        if not quantity.bodies:
            if named or not asked:
                measures.append(Measure(quantity, None))
            continue
        usual = LUMINARIES if quantity.name == "speed" and not named else quantity.bodies
        fitting = [b for b in asked or usual if b in usual or not quantity.only_these_bodies]
        measures += [Measure(quantity, body) for body in fitting]
    if not measures:
        raise InputError(f"{', '.join(named)} is compared for the Moon only. Leave out the body.")
    if asked and not any(measure.body for measure in measures):
        raise InputError(f"{', '.join(named)} does not depend on a body. Leave out the body.")
    if frame is Frame.SUN:
        measures = [m for m in measures if (m.quantity.name, m.body) != ("longitude", Body.SUN)]
        if not measures:
            raise InputError(f"There is nothing to compare: {SUN_FROM_ITSELF}.")
    return measures
