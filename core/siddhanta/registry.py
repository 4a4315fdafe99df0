"""Finding texts by name. A faulty plugin is reported and does not stop the others."""

import os
import re
from collections.abc import Iterable
from functools import cache
from os import PathLike
from pathlib import Path
from typing import Any, Self, cast

from attrs import evolve

from siddhanta.boundary import Checks
from siddhanta.canon import open_canon
from siddhanta.errors import InputError
from siddhanta.files import check_within_reach, is_within_reach
from siddhanta.interfaces import AnyText, Phenomena
from siddhanta.mixing import MIX, empty_mixture
from siddhanta.names import Names, as_list, means_all, quoted, search_key
from siddhanta.options import split_settings
from siddhanta.pickling import pack_each, unpack_each
from siddhanta.plugin_loading import describe, installed_plugins, texts_of_plugin
from siddhanta.text import Text, check_description
from siddhanta.text import TextLike as TextLike

SKY = "sky"
"""The name of the usual reference."""

_LONGEST_NAME = 2000
_DEFAULT = "default"


class Registry:
    """A set of texts that can be found by name. It starts empty.

    Most programs need only `get_text` and `register`, which use the registry of all installed
    plugins. Make your own to keep some texts apart, and pass it to a function as ``registry=``.

    Examples
    --------
    >>> registry = Registry()
    >>> registry.load_entry_points()
    >>> registry.get("Sūrya:bija=yes")
    <text suryasiddhanta:bija=true>
    """

    def __init__(self) -> None:
        self._texts: dict[str, Text] = {}
        self._sources: dict[str, str] = {}
        self._identity = os.urandom(8).hex()
        self._ancestors: tuple[str, ...] = ()
        """The identities of the registries of which this one is a copy."""
        self._changes: dict[str, dict[str, object]] = {}
        self._checks = Checks.NONE
        self._checking_copies: dict[Checks, Registry] = {}
        self.problems: list[str] = []
        """One sentence for each plugin or text that could not be registered."""

    def load_entry_points(self) -> None:
        """Add every installed plugin. Ours go first, so that none loses its name to another."""
        for point, is_ours in installed_plugins():
            try:
                plugin = point.load()
            except (Exception, SystemExit) as error:
                self.problems.append(f"Plugin {point.name} failed to import: {describe(error)}")
                continue
            known = set(self._texts)
            self.add_plugin(plugin, point.name)
            if not is_ours:
                self._drop_unusable(self._texts.keys() - known)

    def _drop_unusable(self, names: Iterable[str]) -> None:
        # A packaged canon is read on first use, where its mistake would stop a whole command.
        for name in sorted(names):
            text = self._texts[name]
            try:
                text.configured()
            except (Exception, SystemExit) as error:
                del self._texts[name]
                cause = str(error) if isinstance(error, InputError) else describe(error)
                self.problems.append(f"{self._sources.pop(name).capitalize()}: {cause}")

    def add_plugin(self, plugin: object, name: str) -> None:
        """Add the texts of a plugin. Whatever goes wrong is added to `problems`.

        Parameters
        ----------
        plugin
            A module or object that implements the hook ``siddhanta_texts``.
        name
            What the plugin is called in messages.
        """
        texts, problems = texts_of_plugin(plugin, name)
        self.problems += problems
        for text in texts:
            try:
                self._add(text, f"plugin {name}", replace=False)
            except InputError as error:
                self.problems.append(f"Plugin {name}: {error}")

    def register(self, text: TextLike, *, replace: bool = False) -> AnyText:
        """Add a text, and return it as it is registered.

        Parameters
        ----------
        text
            An instance of `Text`, or the path of a canon file.
        replace
            Take the place of a text of the same name, so that a notebook's cell can be run again.
        """
        found = self.get(text) if isinstance(text, str | PathLike) else text
        return cast(AnyText, self._add(found, "an earlier call of register", replace))

    def _add(self, text: Text, source: str, replace: bool) -> Text:
        check_description(text)
        name = text.about.name
        if name == MIX:
            raise InputError(f"The name {MIX} is kept for mixed texts.")
        others = [each for each in self._texts.values() if not replace or each.about.name != name]
        owners = {search_key(each): other.about.name for other in others for each in _names(other)}
        if owner := owners.get(search_key(name)):
            raise InputError(f"The name {name} is in use by {self._sources[owner]}.")
        taken = [each for each in text.about.aliases if self._means_another(each, others)]
        if taken:
            free = tuple(each for each in text.about.aliases if each not in taken)
            text = text.replaced(about=evolve(text.about, aliases=free))
            self.problems.append(
                f"{source.capitalize()}: {name} cannot have the alias {', '.join(taken)}, "
                "which is in use. It is registered without it."
            )
        self._texts[name] = self._bound(text)
        self._sources[name] = source
        self._checking_copies.clear()
        return self._texts[name]

    @staticmethod
    def _means_another(alias: str, others: list[Text]) -> bool:
        names = Names("text", ((each, _names(each)) for each in others))
        return search_key(alias) in (MIX, "all") or names.get(alias) is not None

    def all(self) -> list[Text]:
        """Return every registered text, the oldest first and the undated last."""
        return sorted(
            self._texts.values(), key=lambda text: (text.about.year is None, text.about.year or 0)
        )

    def get(self, text: TextLike) -> AnyText:
        """Return one text, or raise `InputError` with the nearest names.

        Parameters
        ----------
        text
            ``"name"``, ``"name:option=value,..."``, the path of a canon file, or a text itself.
        """
        return cast(AnyText, self._find(text))

    def _find(self, text: TextLike) -> Text:
        if isinstance(text, Text):
            return self._adopted(text)
        if isinstance(text, PathLike):
            return self._open(Path(text))
        if not isinstance(text, str):
            raise InputError(
                f"{quoted(text)} is not a text. Give a name, a canon file or an instance of Text."
            )
        if len(text) > _LONGEST_NAME:
            raise InputError(f"A text's name and options have {_LONGEST_NAME} characters at most.")
        name, _, options = text.partition(":")
        if self._is_name(name) or not (as_file := _split_path(text.strip())):
            return self._named(name).configured(**split_settings(options))
        path, options = as_file
        return self._open(path).configured(**split_settings(options))

    def select(self, texts: TextLike | Iterable[TextLike] | None = None) -> list[Text]:
        """Return several texts, each once.

        Parameters
        ----------
        texts
            One or more of what `get` takes. None means the default texts, and ``"all"`` every one.
        """
        named: list[TextLike] = as_list(texts)
        chosen = [] if named else [text for text in self.all() if text.about.by_default]
        for each in named:
            chosen += self.all() if means_all(each) else [self.get(each)]
        by_label: dict[str, Text] = {}
        for text in chosen:
            first = by_label.setdefault(text.label, text)
            if first is not text and _origin(first) != _origin(text):
                raise InputError(f"Two different texts are both named {text.label}. Rename one.")
        return list(by_label.values())

    def configured(self, name: str, **settings: object) -> "Registry":
        """Return a copy in which one text has other options, also for texts that borrow from it.

        Parameters
        ----------
        name
            The text to change, such as ``"sky"``.
        **settings
            Its options, by name.
        """
        changed = self._named(name).configured(**settings)
        registry = self._copy(self._checks)
        earlier = self._changes.get(changed.about.name, {})
        registry._changes = self._changes | {changed.about.name: earlier | settings}
        registry._texts[changed.about.name] = registry._bound(changed)
        return registry

    def checking(self, *, traceback: bool = False) -> "Registry":
        """Return a copy whose texts have every answer checked, as they have in a command.

        A text that fails, or returns a wrong shape or a NaN, then raises `TextFault`.

        Parameters
        ----------
        traceback
            Raise the text's own error instead, for its author to read.
        """
        checks = Checks.TRACEBACK if traceback else Checks.REASON
        if checks is self._checks:
            return self
        if checks not in self._checking_copies:
            self._checking_copies[checks] = self._copy(checks)
        return self._checking_copies[checks]

    def _derive(self, text: Text) -> Phenomena:
        """The events that follow from a text's positions, for which it has no rule of its own."""
        # Few commands search for events, and these modules bring the whole calendar with them.
        from siddhanta.derived.phenomena import DerivedPhenomena

        return DerivedPhenomena(text)

    def _copy(self, checks: Checks) -> "Registry":
        registry = Registry()
        registry.problems, registry._sources = list(self.problems), dict(self._sources)
        registry._ancestors = (*self._ancestors, self._identity)
        registry._changes, registry._checks = self._changes, checks
        registry._texts = {name: registry._bound(text) for name, text in self._texts.items()}
        return registry

    def _bound(self, text: Text) -> Text:
        """Return a copy of the text that belongs to this registry, and has its checks."""
        return text.replaced(_registry=self, _checks=self._checks)

    def _adopted(self, text: Text) -> Text:
        """Return the text with the options that `configured` set, unless it sets them itself."""
        check_description(text)
        if text._registry is not None and text._registry._identity not in self._ancestors:
            return text if text._checks is self._checks else text.replaced(_checks=self._checks)
        changes = self._changes.get(text.about.name, {})
        unset = {name: value for name, value in changes.items() if name not in text.settings}
        return self._bound(text).configured(**unset) if unset else self._bound(text)

    def _by_name(self) -> Names[Text]:
        # In the order of registration, so that a later text never takes a spelling of an earlier.
        return Names("text", ((text, _names(text)) for text in self._texts.values()))

    def _is_name(self, name: str) -> bool:
        if re.search(r"[./\\]", name):
            return False
        return search_key(name) == MIX or self._by_name().get(name) is not None

    def _named(self, name: str) -> Text:
        if name in self._texts:
            return self._texts[name]
        if search_key(name) == MIX:
            return self._bound(empty_mixture())
        try:
            return self._by_name().find(name)
        except InputError as error:
            raise InputError(" ".join([str(error), *self.problems])) from None

    def _open(self, path: Path) -> Text:
        check_within_reach(path)
        text = self._bound(open_canon(path, self))
        same_name = self._texts.get(text.about.name)
        # An edited copy of a known text's file must not pass for that text.
        if same_name and same_name.canon_file != text.canon_file:
            return text.replaced(about=evolve(text.about, name=f"{text.about.name[:59]}-file"))
        return text

    def __getstate__(self) -> dict[str, Any]:
        return {**vars(self), "_texts": pack_each(self._texts, self), "_checking_copies": {}}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state, _texts=unpack_each(state["_texts"], self))

    def __deepcopy__(self, memo: dict[int, object]) -> Self:
        return self  # a copy of a text or a table stays in the registry of its original


