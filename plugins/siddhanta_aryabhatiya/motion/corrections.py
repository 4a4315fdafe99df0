"""Parameśvara's corrections. JM is a page of Nīlakaṇṭha's Jyotirmīmāṃsā."""

from siddhanta import Body, Unit, note, rule
from siddhanta.arrays import Real, normalize
from siddhanta_aryabhatiya.constants import paramesvara as c
from siddhanta_aryabhatiya.motion.yuga import YEAR, mean_longitude, name_of_mean


@rule("JM 11, JM 35")
def corrected_mean_longitude(body: Body, ahargana: Real) -> Real:
    """A mean longitude with the Parahita's yearly correction, as Parameśvara revised it.

    The ahargaṇa is the days since Kali began, and the result is in sidereal degrees. This is no
    part of the Āryabhaṭīya.
    """
    plain = mean_longitude(body, ahargana)
    if body not in c.PARAHITA:
        return plain
    years = ahargana / YEAR - c.SAKA_EPOCH - c.UNCORRECTED_SAKA_YEAR
    note(f"years since Śaka {c.UNCORRECTED_SAKA_YEAR}", years, verse="JM 11", term="śakābda")
    yearly = float(c.PARAHITA[body])
    note("Parahita's correction in a year", yearly, Unit.ARCMINUTES, "JM 11")
    verse = "JM 11"
    if body in c.SHARE_KEPT:
        verse = "JM 35"
        yearly *= note("share that Parameśvara kept", float(c.SHARE_KEPT[body]), verse=verse)
    correction = note("correction", years * yearly, Unit.ARCMINUTES, verse, term="saṃskāra")
    corrected = normalize(plain + correction / 60)
    return note(f"{name_of_mean(body)}, corrected", corrected, Unit.LONGITUDE, verse)


@rule("JM 44")
def ayanamsa(ahargana: Real) -> Real:
    """Parameśvara's measured ayanāṃśa, carried to a date at Nīlakaṇṭha's rate.

    The ahargaṇa is the days since Kali began, and the result is in degrees. This is no part of the
    Āryabhaṭīya.
    """
    years = note(f"years since Kali {c.AYANAMSA_YEAR}", ahargana / YEAR - c.AYANAMSA_YEAR)
    degrees = c.AYANAMSA + float(c.PRECESSION) * years / 60
    return note("ayanāṃśa", degrees, Unit.DEGREES, remark="the yearly rate is Nīlakaṇṭha's")
