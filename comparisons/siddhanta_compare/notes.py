"""The notes that many results share: the texts' caveats, and the uncertainty of ΔT."""

import re
from collections.abc import Collection, Iterable

from siddhanta import Body, Text
from siddhanta.bodies import LUMINARIES, LUNAR_POINTS
from siddhanta.caveats import Topic, bears_on
from siddhanta.dates import civil_date, civil_day, format_year
from siddhanta.errors import NO_ANSWER
from siddhanta.frames import Frame
from siddhanta.registry import SKY

_MOON_ARCMIN_A_SECOND = 790.58 / 86400
_NOTABLE_SECONDS = 300  # of ΔT's uncertainty. Less is small beside any text's own error.


class Detail(str):
    """A note that does not change the meaning of a table. A screen shows it only when asked."""


class TextNote(str):
    """A note on one text. A screen that leaves out the text leaves out this note too."""

    label: str


def _note_on(label: str, words: str) -> TextNote:
    """Return the `words` as a note on the text with that `label`."""
    note = TextNote(words)
    note.label = label
    return note


def _caveats(text: Text) -> tuple[str, ...]:
    try:
        return text.caveats()
    except NO_ANSWER as error:
        return (f"{error}.",)


def caveats(texts: Iterable[Text], topics: Collection[Topic] = tuple(Topic)) -> list[str]:
    """Return the texts' caveats on these topics. A sentence that several share is said once."""
    owners: dict[str, list[Text]] = {}
    for text in texts:
        for sentence in (each for each in _caveats(text) if bears_on(each, topics)):
            owners.setdefault(str(sentence), []).append(text)
    notes: dict[str, str] = {}
    for sentence, its_texts in owners.items():  # the sentences of the same texts make one note
        heading = ", ".join(dict.fromkeys(text.label for text in its_texts))
        if heading in notes:
            notes[heading] += f" {sentence}"
        elif all(sentence.startswith(text.about.name) for text in its_texts):
            notes[heading] = sentence
        else:
            notes[heading] = f"{heading}: {sentence}"
    return [Detail(note) if who == SKY else _note_on(who, note) for who, note in notes.items()]


def topics_for(bodies: Iterable[Body | None], frame: Frame | None = None) -> set[Topic]:
    """Return the topics of the caveats that concern these bodies' places in a frame."""
    topics = set()
    if set(bodies) - {None, *LUMINARIES, *LUNAR_POINTS}:
        topics.add(Topic.PLANETS)
    if frame is Frame.TROPICAL:
        topics.add(Topic.TROPICAL)
    return topics


def delta_t_notes(reference: Text, jd: float) -> list[str]:
    """Return a note on the uncertainty from the Earth's rotation, if it is large enough."""
    try:
        uncertainty, seconds = reference.delta_t_doubt(jd), reference.delta_t_seconds(jd)
    except NO_ANSWER as error:
        return [f"ΔT is not known: {error}."]
    if uncertainty < 15:
        return []
    year = civil_date(civil_day(jd)).year
    note = (
        f"In {format_year(year)} ΔT is {seconds:,.0f} s, uncertain by about {uncertainty:,.0f} s. "
        f"That moves the real Moon by {uncertainty * _MOON_ARCMIN_A_SECOND:.1f}′, "
        f"and the time of a syzygy by {uncertainty / 60:.1f} min."
    )
    return [note if uncertainty >= _NOTABLE_SECONDS else Detail(note)]


def title_in_sentence(text: Text) -> str:
    """Return a text's title with one article: "the Sūryasiddhānta", "the sky"."""
    title = text.about.title
    has_article = re.match(r"(The|An?) ", title, re.IGNORECASE)
    return title[0].lower() + title[1:] if has_article else f"the {title}"
