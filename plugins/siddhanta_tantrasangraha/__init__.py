"""The Tantrasaṅgraha of Nīlakaṇṭha Somayājī."""

from siddhanta import Text, hookimpl
from siddhanta_tantrasangraha.text import Tantrasangraha

__all__ = ["Tantrasangraha"]


@hookimpl
def siddhanta_texts() -> list[Text]:
    return [Tantrasangraha()]
