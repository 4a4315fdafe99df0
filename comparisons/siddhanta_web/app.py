"""The addresses of the workbench, and what each answers."""

import io
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from flask import Flask, Response, abort, redirect, render_template, request, send_file, url_for
from flask.typing import ResponseReturnValue as Answer
from jinja2 import StrictUndefined
from werkzeug.exceptions import HTTPException, RequestEntityTooLarge

from siddhanta import InputError, __version__
from siddhanta.registry import default_registry
from siddhanta_web import guards, work
from siddhanta_web.fields import Values
from siddhanta_web.jobs import Job, Jobs
from siddhanta_web.page import FILES, Page
from siddhanta_web.pages import PAGES
from siddhanta_web.plotly_script import ids_of_map_styles, script_path
from siddhanta_web.posting import read_posted
from siddhanta_web.ready_files import is_ready, ready_files
from siddhanta_web.uploads import EXPIRED, LARGEST_FILE, TOO_LARGE, Uploads, as_typed

QUICK_SECONDS = 2.0
"""A request waits this long for its result. After that the page shows the progress."""
LARGEST_REQUEST = LARGEST_FILE + 1_000_000

_DOWNLOADS = {
    "csv": ("csv", "text/csv"),
    "tex": ("latex", "text/x-tex"),
    "svg": ("svg", "image/svg+xml"),
}


