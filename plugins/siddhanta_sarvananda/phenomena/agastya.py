"""The setting and rising of Agastya, which is Canopus (I.10.26-27)."""

from attrs import frozen

from siddhanta import Unit, note, rule
from siddhanta.arrays import normalize
from siddhanta.derivation import unrecorded
from siddhanta.line_marks import ours
from siddhanta_sarvananda.constants import risings as c
from siddhanta_sarvananda.sphere.ascendant import lagna
from siddhanta_sarvananda.sphere.sunrise import rising_times
from siddhanta_sarvananda.units import GHATIS_IN_DAY, QUARTER_DAY


@frozen
class AgastyaSuns:
    """Tropical longitudes of the true Sun, in degrees."""

    vanishes: float
    appears: float


@rule("I.10.26-27")
def agastya(palabha: float, agastya_sun: float = 0.0) -> AgastyaSuns | None:
    """Where the Sun stands when Agastya vanishes and when it appears.

    The palabhā is in aṅgulas. There is no result where, by this rule, the star never rises or never
    sets. The rule is meant for India, and has no precession.
    """
    half_day = QUARTER_DAY - c.AGASTYA_GHATIS_AN_ANGULA * palabha
    note("Agastya's half day", half_day, Unit.GHATIKAS, "I.10.26", term="dinārdha")
    if not 0 < half_day < GHATIS_IN_DAY / 2:
        return None

    def ascendant_after(ghatis: float) -> float:
        with unrecorded():
            found = lagna(agastya_sun, ghatis % GHATIS_IN_DAY, rising_times(palabha))
        label = f"ascendant {ghatis:.2f} ghaṭikās after sunrise"
        mark = ours(f"the book does not say which Sun; we start from {agastya_sun:g}°")
        return note(label, float(found), Unit.LONGITUDE, "I.10.26", term="lagna", **mark)

    vanishes = normalize(ascendant_after(c.AGASTYA_GHATIS + half_day) + c.AGASTYA_SETTING_ARC)
    return AgastyaSuns(float(vanishes), ascendant_after(c.AGASTYA_GHATIS - half_day))
