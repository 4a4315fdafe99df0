"""Any text as LaTeX that needs no package, and how wide it will be."""

import re
import unicodedata
from functools import lru_cache

from siddhanta_compare.output.display import one_line
from siddhanta_compare.output.scripts import INDIAN_WORD, by_number, letters_of, romanized

_GREEK = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho "
    "varsigma sigma tau upsilon phi chi psi omega"
)
_MATH = {
    **{chr(ord("α") + n): f"\\{name}" for n, name in enumerate(_GREEK.split())},
    **dict(zip("οΑΒΕΖΗΙΚΜΝΟΡΤΧ", "oABEZHIKMNOPTX", strict=True)),
    **{char: f"^{n}" for n, char in enumerate("⁰¹²³⁴⁵⁶⁷⁸⁹")},
    **{char: f"_{n}" for n, char in enumerate("₀₁₂₃₄₅₆₇₈₉")},
    "Γ": r"\Gamma", "Δ": r"\Delta", "Θ": r"\Theta", "Λ": r"\Lambda", "Ξ": r"\Xi", "Π": r"\Pi",
    "Σ": r"\Sigma", "Υ": r"\Upsilon", "Φ": r"\Phi", "Ψ": r"\Psi", "Ω": r"\Omega", "µ": r"\mu",
    "′": "'", "″": "''", "‴": "'''", "°": r"^\circ", "−": "-", "±": r"\pm", "×": r"\times",
    "÷": r"\div", "·": r"\cdot", "≠": r"\ne", "≤": r"\le", "≥": r"\ge", "≈": r"\approx",
    "→": r"\to", "←": r"\gets", "√": r"\surd", "∞": r"\infty", "•": r"\bullet", "†": r"\dagger",
    "‡": r"\ddagger", "§": r"\S", "¶": r"\P", "½": r"\frac12", "¼": r"\frac14", "¾": r"\frac34",
    "⅓": r"\frac13", "⅔": r"\frac23", "«": r"\ll", "»": r"\gg", "⟨": r"\langle", "⟩": r"\rangle",
}  # fmt: skip
_COMMANDS = {
    **{char: f"${command}$" for char, command in _MATH.items()},
    **{char: f"\\{char}" for char in "&%$#_{}"},
    **{char: f"{{{char}}}" for char in "[]*"},
    **dict.fromkeys("\u2002\u2003\u2009\u202f", " "),
    **dict.fromkeys("\u00ad\u200b\ufeff", ""),  # they are invisible in any font
    "\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}",
    "<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}", "`": r"\`{}",
    '"': r"\texttt{\char34}", "–": "--{}", "—": "---{}", "‐": "-", "‑": "-", "…": r"\dots{}",
    "‘": "{`}", "’": "{'}", "“": "{``}", "”": "{''}", "„": ",,", "ʿ": "{`}", "ʾ": "{'}", "ʼ": "{'}",
    "\u00a0": "~",
}  # fmt: skip
# LaTeX reads these from UTF-8 in any font, so the file stays easy to read.
_KNOWN_LETTERS = "āīūṛṅñṭḍṇśṣṃḥḷĀĪŪÑŚàáâäçèéêëíîïóôöùúûüÉÄÖÜßæÆœŒøØłŁı"

# Each accent above a letter: LaTeX's command in text, and in mathematics, where accents can stack.
_ABOVE = {
    "\u0300": ("`", "grave"), "\u0301": ("'", "acute"), "\u0302": ("^", "hat"),
    "\u0303": ("~", "tilde"), "\u0304": ("=", "bar"), "\u0306": ("u", "breve"),
    "\u0307": (".", "dot"), "\u0308": ('"', "ddot"), "\u030a": ("r", "mathring"),
    "\u030c": ("v", "check"),
}  # fmt: skip
_UNDER = r"{\oalign{%%s\crcr\hidewidth\vbox to.3ex{\hbox{%s}\vss}\hidewidth}}"
_BELOW = {
    "\u0323": r"\d{%s}",
    "\u0324": _UNDER % r"\kern-.06em.\kern-.1em.\kern-.06em",
    "\u0325": _UNDER % r"$\scriptscriptstyle\circ$",
    "\u0327": r"\c{%s}",
    "\u0331": r"\b{%s}",
}

STAND_IN_NOTE = (
    "Where the font lacks them, Indian scripts are shown in Latin letters, and other characters "
    "by their Unicode number."
)
_FONT_TEST = r"\ifnum0\ifdefined\Umathchar\iffontchar\font"
_LONGEST_WORD = 15  # ems
_AFTER_SPACES = re.compile(r"(?<= )(?! )")
_AFTER_PUNCTUATION = re.compile(r"(?<=[:,;=/|_-])")


