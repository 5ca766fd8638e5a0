"""Long work, done in worker processes while the page polls for progress."""

import secrets
import time
from dataclasses import dataclass, field
from threading import Event, Lock, Thread

from twoecss.errors import InputError
from twoecss_visualizer.app.worker import Message, Work, Worker

MOST_JOBS = 6
MOST_IDLE_WORKERS = 2
ABANDONED_SECONDS = 20.0


@dataclass
class _Job:
    worker: Worker
    latest: Message = ("progress", b"null")
    asked_at: float = field(default_factory=time.monotonic)
    finished: Event = field(default_factory=Event)
    forgotten: Event = field(default_factory=Event)


class Jobs:
    """Workers start on demand and stay warm. A job that nobody asks about is cancelled."""

    def __init__(self, abandoned_seconds: float = ABANDONED_SECONDS) -> None:
        self._abandoned_seconds = abandoned_seconds
        self._lock = Lock()
        self._jobs: dict[str, _Job] = {}
        self._idle: list[Worker] = []

    def start(self, work: Work, posted: bytes) -> str:
        """Returns the job's name."""
        name = secrets.token_hex(8)
        with self._lock:
            if len(self._jobs) >= MOST_JOBS:
                raise InputError(f"{MOST_JOBS} jobs are running already; wait for one, or cancel it")
            job = self._jobs[name] = _Job(self._warm_worker())
        Thread(target=self._run, args=(job, work, posted), daemon=True).start()
        Thread(target=self._watch, args=(name, job), daemon=True).start()
        return name

    def poll(self, name: str, patience: float) -> Message:
        """Waits up to `patience` seconds for the end. A result or an error is handed out once."""
        job = self._jobs.get(name)
        if job is None:
            raise InputError(
                "the job has ended, because the server was restarted or lost touch with this page"
            )
        job.asked_at = time.monotonic()
        job.finished.wait(patience)
        with self._lock:
            latest = job.latest
        if latest[0] != "progress":
            self.cancel(name)
        return latest

    def cancel(self, name: str) -> None:
        with self._lock:
            job = self._jobs.pop(name, None)
            if job is None:
                return
            job.forgotten.set()
            running = not job.finished.is_set()
        if running:
            job.worker.kill()

    def close(self) -> None:
        for name in list(self._jobs):
            self.cancel(name)
        while self._idle:
            self._idle.pop().kill()

    def _warm_worker(self) -> Worker:
        while self._idle:
            if (worker := self._idle.pop()).alive:
                return worker
            worker.kill()
        return Worker()

    def _run(self, job: _Job, work: Work, posted: bytes) -> None:
        def note(progress: bytes) -> None:
            job.latest = ("progress", progress)

        outcome = job.worker.run(work, posted, note)
        with self._lock:
            job.latest = outcome
            job.finished.set()
            if job.forgotten.is_set():
                return
            if job.worker.alive and len(self._idle) < MOST_IDLE_WORKERS:
                self._idle.append(job.worker)
                return
        job.worker.kill()

    def _watch(self, name: str, job: _Job) -> None:
        while not job.forgotten.wait(self._abandoned_seconds / 4):
            if time.monotonic() - job.asked_at > self._abandoned_seconds:
                self.cancel(name)
