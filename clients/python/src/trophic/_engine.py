"""One `trophic serve` process, which is started when it is first needed."""

import atexit
import contextlib
import itertools
import json
import os
import queue
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Mapping
from typing import IO, Any

from ._command import find_command
from ._errors import EngineError, InputError, TrophicError

PROTOCOL = 1

# How long a cancelled run, or an engine whose input has closed, may take to end.
_GRACE_SECONDS = 5.0

Progress = Callable[[str, float], None]


class Engine:
    """A running engine. Relative paths in requests refer to the folder in which it was started."""

    def __init__(self) -> None:
        self.origin = _origin()
        self._ids = itertools.count(1)
        self._lines: queue.SimpleQueue[bytes] = queue.SimpleQueue()
        self._messages = tempfile.TemporaryFile()
        command = find_command()
        # In a group of its own, so that Ctrl-C reaches only Python, which then cancels the run.
        flags = 0
        if sys.platform == "win32":
            flags = subprocess.CREATE_NEW_PROCESS_GROUP | subprocess.CREATE_NO_WINDOW
        try:
            self.process = subprocess.Popen(
                [command, "serve"],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self._messages,
                start_new_session=True,
                creationflags=flags,
            )
        except OSError as failure:
            raise EngineError(f"{command} could not be started: {failure}") from None
        # A thread reads, since on Windows a read of a pipe cannot be interrupted.
        threading.Thread(target=self._read, args=(self.process.stdout,), daemon=True).start()
        try:
            protocol = self._receive().get("ready", {}).get("protocol")
            if protocol != PROTOCOL:
                raise EngineError(f"{command} speaks protocol {protocol}, and this package {PROTOCOL}. Update both.")
        except BaseException:
            self.close()
            raise

    def _read(self, stream: IO[bytes]) -> None:
        with stream:
            for line in stream:
                # The JVM may print messages of its own, and a line is cut if the engine dies.
                if line.startswith(b"{") and line.endswith(b"\n"):
                    self._lines.put(line)
        self._lines.put(b"")

    def _send(self, request: Mapping[str, object]) -> None:
        assert self.process.stdin is not None
        # If the engine has died, reading its answer says so.
        with contextlib.suppress(OSError):
            self.process.stdin.write(json.dumps(request).encode() + b"\n")
            self.process.stdin.flush()

    def _receive(self, timeout: float | None = None) -> dict[str, Any]:
        line = self._lines.get(timeout=timeout)
        if not line:
            self._messages.seek(0)
            said = self._messages.read()[-2000:].decode(errors="replace").strip()
            self.close()
            raise EngineError(
                f"The Trophic engine stopped, with exit status {self.process.returncode}. "
                f"The next call starts another.\n{said}".strip()
            )
        message: dict[str, Any] = json.loads(line)
        return message

    def call(self, request: Mapping[str, object], progress: Progress | None) -> Any:
        """Returns the answer to a request. An interrupt cancels it."""
        number = next(self._ids)
        try:
            # Progress is always asked for: an engine that cannot report it knows that Python has gone.
            self._send({**request, "id": number, "progress": True})
            reply = self._answer(number, progress)
        except EngineError:
            raise
        except BaseException:
            self._cancel(number)
            raise
        if "error" in reply:
            error = reply["error"]
            raise (InputError if error["kind"] == "input" else TrophicError)(error["message"])
        return reply["result"]

    def _answer(self, number: int, progress: Progress | None) -> dict[str, Any]:
        while True:
            reply = self._receive()
            if "progress" not in reply and reply["id"] in (number, None):
                return reply
            if progress is not None and "progress" in reply:
                progress(reply["progress"]["stage"], reply["progress"]["fraction"])

    def _cancel(self, number: int) -> None:
        """Cancels a run, and ends the engine if the run does not stop."""
        self._send({"id": number, "method": "cancel"})
        # The interrupt may have taken the answer, so a further request shows when the engine is free.
        probe = next(self._ids)
        self._send({"id": probe, "method": "models"})
        deadline = time.monotonic() + _GRACE_SECONDS
        try:
            while self._receive(max(0.0, deadline - time.monotonic()))["id"] != probe:
                pass
        except (queue.Empty, EngineError, KeyboardInterrupt):
            self.process.kill()
            self.close()

    @property
    def is_closed(self) -> bool:
        return self._messages.closed

    def close(self) -> None:
        """Ends the engine, which exits when its input closes."""
        assert self.process.stdin is not None
        with contextlib.suppress(OSError):
            self.process.stdin.close()
        try:
            self.process.wait(_GRACE_SECONDS)
        except subprocess.TimeoutExpired:
            self.process.kill()
            self.process.wait()
        self._messages.close()


def _origin() -> tuple[int, str]:
    return os.getpid(), os.getcwd()


_engine: Engine | None = None
_lock = threading.RLock()


def current() -> Engine:
    """Returns the engine of this process and working directory, and starts one if need be."""
    global _engine
    with _lock:
        if _engine is None or _engine.is_closed or _engine.origin != _origin():
            stop()
            _engine = Engine()
        return _engine


def call(request: Mapping[str, object], progress: Progress | None = None) -> Any:
    """Sends a request, and returns its answer. Calls from several threads take turns."""
    with _lock:
        return current().call(request, progress)


@atexit.register
def stop() -> None:
    """Ends the engine and frees its memory. The next call starts another, which finds any new plug-ins."""
    global _engine
    ending, _engine = _engine, None
    # A forked process leaves its parent's engine alone.
    if ending is not None and ending.origin[0] == os.getpid():
        ending.close()
