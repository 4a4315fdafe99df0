"""Small canon files for tests."""

import pytest

from siddhanta import InputError, get_text
from siddhanta.canon import as_canon
from siddhanta.canon.writing import extension_text

CANONS = (
    *("ardharatrika", "pancasiddhantika", "khandakhadyaka"),
    *("brahmasphuta", "siromani", "grahalaghava"),
)
CHILD = 'format = 1\nextends = "ardharatrika"\n'


def write_canon(folder, content, name="mine.toml"):
    file = folder / name
    file.write_bytes(content if isinstance(content, bytes) else content.encode())
    return file


def child_of(parent, folder, changes=""):
    return get_text(write_canon(folder, f'format = 1\nextends = "{parent}"\n{changes}\n'))


def refusal(file):
    with pytest.raises(InputError) as caught:
        get_text(file)
    return str(caught.value)


def changed(base, folder, values):
    """The text of a file that extends `base` with these dotted keys."""
    return get_text(write_canon(folder, extension_text(base, values), "changed.toml"))


def by_dotted_key(text):
    return {".".join(key): each for key, each in as_canon(text).contents.constants.items()}