def _names(text: Text) -> list[str]:
    return [text.about.name, *text.about.aliases]


def _origin(text: Text) -> tuple[type, dict[str, str]]:
    return type(text), text.provenance()


def _split_path(written: str) -> tuple[Path, str] | None:
    """The file and its options, if the words name a file. A file's name may hold a colon."""
    ends = [colon.start() for colon in re.finditer(":", written)] + [len(written)]
    paths = [written[:end] for end in ends]
    # Unlike Path.is_file, os.path.isfile never raises.
    existing = list(filter(os.path.isfile, filter(is_within_reach, paths)))
    likely = [each for each in paths if re.search(r"\.toml(\.\w+)?$", each, re.IGNORECASE)]
    for path in (*reversed(existing), *likely):
        if path in existing or "=" not in path:
            return Path(path), written[len(path) + 1 :]
    return None


@cache
def default_registry() -> Registry:
    """The installed plugins, loaded on first use, and whatever `register` has added."""
    registry = Registry()
    registry._identity = _DEFAULT  # the same in every process, so that a pickled text is adopted
    registry.load_entry_points()
    return registry


def get_text(text: TextLike, **options: object) -> AnyText:
    """Return a registered text, or the text of a canon file.

    Parameters
    ----------
    text
        ``"name"``, ``"name:option=value,..."``, or the path of a canon file.
    **options
        The text's options, by name. ``siddhanta texts NAME`` lists them.

    Returns
    -------
    Text
        It has the methods of its interfaces. Any other interface's method raises `Unsupported`.

    Examples
    --------
    >>> from datetime import date
    >>> text = get_text("suryasiddhanta")
    >>> round(float(text.longitude("moon", date(1926, 1, 1))), 2)
    98.83
    """
    return default_registry().get(text).configured(**options)


def register(text: TextLike, *, replace: bool = False) -> AnyText:
    """Make a text known by its name for the rest of this process, and return it.

    Parameters
    ----------
    text
        An instance of `Text`, or the path of a canon file.
    replace
        Take the place of a text of the same name, so that a notebook's cell can be run again.
    """
    return default_registry().register(text, replace=replace)


def mix(means: TextLike, equations: TextLike = "", eclipses: TextLike = "") -> AnyText:
    """Compose a text from parts of others. A mixture that makes no sense raises `InputError`.

    Parameters
    ----------
    means
        The text that gives the mean motions, apogees, nodes and ayanāṃśa.
    equations
        The text that gives the equations and the sphere. The default is the same text.
    eclipses
        The text that gives the eclipse procedure. The default is that of the equations.

    Examples
    --------
    >>> mix("siromani", "suryasiddhanta")
    <text mix:means=siromani,equations=suryasiddhanta>
    """
    mixture = default_registry().get(empty_mixture())
    return mixture.configured(means=means, equations=equations, eclipses=eclipses)
