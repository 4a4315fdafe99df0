"""One module for each command. It defines `command`. The harness loads only what is called."""