def escape_latex(text: str) -> str:
    """Text for a paragraph. A word that could overrun the line gets places to break."""
    words = []
    for word in one_line(text).split(" "):
        parts = wrapped(word, 8) if width_of(word) > _LONGEST_WORD else [word]
        words.append("\\allowbreak\n".join(map(escape_line, parts)))
    return re.sub(r"(.{2000}\S*) +(?=\S)", "\\1\n", " ".join(words))  # TeX limits a line's length


@lru_cache(maxsize=4096)
def escape_line(text: str) -> str:
    """Text that stays on one line."""
    written = ""
    for number, part in enumerate(re.split(f"({INDIAN_WORD})", _composed(text))):
        if number % 2:
            written += _if_font_has(part, escape_line(romanized(part)))
            continue
        for letter in letters_of(part):
            command = _letter(letter)
            if command is None:
                command = _if_font_has(letter, escape_line(by_number(letter)))
            elif letter == "-" and written.endswith("-"):
                command = "{}-"  # two hyphens would join into a dash
            written += command
    return written


def has_stand_ins(latex: str) -> bool:
    """Whether the reader needs `STAND_IN_NOTE`."""
    return _FONT_TEST in latex


def _composed(text: str) -> str:
    return unicodedata.normalize("NFC", one_line(text))


@lru_cache(maxsize=4096)
def _letter(letter: str) -> str | None:
    """One character with its accents, or None if LaTeX alone cannot make it."""
    if letter in _COMMANDS:
        return _COMMANDS[letter]
    if letter.isascii() or (len(letter) == 1 and letter in _KNOWN_LETTERS):
        return letter
    # A candrabindu is a breve with a dot.
    parts = unicodedata.normalize("NFD", letter).replace("\u0310", "\u0306\u0307")
    base, marks = parts[0], parts[1:]
    written = _letter(base) if marks else None
    if written is None or any(mark not in _ABOVE | _BELOW for mark in marks):
        return None
    above = [_ABOVE[mark] for mark in marks if mark in _ABOVE]
    if above and base in "ij":
        written = f"\\{base}"  # without its dot
    if len(above) == 1 and base.isascii() and base.isalpha():
        written = f"\\{above[0][0]}{{{written}}}"
    else:
        for _, accent in above:
            written = f"$\\{accent}{{\\mbox{{{written}}}}}$"
    for mark in marks:
        written = _BELOW.get(mark, "%s") % written
    return written


def _if_font_has(text: str, stand_in: str) -> str:
    """LuaLaTeX and XeLaTeX print the text itself, if the document's font has it."""
    if text[0].isascii() or not text.replace("\u200c", "").replace("\u200d", "").isprintable():
        return f"{_FONT_TEST}32 \\fi\\fi>0 \\else {stand_in}\\fi{{}}"
    return f"{_FONT_TEST}{ord(text[0])} 1\\fi\\fi>0 {text}\\else {stand_in}\\fi{{}}"


# In ems, a little over those of Computer Modern. Any other character counts as 0.8.
_WIDTHS = {
    **dict.fromkeys("ijl,.:;!'[]|‘’′", 0.32),
    **dict.fromkeys("f -", 0.35),
    **dict.fromkeys("rstI()", 0.41),
    **dict.fromkeys("cez", 0.46),
    **dict.fromkeys("ago0123456789/*$_{}?–^~`\\", 0.52),
    **dict.fromkeys('bdhknpquvxy"°', 0.57),
    **dict.fromkeys("mMW%#æÆœŒΜ∞→←«»", 1.05),
    **dict.fromkeys("—…", 1.35),
}


@lru_cache(maxsize=4096)
def width_of(text: str) -> float:
    """About how many ems the text takes under pdfLaTeX."""
    width = 0.0
    parts = re.split(f"({INDIAN_WORD})", _composed(text))
    for letter in (each for part in parts for each in letters_of(romanized(part))):
        shown = by_number(letter) if _letter(letter) is None else letter
        for char in unicodedata.normalize("NFD", shown):
            width += 0 if unicodedata.combining(char) else _WIDTHS.get(char, 0.8)
    return width


def wrapped(text: str, width: float) -> list[str]:
    """Lines of at most that many ems. They break at spaces, else at punctuation, else anywhere."""
    if width_of(text) <= width:
        return [text]
    parts = [_composed(text)]
    for divide in (_AFTER_SPACES.split, _AFTER_PUNCTUATION.split, letters_of, list):
        smaller = ([part] if width_of(part.rstrip()) <= width else divide(part) for part in parts)
        parts = [each for group in smaller for each in group]
    lines = [""]
    for part in parts:
        if lines[-1] and width_of((lines[-1] + part).rstrip()) > width:
            lines.append("")
        lines[-1] += part
    return [line.rstrip() for line in lines]
