"""twoecss beside networkx, Khuller-Vishkin and the integer program: time, peak memory and quality.

Run it with `make benchmark`. It prints Markdown tables.
"""

import argparse
import multiprocessing
import resource
import subprocess
import sys
import time
from pathlib import Path
from statistics import mean

import networkx as nx

import twoecss
from tests.benchmarks.families import FAMILIES
from tests.benchmarks.solvers import PEERS
from tests.graphs import assert_feasible, real_networks
from twoecss.examples import examples
from twoecss.run import trace_of
from twoecss.trace.storage import trace_bytes

MEGABYTE = 2**20
COMPARED = ("cubic", "sparse", "grid", "planted", "ladder", "necklace")


def peak_megabytes():
    if sys.platform == "linux":  # ru_maxrss would count the parent's peak too
        status = Path("/proc/self/status").read_text().splitlines()
        return next(int(line.split()[1]) for line in status if line.startswith("VmHWM")) / 1024
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / MEGABYTE


def measure(solver, graph, cover):
    """In a fresh process, so that the peak is this run's."""
    before, started = peak_megabytes(), time.process_time()
    try:
        run = twoecss.solve(graph, cover) if solver == "twoecss" else None
        edges = run.edges if run else PEERS[solver](graph)
    except nx.NetworkXUnfeasible:
        return "refuses"
    figures = {"seconds": time.process_time() - started, "peak": peak_megabytes(), "size": len(edges)}
    figures["added"] = figures["peak"] - before
    assert_feasible(graph, edges)
    if run:
        started = time.process_time()
        twoecss.check(run)
        figures["check"] = (time.process_time() - started) / figures["seconds"]
        figures |= {"lower_bound": run.lower_bound, "trace": len(trace_bytes(trace_of(run))) / MEGABYTE}
    return figures


def isolated(solver, graph, cover, limit):
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        try:
            return pool.apply_async(measure, (solver, graph, cover)).get(limit)
        except multiprocessing.TimeoutError:
            return f"over {limit:g} s"


def table(header, rows):
    print(f"\n| {' | '.join(header)} |\n|{'---|' * len(header)}")
    for row in rows:
        print(f"| {' | '.join(map(str, row))} |", flush=True)


def real_rows():
    graphs = [graph for graph in real_networks().values() if len(graph) > 10]
    optima = [len(PEERS["exact"](graph)) for graph in graphs]
    own = {
        "twoecss": lambda graph: twoecss.solve(graph).edges,
        "twoecss, polished": lambda graph: twoecss.solve(graph, polish=True).edges,
    }
    for name, solver in (own | PEERS).items():
        ratios, started = [], time.process_time()
        for graph, optimum in zip(graphs, optima, strict=True):
            try:
                ratios.append(len(solver(graph)) / optimum)
            except nx.NetworkXUnfeasible:
                continue
        seconds = time.process_time() - started
        yield (
            name,
            f"{len(ratios)} of {len(graphs)}",
            f"{mean(ratios):.3f}",
            f"{max(ratios):.3f}",
            f"{seconds:.2f} s",
        )


def peer_rows(families, size, limit):
    for family in families:
        graph, cover = FAMILIES[family](size)
        found = {solver: isolated(solver, graph, cover, limit) for solver in ("twoecss", *PEERS)}
        bound = found["twoecss"]["lower_bound"] if isinstance(found["exact"], str) else found["exact"]["size"]
        cells = [
            one
            if isinstance(one, str)
            else f"{one['seconds']:.2f} s, {one['peak']:.0f} MB, {one['size'] / bound:.3f}"
            for one in found.values()
        ]
        yield family, len(graph), *cells


def scaling_rows(families, size):
    for family in families:
        small, large = (
            min((isolated("twoecss", *case, 600) for _ in range(3)), key=lambda one: one["seconds"])
            for case in map(FAMILIES[family], (size, 10 * size))
        )
        columns = (("seconds", "s"), ("added", "MB"), ("trace", "MB"))
        cells = [f"{large[key]:.1f} {unit} (×{large[key] / small[key]:.1f})" for key, unit in columns]
        yield family, *cells, f"{large['peak']:.0f} MB", f"{small['check']:.1f}, {large['check']:.1f}"


def wall_seconds(action):
    started = time.perf_counter()
    action()
    return time.perf_counter() - started


def latency_rows():
    seconds, name = max((wall_seconds(entry.run), entry.name) for entry in examples())
    yield f"The slowest gallery example ({name})", f"{1000 * seconds:.0f} ms"
    command = [sys.executable, "-m", "twoecss_visualizer", "--help"]
    yield (
        "`twoecss --help`",
        f"{wall_seconds(lambda: subprocess.run(command, check=True, capture_output=True)):.2f} s",
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--size", type=int, default=1000, help="nodes in the comparison; scaling goes to ten times it"
    )
    parser.add_argument("--limit", type=float, default=60, help="seconds before a solver is stopped")
    parser.add_argument("--families", nargs="+", choices=FAMILIES)
    parser.add_argument("--only", choices=("latency", "real", "peers", "scaling"))
    options = parser.parse_args()
    tables = {
        "latency": (("What", "Time"), latency_rows()),
        "real": (("Solver", "Solved", "Mean ratio", "Worst ratio", "Time for all"), real_rows()),
        "peers": (
            ("Family", "Nodes", "twoecss", *PEERS),
            peer_rows(options.families or COMPARED, options.size, options.limit),
        ),
        "scaling": (
            ("Family", "Time", "Memory added", "Trace", "Peak", "Checker over solver"),
            scaling_rows(options.families or FAMILIES, options.size),
        ),
    }
    for name, (header, rows) in tables.items():
        if options.only in (None, name):
            table(header, rows)


if __name__ == "__main__":
    main()
