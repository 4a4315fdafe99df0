"""The whole book, put together from its parts."""

from siddhanta_sarvananda.eclipses.procedure import SarvanandaEclipses


class Sarvananda(SarvanandaEclipses):
    """Āpṭe's handbook of 1931: modern astronomy in Sanskrit verse."""
