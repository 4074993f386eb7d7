"""The line between a browser and the site, which a test can cut.

A browser's own offline mode does not reach its service worker. This does.
"""

import contextlib
import math
import socket
import threading
from urllib.parse import urlsplit

#: The browser finds it on this machine, but takes it for any other host on plain HTTP.
PLAIN_HOST = "dims.test"


class Line:
    def __init__(self, site):
        self.site, self.state, self.sockets = site, "up", []
        self.listener = socket.create_server(("127.0.0.1", 0))
        self.port = self.listener.getsockname()[1]
        self.url = f"http://127.0.0.1:{self.port}"
        #: Bytes to replace in passing, each by as many others.
        self.swaps = {PLAIN_HOST.encode(): b"127.0.0.1"}
        #: The next request that begins with one of these arrives, but its answer does not.
        self.unanswered = []
        #: The first line of each request that has arrived.
        self.requests = []
        #: The line goes down once this many more bytes have left the browser.
        self.breaks_after = math.inf

    def __enter__(self):
        threading.Thread(target=self._accept, daemon=True).start()
        return self

    def __exit__(self, *error):
        self.cut()
        _close(self.listener)

    def cut(self):
        self._become("down")

    def hang(self):
        """Connections stay open, and nothing comes through."""
        self.state = "hanging"

    def mend(self):
        self._become("up")

    def _become(self, state):
        self.state = state
        while self.sockets:
            _close(self.sockets.pop())

    def _accept(self):
        with contextlib.suppress(OSError):
            while True:
                near, _address = self.listener.accept()
                if self.state == "down":
                    _close(near)
                    continue
                far = socket.create_connection(("127.0.0.1", urlsplit(self.site.url).port))
                self.sockets += [near, far]
                doomed = threading.Event()
                for ends in ((near, far, doomed, True), (far, near, doomed, False)):
                    threading.Thread(target=self._carry, args=ends, daemon=True).start()

    def _carry(self, source, sink, doomed, outward):
        with contextlib.suppress(OSError):
            while (data := source.recv(2**20)) and self.state != "down":
                if self.state == "hanging":
                    continue
                if outward and data.startswith((b"GET ", b"POST ", b"PATCH ")):
                    self._note(data.partition(b" HTTP/")[0].decode(), doomed)
                elif doomed.is_set() and not outward:
                    self.cut()  # Or the browser would ask again by itself.
                    break
                if outward and self._breaks(len(data)):
                    self.cut()
                    break
                for old, new in self.swaps.items():
                    data = data.replace(old, new)
                sink.sendall(data)
        _close(source)
        _close(sink)

    def _breaks(self, sent):
        left = self.breaks_after - sent
        self.breaks_after = left if left > 0 else math.inf
        return left <= 0

    def _note(self, request, doomed):
        self.requests.append(request)
        if self.unanswered and request.startswith(self.unanswered[0]):
            self.unanswered.pop(0)
            doomed.set()


def _close(end):
    with contextlib.suppress(OSError):
        end.shutdown(socket.SHUT_RDWR)
    end.close()
