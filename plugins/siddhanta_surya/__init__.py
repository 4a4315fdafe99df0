"""The Sūryasiddhānta."""

from siddhanta import Text, hookimpl
from siddhanta_surya.text import Suryasiddhanta

__all__ = ["Suryasiddhanta", "siddhanta_texts"]


@hookimpl
def siddhanta_texts() -> list[Text]:
    return [Suryasiddhanta()]
