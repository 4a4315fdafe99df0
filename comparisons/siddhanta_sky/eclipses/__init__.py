"""Real eclipses and transits."""

from siddhanta_sky.eclipses.finder import SkyEclipses

__all__ = ["SkyEclipses"]
