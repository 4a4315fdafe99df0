"""The sky as one text."""

from siddhanta_sky.eclipses import SkyEclipses
from siddhanta_sky.mean_motion import SkyMeanMotion
from siddhanta_sky.phenomena import SkyPhenomena


class Sky(SkyEclipses, SkyPhenomena, SkyMeanMotion):
    """The modern reference: skyfield's models on a JPL ephemeris."""
