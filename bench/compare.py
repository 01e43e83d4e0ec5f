#!/usr/bin/env python3
"""Times the programs in programs/ on unshift and on its peers, in one run.

Each figure is the best wall time over the runs, less that system's time on the
small input, so that no system pays for its start-up. Every output is checked.
Peers come from Debian: racket chezscheme guile-3.0 chicken-bin libchicken-dev time.
"""

import argparse
import csv
import math
import statistics
import sys
from pathlib import Path

import chart
from systems import (
    HERE,
    PEERS,
    Command,
    Cost,
    best_cost,
    build_peer,
    build_unshift,
    table_head,
    table_row,
)

FLOOR = 0.001  # seconds; below this a difference of two process times is noise

Case = dict[str, str]


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--unshift", type=Path, default=HERE.parent / "target" / "release" / "unshift")
    parser.add_argument("--peers", type=lambda text: text.split(","), default=PEERS)
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--limit", type=float, default=20, help="seconds for one run")
    parser.add_argument("--chart", type=Path, help="draw the ratios of `build` in this SVG file")
    parser.add_argument("names", nargs="*")
    return parser.parse_args()


def command_for(system: str, program: Path, unshift: Path) -> Command:
    if system == "build":
        return build_unshift(unshift.resolve(), program)
    if system == "run":
        return [str(unshift.resolve()), "run", str(program)]
    return build_peer(system, program.read_text())


def measure(system: str, case: Case, options: argparse.Namespace) -> Cost:
    """Infinite past the time limit."""
    command = command_for(system, HERE / "programs" / f"{case['name']}.scm", options.unshift)
    start_up = best_cost(command, options.runs, case["small"], case["small-output"], options.limit)
    whole = best_cost(command, options.runs, case["input"], case["output"], options.limit)
    return Cost(max(whole.seconds - start_up.seconds, FLOOR), whole.megabytes)


def summary(title: str, ratios: list[float]) -> str:
    return f"- {title}: median {statistics.median(ratios):.2f}, worst {max(ratios):.2f}"


def main() -> None:
    options = parse_options()
    systems = [*options.peers, "build", "run"]
    with open(HERE / "cases.tsv") as table:
        cases = [
            case for case in csv.DictReader(table, delimiter="\t") if case["name"] in options.names or not options.names
        ]

    def seconds(cost: Cost) -> str:
        return f">{options.limit:g}" if cost.seconds == math.inf else f"{cost.seconds:.3f}"

    def ratio(row: dict[str, Cost], system: str, peers: list[str]) -> float:
        return row[system].seconds / min(float(options.limit), *(row[peer].seconds for peer in peers))

    print(table_head("seconds", *systems, "build/best"))
    rows: dict[str, dict[str, Cost]] = {}
    for case in cases:
        try:
            row = rows[case["name"]] = {system: measure(system, case, options) for system in systems}
        except (RuntimeError, OSError) as error:
            sys.exit(f"{case['name']}: {error}")
        print(
            table_row(
                case["name"],
                *map(seconds, row.values()),
                f"{ratio(row, 'build', options.peers):.3f}",
            ),
            flush=True,
        )

    ratios = {name: ratio(row, "build", options.peers) for name, row in rows.items()}
    print("\n" + summary("`build` over the best peer", list(ratios.values())))
    if "racket" in systems:
        print(
            summary(
                "`run` over Racket",
                [ratio(row, "run", ["racket"]) for row in rows.values()],
            )
        )
    if "chez" in systems:
        memory = {name: (row["chez"].megabytes, row["build"].megabytes) for name, row in rows.items()}
        print(
            summary(
                "peak memory of `build` over Chez Scheme",
                [ours / chez for chez, ours in memory.values()],
            )
        )
        print("\n" + table_head("peak MB", "chez", "build"))
        for name, peaks in memory.items():
            print(table_row(name, *(f"{peak:.0f}" for peak in peaks)))
    if options.chart:
        options.chart.write_text(chart.draw(ratios))


if __name__ == "__main__":
    main()
