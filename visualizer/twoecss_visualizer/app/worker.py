"""A process that does one job after another, and the server's handle on it.

It is a fresh interpreter that leads its own process group, so a job may start processes and all end with it.
"""

import json
import os
import pickle
import signal
import subprocess
import sys
import time
import traceback
from collections.abc import Callable
from contextlib import suppress
from queue import SimpleQueue
from threading import Thread
from typing import IO, Any, Literal

from twoecss.errors import InputError
from twoecss.structures.collector import rare_collections
from twoecss_visualizer.app.served_rules import serve_rules_from, worker_arguments

# Takes a line of text, or an object with `text` and anything else that the page should see.
Report = Callable[[str | dict[str, Any]], None]
# A function at the top of a module. It takes the posted object and returns JSON.
Work = Callable[[dict[str, Any], Report], object]
Message = tuple[Literal["progress", "result", "error"], bytes]

_REPORT_SECONDS = 0.05
# Windows has no sessions, and would pass the Ctrl-C that stops the server on to each worker.
_OWN_GROUP_ON_WINDOWS: int = getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0)


class Worker:
    def __init__(self) -> None:
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-m", __name__, *worker_arguments()],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env={**os.environ, "PYTHONPATH": os.pathsep.join(filter(None, sys.path))},
            start_new_session=True,
            creationflags=_OWN_GROUP_ON_WINDOWS,
        )

    @property
    def alive(self) -> bool:
        return self._process.poll() is None

    def run(self, work: Work, posted: bytes, on_progress: Callable[[bytes], None]) -> Message:
        """Wait for the result or the error, as JSON."""
        jobs, messages = self._process.stdin, self._process.stdout
        assert jobs and messages
        try:
            _send(jobs, (pickle.dumps(work), posted))
            message: Message
            while (message := pickle.load(messages))[0] == "progress":
                on_progress(message[1])
        except (EOFError, OSError, ValueError, pickle.UnpicklingError):
            self.kill()
            status = self._process.returncode
            return "error", as_json(f"The worker process crashed (status {status}); memory may have run out.")
        return message

    def kill(self) -> None:
        if sys.platform == "win32":
            subprocess.run(["taskkill", "/F", "/T", "/PID", str(self._process.pid)], capture_output=True)
        elif self._process.stdin and not self._process.stdin.closed:
            with suppress(ProcessLookupError, PermissionError):
                os.killpg(self._process.pid, signal.SIGKILL)
        self._process.wait()
        for pipe in filter(None, (self._process.stdin, self._process.stdout)):
            with suppress(OSError):
                pipe.close()


def as_json(value: object) -> bytes:
    """Unlike Flask's own JSON, this keeps the order of keys."""
    return json.dumps(value, separators=(",", ":"), check_circular=False).encode()


def _send(pipe: IO[bytes], message: object) -> None:
    pipe.write(pickle.dumps(message))
    pipe.flush()


def _do(pickled_work: bytes, posted: bytes, messages: IO[bytes]) -> Message:
    due, last_text = 0.0, ""

    def report(progress: str | dict[str, Any]) -> None:
        """A count that only ticks on may be dropped. New words never are: a long silence may follow them."""
        nonlocal due, last_text
        told = {"text": progress} if isinstance(progress, str) else progress
        words = "".join(filter(str.isalpha, told["text"]))
        if time.monotonic() >= due or words != last_text:
            due, last_text = time.monotonic() + _REPORT_SECONDS, words
            _send(messages, ("progress", as_json(told)))

    try:
        return "result", as_json(pickle.loads(pickled_work)(_parsed(posted), report))
    except InputError as error:
        return "error", as_json(str(error))
    except Exception as error:
        traceback.print_exc()
        return "error", as_json(
            f"twoecss failed with {type(error).__name__}: {error}. Its terminal has more."
        )


def _parsed(posted: bytes) -> dict[str, Any]:
    with suppress(ValueError):
        if isinstance(given := json.loads(posted), dict):
            return given
    raise InputError("the request must be a JSON object")


@rare_collections()
def _main() -> None:
    serve_rules_from(next(iter(sys.argv[1:]), None))
    # The pipes move aside, so that nothing a job prints or starts can disturb them.
    jobs, messages = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    waiting: SimpleQueue[tuple[bytes, bytes]] = SimpleQueue()

    def listen() -> None:
        with suppress(EOFError, OSError, pickle.UnpicklingError):
            while True:
                waiting.put(pickle.load(jobs))
        # The server has gone, however it ended.
        if sys.platform != "win32":
            os.killpg(os.getpid(), signal.SIGKILL)
        os._exit(1)

    Thread(target=listen, daemon=True).start()
    while True:
        _send(messages, _do(*waiting.get(), messages))


if __name__ == "__main__":
    _main()
