"""Helpers for the tests of the Sarvānanda-karaṇa."""

from inspect import signature

from siddhanta import recording


def with_steps(function, *arguments):
    """A rule's result, and the values that it noted, by their labels."""
    with recording() as steps:
        result = function(*arguments)
    return result, {step.label: step.value for step in steps}


class Runners(dict):
    """A function for each `rule` of a file of cases. It takes the case's inputs."""

    def add(self, function):
        self[function.__name__.removeprefix("run_")] = function
        return function

    def run(self, case, **options):
        """Run a case, with those of the options that its function takes."""
        function = self[case["rule"]]
        taken = {name: options[name] for name in signature(function).parameters if name in options}
        return function(**case["inputs"], **taken)
