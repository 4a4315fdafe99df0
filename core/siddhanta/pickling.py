"""Pickling the texts of a registry one by one.

A text refers to its registry, and the registry to every other text. One that cannot be pickled, or
whose class the other process lacks, is left out, so that it does not stop all the rest.
"""

import io
import pickle
from collections.abc import Mapping
from contextlib import suppress
from typing import Any


class _Packer(pickle.Pickler):
    owner: object

    def persistent_id(self, value: object) -> str | None:
        return "owner" if value is self.owner else None


class _Unpacker(pickle.Unpickler):
    owner: object

    def persistent_load(self, name: object) -> object:
        return self.owner


def pack_each(values: Mapping[str, object], owner: object) -> dict[str, bytes]:
    """Each value as bytes, with a placeholder wherever it refers to its owner."""
    packed = {}
    for name, value in values.items():
        stream = io.BytesIO()
        packer = _Packer(stream)
        packer.owner = owner
        with suppress(Exception):
            packer.dump(value)
            packed[name] = stream.getvalue()
    return packed


def unpack_each(packed: Mapping[str, bytes], owner: object) -> dict[str, Any]:
    """Return the values that `pack_each` packed, without those that cannot be read here."""
    values = {}
    for name, content in packed.items():
        unpacker = _Unpacker(io.BytesIO(content))
        unpacker.owner = owner
        with suppress(Exception):
            values[name] = unpacker.load()
    return values
