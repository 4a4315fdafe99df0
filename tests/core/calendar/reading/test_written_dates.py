"""Dates as sources write them. The expected meanings are from the words themselves."""

import pickle

import pytest

from siddhanta import InputError
from siddhanta.calendar import Conventions, names, parse_date
from siddhanta.calendar.conditions import Conditions, Mark
from siddhanta.calendar.elements import Element
from siddhanta.calendar.reading import Status, read_columns, read_date
from siddhanta.calendar.reading.katapayadi import katapayadi
from siddhanta.calendar.reading.lexicon import all_forms
from siddhanta.calendar.reading.scanner import scan
from siddhanta.calendar.reading.senses import Kind

# Each date is followed by its likeliest meaning.
DATES = """
saka 97? jyestha sukla 13
Śaka 970 to 979, Jyeṣṭha, śukla 13

Śaka 1500 Kārttika, saṅkrānti of Tulā
Śaka 1500, Kārttika, Tulā saṅkrānti

Śaka 1500, Māgha, Ravi-uparāga
Śaka 1500, Māgha, solar eclipse

Śaka 1500, 3rd month, śukla 5
Śaka 1500, Jyeṣṭha, śukla 5

year 22 of Chālukya-Vikrama, Pausha ba. 5
Cālukya-Vikrama 22, Pauṣa, kṛṣṇa 5

year two hundred and five, Gupta
Gupta 205

Śaka 1500 Makara sita 5
Śaka 1500, solar month Makara, śukla 5

Śaka 1500 Caitra śu. 5 (April 3, 1578), Thursday, Vasanta-ṛtu
Śaka 1500, Caitra, śukla 5, Thursday

Śaka 14.., Māgha, śu. 1?
Śaka 1400 to 1499, Māgha, śukla 10 to 15

Śaka 1...., Māgha, śu. 4...
Śaka 1000 to 1999, Māgha, śukla 4

Śaka 14[0] 8, Phā[l*]guṇa śu. di. [3]
Śaka 1408, Phālguna, śukla 3

V.S. 116[6], Āshā-ḍha śu.
Vikrama 1166, Āṣāḍha, śukla pakṣa

Saka 1009-10 Vaiśākha (adhika) śukla 1/2, Sunday or Monday
Śaka 1009 or 1010, adhika Vaiśākha, śukla 1 or 2, Sunday or Monday

Śaka 1328 (expired), 1329 (current), Māgha ba. 30
Śaka 1328 elapsed, Māgha, kṛṣṇa 30

Śaka 1472 (current), Saumya, Śrāvaṇa ba. 8
Śaka 1472 current, Jovian year Saumya, Śrāvaṇa, kṛṣṇa 8

Year 14, Vikrama, Mārgasira, śu. 15, Monday
regnal year 14, Jovian year Vikrama, Mārgaśīrṣa, śukla 15, Monday

Śukla, Mīna śukla 8, Pūśam
Jovian year Śukla, solar month Mīna, śukla 8, nakṣatra Puṣya

Year opposite the 22nd year, Chittirai 5, Chittirai
regnal year 23, solar month Meṣa 5, nakṣatra Citrā

24+1st year, Māśi, ba. 3
regnal year 25, solar month Kumbha, kṛṣṇa 3

Śaka 1400 Kārttika māsi sita 5, Āshvin nakṣatra
Śaka 1400, Kārttika, śukla 5, nakṣatra Aśvinī

Śaka 1400 badi 2 adhika Āshvin
Śaka 1400, adhika Āśvina, kṛṣṇa 2

Śaka 1400 Chaitra sita 5, Gurudina, Mahā-saṅkramaṇa
Śaka 1400, Caitra, śukla 5, Thursday, saṅkrānti

Śaka 1400, Uttarāyaṇa-Vishu-saṁkramaṇa
Śaka 1400, Meṣa saṅkrānti

Śaka 1400 Mahāśivarātri
Śaka 1400, Māgha, kṛṣṇa 13 or 14, amānta

V.S. 1400 pūrṇimānta, Janmāṣṭamī
Vikrama 1400, Bhādrapada, kṛṣṇa 8, pūrṇimānta

on Monday the 5th tithi of the dark fortnight of the month of Māgha of the Vikrama year 1200
Vikrama 1200, Māgha, kṛṣṇa 5, Monday

saṃvat 1532 varṣe āṣāḍha sudi 9 dine bhaume svātinakṣatre siddhiyoge bavakaraṇe
Vikrama 1532, Āṣāḍha, śukla 9, Tuesday, nakṣatra Svātī, yoga Siddhi, karaṇa Bava

śakanṛpakālātītasaṃvatsaraśateṣu navasu ṣaṭtriṃśadadhikeṣu māghapaurṇamāsyāṃ somagrahaṇe
Śaka 936 elapsed, Māgha, śukla 15, lunar eclipse

rasavedāgnicandrābde śāke māghe site pakṣe pañcamyāṃ guruvāsare
Śaka 1346, Māgha, śukla 5, Thursday

śāke manvagendumite śrāvaṇe kṛṣṇa bāṇa ravivāsare
Śaka 1714, Śrāvaṇa, kṛṣṇa 5, Sunday

V.S. 1495 (Bāṇa-aṁka-yuga-śaśi), Jyēshṭha śu. 4
Vikrama 1495, Jyeṣṭha, śukla 4

Bhūlōka-varsha 12, Kumbha-Ravi, 26
regnal year 12, solar day 26, Sun in Kumbha

Śaka [15. 4], Mīṉa
Śaka 1504 or 1514 or 1524 or 1534 or 1544 or 1554 or 1564 or 1574 or 1584 or 1594, solar month Mīna

Śaka 14 ** Pushya-[śu. 3]
Śaka 1400 to 1499, Pauṣa, śukla 3

āyurārogyasaukhyam
Kali day 1712210

Kali day 16,80,548
Kali day 1680548

वि.सं. २०८० चैत्र १९ गते
Vikrama 2080, solar month Mīna 19

১২৬৮ বঙ্গাব্দ ২৫শে বৈশাখ
Bengali 1268, solar month Meṣa 25

ಶಕವರ್ಷ ೧೧೦೪ ನೆಯ ಪ್ಲವ ಸಂವತ್ಸರದ ಪುಷ್ಯ ಬಹುಳ ತದಿಗೆ ಆದಿವಾರದಂದು
Śaka 1104, Jovian year Plava, Pauṣa, kṛṣṇa 3, Sunday

கொல்லம் ௯௱௭௰௭ ஆண்டு தை ௴ ௭ ௳ திங்கட்கிழமை
Kollam 977, solar month Makara 7, Monday

കൊല്ലവർഷം ൯൭൭ ചിങ്ങമാസം ൫ തീയതി ഞായറാഴ്ച തിരുവോണം
Kollam 977, solar month Siṃha 5, Sunday, nakṣatra Śravaṇa

ਸੰਮਤ ੧੭੫੬ ਵੈਸਾਖ ਸੁਦੀ ੫ ਐਤਵਾਰ
Vikrama 1756, Vaiśākha, śukla 5, Sunday

yāṇṭu 13-āvatu mēṣa nāyaṟṟu pūrvapakṣattu pañcamiyum tiṅkaṭkiḻamaiyum peṟṟa uttirattu nāḷ
regnal year 13, solar month Meṣa, śukla 5, Monday, nakṣatra Uttaraphalgunī

Kollam 977-āmāṇṭu Makara-nāyaṟṟu 7
Kollam 977, solar month Makara 7

śaka 823 jyeṣṭa-māsa pañcamī kṛṣṇapakṣa, vā, ka, vr̥, vāra, sinta
Śaka 823, Jyeṣṭha, kṛṣṇa 5, six-day Was, five-day Kaliwuan, Thursday, wuku Sinta

923 śaka mvāy ket jyeṣṭha ādityavāra
Śaka 923, Jyeṣṭha, śukla 1, Sunday

Śaka 1400, Māgha śu. 5, 9th ghaḷige after sunrise
Śaka 1400, Māgha, śukla 5, 8 to 9 ghaṭikās after sunrise

Śaka 974, Moon in Kanyā, Mercury and Saturn in Kumbha, Ketu=Leo
Śaka 974, Moon in Kanyā, Mercury in Kumbha, Saturn in Kumbha, Ketu in Siṃha

meṣe sūryaḥ makarasthe kuje karkaṭalagne
Sun in Meṣa, Mars in Makara, ascendant in Karka

Sun 10s 12° 30', Moon 123.5°, Mars 12° Leo, Rāhu in Rohiṇī
Sun in Kumbha 12.5°, Moon in Siṃha 3.5°, Mars in Siṃha 12°, Rāhu in Rohiṇī
"""


