"""Ranking texts and their variants by how well each gives a file."""

import math
from collections.abc import Iterator, Sequence

import numpy as np
from attrs import evolve, frozen

from siddhanta import Text
from siddhanta.arrays import Ints
from siddhanta.frames import Frame
from siddhanta.progress import track
from siddhanta_compare.analyses.identification.matching import Match, Matcher, extended
from siddhanta_compare.analyses.identification.slips import Slip, find_slips
from siddhanta_compare.analyses.identification.variants import Change, changed, single_variants
from siddhanta_compare.analyses.identification.verdicts import Judgement, judge
from siddhanta_compare.observations.model import Observations, Rounding

TIE = math.log(100)
"""Texts whose scores differ by less than this are not told apart."""
_OPTION_COST = 2.0
_SAMPLE = 400
_FAR = 200.0  # a text that is so far behind on the sample cannot catch up


@frozen(eq=False)
class Ranked:
    """A text or a variant in the ranking."""

    match: Match
    base: str
    """The label of the text of which it is a variant, or its own."""
    judgement: Judgement

    @property
    def label(self) -> str:
        return self.match.text.label


@frozen(eq=False)
class Identification:
    observations: Observations
    frame: Frame
    ranking: tuple[Ranked, ...]
    """The best first."""
    slips: tuple[Slip, ...]
    """By the best text."""

    @property
    def best(self) -> Ranked:
        return self.ranking[0]

    def behind(self, ranked: Ranked) -> float:
        """Return the natural logarithm of the odds on the best text against this one."""
        return self.best.match.score - ranked.match.score

    def is_tied(self, ranked: Ranked) -> bool:
        """Return whether the file cannot tell this text from the best, or it is the best."""
        return ranked.match.n > 0 and self.behind(ranked) < TIE

    @property
    def best_of_each_text(self) -> list[Ranked]:
        """The best variant of each text that gives any value, the best first."""
        first: dict[str, Ranked] = {}
        for each in self.ranking:
            if each.match.n:
                first.setdefault(each.base, each)
        return list(first.values())


def identify_text(
    observations: Observations,
    texts: Sequence[Text],
    frame: Frame,
    roundings: Sequence[Rounding] = tuple(Rounding),
    *,
    with_variants: bool = True,
) -> Identification:
    """Rank the texts, and find the values that the best of them shows to be miscopied."""
    sample = observations.take(_sample(observations))
    tried: dict[str, tuple[_Trial, Match]] = {}
    for text in track(texts, "Identifying"):
        trial = _Trial(text, sample, frame, roundings)
        for match in trial.matches(with_variants=with_variants):
            if match.text is text or match.text.label not in tried:
                tried[match.text.label] = trial, match
    best_score = max(match.score for _, match in tried.values())
    ranking = []
    for trial, match in tried.values():
        if len(sample) < len(observations):
            match = trial.on_all(observations, match, is_close=best_score - match.score < _FAR)
        ranking.append(Ranked(match, trial.text.label, judge(observations, match)))
    ranking.sort(key=lambda each: (not each.match.n, -each.match.score))
    slips = find_slips(observations, ranking[0].match, ranking[0].judgement, frame)
    return Identification(observations, frame, tuple(ranking), tuple(slips))


def _sample(observations: Observations) -> Ints:
    """Enough values of each series to choose a text's options, rounding and kind of shift."""
    if len(observations) <= _SAMPLE:
        return np.arange(len(observations))
    chance, share = np.random.default_rng(0), _SAMPLE // len(observations.series)
    parts = [chance.permutation(every)[:share] for _, every in observations.by_series()]
    return np.sort(np.concatenate(parts))


@frozen(eq=False)
class _Trial:
    """One text and its variants on a sample of the file."""

    text: Text
    sample: Observations
    frame: Frame
    roundings: Sequence[Rounding]

    def matches(self, *, with_variants: bool) -> Iterator[Match]:
        """Yield the text, each variant of one option, and those that add up the good options."""
        plain = self._match(self.text)
        yield plain
        if not with_variants:
            return
        variants = single_variants(self.text, self.sample, self.frame)
        singles = [(change, self._match(variant)) for change, variant in variants]
        yield from (match for _, match in singles)
        kept: list[Change] = []
        best = plain
        for change, single in sorted(singles, key=lambda each: -each[1].score):
            if single.score <= plain.score or change[0] in dict(kept):
                continue
            if variant := changed(self.text, *kept, change):
                match = self._match(variant) if kept else single
                if match.score > best.score:
                    best = match
                    kept.append(change)
        if len(kept) > 1:
            yield best

    def on_all(self, observations: Observations, match: Match, *, is_close: bool) -> Match:
        """Return a match for the whole file. Only a close rival has its shift found anew."""
        if not is_close:
            return self._with_cost(extended(match, self.sample, observations, self.frame))
        matcher = Matcher(match.text, observations, self.frame)
        return self._with_cost(matcher.best([match.rounding], [match.shifted]))

    def _with_cost(self, match: Match) -> Match:
        """A variant must do better than the usual text to come before it."""
        changes = len(match.text.settings) - len(self.text.settings)
        return evolve(match, score=match.score - _OPTION_COST * changes)

    def _match(self, text: Text) -> Match:
        return self._with_cost(Matcher(text, self.sample, self.frame).best(self.roundings))
