"""Each page of the workbench in its default view. This is wall time, since workers do the work."""

import time
from collections.abc import Iterator
from contextlib import closing

from siddhanta_web.app import Workbench
from siddhanta_web.pages import PAGES


def page_times() -> Iterator[tuple[str, float, float]]:
    """Yield each page's address, with the seconds for its first visit and for a later one."""
    with closing(Workbench(quick_seconds=600)) as workbench:
        client = workbench.app.test_client()

        def seconds(address: str) -> float:
            began = time.perf_counter()
            if client.get(address).status_code != 200:
                raise RuntimeError(f"{address} has no result")
            return time.perf_counter() - began

        seconds("/explain?subject=sun")  # starts a worker
        for page in PAGES.values():
            yield page.path, seconds(page.path), seconds(page.path)
