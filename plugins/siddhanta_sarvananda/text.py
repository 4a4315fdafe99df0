"""The whole book, put together from its parts."""

from siddhanta_sarvananda.eclipses.procedure import SarvanandaEclipses
from siddhanta_sarvananda.phenomena.interface import SarvanandaPhenomena


class Sarvananda(SarvanandaEclipses, SarvanandaPhenomena):
    """Āpṭe's handbook of 1931: modern astronomy in Sanskrit verse."""
