"""`uncbudget serve`: a page in the browser for the budgets of a folder."""

import os
import sys
import threading
import webbrowser
from typing import Annotated

import typer

from uncbudget.cli import options
from uncbudget.messages import default_language, phrase


def command(
    folder: Annotated[str | None, options.path_argument("FOLDER", "help.served_folder")] = None,
    port: Annotated[
        int | None, options.integer_option("--port", help="help.port", least=0, most=65535)
    ] = None,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="help.no_browser")] = False,
    language: options.Language = None,
) -> None:
    """Serve the page until Ctrl-C."""
    from uncbudget.web.server import serve  # the list of commands does not need the server

    said_in = language or default_language()

    def announce(address: str) -> None:
        address += f"&lang={language}" if language else ""
        lines = phrase(said_in, "serve.started"), address, phrase(said_in, "serve.stop")
        sys.stdout.write("\n".join(lines) + "\n")  # never wrapped, so that it can be copied
        sys.stdout.flush()
        if not no_browser:  # some browsers return only when they are closed
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()

    serve(folder or os.curdir, port, announce)
