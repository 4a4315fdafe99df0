"""The calendar's vocabulary. The first spelling of each name is the one that we print."""

from collections.abc import Sequence
from enum import StrEnum

from siddhanta.dates import WEEKDAYS
from siddhanta.interfaces import TimeReckoning
from siddhanta.interfaces.eclipses import EclipseKind
from siddhanta.interfaces.time import USUAL_FIXED_KARANAS
from siddhanta.names import Names
from siddhanta.text import Text


class Paksa(StrEnum):
    BRIGHT = "śukla"
    DARK = "kṛṣṇa"


FULL_MOON = 15
NEW_MOON = 30
ECLIPSE_TITHIS = {EclipseKind.LUNAR: FULL_MOON, EclipseKind.SOLAR: NEW_MOON}
"""The tithi that ends at each kind of eclipse."""

_MONTHS = (
    "Caitra Cait Madhu",
    "Vaiśākha Baisākha Mādhava",
    "Jyeṣṭha Jyaiṣṭha Jeṭha Jyeṣṭa Jeṣṭha",
    "Āṣāḍha Asārha",
    "Śrāvaṇa Sāvana Nabhas",
    "Bhādrapada Bhādra Bhādon Bhādrava Nabhasya",
    "Āśvina Āśvayuja Āśvīja Asoj",
    "Kārttika Kārtika Kātika Ūrja",
    "Mārgaśīrṣa Mārgaśira Mārga Agrahāyaṇa Agahana",
    "Pauṣa Puṣya Pūsa Taiṣa",
    "Māgha",
    "Phālguna Phāguna Fālguna",
)
_TITHIS = (
    "pratipad pratipadā prathamā pāḍyami", "dvitīyā dūja", "tṛtīyā tīja", "caturthī cautha",
    "pañcamī", "ṣaṣṭhī ṣaṣṭī", "saptamī", "aṣṭamī", "navamī", "daśamī", "ekādaśī", "dvādaśī",
    "trayodaśī", "caturdaśī", "pañcadaśī",
)  # fmt: skip
_NAKSATRAS = (
    "Aśvinī Aśvayuj", "Bharaṇī", "Kṛttikā Kṛtikā", "Rohiṇī", "Mṛgaśiras Mṛgaśīrṣa Mṛgaśira Mṛga",
    "Ārdrā", "Punarvasu", "Puṣya Tiṣya", "Āśleṣā", "Maghā",
    "Pūrvaphalgunī Pūrvāphalgunī", "Uttaraphalgunī Uttarāphalgunī", "Hasta", "Citrā", "Svātī",
    "Viśākhā", "Anurādhā", "Jyeṣṭhā", "Mūla",
    "Pūrvāṣāḍhā Pūrva-āṣāḍhā", "Uttarāṣāḍhā Uttara-āṣāḍhā", "Śravaṇa", "Dhaniṣṭhā Śraviṣṭhā",
    "Śatabhiṣaj Śatabhiṣā Śatatārakā",
    "Pūrvabhādrapadā Pūrvābhādrā Pūrvaproṣṭhapadā",
    "Uttarabhādrapadā Uttarābhādrā Uttaraproṣṭhapadā", "Revatī", "Abhijit",
)  # fmt: skip
_WEEKDAY_LORDS = (
    "Ravi Āditya Bhānu Arka Sūrya",
    "Soma Candra Indu",
    "Maṅgala Bhauma Kuja Aṅgāraka",
    "Budha Saumya",
    "Guru Bṛhaspati",
    "Śukra Bhṛgu",
    "Śani Śanaiścara Manda",
)
_SHORT_WEEKDAYS = ("Sun", "Mon", "Tue Tues", "Wed", "Thu Thur Thurs", "Fri", "Sat")
_LOCATIVE_WEEKDAYS = ("Ravau", "Some", "Bhaume", "Budhe", "Gurau", "Śukre", "Śanau")


