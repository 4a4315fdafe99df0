"""Units of time, the ages of the world, and the divisions of the almanac."""

# 1.11-14
ASUS_IN_VINADI = 6
VINADIS_IN_NADI = 60
NADIS_IN_DAY = 60
DAYS_IN_MONTH = 30
MONTHS_IN_YEAR = 12
YEARS_IN_DIVINE_YEAR = 360

# 1.15-24
DIVINE_YEARS_IN_YUGA = 12_000
TENTHS_OF_YUGA = {"Kṛta": 4, "Tretā": 3, "Dvāpara": 2, "Kali": 1}
TWILIGHTS_DIVISOR = 6
YUGAS_IN_MANVANTARA = 71
MANVANTARAS_IN_KALPA = 14
MANVANTARAS_ELAPSED = 6
YUGAS_ELAPSED = 27
DIVINE_CENTURIES_OF_CREATION = 474

# In a yuga (1.34-39).
STAR_RISINGS = 1_582_237_828
TITHIS = 1_603_000_080
INTERCALARY_MONTHS = 1_593_336
OMITTED_TITHIS = 25_082_252
SOLAR_MONTHS = 51_840_000

# The lord of a month or a year is that many places after the last (1.52).
MONTH_LORD_STEP = 2
YEAR_LORD_STEP = 3

JOVIAN_CYCLE = 60  # 1.55

# Arcminutes (2.64).
NAKSATRA_SPAN = 800
TITHI_SPAN = 720

# 2.67-68. The text puts Nāga before Catuṣpada, and almanacs after it.
FIRST_KARANA = "Kiṃstughna"
MOVABLE_KARANAS = ("Bava", "Bālava", "Kaulava", "Taitila", "Gara", "Vaṇij", "Viṣṭi")
LAST_KARANAS = ("Śakuni", "Nāga", "Catuṣpada")

SADASITI = 86
"""Degrees from one ṣaḍaśītimukha to the next, counted from the start of Libra (14.4)."""
SEASONS = ("Śiśira", "Vasanta", "Grīṣma", "Varṣā", "Śarad", "Hemanta")  # 14.10

# From Kārttika, which begins with Kṛttikā. Three have three nakṣatras, the rest two (14.16).
MONTHS_FROM_KARTTIKA = (
    "Kārttika", "Mārgaśīrṣa", "Pauṣa", "Māgha", "Phālguna", "Caitra",
    "Vaiśākha", "Jyaiṣṭha", "Āṣāḍha", "Śrāvaṇa", "Bhādrapada", "Āśvina",
)  # fmt: skip
MONTHS_WITH_THREE_NAKSATRAS = (5, 11, 12)
