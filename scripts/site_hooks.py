"""The pages of the manual's site that are made from other files. MkDocs calls these hooks."""

import os
import re
from pathlib import Path

import click
import nbclient
import nbformat
from mkdocs.structure.files import File

from siddhanta_cli.main import cli

ROOT = Path(__file__).resolve().parents[1]
DOCS = ROOT / "docs"
PROJECT_PAGES = [name for name in ("CHANGELOG.md", "CONTRIBUTING.md") if (ROOT / name).exists()]
LINK = re.compile(r"(?<!\\)(?<=\]\()(?![a-z]+:|#)[^)#\s]+")
CODE = re.compile(r"(^```.*?^```|`[^`\n]+`)", re.S | re.M)


def public_names():
    """The names that docs/api.md lists, by module."""
    names = {}
    page = (DOCS / "api.md").read_text("utf-8")
    for module, listed in re.findall(r"^\| `(siddhanta[\w.]*)` \| (.*) \|$", page, re.M):
        names.setdefault(module, []).extend(re.findall(r"`(\w+)`", listed))
    return names


def on_config(config):
    sections = {title: pages for section in config.nav for title, pages in section.items()}
    [reference] = (each for each in sections["Reference"] if "Python reference" in each)
    reference["Python reference"] = [{name: f"reference/{name}.md"} for name in public_names()]
    sections["The project"] += PROJECT_PAGES


def on_files(files, config):
    def add(address, content):
        files.append(File.generated(config, address, content=content))

    def with_site_links(source, address):
        """A link may lead out of docs/, to a file that the site must then hold too."""

        def site_link(link):
            target = (source.parent / link[0]).resolve()
            inside = address_of(target)
            if target.is_file() and not files.get_file_from_path(inside) and inside not in pages:
                add(inside, target.read_bytes())
            return Path(os.path.relpath(inside, Path(address).parent)).as_posix()

        parts = CODE.split(source.read_text("utf-8"))
        parts[::2] = (LINK.sub(site_link, prose) for prose in parts[::2])
        return "".join(parts)

    sources = [*DOCS.rglob("*.md"), *DOCS.glob("notebooks/*.ipynb")]
    sources += [ROOT / name for name in ("README.md", *PROJECT_PAGES)]
    pages = {address_of(source): source for source in sources}
    for address, source in pages.items():
        if source.suffix == ".ipynb":
            page = notebook_page(source)
        else:
            page = with_site_links(source, address)
        if original := files.get_file_from_path(address):
            files.remove(original)
        add(address, page)
    add("commands.md", commands_page())
    for module, names in public_names().items():
        entries = "".join(f"::: {module}.{name}\n\n" for name in names)
        add(f"reference/{module}.md", f"# {module}\n\n{entries}")


def address_of(path):
    """Where a file of the repository is in the site."""
    if path == ROOT / "README.md":
        return "index.md"
    address = path.relative_to(DOCS if path.is_relative_to(DOCS) else ROOT)
    if address.suffix == ".ipynb":
        address = address.with_suffix(".md")
    return address.as_posix().lstrip(".")  # MkDocs leaves out hidden files, such as .ci/run


def commands_page():
    top = click.Context(cli, info_name="siddhanta", terminal_width=90, **cli.context_settings)
    parts = ["# Commands", f"```text\n{top.get_help()}\n```"]
    for name in cli.list_commands(top):
        context = click.Context(cli.get_command(top, name), parent=top, info_name=name)
        parts += [f"## {name}", f"```text\n{context.get_help()}\n```"]
    return "\n\n".join(parts)


def notebook_page(path):
    """Run a notebook, which is stored without its results, and return it as Markdown."""
    notebook = nbclient.execute(nbformat.read(path, as_version=4))
    parts = []
    for cell in notebook.cells:
        if cell.cell_type == "code":
            parts += [f"```python\n{cell.source}\n```", *map(shown, cell.outputs)]
        else:
            parts.append(cell.source)
    title, _, rest = "\n\n".join(parts).partition("\n")
    return f"{title}\n\nThis is a Jupyter notebook. [Download it]({path.name}) to run it.\n{rest}"


def shown(output):
    data = output.get("data", {})
    if "image/png" in data:
        return f'<img alt="The figure" src="data:image/png;base64,{data["image/png"].strip()}">'
    if "text/html" in data:
        return f'<div class="notebook-output">{data["text/html"]}</div>'
    return f"```text\n{output.get('text') or data['text/plain']}\n```"
