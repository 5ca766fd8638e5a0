"""Opening the saved trace of a run that failed."""

import json
from contextlib import suppress
from typing import Any

from twoecss.checker import TraceRejected, check_trace
from twoecss.errors import InputError
from twoecss.graphs.files import GraphDocument
from twoecss.graphs.running import trace_document
from twoecss.structures.collector import rare_collections
from twoecss.trace.storage import trace_bytes


@rare_collections()
def check_playable(trace: Any) -> None:
    """As `check_trace`, which rightly rejects the faulty move that a bug stops at.

    That trace is the one to look at, so it passes if the algorithm, run again, fails in just the same way.
    """
    try:
        check_trace(trace)
    except TraceRejected:
        if not _fails_again(trace):
            raise


def _fails_again(trace: Any) -> bool:
    if isinstance(trace, dict) and trace.get("result") is None:
        with suppress(InputError):
            document = GraphDocument.from_records(trace.get("graph"), trace.get("settings"))
            again = trace_document(document, None, trace["settings"].get("make_canonical") is not False)
            return bool(json.loads(trace_bytes(again)) == trace)
    return False
