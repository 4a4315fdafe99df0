"""The whole book, put together from its parts."""

from siddhanta_sarvananda.base import SarvanandaBase


class Sarvananda(SarvanandaBase):
    """Āpṭe's handbook of 1931: modern astronomy in Sanskrit verse."""
