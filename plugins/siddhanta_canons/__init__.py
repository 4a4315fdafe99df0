"""Texts that are a canon file and no code."""

from pathlib import Path

from siddhanta import Text, hookimpl
from siddhanta.canon import packaged_canon

__all__ = ["siddhanta_texts"]


@hookimpl
def siddhanta_texts() -> list[Text]:
    files = sorted(Path(__file__).parent.glob("*.toml"))
    return [packaged_canon(file, by_default=False) for file in files]
