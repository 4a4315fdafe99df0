"""The vākya system: the Vākyakaraṇa of about 1282, and the Tamil almanacs that follow it."""

from siddhanta import Text, hookimpl
from siddhanta_vakya.text import Vakya

__all__ = ["Vakya"]


@hookimpl
def siddhanta_texts() -> list[Text]:
    return [Vakya()]
