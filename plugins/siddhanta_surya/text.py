"""The text as the registry offers it."""

from siddhanta import About
from siddhanta_surya.constants.elements import CANON
from siddhanta_surya.parts.eclipses import EclipseRules
from siddhanta_surya.parts.phenomena import Events


class Suryasiddhanta(EclipseRules, Events):
    about = About(
        name="suryasiddhanta",
        title="Sūryasiddhānta",
        year=1000,
        edition="Burgess and Whitney's translation (1860)",
        aliases=("Sūryasiddhānta", "sūrya", "surya"),
    )
    canon_file = CANON.file
