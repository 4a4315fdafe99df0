"""The kinds of note that a screen need not show at first."""


class Detail(str):
    """A note that does not change the meaning of a table. A screen shows it only when asked."""


class TextNote(str):
    """A note on one text. A screen that leaves out the text leaves out this note too."""

    label: str


def note_on(label: str, words: str) -> TextNote:
    """Return the `words` as a note on the text with that `label`."""
    note = TextNote(words)
    note.label = label
    return note