def _usual(entries: Sequence[str]) -> tuple[str, ...]:
    return tuple(entry.split()[0] for entry in entries)


def _numbered(entries: Sequence[str]) -> list[tuple[int, list[str]]]:
    return [(number, entry.split()) for number, entry in enumerate(entries, start=1)]


LUNAR_MONTHS = _usual(_MONTHS)
NAKSATRAS = _usual(_NAKSATRAS)
VARAS = tuple(f"{lord}vāra" for lord in _usual(_WEEKDAY_LORDS))
SIGNS = (
    "Meṣa", "Vṛṣabha", "Mithuna", "Karka", "Siṃha", "Kanyā",
    "Tulā", "Vṛścika", "Dhanus", "Makara", "Kumbha", "Mīna",
)  # fmt: skip
YOGAS = (
    "Viṣkambha", "Prīti", "Āyuṣmat", "Saubhāgya", "Śobhana", "Atigaṇḍa", "Sukarman", "Dhṛti",
    "Śūla", "Gaṇḍa", "Vṛddhi", "Dhruva", "Vyāghāta", "Harṣaṇa", "Vajra", "Siddhi", "Vyatīpāta",
    "Varīyas", "Parigha", "Śiva", "Siddha", "Sādhya", "Śubha", "Śukla", "Brahman", "Indra",
    "Vaidhṛti",
)  # fmt: skip
JOVIAN_YEARS = (
    "Prabhava", "Vibhava", "Śukla", "Pramoda", "Prajāpati", "Aṅgiras", "Śrīmukha", "Bhāva",
    "Yuvan", "Dhātṛ", "Īśvara", "Bahudhānya", "Pramāthin", "Vikrama", "Vṛṣa", "Citrabhānu",
    "Subhānu", "Tāraṇa", "Pārthiva", "Vyaya", "Sarvajit", "Sarvadhārin", "Virodhin", "Vikṛta",
    "Khara", "Nandana", "Vijaya", "Jaya", "Manmatha", "Durmukha", "Hemalamba", "Vilamba",
    "Vikārin", "Śārvarī", "Plava", "Śubhakṛt", "Śobhana", "Krodhin", "Viśvāvasu", "Parābhava",
    "Plavaṅga", "Kīlaka", "Saumya", "Sādhāraṇa", "Virodhakṛt", "Paridhāvin", "Pramādin", "Ānanda",
    "Rākṣasa", "Anala", "Piṅgala", "Kālayukta", "Siddhārthin", "Raudra", "Durmati", "Dundubhi",
    "Rudhirodgārin", "Raktākṣa", "Krodhana", "Kṣaya",
)  # fmt: skip
_MOVING_KARANAS = ("Bava", "Bālava", "Kaulava", "Taitila", "Gara", "Vaṇij", "Viṣṭi")
KARANAS = (*_MOVING_KARANAS, *USUAL_FIXED_KARANAS, "Kiṃstughna")
# The Javanese weeks. The first two start where the Julian day number divides by five and by six.
FIVE_DAYS = ("Umanis", "Pahing", "Pon", "Wagai", "Kaliwuan")
SIX_DAYS = ("Was", "Mawulu", "Tunglai", "Haryang", "Wurukung", "Paniruan")
WUKUS = (
    "Sinta", "Landep", "Wukir", "Kurantil", "Tolu", "Gumbreg", "Wariga", "Warigadean",
    "Julungwangi", "Sungsang", "Dungulan", "Kuningan", "Langkir", "Medangsia", "Pujut", "Pahang",
    "Krulut", "Merakih", "Tambir", "Medangkungan", "Matal", "Uye", "Menail", "Prangbakat", "Bala",
    "Ugu", "Wayang", "Kulawu", "Dukut", "Watugunung",
)  # fmt: skip

