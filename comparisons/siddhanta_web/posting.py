"""Taking the files out of a posted form."""

from typing import Any

from flask import request

from siddhanta import InputError
from siddhanta_web.fields import Editor, Upload
from siddhanta_web.page import FILES, Page
from siddhanta_web.uploads import LARGEST_FILE, Uploads, plain_name


def read_posted(page: Page, uploads: Uploads) -> tuple[dict[str, Any], dict[str, str]]:
    """Return the form's values, with the token of its files, and a message for each wrong field."""
    values = page.read(request.form.to_dict(flat=False))
    files, messages = uploads.files(values[FILES]), {}
    for field in page.fields:
        if not isinstance(field, Upload):
            continue
        try:
            if posted := _posted_file(field):
                name, content = posted
                files.pop(values[field.name], None)  # the one that it replaces
                files[name], values[field.name] = content, name
        except InputError as error:
            messages[field.name] = str(error)
    try:
        values[FILES] = uploads.add(files) if files else ""
    except InputError as error:
        messages[""] = str(error)
    return values, messages


def _posted_file(field: Upload) -> tuple[str, bytes] | None:
    upload = request.files.get(f"{field.name}-file")
    typed = request.form.get(f"{field.name}-content", "")
    if upload and upload.filename:
        name, content = plain_name(upload.filename, field.suffixes), upload.read(LARGEST_FILE + 1)
    elif isinstance(field, Editor) and typed.strip():
        name, content = field.file_name, typed.replace("\r\n", "\n").encode()
    else:
        return None
    if len(content) > LARGEST_FILE:
        raise InputError(f"A file can have {LARGEST_FILE // 1_000_000} MB at most.")
    return name, content
