"""List the cases of the analysis, each with its example or the reason that it cannot occur."""

import argparse
import json

from twoecss.cases import CASES, LEMMAS
from twoecss.gallery import examples


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print JSON in place of a tree")


def run(arguments: argparse.Namespace) -> int:
    names = {entry.name for entry in examples()}
    example = {case: f"case-{case}" if f"case-{case}" in names else None for case in CASES}
    if arguments.json:
        rows = [
            {"id": case.id, "example": example[case.id], "unreachable": case.unreachable}
            | {"source": case.source, "title": case.title, "when": case.when}
            for case in CASES.values()
        ]
        print(json.dumps(rows, indent=1))
        return 0
    for phase in LEMMAS:
        print(phase.name)
        for lemma in phase.lemmas:
            print(f"  {lemma.source}: {lemma.name}")
            for case in lemma.cases:
                print(f"    {case.id:<16} {case.title} ({example[case.id] or case.unreachable})")
    return 0
