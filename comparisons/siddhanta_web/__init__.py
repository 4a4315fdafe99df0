"""The workbench: the public functions of the harness, as pages for a browser."""
