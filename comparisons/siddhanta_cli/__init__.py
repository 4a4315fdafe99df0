"""The `siddhanta` command: parse, call the library, print."""
