"""The process that works on drafts: it reads a line of JSON, and answers with one."""

from __future__ import annotations

import faulthandler
import gc
import json
import os
import signal
import sys
import traceback
from base64 import b64encode
from collections.abc import Callable
from contextlib import redirect_stdout
from itertools import islice
from pathlib import Path
from typing import Any

from calcgraph.document.edition import Edition
from calcgraph.errors import Fault, gathering
from calcgraph.graph.loading import load_plan
from calcgraph.messages import Message, speaking
from calcgraph.render.html import html_body
from calcgraph.report.context import Context
from calcgraph.solve.data import variant_labels
from calcgraph.verify.checking import expectation_faults
from calcgraph.verify.testing.other_assignment import has_value
from calcgraph.web.editor.draft import Draft
from calcgraph.web.editor.outline import outline

Reply = dict[str, Any]
_MOST_VARIANTS = 500


def preview(draft: Draft, request: dict[str, Any], reply: Reply, faults: list[Fault]) -> None:
    engine = draft.engine()
    faults += [*engine.plan.warnings, *expectation_faults(engine.plan, load_plan)]
    reply["outline"] = outline(engine, draft)
    labels = list(islice(variant_labels(engine.spec), _MOST_VARIANTS))
    variant = request["variant"] if request["variant"] in labels else None
    reply["variants"] = labels
    result = engine.solve(variant, {}, draft.language)
    faults += engine.warnings(result)
    if request["view"] == "graph":
        from calcgraph.verify.explain.explanation import dependencies_of
        from calcgraph.verify.explain.picture import draw

        names = [n for n in engine.spec.steps if n in result.values and has_value(engine.plan, n)]
        wanted = [n for n in (*names, *engine.spec.find, request["value"]) if n in names]
        if wanted:
            found = dependencies_of(Context(engine.reporter(draft.language), result), wanted[-1])
            picture = b64encode(draw(found, "svg")).decode("ascii")
            reply["graph"] = {"names": names, "name": wanted[-1], "picture": picture}
    else:
        # The author sees the editorial remarks where they stand, except on the task sheet.
        is_task = request["view"] == "task"
        edition = Edition(teacher=not is_task)
        document = engine.document(result, draft.language, is_task, edition=edition)
        reply["document"] = html_body(document, interactive=True)


def run_tests(draft: Draft, request: dict[str, Any], reply: Reply, faults: list[Fault]) -> None:
    from calcgraph.verify.testing.runner import SpecTests

    engine = draft.engine()
    tests = SpecTests(engine.plan)
    reply["failures"] = [
        draft.described(failure.fault) | {"details": [*map(str, failure.details)]}
        for failure in tests.failures()
    ]
    reply["counts"] = {
        noun: tests.counts[noun] for noun in ("example", "variant", "invariant", "draw")
    }


_JOBS: dict[str, Callable[[Draft, dict[str, Any], Reply, list[Fault]], None]] = {
    "preview": preview,
    "test": run_tests,
}


def answer(request: dict[str, Any]) -> Reply:
    """What the job got done before its first error, and the faults."""
    reply: Reply = {}
    faults: list[Fault] = []
    draft = Draft(
        Path(request["path"]), request["text"], Path(request["folder"]), request["language"]
    )
    with speaking(draft.language), draft:
        try:
            with gathering(faults):
                _JOBS[request["job"]](draft, request, reply, faults)
        except Exception:
            traceback.print_exc()
            faults.append(Fault(Message("editor.crashed")))
        distinct = sorted(dict.fromkeys(faults), key=lambda fault: fault.is_warning)
        return reply | {
            "host": draft.host,
            "faults": [draft.described(fault) for fault in distinct],
        }


def main() -> None:
    # Ctrl+C is for the workbench, whose end closes the pipe.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    gc.set_threshold(100_000)
    replies = sys.stdout
    print("ready", file=replies, flush=True)
    with Path(os.devnull).open("w") as nowhere, redirect_stdout(sys.stderr):
        for line in sys.stdin.buffer:
            request = json.loads(line)
            # This timer needs no turn of the interpreter, so it ends even one endless operation.
            faulthandler.dump_traceback_later(request["seconds"], file=nowhere, exit=True)
            reply = json.dumps(answer(request))
            faulthandler.cancel_dump_traceback_later()
            print(reply, file=replies, flush=True)


if __name__ == "__main__":
    main()
