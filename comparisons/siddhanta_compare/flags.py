"""The flag of each keyword. The command takes these flags, and the workbench shows them."""

_OTHER_NAMES = {
    "start": "from", "stop": "to",
    "texts": "text", "bodies": "body", "quantities": "quantity", "kinds": "kind",
}  # fmt: skip


def flag_for(keyword: str) -> str:
    """Return the flag for a function's keyword: ``--from`` for `start`."""
    return "--" + _OTHER_NAMES.get(keyword, keyword).replace("_", "-")
