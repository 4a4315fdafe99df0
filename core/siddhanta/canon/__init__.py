"""Texts that are a TOML file of values. Nothing in such a file is ever executed."""

from siddhanta.canon.opening import as_canon, open_canon, packaged_canon
from siddhanta.canon.text import CanonText

__all__ = ["CanonText", "as_canon", "open_canon", "packaged_canon"]
