"""A canon file together with those that it extends, and its variants."""

from collections.abc import Iterable, Mapping
from functools import lru_cache
from itertools import combinations
from pathlib import Path
from typing import Any

from attrs import evolve, field, frozen

from siddhanta.canon.constants import CanonTable, Constant, Key
from siddhanta.canon.document import Document
from siddhanta.canon.heading import HEADING, read_about
from siddhanta.canon.layers import Layer
from siddhanta.canon.lines import Lines, read_with_lines
from siddhanta.canon.mistakes import CanonError, Mistake, Mistakes
from siddhanta.canon.reader import CITING, TOP_KEYS, Reader
from siddhanta.canon.schema import SECTIONS
from siddhanta.canon.values import words
from siddhanta.errors import InputError
from siddhanta.files import check_within_reach
from siddhanta.interfaces import Eclipses, Equations, MeanMotion, Sphere, TimeReckoning
from siddhanta.names import Names
from siddhanta.options import Flag, split_settings
from siddhanta.text import About, Text, TextFinder

DEEPEST_EXTENSION = 8
# A variant is also an attribute of its text.
_NAMES_IN_USE = {"meridian", "about"}.union(
    *map(dir, (TimeReckoning, Equations, MeanMotion, Sphere, Eclipses))
)


@frozen
class Variant:
    file: Path
    help: str
    layer: Layer
    caveats: tuple[str, ...]


@frozen
class Contents:
    file: Path
    about: About
    constants: Mapping[Key, Constant]
    variants: Mapping[str, Variant]
    caveats: tuple[str, ...]
    files: tuple[Path, ...] = ()
    """This file and all that it extends, as absolute paths."""
    lines: Lines = field(factory=Lines)
    ancestors: tuple[str, ...] = ()
    """The registered texts that it extends, the nearest first."""
    mistakes: tuple[Mistake, ...] = ()
    """What could not be read, and is left out of the values."""
    accepted: Mapping[str, Constant] = field(factory=dict)
    """The reasons in [accept], by the name of what `verify` is to accept."""

    def with_variants(self, names: Iterable[str]) -> "Contents":
        """Return the contents with these variants applied. They are then no longer options."""
        chosen = {name: self.variants[name] for name in names}
        for (first, one), (second, other) in combinations(chosen.items(), 2):
            clashes = [key for key in one.layer.constants if other.layer.displaces(key)]
            clashes += [key for key in other.layer.constants if one.layer.displaces(key)]
            clashes += one.layer.for_all.keys() & other.layer.for_all.keys()
            for layer, rival in ((one.layer, other.layer), (other.layer, one.layer)):
                clashes += [key for key in layer.constants if (key[0], key[-1]) in rival.for_all]
            if clashes:
                raise InputError(
                    f"The variants {first} and {second} of {self.about.name} both change "
                    f"{'.'.join(clashes[0])}. Choose one."
                )
        constants, caveats, mistakes = self.constants, self.caveats, Mistakes()
        for variant in chosen.values():
            constants, caveats = variant.layer.over(constants, mistakes), caveats + variant.caveats
        mistakes.raise_any()
        rest = {name: each for name, each in self.variants.items() if name not in chosen}
        return evolve(self, constants=constants, variants=rest, caveats=caveats)

    @property
    def tables(self) -> CanonTable:
        return CanonTable(self.constants, self.file, self.lines)

    @property
    def digest(self) -> str:
        """A hash of the values, inherited ones too. Comments and encoding do not change it."""
        import hashlib  # it loads OpenSSL, and only a user's own file needs it

        values = _listed("", self.constants)
        for name, variant in sorted(self.variants.items()):
            values += _listed(name, variant.layer.constants | variant.layer.for_all)
            values += sorted(f"{name}{key}" for key in variant.layer.removed)
        return hashlib.sha256("\n".join(values).encode()).hexdigest()[:8]


def _listed(prefix: str, constants: Mapping[Key, Constant]) -> list[str]:
    """Return a line of the digest for each value. A share is multiplied into its rate."""
    values: dict[Key, Any] = {key: constant.value for key, constant in constants.items()}
    for key in constants:
        if key[-1] == "share" and (*key[:-1], "yearly") in values:
            values[*key[:-1], "yearly"] *= values.pop(key)
    return sorted(f"{prefix}{key}={value}" for key, value in values.items())


def read_contents(file: Path, registry: TextFinder, children: tuple[Path, ...] = ()) -> Contents:
    """Read as much as can be read. The result lists the mistakes, and the caller reports them."""
    mistakes = Mistakes()
    document, lines = read_with_lines(file, mistakes)
    reader = Reader(file, lines, mistakes)
    tables = reader.table((), document, [*TOP_KEYS, *SECTIONS])
    parent = Contents(file, About(name="nothing", title=""), {}, {}, ())
    if "extends" in tables:
        with mistakes.catching():
            parent = _parent(reader, tables["extends"], registry, (*children, file))
    about = _about(reader, tables, parent.about)
    constants = reader.layer(tables).over(parent.constants, mistakes)
    variants = _variants(reader, tables.get("variants", {}), parent.variants)
    caveats = parent.caveats + _caveats(reader, tables)
    accepted = dict(parent.accepted)
    with mistakes.catching():
        accepted |= reader.reasons(("accept",), tables.get("accept", {}))
    files, found = (file.absolute(), *parent.files), (*parent.mistakes, *mistakes.found)
    return Contents(
        file, about, constants, variants, caveats, files, lines, parent.ancestors, found, accepted
    )


