"""Finding texts by name. A faulty plugin is reported and does not stop the others."""

import re
from collections.abc import Iterable
from functools import cache
from importlib.metadata import EntryPoint, entry_points
from os import PathLike
from pathlib import Path
from typing import TypeAlias

import pluggy
from attrs import evolve

from siddhanta import hookspecs
from siddhanta.errors import InputError
from siddhanta.names import Names, as_list, means_all, quoted, search_key, suggest
from siddhanta.options import split_settings
from siddhanta.text import About, Text

SKY = "sky"
"""The name of the usual reference."""
MIX = "mix"
"""The name under which parts of several texts are composed."""

TextLike: TypeAlias = Text | str | PathLike[str]
"""A text, its name with options, or the path of a canon file."""

_OWN_DISTRIBUTION = "siddhanta"


class Registry:
    def __init__(self) -> None:
        self._texts: dict[str, Text] = {}
        self._sources: dict[str, str] = {}
        self._copied_from: list[Registry] = []
        self._changes: dict[str, dict[str, object]] = {}
        self.problems: list[str] = []
        """One sentence for each plugin or text that could not be registered."""

    def load_entry_points(self) -> None:
        """Add every installed plugin. Ours go first, so that none loses its name to another."""
        points = entry_points(group="siddhanta")
        ours = [point for point in points if point.dist and point.dist.name == _OWN_DISTRIBUTION]
        self._load(ours)
        trusted = set(self._texts)
        self._load(point for point in points if point not in ours)
        # A packaged canon is read on first use, where its mistake would stop a whole command.
        for name in [name for name in self._texts if name not in trusted]:
            try:
                if self._texts[name].canon_file:
                    self._texts[name].check_options()
            except InputError as error:
                del self._texts[name]
                self.problems.append(f"{self._sources.pop(name).capitalize()}: {error}")

    def _load(self, points: Iterable[EntryPoint]) -> None:
        for point in points:
            try:
                plugin = point.load()
            except (Exception, SystemExit) as error:
                self.problems.append(f"Plugin {point.name} failed to import: {_describe(error)}")
            else:
                self.add_plugin(plugin, point.name)

    def add_plugin(self, plugin: object, name: str) -> None:
        """Add the texts of a module or object that implements the hook."""
        # A manager each, so that one plugin's failure cannot hide another's texts.
        manager = pluggy.PluginManager("siddhanta")
        manager.add_hookspecs(hookspecs)
        hooks = [each for each in dir(hookspecs) if each.startswith("siddhanta_")]
        try:
            manager.register(plugin, name)
            offered = [caller.name for caller in manager.get_hookcallers(plugin) or []]
            texts = [text for answer in manager.hook.siddhanta_texts() for text in answer]
        except (Exception, SystemExit) as error:
            self.problems.append(f"Plugin {name} failed to give its texts: {_describe(error)}")
            return
        if not offered:
            self.problems.append(f"Plugin {name} has no function {hooks[0]} marked @hookimpl.")
        for hook in set(offered) - set(hooks):
            self.problems.append(
                f"Plugin {name} has an unknown hook {hook}. {suggest(hook, hooks)}"
            )
        for text in texts:
            try:
                self._add(text, f"plugin {name}", replace=False)
            except InputError as error:
                self.problems.append(f"Plugin {name}: {error}")

    def register(self, text: TextLike, *, replace: bool = False) -> Text:
        """Add a text or a canon file. With `replace`, a notebook's cell can be run again."""
        found = self.get(text) if isinstance(text, str | PathLike) else text
        return self._add(found, "an earlier call of register", replace)

    def _add(self, text: Text, source: str, replace: bool) -> Text:
        if not isinstance(text, Text) or not isinstance(getattr(text, "about", None), About):
            raise InputError(f"{type(text).__name__} is not an instance of Text with an About.")
        name = text.about.name
        if name == MIX:
            raise InputError(f"The name {MIX} is kept for mixed texts.")
        for other in self._texts.values():
            if search_key(name) in map(search_key, _names(other)) and not (
                replace and other.about.name == name
            ):
                raise InputError(f"The name {name} is in use by {self._sources[other.about.name]}.")
        self._texts[name] = text.replaced(_registry=self)
        self._sources[name] = source
        return self._texts[name]

    def all(self) -> list[Text]:
        """Every registered text, the oldest first and the undated last."""
        return sorted(self._texts.values(), key=lambda t: (t.about.year is None, t.about.year or 0))

    def get(self, text: TextLike) -> Text:
        """The text written ``name``, ``name:option=value,...`` or ``my-canon.toml``."""
        if isinstance(text, Text):
            return self._adopted(text)
        if isinstance(text, PathLike):
            return self._open(Path(text))
        if not isinstance(text, str):
            raise InputError(
                f"{quoted(text)} is not a text. Give a name, a canon file or an instance of Text."
            )
        if len(text) > 2000:
            raise InputError("A text's name and options have 2000 characters at most.")
        if match := re.fullmatch(r"((?:[A-Za-z]:)?[^:]*\.toml)(?::(.*))?", text.strip(), re.I):
            found, written = self._open(Path(match[1])), match[2] or ""
        else:
            name, _, written = text.partition(":")
            found = self._named(name)
        return found.configured(**split_settings(written))

    def select(self, texts: TextLike | Iterable[TextLike] | None = None) -> list[Text]:
        """The named texts, each once. None means the default ones, and ``all`` every one."""
        named: list[TextLike] = as_list(texts)
        chosen = [] if named else [text for text in self.all() if text.about.by_default]
        for each in named:
            chosen += self.all() if means_all(each) else [self.get(each)]
        by_label: dict[str, Text] = {}
        for text in chosen:
            first = by_label.setdefault(text.label, text)
            if first is not text and first.provenance() != text.provenance():
                raise InputError(f"Two different texts are both named {text.label}. Rename one.")
        return list(by_label.values())

    def configured(self, name: str, **settings: object) -> "Registry":
        """A copy in which one text has other options, also for the texts that borrow from it."""
        registry = Registry()
        registry.problems = list(self.problems)
        changed = self._named(name).configured(**settings)
        registry._copied_from = [*self._copied_from, self]
        earlier = self._changes.get(changed.about.name, {})
        registry._changes = self._changes | {changed.about.name: earlier | settings}
        for key, text in self._texts.items():
            registry._add(changed if key == changed.about.name else text, self._sources[key], False)
        return registry

    def _adopted(self, text: Text) -> Text:
        """A text in hand follows `configured` as its name would. Its own options come first."""
        if text._registry not in (None, *self._copied_from):
            return text
        changes = self._changes.get(text.about.name, {})
        unset = {name: value for name, value in changes.items() if name not in text.settings}
        adopted = text.replaced(_registry=self)
        return adopted.configured(**unset) if unset else adopted

    def _named(self, name: str) -> Text:
        if name in self._texts:
            return self._texts[name]
        if search_key(name) == MIX:
            from siddhanta.mixing import unmixed

            return unmixed().replaced(_registry=self)
        try:
            return Names("text", ((text, _names(text)) for text in self.all())).find(name)
        except InputError as error:
            raise InputError(" ".join([str(error), *self.problems])) from None

    def _open(self, path: Path) -> Text:
        from siddhanta.canon import open_canon

        text = open_canon(path, self)
        namesake = self._texts.get(name := text.about.name)
        # An edited copy of a known text's file must not pass for that text.
        if namesake and namesake.canon_file != text.canon_file:
            return text.replaced(about=evolve(text.about, name=f"{name[:59]}-file"))
        return text


def _names(text: Text) -> list[str]:
    return [text.about.name, *text.about.aliases]


def _describe(error: BaseException) -> str:
    return f"{type(error).__name__}: {' '.join(str(error).split())}"


@cache
def default_registry() -> Registry:
    """The installed plugins, loaded on first use, and whatever `register` has added."""
    registry = Registry()
    registry.load_entry_points()
    return registry


def get_text(text: TextLike, **options: object) -> Text:
    """``get_text("name:bija=true")``, ``get_text("name", bija=True)`` or a canon file's path."""
    return default_registry().get(text).configured(**options)


def register(text: TextLike, *, replace: bool = False) -> Text:
    """Make a text or a canon file known by its name for the rest of this process."""
    return default_registry().register(text, replace=replace)
