"""Make docs/figures/workbench.png. Needs the extra `test`, and chromium on the PATH."""

import shutil
import subprocess
import sys
from pathlib import Path

from playwright.sync_api import sync_playwright

PICTURE = Path(__file__).parent.parent / "docs" / "figures" / "workbench.png"
TEXTS = ("aryabhatiya", "suryasiddhanta", "tantrasangraha", "sarvananda")
SERVE = [sys.executable, "-m", "siddhanta_cli", "serve", "--port", "0", "--no-browser"]


def take_picture(address: str) -> None:
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(viewport={"width": 1320, "height": 990}, device_scale_factor=1.25)
        page.goto(f"{address}compare?" + "&".join(f"texts={name}" for name in TEXTS))
        chart = page.locator("#chart[data-ready]")
        chart.wait_for(timeout=120_000)
        page.get_by_role("button", name="Jupiter").click()
        chart.hover(position={"x": 560, "y": 130})
        page.locator("#chart .hovertext").wait_for()
        page.screenshot(path=PICTURE)


if __name__ == "__main__":
    with subprocess.Popen(SERVE, stdout=subprocess.PIPE, text=True) as server:
        try:
            assert server.stdout
            take_picture(server.stdout.readline().split()[-1])
        finally:
            server.terminate()
            server.wait()
