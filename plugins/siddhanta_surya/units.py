"""The text's units of time. A ghaṭikā (its nāḍī) is taken as a sixtieth of the civil day."""

from attrs import frozen

from siddhanta import rule
from siddhanta.arrays import Real
from siddhanta_surya.constants import time

NADIS = time.NADIS_IN_DAY
"""The ghaṭikās in a day."""
ASUS = NADIS * time.VINADIS_IN_NADI * time.ASUS_IN_VINADI
"""The asus in a day: one for each arcminute of the equator."""
QUARTER_DAY = ASUS / 4
SIGN_MINUTES = 30 * 60


@frozen
class Duration:
    months: Real
    nadis: Real
    vinadis: Real
    asus: Real


@rule("1.11-12")
def time_units(days: Real) -> Duration:
    """A number of days in each of the text's other units."""
    nadis = days * NADIS
    return Duration(days / time.DAYS_IN_MONTH, nadis, nadis * time.VINADIS_IN_NADI, days * ASUS)
