"""Parameśvara's corrections, from Nīlakaṇṭha's Jyotirmīmāṃsā (ed. K. V. Sarma, 1977)."""

from fractions import Fraction

from siddhanta import Body

SAKA_EPOCH = 3179  # years of Kali
UNCORRECTED_SAKA_YEAR = 444

# p. 11: the Parahita's śakābda correction, in minutes a year.
PARAHITA = {
    Body.MOON: Fraction(-9, 85),
    Body.MOON_APOGEE: Fraction(-65, 134),
    Body.MOON_NODE: Fraction(-13, 32),
    Body.MARS: Fraction(45, 235),
    Body.MERCURY: Fraction(420, 235),
    Body.JUPITER: Fraction(-47, 235),
    Body.VENUS: Fraction(-153, 235),
    Body.SATURN: Fraction(20, 235),
}

# p. 35: the shares of two of those that he kept after his eclipses.
SHARE_KEPT = {Body.MOON: Fraction(4, 5), Body.MOON_NODE: Fraction(11, 12)}

# p. 44: his measured ayanāṃśa in degrees, its year of Kali, and Nīlakaṇṭha's minutes a year.
AYANAMSA = 15
AYANAMSA_YEAR = 4536
PRECESSION = Fraction(9, 10)
