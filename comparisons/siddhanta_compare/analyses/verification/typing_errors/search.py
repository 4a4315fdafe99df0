"""Tracing what is unusual in a canon to one typed value, and to what was probably meant."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import pairwise

from attrs import evolve

from siddhanta import InputError
from siddhanta.canon import CanonText
from siddhanta.canon.constants import Key
from siddhanta.errors import NO_ANSWER
from siddhanta_compare.analyses.canon_values.elements import difference
from siddhanta_compare.analyses.canon_values.parts import (
    Changes,
    Constants,
    edited,
    overlap,
    part_of,
    values_of,
)
from siddhanta_compare.analyses.verification.typing_errors.expectations import (
    Expectation,
    Misfit,
    UsualElement,
)
from siddhanta_compare.analyses.verification.typing_errors.known import KnownCanon, closest_canon
from siddhanta_compare.analyses.verification.typing_errors.limits import limit_of
from siddhanta_compare.analyses.verification.typing_errors.slips import Slip
from siddhanta_compare.analyses.verification.typing_errors.suspect import (
    Evidence,
    MostlyLike,
    Suspect,
)
from siddhanta_compare.analyses.verification.typing_errors.typed import (
    Correction,
    TypedValue,
    corrections_of,
    swaps_of,
)

_ATTESTED = 3.0
"""How much a correction's cost falls if a known canon has its value. The closest counts twice."""
_STAGES = (-math.inf, 0.25, 4.0, math.inf)
"""Bounds of the cost of guesses: towards a known value, neither, and away from a known value."""
_CLEAR_LEAD = 1.0
"""By how much the best correction must beat the next, to be called likely."""
_MATTERS = 0.4
"""Degrees by which a digit that is unlike the closest canon's must move a body, to be doubted."""
_CLOCKS = (("mean", "sun"), ("mean", "moon"))
"""A wrong epoch or period may show in one of these alone."""


