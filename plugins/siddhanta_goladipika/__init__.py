"""The Goladīpikā of Parameśvara: a treatise on the sphere, which borrows its positions."""

from siddhanta import Text, hookimpl
from siddhanta_goladipika.text import Goladipika

__all__ = ["Goladipika"]


@hookimpl
def siddhanta_texts() -> list[Text]:
    return [Goladipika()]
