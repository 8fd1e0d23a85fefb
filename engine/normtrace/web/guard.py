"""What every request passes first: who it is addressed to, how large it is, and how many are under way."""

import asyncio
import ipaddress
import re

from starlette.datastructures import MutableHeaders
from starlette.requests import ClientDisconnect, Request
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from normtrace.errors import NormtraceError, quoted
from normtrace.web.limits import Limits, exceeded
from normtrace.web.refusals import refusal_response, status_of

_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
    "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-cache",
}
_HOST = re.compile(r"(?:\[([0-9a-f:.]+)\]|([^:\[\]]+))(?::\d*)?")


class Guard:
    def __init__(self, app: ASGIApp, hosts: tuple[str, ...], limits: Limits) -> None:
        self.app, self.limits = app, limits
        self.names = {"localhost", *(name.lower() for name in hosts)}
        self.turns = asyncio.Semaphore(limits.running)
        self.admitted = 0

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)

        async def send_marked(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        request = Request(scope, receive)
        if stranger := self._stranger(request):
            await refusal_response(request, 403, stranger)(scope, receive, send_marked)
        elif request.method == "HEAD":  # the server leaves the body out
            await self.app({**scope, "method": "GET"}, receive, send_marked)
        elif request.method != "POST":  # only a POST has its body read, or calculates
            await self.app(scope, receive, send_marked)
        else:
            try:
                await self._admit(request, send_marked)
            except NormtraceError as error:
                retry = {"Retry-After": "1"} if status_of(error) == 429 else None
                await refusal_response(request, status_of(error), error, retry)(scope, receive, send_marked)
            except ClientDisconnect:
                pass

    def _stranger(self, request: Request) -> NormtraceError | None:
        """Another site can point its own name at this machine, or post to it from a visitor's browser."""
        host, origin = request.headers.get("host", "").lower(), request.headers.get("origin")
        match = _HOST.fullmatch(host)
        if not match or not ((name := match[1] or match[2]) in self.names or _is_address(name)):
            return NormtraceError(
                "bad_value",
                f"this server does not answer to the name {quoted(host)}; use its address, or --allow-host NAME",
                f"сервер не відповідає на ім'я {quoted(host)}; вкажіть його адресу або --allow-host ІМ'Я",
            )
        if origin is not None and origin.lower().partition("://")[2] != host:
            return NormtraceError(
                "bad_value",
                f"a page from {quoted(origin)} may not call this server; call it from a program or its own page",
                f"сторінка з {quoted(origin)} не може звертатися до цього сервера",
            )
        return None

    async def _admit(self, request: Request, send: Send) -> None:
        if self.admitted >= self.limits.running + self.limits.waiting:
            raise exceeded(
                "waiting",
                f"the server is busy with {self.admitted} requests; try again shortly",
                f"сервер зайнятий (запитів: {self.admitted}); спробуйте трохи згодом",
            )
        self.admitted += 1
        try:
            unread: list[Message] = [{"type": "http.request", "body": await self._body(request)}]

            async def replay() -> Message:
                return unread.pop() if unread else await request.receive()

            answer: list[Message] = []

            async def hold(message: Message) -> None:
                answer.append(message)

            try:
                async with self.turns:  # the answer is sent after the turn, so that a slow reader holds nobody up
                    if not await request.is_disconnected():
                        await self.app(request.scope, replay, hold)
            finally:
                for message in answer:
                    await send(message)
        finally:
            self.admitted -= 1

    async def _body(self, request: Request) -> bytes:
        """Counted as it comes, since a chunked body declares no length."""
        limit = "verify_bytes" if request.scope["path"].endswith("/verify") else "body_bytes"
        most, seconds, body = getattr(self.limits, limit), self.limits.body_seconds, bytearray()
        too_large = exceeded(
            limit,
            f"the request is over the limit of {most} bytes; split it, or use the command line",
            f"запит перевищує межу в {most} байтів; поділіть його або скористайтеся командним рядком",
        )
        if (declared := request.headers.get("content-length", "")).isdecimal() and float(declared) > most:
            raise too_large
        try:
            async with asyncio.timeout(seconds):
                async for chunk in request.stream():
                    body += chunk
                    if len(body) > most:
                        raise too_large
        except TimeoutError:
            en, uk = f"the body did not arrive in {seconds} s; send it again", f"запит не надійшов за {seconds} с"
            raise exceeded("body_seconds", en, uk) from None
        return bytes(body)


def _is_address(name: str) -> bool:
    try:
        ipaddress.ip_address(name)
    except ValueError:
        return False
    return True