class Search:
    """Takes the unusual things in turn, and corrects each before it looks at the next."""

    def __init__(
        self,
        canon: CanonText,
        typed: Sequence[TypedValue],
        expected: Sequence[Expectation],
        known_canons: Sequence[KnownCanon],
    ) -> None:
        self._canon, self._typed, self._known_canons = canon, list(typed), known_canons
        self._misfits = {each: each.misfit(canon) for each in expected}
        self._closest = closest_canon(self._constants, known_canons)

    @property
    def _constants(self) -> Constants:
        return self._canon.contents.constants

    def _unusual(self) -> list[Expectation]:
        return [each for each, misfit in self._misfits.items() if misfit.score > 1]

    def suspects(self, accepted: Sequence[Key]) -> Iterator[Suspect]:
        """Yield the suspects. What lies in an `accepted` table is named but not corrected."""
        while unusual := self._unusual():
            first = unusual[0]
            tables = first.needs if first.own[0] in _CLOCKS else first.own
            is_accepted = overlap(accepted, tables)
            ranked = [] if is_accepted else self._ranked(first, unusual)
            if ranked:
                suspect = self._corrected(first.own, self._misfits[first].evidence, ranked)
                yield evolve(suspect, rests_on=first.needs)
            else:
                yield from self._untraced(first, unusual)
        yield from self._slips_from_the_closest()

    def _ranked(
        self, first: Expectation, unusual: Sequence[Expectation]
    ) -> list[tuple[float, Correction]]:
        """The corrections that make `first` usual and nothing else unusual, with their costs."""
        others = [each for each in unusual if each.shared == first.shared]
        is_widespread = any(set(each.own) != set(first.own) for each in others)
        tables = first.needs if is_widespread or first.own[0] in _CLOCKS else first.own
        corrections = self._corrections(tables, first.worst_entries(self._canon))
        guesses = [(self._prior_cost(each), each) for each in corrections]
        # Each trial builds a canon. So the unlikely guesses are tried only if no likelier one
        # mends everything.
        ranked: list[tuple[float, Correction]] = []
        for low, high in pairwise(_STAGES):
            tried = [(cost, each) for cost, each in guesses if low <= cost < high]
            mends_all = False
            for cost, correction in tried:
                if after := self._if_it_mends(first, correction):
                    gain = sum(self._misfits[each].cost - new.cost for each, new in after.items())
                    ranked.append((cost - gain, correction))
                    mends_all = mends_all or all(new.score <= 1 for new in after.values())
            if mends_all:
                break
        return sorted(ranked, key=lambda each: each[0])

    def _if_it_mends(
        self, first: Expectation, correction: Correction
    ) -> dict[Expectation, Misfit] | None:
        with suppress(InputError, *NO_ANSWER):  # many guesses are absurd
            trial = edited(self._canon, correction.changes, only=first.needs)
            if first.misfit(trial).score <= 1:
                return self._after(correction)
        return None

    def _corrections(self, tables: Sequence[Key], entries: Sequence[int]) -> Iterator[Correction]:
        for typed in self._typed:
            if overlap(typed.affects, tables):
                yield from swaps_of(typed, self._constants)
                if typed.entry is None or typed.entry in entries:
                    yield from corrections_of(typed, self._constants)

    def _after(self, correction: Correction) -> dict[Expectation, Misfit] | None:
        """The misfits that a correction changes, or None if it makes something else unusual."""
        touched = [each for each in self._misfits if overlap(correction.changes, each.needs)]
        needs = [table for each in touched for table in each.needs]
        trial = edited(self._canon, correction.changes, only=needs)
        after = {}
        for each in touched:
            after[each] = each.misfit(trial)
            if after[each].score > 1 >= self._misfits[each].score:
                return None
        return after

    def _prior_cost(self, correction: Correction) -> float:
        typed, corrected = correction.typed, correction.changes
        gained = self._attestation(typed, corrected) - self._attestation(typed, self._constants)
        return correction.slip.cost - _ATTESTED * gained

    def _attesting(self, typed: TypedValue, constants: Changes) -> list[KnownCanon]:
        value = typed.value_in(constants)
        if value is None:
            return []
        return [each for each in self._known_canons if typed.value_in(each.constants) == value]

    def _attestation(self, typed: TypedValue, constants: Changes) -> int:
        attesting = self._attesting(typed, constants)
        return 2 if self._closest in attesting else min(len(attesting), 1)

    def _corrected(
        self, seen_in: tuple[Key, ...], evidence: Evidence, ranked: list[tuple[float, Correction]]
    ) -> Suspect:
        """Apply the best correction, and return its suspect."""
        least, best = ranked[0]
        close = {best.spelling: best}
        for cost, each in ranked:
            if cost < least + _CLEAR_LEAD and each.slip is not Slip.BODIES:
                close.setdefault(each.spelling, each)
        rivals = [best] if best.slip is Slip.BODIES else list(close.values())
        before = self._unusual()
        self._misfits |= self._after(best) or {}
        mended = [each for each in before if self._misfits[each].score <= 1]
        self._canon = edited(self._canon, best.changes)
        if best.slip is Slip.BODIES:
            self._typed = [each for each in self._typed if not best.changes.keys() & each.affects]
        else:
            self._typed.remove(best.typed)
        attesting = self._attesting(best.typed, self._constants)
        attesting.sort(key=lambda each: each is not self._closest)
        tables = (*best.changes, *(table for each in mended for table in each.own))
        name = attesting[0].name if attesting else ""
        return Suspect(best.typed, best.typed.key, tables, seen_in, evidence, tuple(rivals), name)

    def _untraced(self, first: Expectation, unusual: Sequence[Expectation]) -> Iterator[Suspect]:
        """Report an expectation that no single slip explains, and drop those that depend on it."""
        evidence = self._misfits[first].evidence
        entries = first.worst_entries(self._canon)[-1:]
        following = [each for each in unusual if set(first.own) & set(each.needs)]
        for each in following:
            del self._misfits[each]
        for table in first.needs:
            within = [each for each in self._typed if overlap(each.affects, [table])]
            numbers = [each for each in within if any(map(str.isdigit, each.written))]
            own = [each for each in numbers if len(each.affects) == 1] or within
            own = [each for each in own if each.entry in entries] or own
            if own:
                in_variant = own[0].key[:2] if own[0].key[0] == "variants" else ()
                key = own[0].key if len(own) == 1 else (*in_variant, *table)
                self._typed = [each for each in self._typed if each not in own]
                yield Suspect(own[0], key, first.own, first.own, evidence, rests_on=first.needs)
                return

    def _slips_from_the_closest(self) -> Iterator[Suspect]:
        """Find the values that are usual enough, but only a slip away from the closest canon's."""
        if (closest := self._closest) is None:
            return
        for typed in list(self._typed):
            theirs = typed.value_in(closest.constants)
            if (
                typed not in self._typed
                or theirs is None
                or self._attesting(typed, self._constants)
            ):
                continue
            for correction in self._corrections_to(closest, typed):
                with suppress(InputError, *NO_ANSWER):
                    if self._is_worth_a_doubt(correction):
                        evidence = MostlyLike(closest.name)
                        yield self._corrected(typed.affects[:1], evidence, [(0.0, correction)])
                        break

    def _corrections_to(self, closest: KnownCanon, typed: TypedValue) -> Iterator[Correction]:
        for each in swaps_of(typed, self._constants):
            if values_of(part_of(closest.constants, each.changes)) == values_of(each.changes):
                yield each
        for each in corrections_of(typed, self._constants):
            if typed.value_in(each.changes) == typed.value_in(closest.constants):
                yield each

    def _is_worth_a_doubt(self, correction: Correction) -> bool:
        """A revision often changes one digit too. So a slip must move a body away from the sky."""
        after = self._after(correction)
        if after is None:
            return False
        if correction.slip not in (Slip.MISREAD, Slip.CHOICE):
            return True
        trial = edited(self._canon, correction.changes)
        for each in after:
            if isinstance(each, UsualElement):
                old, new = (each.element.measure(c, each.jd) for c in (self._canon, trial))
                moves = difference(old, new) * limit_of(each.element).weight
                if moves > _MATTERS and each.from_sky(self._canon) >= each.from_sky(trial):
                    return True
        return False
