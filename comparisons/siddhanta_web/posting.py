"""Taking the files out of a posted form."""

from pathlib import PurePath
from typing import Any

from flask import request

from siddhanta import InputError
from siddhanta_web.fields import Upload
from siddhanta_web.page import FILES, Page
from siddhanta_web.uploads import EXPIRED, LARGEST_FILE, TOO_LARGE, Uploads, as_typed, plain_name


def read_posted(page: Page, uploads: Uploads) -> tuple[dict[str, Any], dict[str, str]]:
    """Return the form's values, with the token of its files, and a message for each wrong field."""
    values = page.read(request.form.to_dict(flat=False))
    before, messages = uploads.files(values[FILES]), {}
    files = dict(before)
    for field in page.uploads:
        name = values[field.name]
        try:
            # What was typed is taken first, so that it is kept if the upload is refused.
            name = _take_typed(field, name, files)
            name = _take_upload(field, name, files)
            if name and name not in files:
                raise InputError(EXPIRED)
        except InputError as error:
            messages[field.name] = str(error)
        values[field.name] = name if name in files else ""
    try:
        if files != before or not files:
            values[FILES] = uploads.add(files) if files else ""
    except InputError as error:
        messages[""] = str(error)
    return values, messages


def _take_typed(field: Upload, name: str, files: dict[str, bytes]) -> str:
    """Put what was typed among the `files`, and return the name of the field's file."""
    sent = request.form.get(f"{field.name}-content")
    shown = as_typed(files.get(name, b""))
    if sent is None or (typed := sent.replace("\r\n", "\n")) == shown:
        return name
    if not typed.strip():
        if not shown:
            return name
        del files[name]
        return ""
    content = _within_limit(typed.encode())
    new_name = field.file_name
    # Rows that take the place of a workbook, which the editor cannot show, do not get its name.
    if shown or (name not in files and name.endswith(PurePath(field.file_name).suffix)):
        new_name = plain_name(name, field.suffixes)
    files.pop(name, None)
    files[new_name] = content
    return new_name


def _take_upload(field: Upload, name: str, files: dict[str, bytes]) -> str:
    """Put any upload in the place of the file `name`, and return the name of the field's file."""
    upload = request.files.get(f"{field.name}-file")
    if not upload or not upload.filename:
        return name
    new_name = plain_name(upload.filename, field.suffixes)
    content = _within_limit(upload.read(LARGEST_FILE + 1))
    files.pop(name, None)
    files[new_name] = content
    return new_name


def _within_limit(content: bytes) -> bytes:
    if len(content) > LARGEST_FILE:
        raise InputError(TOO_LARGE)
    return content
