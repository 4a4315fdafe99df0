"""One check and its outcome."""

from collections.abc import Callable
from enum import StrEnum

from attrs import frozen

from siddhanta.errors import OutOfRange, TextFault, Unsupported


class Fault(Exception):
    """A check has failed. The message says what to look at."""


def demand(condition: object, fault: str) -> None:
    """Fail the running check with the message `fault`, unless the condition holds."""
    if not condition:
        raise Fault(fault)


class Outcome(StrEnum):
    PASS = "pass"
    FAIL = "fail"
    SKIP = "skip"


@frozen
class Finding:
    """What one check found."""

    group: str
    subject: str
    outcome: Outcome
    detail: str
    outside_ephemeris: bool = False


@frozen
class Check:
    """One thing that must hold of a text."""

    group: str
    subject: str
    test: Callable[[], str | None]
    """Raises `Fault`, or `Unsupported` if the text has nothing to check. May return a detail."""

    def run(self, *, traceback: bool = False) -> Finding:
        """Return the finding. With `traceback`, an error in the text's code is raised instead."""
        name = (self.group, self.subject)
        try:
            return Finding(*name, Outcome.PASS, self.test() or "")
        except Unsupported as error:
            return Finding(*name, Outcome.SKIP, str(error))
        except OutOfRange as error:  # the text is not at fault
            return Finding(*name, Outcome.SKIP, f"The sky could not be asked: {error}", True)
        except (Fault, TextFault) as error:
            return Finding(*name, Outcome.FAIL, str(error))
        except (Exception, SystemExit) as error:  # a stranger's code may raise anything
            if traceback:
                raise
            return Finding(*name, Outcome.FAIL, f"{type(error).__name__}: {error}")
