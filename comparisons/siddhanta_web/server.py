"""Starting and stopping the workbench."""

import errno
import logging
import socket
import threading
import webbrowser
from contextlib import closing, suppress

from waitress.server import create_server

from siddhanta import InputError
from siddhanta.wording import argument
from siddhanta_web.app import LARGEST_REQUEST, Workbench
from siddhanta_web.guards import HOST


def serve(port: int, *, open_browser: bool = True) -> None:
    """Print the workbench's address, and answer there until Ctrl-C. Port 0 is any free one."""
    with _listen(port) as listener, closing(Workbench()) as workbench:
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)
        server = create_server(
            workbench.app,
            sockets=[listener],
            threads=24,  # a thread only waits for a worker
            channel_request_lookahead=1,  # to notice that a browser has left
            max_request_body_size=20 * LARGEST_REQUEST,  # below this, the page gives the message
        )
        address = f"http://{HOST}:{listener.getsockname()[1]}/"
        with suppress(KeyboardInterrupt):
            print(f"The workbench is at {address}\nPress Ctrl-C to stop it.", flush=True)
            if open_browser:
                threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
            server.run()
    print("The workbench has stopped.")


def _listen(port: int) -> socket.socket:
    try:
        return socket.create_server((HOST, port))
    except OSError as error:
        cause = "is in use" if error.errno == errno.EADDRINUSE else "is not open to this user"
        raise InputError(
            f"Port {port} {cause}. Choose another, or take any free one with {argument('port', 0)}."
        ) from None
