"""The modern reference, which registers as the text `sky`."""

from siddhanta import Text, hookimpl
from siddhanta_sky.text import Sky

__all__ = ["Sky", "siddhanta_texts"]


@hookimpl
def siddhanta_texts() -> list[Text]:
    return [Sky()]
