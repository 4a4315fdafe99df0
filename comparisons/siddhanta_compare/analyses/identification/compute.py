"""Ranking texts and their variants by how well each gives a file."""

import math
from collections.abc import Sequence

import numpy as np
from attrs import frozen

from siddhanta import Text
from siddhanta.arrays import Ints
from siddhanta.frames import Frame
from siddhanta.progress import track
from siddhanta_compare.analyses.identification.matching import Match
from siddhanta_compare.analyses.identification.slips import Slip, find_slips
from siddhanta_compare.analyses.identification.variants import Trial
from siddhanta_compare.analyses.identification.verdicts import Judgement, judge
from siddhanta_compare.observations.model import Observations, Rounding

TIE = math.log(100)
"""Two texts are tied if their scores differ by less than this."""
_SAMPLE = 400
_FAR = 200.0  # a text whose score on the sample is this far behind cannot become the best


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
    """The texts in order of how well they give a file."""

    observations: Observations
    frame: Frame
    ranking: tuple[Ranked, ...]
    """The best first."""
    slips: tuple[Slip, ...]
    """The likely copying errors, if the best text gave the file."""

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
    roundings: Sequence[Rounding],
    *,
    with_variants: bool,
) -> Identification:
    """Rank the texts, and find the values that the best of them shows to be miscopied."""
    sample = observations.take(_sample(observations))
    tried: dict[str, tuple[Trial, Match]] = {}
    for text in track(texts, "Identifying"):
        trial = Trial(text, sample, frame, roundings)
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
    dice, share = np.random.default_rng(0), _SAMPLE // len(observations.series)
    parts = [dice.permutation(every)[:share] for _, every in observations.by_series()]
    return np.sort(np.concatenate(parts))
