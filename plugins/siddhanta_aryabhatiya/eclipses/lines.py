"""The verse, the term and the standing of each line in the derivation of an eclipse."""

from attrs import evolve

from siddhanta import Line, Standing, Unit, note
from siddhanta.arrays import Real
from siddhanta.classical.contacts import JUMP_REMARK
from siddhanta.rules import NO_VERSE

SYZYGY = Line("4.38", "pakṣānta", Standing.CONVENTION, "found by our root finder")
HYPOTENUSE = Line("3.25", "karṇa", Standing.COMMENTARY, "iterated, as Bhāskara I directs")
GAIN = Line(NO_VERSE, "bhuktyantara", Standing.CONVENTION, "the change of the true places in a day")
LATITUDE = Line("4.3", "vikṣepa", Standing.COMMENTARY, "as Bhāskara I computes it")
SUN = Line("3.22", "sphuṭa", Standing.STATED)
MERIDIAN = Line(
    NO_VERSE,
    "",
    Standing.CONVENTION,
    "the Sun's right ascension, by Goladīpikā 93, plus its hour angle",
)
PARALLAX = Line("4.34", "lambana", Standing.COMMENTARY, "as Someśvara computes it")
LAMBANA = evolve(PARALLAX, term="")
SEEN_LATITUDE = evolve(PARALLAX, term="sphuṭavikṣepa")
LUNAR_MIDDLE = Line("4.38", "grahaṇamadhya", Standing.STATED)
SOLAR_MIDDLE = Line("4.38", "grahaṇamadhya", Standing.COMMENTARY, "by Someśvara's rounds")
RADII = Line("4.41", "samparkārdha", Standing.STATED)
HALF_DURATION = Line("4.41", "sthityardha", Standing.STATED)
JUMP = Line("4.34", "", Standing.STATED, JUMP_REMARK)
CONTACTS = {
    "first contact": Line("4.41", "sparśa", Standing.STATED),
    "second contact": Line("4.42", "nimīlana", Standing.STATED),
    "third contact": Line("4.42", "unmīlana", Standing.STATED),
    "last contact": Line("4.41", "mokṣa", Standing.STATED),
}
UNSETTLED = "Someśvara's rounds do not settle here, so this is by our solver"
CENTRAL_SOLAR = "we apply the rule for a total lunar eclipse to the Sun"


def note_line(label: str, value: Real | bool, unit: Unit, line: Line) -> None:
    note(label, value, unit, line.verse, term=line.term, standing=line.standing, remark=line.remark)
