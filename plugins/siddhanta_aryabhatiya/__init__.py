"""The Āryabhaṭīya, as it was written and as Parameśvara corrected it."""

from siddhanta import Text, hookimpl
from siddhanta_aryabhatiya.paramesvara import Paramesvara
from siddhanta_aryabhatiya.text import Aryabhatiya

__all__ = ["Aryabhatiya", "Paramesvara"]


@hookimpl
def siddhanta_texts() -> list[Text]:
    return [Aryabhatiya(), Paramesvara()]
