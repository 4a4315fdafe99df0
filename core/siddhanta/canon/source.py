"""A canon file together with those that it extends, and its variants."""

from collections.abc import Iterable, Mapping
from itertools import combinations
from pathlib import Path

from attrs import frozen

from siddhanta.canon.document import Document, fault, read_document
from siddhanta.canon.figures import Figure, Figures, Key, Layer
from siddhanta.canon.heading import HEADING, read_about
from siddhanta.canon.layers import CITING, Reader
from siddhanta.canon.schema import SECTIONS
from siddhanta.canon.values import words
from siddhanta.errors import InputError
from siddhanta.names import Names
from siddhanta.options import Flag, split_settings
from siddhanta.text import About, TextFinder

DEEPEST_EXTENSION = 8


@frozen
class Variant:
    file: Path
    help: str
    layer: Layer
    caveats: tuple[str, ...]


@frozen
class Source:
    file: Path
    about: About
    figures: Mapping[Key, Figure]
    variants: Mapping[str, Variant]
    caveats: tuple[str, ...]
    files: tuple[Path, ...] = ()
    """This file and all that it extends, as absolute paths."""

    def with_variants(self, names: Iterable[str]) -> "Source":
        """The source with some variants taken in, and so no longer on offer."""
        chosen = {name: self.variants[name] for name in names}
        for (first, one), (second, other) in combinations(chosen.items(), 2):
            clashes = [key for key in one.layer.figures if other.layer.displaces(key)]
            clashes += [key for key in other.layer.figures if one.layer.displaces(key)]
            if clashes:
                raise InputError(
                    f"The variants {first} and {second} of {self.about.name} both change "
                    f"{'.'.join(clashes[0])}. Choose one."
                )
        figures, caveats = self.figures, self.caveats
        for variant in chosen.values():
            figures, caveats = variant.layer.over(figures), caveats + variant.caveats
        rest = {name: each for name, each in self.variants.items() if name not in chosen}
        return Source(self.file, self.about, figures, rest, caveats, self.files)

    @property
    def tables(self) -> Figures:
        return Figures(self.figures, self.file)

    @property
    def digest(self) -> str:
        """Of the figures, inherited ones too. Comments, layout and encoding do not change it."""
        import hashlib  # it loads OpenSSL, and only a user's own file needs it

        values = sorted(f"{key}={figure.value}" for key, figure in self.figures.items())
        for name, variant in sorted(self.variants.items()):
            values += sorted(f"{name}{k}={f.value}" for k, f in variant.layer.figures.items())
            values += sorted(f"{name}{key}" for key in variant.layer.removed)
        return hashlib.sha256("\n".join(values).encode()).hexdigest()[:8]


def read_source(file: Path, registry: TextFinder, children: tuple[Path, ...] = ()) -> Source:
    reader = Reader(file)
    known = [*HEADING, "extends", "caveat", "variants", *CITING, *SECTIONS]
    tables = reader.table((), read_document(file), known)
    parent = Source(file, About(name="nothing", title=""), {}, {}, ())
    if "extends" in tables:
        parent = _parent(reader, tables["extends"], registry, (*children, file))
    variants = dict(parent.variants)
    for name, given in reader.names(("variants",), tables.get("variants", {})).items():
        if given is not False:
            variants[name] = _variant(Reader(file, ("variants", name)), given)
        elif variants.pop(name, None) is None:
            raise reader.fault(("variants", name), "false removes a variant, but there is none.")
    return Source(
        file,
        read_about(file, tables, parent.about),
        reader.layer(tables).over(parent.figures),
        variants,
        parent.caveats + _caveats(reader, tables),
        (file.absolute(), *parent.files),
    )


def _caveats(reader: Reader, tables: Document) -> tuple[str, ...]:
    return (reader.value(("caveat",), words, tables["caveat"]),) if "caveat" in tables else ()


def _variant(reader: Reader, given: object) -> Variant:
    tables = reader.table((), given, ["help", "caveat", *CITING, *SECTIONS])
    layer = reader.layer(tables)
    if not (layer.figures or layer.removed):
        raise reader.fault((), "changes nothing.")
    about = reader.value(("help",), words, tables.get("help", "A variant of the canon."))
    return Variant(reader.file, about, layer, _caveats(reader, tables))


def _parent(reader: Reader, given: object, registry: TextFinder, chain: tuple[Path, ...]) -> Source:
    def refusal(cause: object) -> InputError:
        return fault(reader.file, "extends", str(cause))

    written = reader.value(("extends",), words, given)
    try:
        file, settings = _locate(written, reader.file, registry)
        known = file.is_file() and [each.samefile(file) for each in chain]
    except (InputError, OSError) as error:
        raise refusal(error) from error
    if known is False:
        raise refusal(f"there is no file {file}. A path starts from the folder of this file.")
    if any(known):
        circle = " extends ".join(each.name for each in (*chain[known.index(True) :], file))
        raise refusal(f"a canon cannot extend itself, but {circle}.")
    if len(chain) > DEEPEST_EXTENSION:
        raise refusal(f"a canon has {DEEPEST_EXTENSION} others behind it at most.")
    source = read_source(file, registry, chain)
    try:
        names = Names(f"variant of {file.name} named", ((n, [n]) for n in source.variants))
        truths = {names.find(name): Flag(False, "").parse(v) for name, v in settings.items()}
        return source.with_variants(name for name, chosen in truths.items() if chosen)
    except InputError as error:
        raise refusal(error) from error


def _locate(written: str, child: Path, registry: TextFinder) -> tuple[Path, dict[str, object]]:
    """The file that a path or a name stands for, and the variants that were asked for."""
    end = written.lower().rfind(".toml")
    if end >= 0 and written[end + 5 : end + 6] in ("", ":"):
        path = written[: end + 5].replace("\\", "/")
        return child.parent / path, {**split_settings(written[end + 6 :])}
    name, _, options = written.partition(":")
    text = registry.get(name)
    if text.canon_file is None:
        able = ", ".join(each.about.name for each in registry.all() if each.canon_file)
        raise InputError(f"{text.about.name} has no canon file to extend. These have: {able}.")
    return text.canon_file, {**text.settings, **split_settings(options)}
