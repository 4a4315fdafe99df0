"""Keeping the words of a figure legible, whatever a user has named a text."""

import re
import unicodedata
from collections.abc import Mapping

from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties, findfont, get_font
from matplotlib.text import Text

from siddhanta_compare.output.display import one_line
from siddhanta_compare.output.scripts import by_number, romanized
from siddhanta_compare.output.titles import heading_with_titles

# In characters.
_LONGEST_TICK = 26
_LONGEST_WORD = 44
_SHORTEST_LINE = 14


def drawable(text: str) -> str:
    """The text with stand-ins for what the font would draw as a box."""
    font = get_font(findfont(FontProperties()))

    def has(char: str) -> bool:
        return char == "\n" or bool(font.get_char_index(ord(char)))

    text = unicodedata.normalize("NFC", "\n".join(map(one_line, text.split("\n"))))
    if all(map(has, text)):
        return text
    return "".join(char if has(char) else by_number(char) for char in romanized(text))


def folded(text: str, width: int) -> str:
    """The text in lines of that many characters. A text's label breaks between its options."""
    lines = []
    for paragraph in text.split("\n"):
        lines.append("")
        for part in re.findall(rf"[^ ,:]{{1,{max(width, 1)}}}[ ,:]*|[ ,:]+", paragraph):
            if lines[-1] and len(lines[-1] + part.rstrip()) > width:
                lines.append("")
            lines[-1] += part
    return "\n".join(line.rstrip() for line in lines)


def make_legible(figure: Figure, titles: Mapping[str, str]) -> None:
    """Put books' titles for labels, replace missing characters and fold long words, everywhere."""
    for axis in figure.findobj(Axis):
        labels = [label.get_text() for label in axis.get_majorticklabels()]
        legible = [_legible(heading_with_titles(label, titles), _LONGEST_TICK) for label in labels]
        if legible != labels:  # an axis writes its labels anew at each drawing
            axis.set_ticks(axis.get_majorticklocs(), legible)
    for text in figure.findobj(Text):
        text.set_text(heading_with_titles(text.get_text(), titles))
    long_titles = [(axes, title) for axes in figure.axes for title in _long_titles(axes)]
    wordings = [title.get_text() for _, title in long_titles]
    for text in figure.findobj(Text):
        text.set_text(_legible(text.get_text(), _LONGEST_WORD))
    if long_titles:
        figure.draw_without_rendering()  # only now is the width of each panel known
    for (axes, title), wording in zip(long_titles, wordings, strict=True):
        points = axes.bbox.width * 72 / figure.dpi
        room = int(points / (0.56 * title.get_fontproperties().get_size_in_points()))
        title.set_text(folded(drawable(wording), max(room, _SHORTEST_LINE)))


def _long_titles(axes: Axes) -> list[Text]:
    """Return the titles that name a text with options. The layout leaves no room for them."""
    titles = {axes.get_title("left"), axes.get_title("center"), axes.get_title("right")}
    long = [title for title in titles if any(len(word) > _LONGEST_TICK for word in title.split())]
    return [
        each for each in axes.get_children() if isinstance(each, Text) and each.get_text() in long
    ]


def _legible(text: str, longest_word: int) -> str:
    if not (text.isascii() and text.isprintable()):
        text = drawable(text)
    return re.sub(r"\S+", lambda word: folded(word[0], longest_word), text)
