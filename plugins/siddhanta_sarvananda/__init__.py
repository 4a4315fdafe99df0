"""The Sarvānanda-karaṇa of Govinda Sadāśiva Āpṭe (1931)."""

from siddhanta import Text, hookimpl
from siddhanta_sarvananda.text import Sarvananda


@hookimpl
def siddhanta_texts() -> list[Text]:
    return [Sarvananda()]


__all__ = ["Sarvananda", "siddhanta_texts"]
