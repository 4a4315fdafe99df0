"""Parameśvara's corrections. The values and their sources are in the canon file."""

from pathlib import Path

from siddhanta.canon.literals import Literals

CANON = Literals(Path(__file__).with_name("paramesvara.toml"))

SAKA_EPOCH = 3179  # years of Kali
UNCORRECTED_SAKA_YEAR = CANON.whole("bija.from_year") - SAKA_EPOCH

# The Parahita's śakābda correction in minutes a year, and the shares of it that he kept.
PARAHITA = {body: 60 * CANON.number(f"bija.{body}.yearly") for body in CANON.bodies("bija")}
SHARE_KEPT = {body: CANON.number(f"bija.{body}.share") for body in CANON.bodies("bija", "share")}

# His measured ayanāṃśa in degrees, its year of Kali, and Nīlakaṇṭha's minutes a year.
AYANAMSA = CANON.whole("ayanamsa.add")
AYANAMSA_YEAR = CANON.whole("ayanamsa.from_year")
PRECESSION = 60 * CANON.number("ayanamsa.yearly")
