"""Keep the gallery true when the algorithm's free choices change. Run from the root of the checkout.

python -m tools.gallery reseed       gives a new seed to each entry that no longer shows its idea or case
python -m tools.gallery hunt CASE    replaces a case's example by a freshly hunted and drawn graph
"""

import argparse
import json
import sys
from collections.abc import Mapping
from dataclasses import replace

from tests.core.gallery.ideas import shows_its_idea
from twoecss.api import trace_document
from twoecss.files import GraphDocument
from twoecss.gallery import Example, example, examples
from twoecss.hunt import hunt
from twoecss.resources import assets_directory
from twoecss_visualizer.layout import lay_out

SEEDS = 3000


def save(entry: Example, document: GraphDocument) -> None:
    about: Mapping[str, object] = {
        "title": entry.title,
        "summary": entry.summary,
        "order": entry.order,
        "focus": entry.opens_at,
    }
    lines = (
        f'"{key}":{json.dumps(value, separators=(",", ":"), ensure_ascii=False)}'
        for key, value in {**document.to_json(), **about}.items()
    )
    path = assets_directory() / "gallery" / entry.section / f"{entry.name}.json"
    path.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")


def reseed() -> int:
    lost = 0
    for entry in examples():
        if entry.section == "figures" or shows_its_idea(entry, entry.trace()):
            continue
        tries = (replace(entry.document, seed=seed) for seed in range(SEEDS))
        if found := next((one for one in tries if shows_its_idea(entry, trace_document(one))), None):
            save(entry, found)
            print(f"{entry.name}: seed {found.seed}")
        else:
            lost += 1
            print(f"{entry.name}: no seed below {SEEDS} shows it; it needs another graph")
    return int(lost > 0)


def replace_case(case: str, seed: int) -> int:
    found = hunt(case, seed, time_limit=600)
    if found is None:
        print(f"no graph reached {case}; try another --seed")
        return 1
    points = lay_out(len(found.labels), found.edges, found.cover, effort=8)
    save(example(f"case-{case}"), replace(found, positions=dict(enumerate(points))))
    print(f"case-{case}: {len(found.labels)} nodes, {len(found.edges)} edges")
    return 0


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    commands = parser.add_subparsers(dest="command", required=True)
    commands.add_parser("reseed")
    hunting = commands.add_parser("hunt")
    hunting.add_argument("case")
    hunting.add_argument("--seed", type=int, default=0)
    arguments = parser.parse_args()
    return reseed() if arguments.command == "reseed" else replace_case(arguments.case, arguments.seed)


if __name__ == "__main__":
    sys.exit(main())
