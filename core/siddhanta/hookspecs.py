"""The whole contract with pluggy. A package joins the entry-point group ``siddhanta``."""

from collections.abc import Iterable

import pluggy

from siddhanta.text import Text

hookspec = pluggy.HookspecMarker("siddhanta")
hookimpl = pluggy.HookimplMarker("siddhanta")


@hookspec
def siddhanta_texts() -> Iterable[Text]:
    """Return the texts that this plugin offers, each with its default options."""
    return ()
