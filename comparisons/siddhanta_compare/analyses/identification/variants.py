"""Trying a text on a file, with each of the options that change its longitudes."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np
from attrs import evolve, frozen

from siddhanta import InputError, Text
from siddhanta.arrays import wrap
from siddhanta.errors import NO_ANSWER
from siddhanta.frames import Frame
from siddhanta_compare.analyses.identification.matching import Match, Matcher, extended
from siddhanta_compare.observations.model import Observations, Rounding
from siddhanta_compare.observations.residuals import instants, predict

_VISIBLE = 1 / 3600
_OPTION_COST = 2.0


@frozen(eq=False)
class Trial:
    """One text and its variants on a sample of the file."""

    text: Text
    sample: Observations
    frame: Frame
    roundings: Sequence[Rounding]

    def matches(self, *, with_variants: bool) -> Iterator[Match]:
        """Yield the text, each variant of one option, and one that combines the good options."""
        plain = self._match(self.text)
        yield plain
        if not with_variants:
            return
        singles = [(change, self._match(variant)) for change, variant in self._single_variants()]
        yield from (match for _, match in singles)
        kept: dict[str, object] = {}
        best = plain
        for (name, value), single in sorted(singles, key=lambda each: -each[1].score):
            if single.score <= plain.score or name in kept:
                continue
            if variant := self._variant({**kept, name: value}):
                match = self._match(variant) if kept else single
                if match.score > best.score:
                    best, kept[name] = match, value
        if len(kept) > 1:
            yield best

    def on_all(self, observations: Observations, match: Match, *, is_close: bool) -> Match:
        """Return a match for the whole file. Only a close rival has its shift found again."""
        if not is_close:
            return self._with_cost(extended(match, self.sample, observations, self.frame))
        matcher = Matcher(match.text, observations, self.frame)
        return self._with_cost(matcher.best([match.rounding], [match.shifted]))

    def _single_variants(self) -> Iterator[tuple[tuple[str, object], Text]]:
        """Each change of one option that moves some value by more than a second of arc."""
        jd = instants(self.text, self.sample)
        usual = predict(self.text, self.sample, jd, self.frame).longitude
        if np.isnan(usual).all():
            return
        for name, option in self.text.options().items():
            if name in self.text.settings:
                continue  # the user chose it
            for value in option.alternatives:
                if variant := self._variant({name: value}):
                    longitude = predict(variant, self.sample, jd, self.frame).longitude
                    if np.any(np.abs(wrap(longitude - usual)) > _VISIBLE):
                        yield (name, value), variant

    def _variant(self, options: Mapping[str, object]) -> Text | None:
        """The text with these options, or None if it does not accept them together."""
        try:
            return self.text.configured(**options)
        except (InputError, *NO_ANSWER):
            return None

    def _match(self, text: Text) -> Match:
        return self._with_cost(Matcher(text, self.sample, self.frame).best(self.roundings))

    def _with_cost(self, match: Match) -> Match:
        """A variant must do better than the usual text to come before it."""
        changes = len(match.text.settings) - len(self.text.settings)
        return evolve(match, score=match.score - _OPTION_COST * changes)