def meanings(written, **conventions):
    return [str(each.conditions) for each in read_date(written, Conventions(**conventions))]


@pytest.mark.parametrize(
    ("written", "meant"), [each.split("\n") for each in DATES.strip().split("\n\n")]
)
def test_the_likeliest_reading(written, meant):
    first = read_date(written)[0]
    assert str(first.conditions) == meant
    assert first.is_understood


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        (
            "Śaka 1583, Kārttika 26",
            ["solar month Tulā 26", "Kārttika, kṛṣṇa 11", "solar month Vṛścika 26"],
        ),
        ("Śaka 1583, Pramādi", ["Jovian year Pramāthin", "Jovian year Pramādin"]),
        ("Śaka 1583 Kanyā Budha", ["Mercury in Kanyā", "solar month Kanyā, Wednesday"]),
        ("Śaka 1583, Kaṉṉi (for Siṁha)", ["solar month Siṃha", "solar month Kanyā"]),
        ("Śaka 1583, Tulā, Vṛiśchika", ["solar month Tulā", "solar month Vṛścika"]),
    ],
)
def test_two_meanings_give_two_readings_and_each_says_what_it_assumes(written, meant):
    assert meanings(written) == [f"Śaka 1583, {each}" for each in meant]
    assert all(each.assumptions for each in read_date(written))


