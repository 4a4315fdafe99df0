"""Asking the installed plugins for their texts, through pluggy."""

from importlib.metadata import EntryPoint, entry_points

import pluggy

from siddhanta import hookspecs
from siddhanta.names import suggest
from siddhanta.text import Text

_OWN_DISTRIBUTION = "siddhanta"
_HOOK = "siddhanta_texts"


def installed_plugins() -> list[tuple[EntryPoint, bool]]:
    """The entry points, ours first, each with whether it is ours."""
    points = [
        (point, point.dist is not None and point.dist.name == _OWN_DISTRIBUTION)
        for point in entry_points(group="siddhanta")
    ]
    return sorted(points, key=lambda each: not each[1])


def texts_of_plugin(plugin: object, name: str) -> tuple[list[Text], list[str]]:
    """What a plugin offers, and a sentence for each thing that is wrong with it."""
    # Each plugin has a manager of its own, so that its failure cannot hide another's texts.
    manager = pluggy.PluginManager("siddhanta")
    manager.add_hookspecs(hookspecs)
    try:
        manager.register(plugin, name)
        hooks = [caller.name for caller in manager.get_hookcallers(plugin) or []]
        answers = manager.hook.siddhanta_texts()
        texts = [text for answer in answers for text in answer]
    except (Exception, SystemExit) as error:
        return [], [f"Plugin {name} failed to give its texts: {describe(error)}"]
    problems = [
        f"Plugin {name} has an unknown hook {hook}. {suggest(hook, [_HOOK])}"
        for hook in hooks
        if hook != _HOOK
    ]
    if not hooks:
        problems.append(f"Plugin {name} has no function {_HOOK} marked @hookimpl.")
    elif _HOOK in hooks and not answers:
        problems.append(f"Plugin {name} gave no texts: its {_HOOK} returned None, and not a list.")
    return texts, problems


def describe(error: BaseException) -> str:
    """An error's class and message, on one line."""
    return f"{type(error).__name__}: {' '.join(str(error).split())}"
