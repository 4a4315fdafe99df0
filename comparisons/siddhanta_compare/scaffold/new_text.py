"""Writing a new text that already works: a canon file, or an installable plugin."""

import json
import os
import shutil
from importlib.util import find_spec
from os import PathLike
from pathlib import Path
from string import Template

from siddhanta import About, InputError, Registry
from siddhanta.canon import open_canon
from siddhanta.canon.contents import file_to_extend
from siddhanta.canon.mistakes import CanonError
from siddhanta.mixing import MIX
from siddhanta.names import search_key
from siddhanta.registry import default_registry

_TEMPLATES = Path(__file__).with_name("starter_files")


def new_text(
    name: str,
    *,
    extends: str | PathLike[str] | None = None,
    package: bool = False,
    folder: str | PathLike[str] = ".",
    registry: Registry | None = None,
) -> Path:
    """Write a starter for a text of your own. It works as it stands, and overwrites nothing.

    Parameters
    ----------
    name
        The new text's name: small ASCII letters, digits, hyphens and underscores.
    extends
        A text or canon file from which the new one takes every value that it does not give.
    package
        Write the installable plugin ``siddhanta-NAME``, with a test, instead of ``NAME.toml``.
    folder
        Where to write. It must exist.
    registry
        The texts whose names are taken, and in which `extends` is found.

    Returns
    -------
    Path
        The canon file, or the folder of the package.

    Examples
    --------
    >>> from tempfile import TemporaryDirectory
    >>> with TemporaryDirectory() as folder:
    ...     new_text("my-canon", folder=folder).name
    'my-canon.toml'
    """
    registry = registry or default_registry()
    folder, name = Path(folder), name.removesuffix(".toml")
    _check_name(name, registry)
    if not folder.is_dir():
        raise InputError(f"Cannot write in {folder}: there is no such folder.")
    words = name.replace("_", "-").split("-")
    module = "_".join(["siddhanta", *filter(None, words)])
    fields = {
        "name": name,
        "title": " ".join(words).strip().capitalize(),
        "module": module,
        "distribution": module.replace("_", "-"),
    }
    if extends is not None:
        fields |= _parent(os.fspath(extends), folder, package, registry)
    canon = "canon.toml" if extends is None else "extension.toml"
    target = folder / (fields["distribution"] if package else f"{name}.toml")
    if os.path.lexists(target):
        raise InputError(f"{target} exists already, and is left as it is. Choose another name.")
    if not package:
        _write(target, {target: canon}, fields, registry)
        return target
    if find_spec(module):
        raise InputError(f"A Python package named {module} is installed. Choose another name.")
    files = {"pyproject.toml": "pyproject.toml", f"tests/test_{module}.py": "test.py"}
    if extends is None:
        files |= {f"{module}/__init__.py": "hook.py", f"{module}/text.py": "text.py"}
    else:
        files |= {f"{module}/__init__.py": "canon_hook.py", f"{module}/{name}.toml": canon}
    _write(target, {target / path: each for path, each in files.items()}, fields, registry)
    return target


def _check_name(name: str, registry: Registry) -> None:
    About(name=name, title="")  # refuses a name that cannot be typed
    taken = [each for text in registry.all() for each in (text.about.name, *text.about.aliases)]
    if search_key(name) in map(search_key, [*taken, MIX]):
        raise InputError(f"The name {name} is in use. Choose another, such as my-{name}.")


def _parent(written: str, folder: Path, package: bool, registry: Registry) -> dict[str, str]:
    text = registry.get(written)
    file, parent = file_to_extend(text, registry), text.label
    if ".toml" in written.lower():
        if package:
            raise InputError("A package extends an installed text by its name, and not a file.")
        path = Path(os.path.relpath(file.resolve(), folder.resolve())).as_posix()
        parent = path + parent.removeprefix(text.about.name)
    return {
        "parent": json.dumps(parent, ensure_ascii=False),
        "date": f"{text.about.year or 1000:04}-01-01",
    }


def _write(
    target: Path, files: dict[Path, str], fields: dict[str, str], registry: Registry
) -> None:
    """All of the files or none. Creating the target fails if another has just made it."""
    try:
        if target in files:
            target.touch(exist_ok=False)
        else:
            target.mkdir()
        try:
            for path, template in files.items():
                content = (_TEMPLATES / f"{template}.in").read_text(encoding="utf-8")
                path.parent.mkdir(exist_ok=True)
                path.write_text(Template(content).substitute(fields), encoding="utf-8")
                if template == "extension.toml":
                    _check_extension(path, registry)
        except BaseException:
            if target.is_dir():
                shutil.rmtree(target)
            else:
                target.unlink()
            raise
    except OSError as error:
        raise InputError(f"Cannot write {target}: {error.strerror}.") from None


def _check_extension(file: Path, registry: Registry) -> None:
    try:
        open_canon(file, registry)
    except CanonError as error:
        # The file is removed again, so give the cause without its name.
        raise InputError(error.mistakes[0].cause) from None
