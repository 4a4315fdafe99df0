"""One module a command. Each defines `command`, and imports the harness only when it runs."""
