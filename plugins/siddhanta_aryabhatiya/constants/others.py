"""The Āryabhaṭīya's numbers that no longitude, latitude or size depends on."""

from fractions import Fraction

from siddhanta import Body

# 1.2: the classed consonants count from 1, and the unclassed in tens from 30.
CLASSED = "k kh g gh ṅ c ch j jh ñ ṭ ṭh ḍ ḍh ṇ t th d dh n p ph b bh m"
UNCLASSED = "y r l v ś ṣ s h"
FIRST_UNCLASSED = 30
VOWELS = "a i u ṛ ḷ e ai o au"
VOWEL_STEP = 100

# 1.5
MANUS_IN_A_KALPA = 14
YUGAS_IN_A_MANU = 72
MANUS_ELAPSED = 6
WHOLE_YUGAS_ELAPSED = 27

# 1.7: the Moon's diameter, divided by these, is each planet's.
PLANET_DIVISORS = {
    Body.VENUS: 5,
    Body.JUPITER: 10,
    Body.MERCURY: 15,
    Body.SATURN: 20,
    Body.MARS: 25,
}

# 3.1-2
MONTHS_IN_A_YEAR = 12
DAYS_IN_A_MONTH = 30

# 3.10: sixty times sixty years of Kali had passed when the author was 23.
KALI_YEAR_OF_WORK = 3600

# 4.4: the least distance from the Sun at which a body is seen, in degrees.
VISIBILITY_LIMITS = {
    Body.MOON: 12,
    Body.VENUS: 9,
    Body.JUPITER: 11,
    Body.MERCURY: 13,
    Body.SATURN: 15,
    Body.MARS: 17,
}

# 4.47: so much of the Sun can be covered unnoticed.
UNSEEN_PART = Fraction(1, 8)
