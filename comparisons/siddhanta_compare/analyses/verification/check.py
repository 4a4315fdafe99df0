"""One check and its outcome."""

from collections.abc import Callable
from enum import StrEnum

from attrs import field, frozen

from siddhanta import OutOfRange, TextFault, Unsupported
from siddhanta_compare.analyses.canon_values.parts import dotted
from siddhanta_compare.analyses.verification.accepting import Acceptance
from siddhanta_compare.analyses.verification.basis import Basis
from siddhanta_compare.analyses.verification.typing_errors.suspect import Suspect


class Fault(Exception):
    """A check has failed. The message says what to look at."""


class Implausible(Fault):
    """A result is unlike the sky's. That may be the book's own error, which its author accepts."""


def demand(condition: object, fault: str) -> None:
    """Fail the running check with the message `fault`, unless the condition holds."""
    if not condition:
        raise Fault(fault)


class Outcome(StrEnum):
    PASS = "pass"
    FAIL = "fail"
    SKIP = "skip"
    DOUBT = "doubt"


@frozen
class Finding:
    """What one check found."""

    group: str
    subject: str
    outcome: Outcome
    detail: str
    outside_ephemeris: bool = False
    is_implausible: bool = False
    basis: Basis = field(factory=Basis)
    suspect: Suspect | None = None
    acceptance: Acceptance | None = None
    follows: str = ""
    """The name of another finding, because of which this check could not be judged."""

    @property
    def name(self) -> str:
        """The name by which an author can accept it."""
        return dotted(self.suspect.key) if self.suspect else self.subject


@frozen
class Check:
    """One thing that must hold of a text."""

    group: str
    subject: str
    test: Callable[[], str | None]
    """Raises `Fault`, or `Unsupported` if the text has nothing to check. May return a detail."""
    basis: Basis = field(factory=Basis)

    def run(self, *, traceback: bool = False) -> Finding:
        """Return the finding. With `traceback`, an error in the text's code is raised instead."""
        name = (self.group, self.subject)
        try:
            return Finding(*name, Outcome.PASS, self.test() or "")
        except Unsupported as error:
            return Finding(*name, Outcome.SKIP, str(error))
        except OutOfRange as error:  # the text is not at fault
            return Finding(*name, Outcome.SKIP, f"The sky could not be asked: {error}", True)
        except Implausible as error:
            return Finding(*name, Outcome.FAIL, str(error), is_implausible=True, basis=self.basis)
        except (Fault, TextFault) as error:
            return Finding(*name, Outcome.FAIL, str(error))
        except (Exception, SystemExit) as error:  # a stranger's code may raise anything
            if traceback:
                raise
            return Finding(*name, Outcome.FAIL, f"{type(error).__name__}: {error}")
