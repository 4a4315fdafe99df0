"""The sky as one text."""

from siddhanta_sky.eclipses import SkyEclipses


class Sky(SkyEclipses):
    """The modern reference: skyfield's models on a JPL ephemeris."""
