"""One check and its outcome."""

from collections.abc import Callable

from attrs import frozen

from siddhanta.errors import OutOfRange, TextFault, Unsupported

BEYOND_THE_SKY = "The sky could not be asked: "


class Fault(Exception):
    """A check has failed. The message says what to look at."""


def demand(condition: object, fault: str) -> None:
    if not condition:
        raise Fault(fault)


@frozen
class Check:
    group: str
    subject: str
    run: Callable[[], str | None]
    """Raises `Fault`, or `Unsupported` if the text has nothing to check. May return a figure."""

    def outcome(self) -> tuple[str, str]:
        try:
            return "pass", self.run() or ""
        except Unsupported as error:
            return "skip", str(error)
        except OutOfRange as error:  # no fault of the text's
            return "skip", f"{BEYOND_THE_SKY}{error}"
        except (Fault, TextFault) as error:
            return "fail", str(error)
        except (Exception, SystemExit) as error:  # a stranger's code may raise anything
            return "fail", f"{type(error).__name__}: {error}"
