"""Keeping other sites, and other machines, away from the workbench."""

from flask import Response, abort, request

HOST = "127.0.0.1"
_OWN_NAMES = (HOST, "localhost")

# plotly adds an empty <style> element, and fills it by script. This is the hash of no text.
_EMPTY_STYLE = "'sha256-47DEQpj8HBSa+/TImW+5JCeuQeRkm5NMpJWZG3hSuFU='"
_POLICY = (
    f"default-src 'none'; script-src 'self'; style-src 'self' {_EMPTY_STYLE}; "
    "img-src 'self' data:; connect-src 'self'; form-action 'self'; base-uri 'none'; "
    "frame-ancestors 'none'"
)
POLICY_FOR_PICTURES = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; sandbox"
"""matplotlib's SVG has its styles and its rasters inside."""
_HEADERS = {
    "Content-Security-Policy": _POLICY,
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "DENY",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cross-Origin-Opener-Policy": "same-origin",
}


def refuse_strangers() -> None:
    """Abort a request under another host's name, or one that another site has sent."""
    host = request.headers.get("Host", "")
    name, _, port = host.lower().partition(":")
    if name not in _OWN_NAMES or (port and not port.isdigit()):
        abort(403, f"The workbench answers only at {HOST} or localhost.")
    is_ours = request.headers.get("Sec-Fetch-Site", "none") in ("same-origin", "none")
    if request.method in ("GET", "HEAD"):
        # Another site may link to a page. It may not load one unseen, which would start work.
        is_allowed = is_ours or request.headers.get("Sec-Fetch-Dest") == "document"
    else:
        is_allowed = is_ours and request.headers.get("Origin", f"http://{host}") == f"http://{host}"
    if not is_allowed:
        abort(403, "The workbench takes requests only from its own pages.")


def add_headers(response: Response) -> Response:
    for name, value in _HEADERS.items():
        response.headers.setdefault(name, value)
    return response
