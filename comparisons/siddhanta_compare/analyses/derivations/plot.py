"""The figure that a rule constructs."""

from collections.abc import Mapping
from typing import Any

from matplotlib.figure import Figure

from siddhanta import InputError
from siddhanta_compare.analyses.derivations.rule_compute import RuleRun
from siddhanta_compare.analyses.eclipses.plot_map import tracks_figure
from siddhanta_compare.output.diagrams import diagrams_figure


def rule_figure(label: str, rule: str, result: RuleRun, meta: Mapping[str, Any]) -> Figure:
    """Return the rule's diagrams or, if it has none, a map of its tracks."""
    if result.diagrams:
        return diagrams_figure(result.diagrams, meta)
    if result.tracks:
        return tracks_figure({label: result.tracks}, meta)
    raise InputError(f"{rule} constructs no figure here, so there is nothing to draw.")