MONTH_NAMES = Names("month", _numbered(_MONTHS))
NAKSATRA_NAMES = Names("nakṣatra", _numbered(_NAKSATRAS))
PAKSA_NAMES = Names(
    "pakṣa",
    [
        (Paksa.BRIGHT, ["śukla", "bright", "śudi", "śuddha", "śud", "śu", "sita", "waxing"]),
        (Paksa.DARK, ["kṛṣṇa", "dark", "badi", "vadi", "bahula", "vadya", "asita", "waning"]),
        (Paksa.DARK, ["kṛṣṇa", "vad", "bad", "va", "ba", "kṛ"]),
    ],
)
TITHI_NAMES: Names[tuple[int, Paksa | None]] = Names(
    "tithi",
    [
        *(((number, None), names) for number, names in _numbered(_TITHIS)),
        (
            (FULL_MOON, Paksa.BRIGHT),
            ["pūrṇimā", "paurṇamāsī", "paurṇimā", "pūrṇamāsī", "full-moon"],
        ),
        ((NEW_MOON, Paksa.DARK), ["amāvāsyā", "amāvāsa", "amā", "darśa", "new-moon"]),
    ],
)
"""Each is a number, with the pakṣa that the name implies."""
WEEKDAY_NAMES = Names(
    "weekday",
    (
        (
            number,
            [
                WEEKDAYS[number],
                *_SHORT_WEEKDAYS[number].split(),
                _LOCATIVE_WEEKDAYS[number],
                *(
                    lord + day
                    for lord in lords.split()
                    for day in ("", "vāra", "vāre", "vāsara", "vāsare", "dina", "dine")
                ),
            ],
        )
        for number, lords in enumerate(_WEEKDAY_LORDS)
    ),
)
"""0 is Sunday."""
INTERCALARY_NAMES = Names(
    "kind of month",
    [
        (True, ["adhika", "intercalary", "mala", "added", "leap"]),
        (False, ["nija", "regular", "ordinary"]),
    ],
)
ECLIPSE_NAMES = Names(
    "kind of eclipse",
    [
        (kind, [word + end for word in words for end in ("", "-eclipse", "grahaṇa", "graha")])
        for kind, words in (
            (EclipseKind.LUNAR, ("lunar", "moon", "candra", "soma")),
            (EclipseKind.SOLAR, ("solar", "sun", "sūrya")),
        )
    ],
)


def paksa_of(tithi: int) -> Paksa:
    """Return the half of the month that holds a tithi from 1 to 30."""
    return Paksa.BRIGHT if tithi <= FULL_MOON else Paksa.DARK


def number_in_paksa(tithi: int) -> int:
    """Return a tithi's number within its half. The new moon stays 30, as in the almanacs."""
    return tithi - FULL_MOON if FULL_MOON < tithi < NEW_MOON else tithi


def written_tithi(tithi: int) -> str:
    """Return a tithi in words, such as ``śukla 13`` or ``kṛṣṇa 2``."""
    return f"{paksa_of(tithi)} {number_in_paksa(tithi)}"


def tithi_name(tithi: int) -> str:
    """Return the Sanskrit name of a tithi from 1 to 30."""
    last = {FULL_MOON: "pūrṇimā", NEW_MOON: "amāvāsyā"}
    return last.get(tithi) or _TITHIS[(tithi - 1) % FULL_MOON].split()[0]


def vara_name(jdn: int) -> str:
    """Return the Sanskrit name of the weekday of a Julian day number."""
    return VARAS[(jdn + 1) % 7]


def written_month(month: int, intercalary: bool | None) -> str:
    """Return a month's name, after adhika or nija unless `intercalary` is None."""
    return {True: "adhika ", False: "nija ", None: ""}[intercalary] + LUNAR_MONTHS[month - 1]


def karana_names(text: Text) -> tuple[str, ...]:
    """Return the names of the month's sixty half-tithis, in the text's order."""
    fixed = USUAL_FIXED_KARANAS
    if not text.lacks(TimeReckoning):
        fixed = text.require(TimeReckoning).fixed_karanas()
    return ("Kiṃstughna", *_MOVING_KARANAS * 8, *fixed)
