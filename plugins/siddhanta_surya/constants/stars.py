"""The junction stars (chapter 8) and their limits of visibility (9.12-18)."""

PLACE_UNIT = 10
"""Arcminutes in one unit of a star's place within its nakṣatra (8.1)."""

# In the order of the nakṣatras: the place within it (8.2-6), and the polar latitude in degrees
# (8.6-9). Three of them, and Abhijit, are placed in words instead.
JUNCTION_STARS: dict[str, tuple[int | None, float]] = {
    "Aśvinī": (48, 10),
    "Bharaṇī": (40, 12),
    "Kṛttikā": (65, 5),
    "Rohiṇī": (57, -5),
    "Mṛgaśīrṣa": (58, -10),
    "Ārdrā": (4, -9),
    "Punarvasu": (78, 6),
    "Puṣya": (76, 0),
    "Āśleṣā": (14, -7),
    "Maghā": (54, 0),
    "Pūrvaphalgunī": (64, 12),
    "Uttaraphalgunī": (50, 13),
    "Hasta": (60, -11),
    "Citrā": (40, -2),
    "Svātī": (74, 37),
    "Viśākhā": (78, -1.5),
    "Anurādhā": (64, -3),
    "Jyeṣṭhā": (14, -4),
    "Mūla": (6, -9),
    "Pūrvāṣāḍhā": (4, -5.5),
    "Uttarāṣāḍhā": (None, -5),
    "Śravaṇa": (None, 30),
    "Śraviṣṭhā": (None, 36),
    "Śatabhiṣaj": (80, -0.5),
    "Pūrvabhādrapadā": (36, 24),
    "Uttarabhādrapadā": (22, 26),
    "Revatī": (79, 0),
}
ABHIJIT_LATITUDE = 60  # 8.8
# The nakṣatra in which each stands, and after how many quarters of it (8.4-5).
PLACED_IN_WORDS = {
    "Uttarāṣāḍhā": ("Pūrvāṣāḍhā", 2),
    "Abhijit": ("Pūrvāṣāḍhā", 4),
    "Śravaṇa": ("Uttarāṣāḍhā", 4),
    "Śraviṣṭhā": ("Śravaṇa", 3),
}

# The sign, the degrees within it, and the polar latitude (8.10-12).
OTHER_STARS = {
    "Agastya": ("Mithuna", 30, -80),
    "Mṛgavyādha": ("Mithuna", 20, -40),
    "Agni": ("Vṛṣabha", 22, 8),
    "Brahmahṛdaya": ("Vṛṣabha", 22, 30),
}
# Degrees (8.20-21).
PRAJAPATI_EAST_OF_BRAHMAHRDAYA = 5
PRAJAPATI_LATITUDE = 38
APAMVATSA_NORTH_OF_CITRA = 5
APAS_NORTH_OF_APAMVATSA = 6

# The degree of Taurus, and the southern latitude to be passed (8.13).
CART_DEGREE = 17
CART_LATITUDE = 2

# Which star of its group is the junction star. In the others it is the brightest (8.16-19).
JUNCTION_MEMBERS = {
    "the northern": (
        "Pūrvaphalgunī", "Uttaraphalgunī", "Pūrvabhādrapadā", "Uttarabhādrapadā",
        "Pūrvāṣāḍhā", "Uttarāṣāḍhā", "Viśākhā", "Aśvinī", "Mṛgaśīrṣa",
    ),
    "the second, westward, from the north-western": ("Hasta",),
    "the western": ("Śraviṣṭhā",),
    "the middle": ("Jyeṣṭhā", "Śravaṇa", "Anurādhā", "Puṣya"),
    "the southern": ("Bharaṇī", "Kṛttikā", "Maghā", "Revatī"),
    "the eastern": ("Rohiṇī", "Punarvasu", "Mūla", "Āśleṣā"),
}  # fmt: skip

# Degrees of the equator (9.12-15).
STAR_LIMITS = {
    13: ("Svātī", "Agastya", "Mṛgavyādha", "Citrā", "Jyeṣṭhā", "Punarvasu", "Abhijit",
         "Brahmahṛdaya"),
    14: ("Hasta", "Śravaṇa", "Pūrvaphalgunī", "Uttaraphalgunī", "Śraviṣṭhā", "Rohiṇī", "Maghā",
         "Viśākhā", "Aśvinī"),
    15: ("Kṛttikā", "Anurādhā", "Mūla", "Āśleṣā", "Ārdrā", "Pūrvāṣāḍhā", "Uttarāṣāḍhā"),
    21: ("Bharaṇī", "Puṣya", "Mṛgaśīrṣa"),
}  # fmt: skip
LIMIT_OF_OTHER_STARS = 17
# The stars that are never lost in the Sun's rays (9.18).
NEVER_LOST = ("Abhijit", "Brahmahṛdaya", "Svātī", "Śravaṇa", "Śraviṣṭhā", "Uttarabhādrapadā")
