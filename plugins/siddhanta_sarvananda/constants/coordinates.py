"""The obliquity as I.7 has it, the same at every date."""

SINE_OF_OBLIQUITY = 3979  # I.7.6, 12
COSECANT_OF_OBLIQUITY = 25132  # I.7.4, 10

COSINE_IN_VERSES = 11 / 12
COSINE_REFINEMENT = 1301 / 1300  # the chapter's last verse
COSINE_IN_COMMENTARY = 100 / 109  # also I.4.14
