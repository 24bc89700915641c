"""The addresses of the server: the page, its files, and a call of a function."""

import asyncio
import json
from contextlib import suppress
from pathlib import Path
from typing import Any

from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response
from starlette.routing import Route

from uncbudget.files.reading import LARGEST_DATA_MEGABYTES, LARGEST_MEGABYTES, MEGABYTE
from uncbudget.problems import Fault
from uncbudget.web import calls
from uncbudget.web.workers import Workers

_STATIC = Path(__file__).parent / "static"
# Python would ask the Windows registry, which may call a script plain text.
_MEDIA_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
_BYTES_FOR_EACH_IN_JSON = 6  # at most, as in \u0001


class Routes:
    def __init__(self, folder: str, token: str, workers: Workers) -> None:
        self.folder, self.token, self.workers = folder, token, workers
        self.files = {x.name: x for x in _STATIC.iterdir() if x.suffix in _MEDIA_TYPES}

    def application(self) -> Starlette:
        return Starlette(
            routes=[
                Route("/", self.page),
                Route("/{token}/static/{name}", self.static),
                Route("/{token}/api/{name}", self.api, methods=["POST"]),
            ]
        )

    async def page(self, request: Request) -> Response:
        html = (_STATIC / "index.html").read_text("utf-8").replace("TOKEN", self.token)
        return Response(html, media_type="text/html")

    async def static(self, request: Request) -> Response:
        if (path := self.files.get(request.path_params["name"])) is None:
            return Response(status_code=404)
        return Response(path.read_bytes(), media_type=_MEDIA_TYPES[path.suffix])

    async def api(self, request: Request) -> Response:
        """Call a function. Its arguments are JSON, or the query if the body is a data file."""
        name = request.path_params["name"]
        if name not in calls.FUNCTIONS:
            return Response(status_code=404)
        language = "zh" if request.query_params.get("language") == "zh" else "en"
        try:
            arguments = await _arguments(request, is_file=name == "add_data_file")
        except Fault as fault:
            reply = calls.refusal(fault, language, 413)
        else:
            if not calls.are_valid(name, arguments):
                reply = calls.refusal(Fault("serve.request"), language, 400)
            elif name in calls.FILE_WORK:
                reply = await run_in_threadpool(calls.call, name, self.folder, arguments)
            else:
                reply = await self._calculated(request, name, arguments)
        return Response(reply.content, reply.status, media_type=reply.media_type)

    async def _calculated(self, request: Request, name: str, arguments: Any) -> calls.Reply:
        left = asyncio.ensure_future(_until_left(request))
        try:
            reply = await self.workers.run(name, arguments, left)
        finally:
            left.cancel()
        return reply or calls.refusal(Fault("serve.ended"), arguments["language"], 503)


async def _arguments(request: Request, *, is_file: bool) -> Any:
    """Return the arguments, or None if they are not JSON. Raise `Fault` if they are too large."""
    megabytes = LARGEST_DATA_MEGABYTES if is_file else LARGEST_MEGABYTES
    limit = megabytes * MEGABYTE * (1 if is_file else _BYTES_FOR_EACH_IN_JSON)
    body = bytearray()
    with suppress(ClientDisconnect, ValueError, RecursionError):
        async for chunk in request.stream():
            body += chunk
            if len(body) > limit:
                raise Fault("file.too_large", limit=megabytes)
        return {**request.query_params, **({"content": bytes(body)} if is_file else _object(body))}
    return None


def _object(body: bytearray) -> dict[str, Any]:
    if not isinstance(found := json.loads(body), dict):
        raise ValueError(found)
    return found


async def _until_left(request: Request) -> None:
    while (await request.receive())["type"] != "http.disconnect":
        pass