@lru_cache(maxsize=256)
def read_packaged(file: Path, registry: TextFinder) -> Contents:
    """Read a plugin's file once, and raise one error for all its mistakes."""
    contents = read_contents(file, registry)
    Mistakes(contents.mistakes).raise_any()
    return contents


def _about(reader: Reader, tables: Document, parent: About) -> About:
    """Read the heading. Each key is tried alone, so that every wrong one is reported."""
    good = {}
    for key in tables.keys() & HEADING:
        try:
            read_about(reader.file, {key: tables[key]})
            good[key] = tables[key]
        except CanonError as error:
            for each in error.mistakes:
                reader.mistakes.add(reader.fault(tuple(each.key.split(".")), each.cause))
    return read_about(reader.file, good, parent)


def _caveats(reader: Reader, tables: Document) -> tuple[str, ...]:
    with reader.mistakes.catching():
        if "caveat" in tables:
            return (reader.value(("caveat",), words, tables["caveat"]),)
    return ()


def _variants(
    reader: Reader, given: object, inherited: Mapping[str, Variant]
) -> dict[str, Variant]:
    variants, tables = dict(inherited), {}
    with reader.mistakes.catching():
        tables = reader.names(("variants",), given)
    for name, table in tables.items():
        key = ("variants", name)
        with reader.mistakes.catching():
            if name in _NAMES_IN_USE:
                raise reader.fault(key, "this name is in use. Choose another.")
            if table is not False:
                variants[name] = _variant(evolve(reader, prefix=key), table)
            elif variants.pop(name, None) is None:
                raise reader.fault(key, "false removes a variant, but there is none.", "variants")
    return variants


def _variant(reader: Reader, given: object) -> Variant:
    earlier = len(reader.mistakes.found)
    tables = reader.table((), given, ["help", "caveat", *CITING, *SECTIONS])
    layer = reader.layer(tables)
    if len(reader.mistakes.found) == earlier and not layer.changed_keys:
        raise reader.fault((), "changes nothing.")
    about = reader.value(("help",), words, tables.get("help", "A variant of the canon."))
    return Variant(reader.file, about, layer, _caveats(reader, tables))


def _parent(
    reader: Reader, given: object, registry: TextFinder, chain: tuple[Path, ...]
) -> Contents:
    def refusal(cause: object) -> CanonError:
        return reader.fault(("extends",), str(cause))

    written = reader.value(("extends",), words, given)
    try:
        file, settings, texts = _locate(written, reader.file, registry)
        known = file.is_file() and [each.samefile(file) for each in chain]
    except (InputError, OSError) as error:
        raise refusal(error) from None
    if known is False:
        raise refusal(f"there is no file {file}. A path starts from the folder of this file.")
    if any(known):
        circle = " extends ".join(each.name for each in (*chain[known.index(True) :], file))
        raise refusal(f"a canon cannot extend itself, but {circle}.")
    if len(chain) > DEEPEST_EXTENSION:
        raise refusal(f"a canon can inherit from {DEEPEST_EXTENSION} other files at most.")
    try:
        contents = read_contents(file, registry, chain)
        names = Names(f"variant of {file.name} named", ((n, [n]) for n in contents.variants))
        truths = {names.find(name): Flag(False, "").parse(v) for name, v in settings.items()}
        contents = contents.with_variants(name for name, chosen in truths.items() if chosen)
    except InputError as error:
        raise refusal(error) from None
    return evolve(contents, ancestors=(*texts, *contents.ancestors))


def _locate(
    written: str, child: Path, registry: TextFinder
) -> tuple[Path, dict[str, object], tuple[str, ...]]:
    """The file that a path or a name stands for, the variants asked for, and the text if any."""
    end = written.lower().rfind(".toml")
    if end >= 0 and written[end + 5 : end + 6] in ("", ":"):
        path = written[: end + 5].replace("\\", "/")
        if not child.is_absolute():  # a packaged file's own words are not a user's
            check_within_reach(path)
        return child.parent / path, {**split_settings(written[end + 6 :])}, ()
    name, _, options = written.partition(":")
    text = registry.get(name)
    settings = {**text.settings, **split_settings(options)}
    return file_to_extend(text, registry), settings, (text.about.name,)


def file_to_extend(text: Text, registry: TextFinder) -> Path:
    """Return the canon file of a text, or raise `InputError` with the texts that have one."""
    if text.canon_file is None:
        able = texts_with_files(registry)
        raise InputError(f"{text.about.name} has no canon file to extend. These have: {able}.")
    return text.canon_file


def texts_with_files(registry: TextFinder) -> str:
    """Return the names of the texts that have a canon file, for a message."""
    return ", ".join(each.about.name for each in registry.all() if each.canon_file)