def test_a_bare_samvat_says_which_era_was_taken():
    vikrama, nepala = read_date("samvat 494 caitra sudi 14")
    assert "Vikrama is assumed" in vikrama.assumptions[0]
    assert str(nepala.conditions) == "Nepāla 494, Caitra, śukla 14"
    assert meanings("samvat 494", era="laksmanasena") == ["Lakṣmaṇasena 494"]
    assert meanings("Śaka 1734, Saṁvat 1869", era="saka") == ["Śaka 1734, Vikrama 1869"]
    assert read_date("970 magha badi 2")[0].era_is_guessed


def test_the_editors_marks_are_kept():
    first = read_date("Śaka 1458 (for 1478), Naḷa (wrong), [Māgha] śu. 5 (?)")[0].conditions
    assert first.marks == {
        (Element.YEARS, Mark.CORRECTED),
        (Element.JOVIAN_YEAR, Mark.WRONG),
        (Element.LUNAR_MONTH, Mark.RESTORED),
        (Element.TITHI, Mark.DOUBTFUL),
    }
    assert first.without(Element.YEARS, Element.TITHI).marks_of(Element.TITHI) == []


@pytest.mark.parametrize(
    ("word", "status", "said"),
    [
        ("Thrusday", Status.RESPELT, "taken for Thursday"),
        ("Vaḍḍavāra", Status.UNTESTED, "Saturday"),
        ("Vyatīpāta", Status.UNTESTED, "auspicious"),
        ("Rāmanavamī", Status.UNTESTED, "another tithi"),
        ("Irregular; the weekday was Friday", Status.UNTESTED, "remark"),
        ("A.D. 1479, January 27, Friday", Status.UNTESTED, "conversion"),
        ("xyzzy", Status.UNKNOWN, "not a word"),
        ("😀", Status.UNKNOWN, "not a word"),
        ("45", Status.UNKNOWN, "not clear"),
    ],
)
def test_a_word_that_is_not_simply_read_is_named(word, status, said):
    first = read_date(f"Śaka 1400, Māgha śu. 5, {word}")[0]
    assert (first.words[-1].text, first.words[-1].status) == (word, status)
    assert said in first.notes[-1]
    assert bool(first.conditions.weekday) == (status is Status.RESPELT)


