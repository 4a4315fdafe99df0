"""What a text shows of its planetary model, so that another can draw it."""

from abc import ABC, abstractmethod

from siddhanta.bodies import Body
from siddhanta.classical.epicycles import Epicycle
from siddhanta.interfaces import MeanMotion


class Epicyclic(MeanMotion, ABC):
    capability = "epicycles"

    @abstractmethod
    def manda_epicycle(self, body: Body) -> Epicycle: ...

    @abstractmethod
    def sighra_epicycle(self, body: Body) -> Epicycle: ...
