"""The sky as one text."""

from siddhanta_sky.base import SkyBase


class Sky(SkyBase):
    """The modern reference: skyfield's models on a JPL ephemeris."""