class Workbench:
    """The Flask application, with the workers and uploads that `close` ends."""

    def __init__(self, quick_seconds: float = QUICK_SECONDS) -> None:
        self.jobs, self.uploads, self._quick_seconds = Jobs(), Uploads(ready_files), quick_seconds
        self.app = app = Flask(__package__)
        app.config.update(MAX_CONTENT_LENGTH=LARGEST_REQUEST, MAX_FORM_MEMORY_SIZE=LARGEST_REQUEST)
        app.jinja_options = {"undefined": StrictUndefined, "trim_blocks": True}
        app.jinja_env.globals.update(
            pages=PAGES,
            version=__version__,
            largest_file=LARGEST_FILE,
            taken_ids=ids_of_map_styles(),
        )
        app.jinja_env.policies["json.dumps_kwargs"] = {"separators": (",", ":")}
        app.before_request(guards.refuse_strangers)
        app.after_request(guards.add_headers)
        app.register_error_handler(HTTPException, _error_page)
        app.add_url_rule("/plotly.js", view_func=_plotly_script)
        app.add_url_rule("/jobs/<id>", view_func=self._progress)
        app.add_url_rule("/files/<token>/<name>", "file", self._file)
        for page in PAGES.values():
            name, home = page.name, f"/{page.name}"
            app.add_url_rule(page.path, name, partial(self._show, page))
            app.add_url_rule(page.path, f"{name}-post", partial(self._post, page), methods=["POST"])
            app.add_url_rule(f"{home}/more.json", f"{name}-more", partial(self._more, page))
            app.add_url_rule(
                f"{home}/<part>.<any(csv, tex, svg):suffix>",
                f"{name}-download",
                partial(self._download, page),
            )
            app.add_url_rule(
                f"{home}/cancel", f"{name}-cancel", partial(self._cancel, page), methods=["POST"]
            )

    def close(self) -> None:
        self.jobs.close()
        self.uploads.close()

    def _job(self, function: Callable[..., object], page: Page, values: Values, *more: str) -> Job:
        folder = self.uploads.folder(values[FILES])
        key = repr((function.__name__, page.address(values), more))
        return self.jobs.job(key, partial(function, page.name, values, folder, *more))

    def _show(self, page: Page) -> Answer:
        values = _values(page)
        try:
            job = self._job(work.view, page, values)
        except InputError as error:
            gone = {each.name: "" for each in page.uploads}
            return self._render(page, {**values, **gone, FILES: ""}, {"": str(error)}), 410
        if not job.wait(self._quick_seconds):
            return self._render(page, values, job=job), 202
        if isinstance(job.outcome, work.Refusal):
            return self._render(page, values, job.outcome.messages), 400
        return self._render(page, values, view=job.outcome)

    def _post(self, page: Page) -> Answer:
        try:
            values, messages = read_posted(page, self.uploads)
        except RequestEntityTooLarge:
            return self._render(page, _values(page), {"": TOO_LARGE}), 413
        if messages:
            return self._render(page, values, messages), 400
        if name := values.get(request.form.get("download", "")):
            return redirect(url_for("file", token=values[FILES], name=name), 303)
        return redirect(page.address(values), 303)

    def _file(self, token: str, name: str) -> Answer:
        """Send a user's file, or an example, as a download."""
        files = self.uploads.files(token)
        if name not in files:
            abort(410, EXPIRED)
        content = io.BytesIO(files[name])
        return send_file(content, "application/octet-stream", True, download_name=name)

    def _cancel(self, page: Page) -> Answer:
        job = self.jobs.find(request.form.get("job", ""))
        if job and not job.has_ended:
            job.is_cancelled = True
            job.wait(self._quick_seconds)
        return self._render(page, _values(page), is_cancelled=True)

    def _progress(self, id: str) -> Answer:
        job = self.jobs.find(id)
        if job is None or job.wait(0.4):
            return {"ended": True}
        return {"ended": False, "label": job.progress.label, "share": job.progress.share}

    def _more(self, page: Page) -> Answer:
        """Send what the page's `present` gives, for a script that asks again as a slider moves."""
        view: work.View = self._outcome(work.view, page)
        return dict(view.more)

    def _download(self, page: Page, part: str, suffix: str) -> Answer:
        format, media_type = _DOWNLOADS[suffix]
        response = Response(self._outcome(work.download, page, part, format), mimetype=media_type)
        name = page.name if part == page.name else f"{page.name}-{part}"
        response.headers.set("Content-Disposition", "attachment", filename=f"{name}.{suffix}")
        response.headers["Content-Security-Policy"] = guards.POLICY_FOR_PICTURES
        return response

    def _outcome(self, function: Callable[..., object], page: Page, *more: str) -> Any:
        """Return a job's outcome. Stop waiting for it if the browser has left."""
        try:
            job = self._job(function, page, _values(page), *more)
        except InputError as error:
            abort(410, str(error))
        has_left = request.environ.get("waitress.client_disconnected", lambda: False)
        while not job.wait(0.2):
            if has_left():
                abort(408)
        if isinstance(job.outcome, work.Refusal):
            abort(400, " ".join(job.outcome.messages.values()))
        return job.outcome

    def _render(
        self,
        page: Page,
        values: Values,
        messages: Mapping[str, str] | None = None,
        *,
        view: work.View | None = None,
        job: Job | None = None,
        is_cancelled: bool = False,
    ) -> str:
        return render_template(
            f"{page.name}.html",
            page=page,
            values=values,
            typed=self._typed(page, values),
            is_passing=bool(values[FILES]) and not is_ready(values[FILES]),
            messages=messages or {},
            has_view=view is not None,
            results=view.results if view else {},
            more=view.more if view else {},
            job=job,
            is_cancelled=is_cancelled,
            problems=default_registry().problems,
        )

    def _typed(self, page: Page, values: Values) -> dict[str, str]:
        """Return the content of each of the page's files, as an editor shows it."""
        files = self.uploads.files(values[FILES]) if page.uploads else {}
        return {each.name: as_typed(files.get(values[each.name], b"")) for each in page.uploads}


def _values(page: Page) -> dict[str, Any]:
    return page.read(request.args.to_dict(flat=False))


def _plotly_script() -> Answer:
    return send_file(script_path(), "text/javascript")


def _error_page(error: HTTPException) -> Answer:
    return render_template("error.html", page=None, error=error), error.code or 500
