"""Lets in only the user's own page, and tells the browser to load nothing from elsewhere."""

import secrets

from starlette.datastructures import Headers, MutableHeaders, QueryParams
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from uncbudget.messages import LANGUAGES, phrase

_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; "
    "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; "
    "require-trusted-types-for 'script'; trusted-types results"
)
_HEADERS = {
    "Content-Security-Policy": _POLICY,
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cache-Control": "no-store",
}


class Guard:
    """Answers 403 to a request without the token, or with another Host or Origin.

    The token is in the query of the printed address, and at the start of every other path. It is
    in no cookie, because a browser sends those to every port of this computer.
    """

    def __init__(self, app: ASGIApp, host: str, token: str) -> None:
        self.app, self.token = app, token
        self.host = host.removesuffix(":80")  # as a browser writes it

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        if scope["type"] == "http" and self._admits(scope):
            await self.app(scope, receive, with_headers)
        else:
            text = "\n".join(phrase(language, "serve.forbidden") for language in LANGUAGES)
            await PlainTextResponse(text, 403)(scope, receive, with_headers)

    def _admits(self, scope: Scope) -> bool:
        headers, path = Headers(scope=scope), scope["path"]
        given = (
            QueryParams(scope["query_string"]).get("token", "")
            if path == "/"
            else path[1:].partition("/")[0]
        )
        origins, own = headers.getlist("origin"), [f"http://{self.host}"]
        is_reading = scope["method"] in ("GET", "HEAD") and not origins  # these send no Origin
        return (
            secrets.compare_digest(given.encode(errors="replace"), self.token.encode())
            and headers.getlist("host") == [self.host]
            and (origins == own or is_reading)
        )
