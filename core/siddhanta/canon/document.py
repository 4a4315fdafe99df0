"""From the bytes of a canon file, however an editor saved them, to its TOML tables."""

import codecs
import re
import tomllib
from decimal import Decimal, InvalidOperation
from pathlib import Path

from siddhanta.canon.mistakes import fault
from siddhanta.names import quoted, suggest

FORMAT = 1
LARGEST_FILE = 200_000
LONGEST_LINE = 2_000

Document = dict[str, object]

_MARKED = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# What the line looks like, and the likely cure.
_HINTS = (
    (r"=\s*[“”‘’]", 'Put straight quotes, "like these", round words and numbers.'),
    (r'\d""', "A \" for seconds would end the number. Write ″ or '' instead."),
    (r"=\s*\d+(,\d+)+\s*(#|$)", "Use a point for decimals and _ between thousands."),
    (r"\\", "Write a path with / and not with \\."),
    (r"^[^=\"]*[^\x00-\x7f]", "Write keys in plain letters, such as sighra."),
    (r"=\s*[^\"'\s{]", 'Words, and numbers such as "13;40" or "1/3", go in quotes.'),
)


def read_document(file: Path) -> Document:
    document = parse(file, read_text(file))
    check_format(file, document)
    return document


def read_text(file: Path) -> str:
    return _decode(file, _read(file))


def check_format(file: Path, document: Document) -> None:
    version = document.get("format")
    if version is None:
        raise fault(file, "format", f"is missing. A canon file begins with format = {FORMAT}")
    if str(version) != str(FORMAT):
        raise fault(
            file, "format", f"this version of siddhanta reads only format = {FORMAT}, "
            f"and not {quoted(version)}.",
        )  # fmt: skip


def _read(file: Path) -> bytes:
    try:
        if not file.exists():
            beside = [each.name for each in file.parent.glob("*.toml")][:200]
            hint = f" {suggest(file.name, beside)}" if beside else ""
            raise fault(file, "", f"there is no such file.{hint}")
        if not file.is_file():
            raise fault(file, "", "this is not an ordinary file.")
        with file.open("rb") as stream:
            content = stream.read(LARGEST_FILE + 1)
    except OSError as error:
        raise fault(file, "", f"cannot be read: {error.strerror}.") from None
    if len(content) > LARGEST_FILE:
        raise fault(file, "", f"a canon file has {LARGEST_FILE:,} bytes at most.")
    return content


def _decode(file: Path, content: bytes) -> str:
    encoding = next((name for mark, name in _MARKED if content.startswith(mark)), "utf-8")
    if encoding == "utf-8" and b"\0" in content[:2]:  # UTF-16 without its mark
        encoding = "utf-16-le" if content[0] else "utf-16-be"
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise fault(file, "", "this is not Unicode text. Save the file as UTF-8.", line) from None
    # Word processors and web pages leave spaces that look like ordinary ones, or like none.
    text = re.sub("[\u00a0\u2009\u202f]", " ", re.sub("[\ufeff\u200b]", "", text))
    return re.sub(r"\r+\n?", "\n", text).rstrip("\x1a")


def parse(file: Path, text: str) -> Document:
    lines = text.split("\n")
    for number, line in enumerate(lines, start=1):
        if len(line) > LONGEST_LINE:
            raise fault(file, "", f"a line has {LONGEST_LINE:,} characters at most.", number)
    try:
        return tomllib.loads(text, parse_float=Decimal)  # so that 31.6 stays exact
    except RecursionError:
        raise fault(file, "", "its brackets are nested too deeply.") from None
    except InvalidOperation:
        raise fault(file, "", "the exponent of a number is too large.") from None
    except tomllib.TOMLDecodeError as error:
        cause, _, position = str(error).partition(" (at ")
        found = re.match(r"line (\d+)", position)
        number = int(found[1]) if found else len(text.rstrip().split("\n"))
        line = lines[number - 1].strip()
        hint = next((f" {hint}" for shape, hint in _HINTS if re.search(shape, line)), "")
        if cause.startswith(("Cannot", "Duplicate")):
            hint = " Each key and each [heading] is given once."
        raise fault(file, "", f"{quoted(line)} is not TOML: {cause}.{hint}", number) from None