def test_several_dates_are_kept_apart():
    first, second = read_date("V.S. 1770, Vaiśākha ba. 5 and śu. 8")
    assert (first.part, str(first.conditions)) == (1, "Vikrama 1770, Vaiśākha, kṛṣṇa 5")
    assert (second.part, str(second.conditions)) == (2, "Vikrama 1770, Vaiśākha, śukla 8")
    assert "Its year is taken from the date before." in second.assumptions


def test_no_solar_month_is_steered_to_a_lunar_one():
    solar = {form.written for form in all_forms() if form.sense.kind is Kind.SOLAR_MONTH}
    for name in {*solar, *names.SIGNS} - {"Citra"}:
        readings = read_date(f"Śaka 1400 {name} śu. 5")
        assert readings[0].conditions.solar_month, name
        assert not any(each.conditions.lunar_month for each in readings), name
        with pytest.raises(InputError, match="solar month"):
            parse_date(f"Śaka 1400 {name} śu. 5")


def test_every_form_in_the_vocabulary_is_found():
    for form in all_forms():
        found = [sense[:2] for token in scan(form.written) for sense in token.senses]
        assert form.sense[:2] in found, form


@pytest.mark.parametrize(
    ("phrase", "number"),
    [("he viṣṇo nihitaṃ kṛtsnam", 1680548), ("gīr naḥ śreyaḥ", 1203), ("dhenavaḥ śrīḥ", 2409)],
)
def test_katapayadi(phrase, number):
    """The last two are Vararuci's first sentences for the Moon: 12° 03′ and 24° 09′."""
    assert katapayadi(phrase) == number


@pytest.mark.parametrize(
    ("row", "meant"),
    [
        ("ವಿಕ್ರಮ,೧೧೮೮,ಕಾರ್ತಿಕ,ಶುಕ್ಲ,೮,ಶನಿವಾರ", "Vikrama 1188, Kārttika, śukla 8, Saturday"),
        ("Saka,1015,PAlguna,K,30,?", "Śaka 1015, Phālguna, kṛṣṇa 30"),
        ("Saka,10[0]9,2,S,3,Guru", "Śaka 1009, Vaiśākha, śukla 3, Thursday"),
        ("Saka,1009,Kārttika,,26,Saumya", "Śaka 1009, Kārttika, kṛṣṇa 11, Wednesday"),
        ("Saka,1009,second Māgha,?,3,…", "Śaka 1009, dvitīya Māgha, tithi 3 of either half"),
        ("saka current,12,Mesha,śukla,1/2,", "Śaka 12 current, solar month Meṣa, śukla 1 or 2"),
        ("Vikrama,,Māgha,,dvitīyā,", "Vikrama ...., Māgha, tithi 2 of either half"),
    ],
)
def test_columns_settle_what_a_word_is(row, meant):
    cells = dict(
        zip(("era", "year", "month", "paksa", "tithi", "weekday"), row.split(","), strict=True)
    )
    assert [str(each.conditions) for each in read_columns(cells)] == [meant]


@pytest.mark.parametrize(
    ("written", "cause"),
    [
        ("", "no element"),
        ("hello world", "'hello'"),
        ("saka " * 300, "1000 char"),
        (None, "is text"),
    ],
)
def test_what_is_no_date_is_refused(written, cause):
    with pytest.raises(InputError, match=cause):
        read_date(written)


def test_readings_pickle_and_conditions_check_their_values():
    readings = read_date("Śaka 14.., Jupiter in Makara 5°, Māgha śu. [5], midnight")
    assert pickle.loads(pickle.dumps(readings)) == readings
    with pytest.raises(InputError, match="no tithi 31"):
        Conditions(tithi=31)


@pytest.mark.parametrize(
    ("written", "fault"),
    [("Caitra śu. 40 or 41", "no tithi 40 or 41:"), ("nakṣatra 45?, Māgha", "no nakṣatra 45?:")],
)
def test_an_impossible_number_is_named_as_it_was_written(written, fault):
    [word] = read_date(f"Śaka 970, {written}")[0].words_that_are(Status.UNKNOWN)
    assert fault in word.meaning
