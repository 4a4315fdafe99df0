"""Small canon files for tests."""

import pytest

from siddhanta import InputError, get_text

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
