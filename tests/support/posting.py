"""Sending files to the workbench through Flask's client, and reading what it kept."""

import html
import io
import re
from urllib.parse import parse_qsl, urlsplit


def post(client, path, field, *, upload=None, typed=None, **values):
    """Send a form with an `upload` of (name, bytes), or `typed` words, and follow it."""
    if upload:
        values[f"{field}-file"] = (io.BytesIO(upload[1]), upload[0])
    if typed is not None:
        values[f"{field}-content"] = typed.replace("\n", "\r\n")  # as a browser sends it
    return client.post(path, data=values, content_type="multipart/form-data", follow_redirects=True)


def address_of(response):
    return f"{response.request.path}?{response.request.query_string.decode()}"


def values_of(address):
    return dict(parse_qsl(urlsplit(address).query))


def hidden_values(response):
    """The hidden fields of a page's first form, as a browser would send them again."""
    form = response.text.partition("</form>")[0]
    found = re.findall(r'<input type="hidden" name="([^"]*)" value="([^"]*)"', form)
    return {name: html.unescape(value) for name, value in found}


def typed_in(response):
    """The content of a page's editor."""
    found = re.search(r'-content"[^>]*>\n(.*?)</textarea>', response.text, re.S)
    return html.unescape(found[1])


def words_of(response):
    """What a page says in its results, without markup."""
    results = response.text.partition('id="results"')[2]
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", results)).split())
