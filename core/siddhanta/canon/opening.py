"""Making a text of a canon file. The modules that read its values are imported on first use."""

from os import PathLike
from pathlib import Path

from attrs import evolve

from siddhanta.canon.document import read_document
from siddhanta.canon.heading import read_about
from siddhanta.canon.mistakes import Mistakes
from siddhanta.canon.text import CanonText
from siddhanta.errors import Unsupported
from siddhanta.text import Text, TextFinder
from siddhanta.wording import Lack


def open_canon(path: str | PathLike[str], registry: TextFinder) -> CanonText:
    """The text of a user's file, with every mistake in it reported at once, not on first use."""
    from siddhanta.canon.contents import read_contents  # few commands need the reader

    contents = read_contents(Path(path), registry)
    text = CanonText(contents.about, contents.file, contents).replaced(_registry=registry)
    mistakes = Mistakes(contents.mistakes)
    with mistakes.catching():
        text.check_options()
    for name, variant in contents.variants.items():
        # An inherited variant may not suit this file, and is refused only if it is asked for.
        if variant.file == contents.file:
            with mistakes.catching(f" (In the variant {name}.)"):
                text.configured(**{name: True})
    mistakes.raise_any()
    return text


def as_canon(text: Text) -> CanonText:
    """The values of a text as a canon, with the options that its canon file also has.

    It raises `Unsupported` if the text has no canon file, or an option that the file lacks.
    """
    if isinstance(text, CanonText):
        return text
    if text.canon_file is None:
        raise Unsupported(Lack(text.about.name, "canon file"))
    canon = CanonText(text.about, text.canon_file)
    canon = canon.replaced(_registry=text.registry, _checks=text._checks)
    canon = canon.replaced(_given=evolve(canon.contents, ancestors=(text.about.name,)))
    if unknown := text.settings.keys() - canon.options().keys():
        raise Unsupported(f"the canon file of {text.about.name} lacks the option {min(unknown)}")
    return canon.configured(**text.settings)


def packaged_canon(path: str | PathLike[str], *, by_default: bool = True) -> CanonText:
    """Return the text of a canon file that a plugin ships. Its values are read on first use.

    Parameters
    ----------
    path
        The file.
    by_default
        Whether commands take this text when none is named.
    """
    file = Path(path)
    about = evolve(read_about(file, read_document(file)), by_default=by_default)
    return CanonText(about, file)
