"""From the words with which a user frees values to the parameters of a fit."""

import re
from collections.abc import Callable, Iterable, Iterator

from siddhanta import Body, InputError
from siddhanta.arrays import Floats
from siddhanta.bodies import BODY_NAMES
from siddhanta.canon.constants import Key
from siddhanta.canon.schema import BIJA_OF
from siddhanta.names import Names, as_list, quoted, suggest
from siddhanta.wording import argument
from siddhanta_compare.analyses.fitting import parameters
from siddhanta_compare.analyses.fitting.parameters import MotionRow, Parameter, family, motions
from siddhanta_compare.analyses.fitting.start import MERIDIAN, Start

_OTHER_NAMES = {
    "mean": ["means", "madhyama"],
    "revolutions": ["rates", "rate", "bīja", "bījas"],
    "places": ["place"],
    "apogees": ["apogee", "mandocca"],
    "epicycles": ["epicycle", "equations"],
    "manda": [],
    "sighra": ["śīghra"],
    "nodes": ["node"],
    "meridian": [],
    "all": [],
}
_GROUPS = Names("group", ((name, [name, *others]) for name, others in _OTHER_NAMES.items()))
_PARTS = {
    "all": ("mean", "apogees", "epicycles"),
    "mean": ("places", "revolutions"),
    "epicycles": ("manda", "sighra"),
}
_SIZES = ("epicycle", "epicycle_at_0", "epicycle_at_90", "table", "times", "constant")
_MOST_WORDS = 200


def read_words(free: str | Iterable[str]) -> list[str]:
    """Return the single words of ``"mean,apogees"`` or of a list, or raise `InputError`."""
    given: list[object] = as_list(free, _MOST_WORDS + 1)
    words = [word for each in given for word in re.split(r"[\s,;+]+", str(each)) if word]
    if not 0 < len(words) <= _MOST_WORDS:
        raise InputError(f"{argument('free')} needs 1 to {_MOST_WORDS} names, such as mean.")
    return words


def free_parameters(
    start: Start, words: Iterable[str], instants_of: Callable[[Body | None], Floats]
) -> list[Parameter]:
    """Return the parameters that the words name, in the order in which they are preferred."""
    keys = dict.fromkeys(key for word in words for key in _keys_of_word(start, word))
    found = [_parameter(start, key, keys, instants_of) for key in keys]
    return sorted(found, key=lambda each: each.kind)


def _group_and_body(parts: list[str]) -> tuple[str, Body | None] | None:
    """What ``mean``, ``mars``, ``mean.mars`` or ``mars.mean`` names.

    A group is tried first, because manda is also a name of Saturn, and node one of Rāhu.
    """
    if len(parts) == 1:
        if group := _GROUPS.get(parts[0]):
            return group, None
        return ("all", body) if (body := BODY_NAMES.get(parts[0])) else None
    if len(parts) == 2:
        for first, second in (parts, parts[::-1]):
            if (group := _GROUPS.get(first)) and (body := BODY_NAMES.get(second)):
                return group, body
    return None


def _keys_of_word(start: Start, word: str) -> list[Key]:
    parts = word.lower().split(".")
    if named := _group_and_body(parts):
        keys = list(_keys_of_group(start, *named, with_points=named[0] == "all"))
        if not keys and named[1] is not None:
            raise InputError(f"{start.text.label} has no values for {quoted(word)}.")
        return keys
    body = BODY_NAMES.get(parts[1]) if len(parts) == 3 else None
    key = (parts[0], body.value, parts[2]) if body else tuple(parts)
    if key in start.constants:
        return [key]
    if body is not None and key[0] in (*BIJA_OF, "bija"):
        # A bīja that the text does not have is a change of its mean motion.
        section = "mean" if key[0] == "bija" else key[0]
        if body in motions(start.canon, section):
            row = MotionRow(start, section, body)
            if key[2] in ("place", "add", row.place_key):
                return [(section, body.value, row.place_key)]
            if row.rate_key and key[2] in ("rate", "yearly", "revolutions", row.rate_key):
                return [(section, body.value, row.rate_key)]
    if key[0] in ("manda", "sighra") and key[2:] == ("epicycle",) and body is not None:
        return _keys_of_word(start, ".".join(key[:2]))
    known = [*_OTHER_NAMES, *(".".join(each) for each in start.constants)]
    sentences = [
        f"{start.text.label} has no value {quoted(word)} that can be freed.",
        suggest(word, known, or_all=False),
        f"{argument('free')} takes mean, revolutions, apogees, epicycles or meridian; one body's "
        "part, such as mean.mars; or a key of the canon file, such as mean.mars.revolutions.",
    ]
    raise InputError(" ".join(filter(None, sentences)))


def _keys_of_group(
    start: Start, group: str, body: Body | None, *, with_points: bool = False
) -> Iterator[Key]:
    """Yield the keys of a group. `with_points` adds the Moon's apogee and node."""

    def is_meant(other: Body) -> bool:
        return body in (None, other) or (with_points and family(other) is body)

    if group in _PARTS:
        for part in _PARTS[group]:
            yield from _keys_of_group(start, part, body, with_points=with_points)
    elif group == "meridian":
        if body is None:
            yield MERIDIAN
    elif group in ("manda", "sighra"):
        for key in start.constants:
            if key[0] == group and key[-1] in _SIZES and is_meant(Body(key[1])):
                yield key
    elif body is Body.MOON and group in ("apogees", "nodes"):
        point = Body.MOON_APOGEE if group == "apogees" else Body.MOON_NODE
        yield from _keys_of_group(start, "places", point)
    else:
        section = {"apogees": "apogee", "nodes": "node"}.get(group, "mean")
        for each in filter(is_meant, motions(start.canon, section)):
            row = MotionRow(start, section, each)
            name = row.rate_key if group == "revolutions" else row.place_key
            yield section, each.value, str(name)
        if group == "nodes" and body is None:
            yield from _keys_of_group(start, group, Body.MOON)


def _parameter(
    start: Start, key: Key, free: Iterable[Key], instants_of: Callable[[Body | None], Floats]
) -> Parameter:
    if key == MERIDIAN:
        return parameters.meridian(start)
    if key[0] in ("manda", "sighra") and key[-1] in _SIZES:
        return parameters.size(start, key)
    if key[0] in BIJA_OF:
        row = MotionRow(start, key[0], Body(key[1]))
        if key[2] == row.place_key:
            return row.place(instants_of(row.body))
        if key[2] == row.rate_key:
            place_is_free = (*key[:2], row.place_key) in free
            return row.rate(instants_of(row.body), place_is_free=place_is_free)
    counted_from = start.constants.get((*key[:-1], "counted_from"))
    from_creation = counted_from is not None and counted_from.value == "creation"
    if (key[-1] == "revolutions" and from_creation) or key[-1].startswith(("elapsed", "creation")):
        raise InputError(
            f"{'.'.join(key)} cannot be fitted: it counts from the creation, so the least change "
            "in it adds whole turns. Free the mean places and rates instead."
        )
    return parameters.any_number(start, key, instants_of(None))
