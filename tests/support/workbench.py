"""Running the workbench, visiting it, and reading its pages."""

import csv
import html
import io
import re
import shlex
import subprocess
from contextlib import chdir, contextmanager

from support.command import siddhanta

MARKUP = '<img src=x onerror=alert(1)><a href="//x">%{y}</a>'
STRANGERS_PLUGIN = {
    "stranger-1.dist-info/METADATA": "Metadata-Version: 2.1\nName: stranger\nVersion: 1\n",
    "stranger-1.dist-info/entry_points.txt": "[siddhanta]\nstranger = stranger\n",
    "stranger.py": f"""
import os, pathlib
from siddhanta import About, Body, Equations, hookimpl
from siddhanta.options import Words

class Steady(Equations):
    about = About(name="steady", title={MARKUP!r}, year=1000, by_default=False)
    bodies = (Body.SUN, Body.MOON)
    table = Words("", "A file of corrections.", accepts="FILE")

    def caveats(self):
        return (pathlib.Path(self.table).read_text(),) if self.table else ()

    def longitude(self, body, jd):
        if body not in self.bodies:
            raise self.no_rule_for(body)
        start, speed = (280.46, 0.98564736) if body is Body.SUN else (218.32, 13.17639648)
        return (start + speed * (jd - 2451545.0)) % 360

class Broken(Equations):
    about = About(name="broken", title="A broken text", year=1000, by_default=False)

    def longitude(self, body, jd):
        return 1 / 0

class Fatal(Equations):
    about = About(name="fatal", title="A text that ends its process", by_default=False)
    armed = Words("", "Whether it does.", accepts="yes")

    def longitude(self, body, jd):
        if self.armed:
            os._exit(1)
        raise self.no_rule_for(body)

@hookimpl
def siddhanta_texts():
    return [Steady(), Broken(), Fatal()]
""",
}


@contextmanager
def running_workbench(program, **options):
    """The process of `serve` on a free port, with its `address`."""
    words = [*program, "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(words, stdout=subprocess.PIPE, text=True, **options) as server:
        try:
            server.address = re.search(r"http://127\.0\.0\.1:\d+", server.stdout.readline())[0]
            assert "Ctrl-C" in server.stdout.readline()
            yield server
        finally:
            server.terminate()
            server.wait(30)


class Visitor:
    """A playwright `page`, and the `trouble` that it has met."""

    def __init__(self, page, address):
        self.page, self.address, self.trouble = page, address, []
        page.set_default_timeout(90_000)
        page.on("console", self._on_console)
        page.on("pageerror", lambda error: self.trouble.append(str(error)))
        page.on("dialog", lambda dialog: (self.trouble.append(dialog.message), dialog.dismiss()))
        page.on("request", self._on_request)

    def _on_console(self, message):
        # Chromium logs the status of a page that refuses its input.
        is_refusal = "status of 4" in message.text and message.location["url"] == self.page.url
        if message.type == "error" and not is_refusal:
            self.trouble.append(f"{message.text} at {message.location['url']}")

    def _on_request(self, request):
        if not request.url.startswith((f"{self.address}/", "data:")):
            self.trouble.append(request.url)

    def open(self, path):
        self.page.goto(path)
        return self.settled()

    def submit(self):
        """Send the page's form by keyboard."""
        with self.page.expect_navigation():
            self.page.locator(".submit button").press("Enter")
        return self.settled()

    def settled(self):
        """The page, once its work has ended and its pictures have come."""
        self.page.wait_for_selector("body:not(:has([data-job])) footer", state="attached")
        self.page.wait_for_load_state()
        return self.page

    def assert_fits_a_phone(self):
        """At 375 px nothing sticks out, and every control and picture has a name."""
        self.page.set_viewport_size({"width": 375, "height": 740})
        for _ in range(50):  # a chart takes a moment to follow
            if self.page.evaluate("document.documentElement.scrollWidth") <= 375:
                break
            self.page.wait_for_timeout(100)
        assert self.page.evaluate("document.documentElement.scrollWidth") <= 375
        nameless = """() => [
            ...[...document.querySelectorAll("input:not([type=hidden]), select, textarea")]
                .filter((each) => !each.labels.length && !each.ariaLabel),
            ...[...document.images]
                .filter((each) => !each.hasAttribute("alt") || !each.naturalWidth),
        ].map((each) => each.outerHTML)"""
        assert self.page.evaluate(nameless) == []


def _unescaped(pattern, text):
    return [html.unescape(each) for each in re.findall(pattern, text, re.S)]


def message_beside(response, field):
    """The message that a page shows beside a field, or None."""
    found = _unescaped(rf'id="about-{field}">\s*<p class="message"[^>]*>(.*?)</p>', response.text)
    return found[0] if found else None


def _rows(text):
    return [line[:-1] for line in csv.reader(io.StringIO(text))]  # without the provenance


def assert_command_python_and_download_agree(client, address, folder="."):
    """Run each command and program that a page shows, in the `folder` that has any uploads."""
    response = client.get(address)
    assert response.status_code == 200, _unescaped(r'class="message"[^>]*>(.*?)</p>', response.text)
    blocks = [each for each in response.text.split('class="downloads"')[1:] if ">CSV<" in each]
    assert blocks
    for block in blocks:
        downloaded = _rows(client.get(_unescaped(r'href="([^"]*)">CSV', block)[0]).text)
        assert len(downloaded) > 1
        _, name, *words = shlex.split(_unescaped(r'class="command">(.*?)</code>', block)[0])
        variables = {}
        with chdir(folder):
            printed = siddhanta([name, "--format", "csv", *words])
            exec(_unescaped(r'class="python">(.*?)</code>', block)[0], variables)
            assert _rows(variables["table"].render("csv")) == downloaded
        assert _rows(printed.out) == downloaded, printed.err
