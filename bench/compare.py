#!/usr/bin/env python3
"""Times unshift beside its peers, in one run. With no table named, it makes them all.

  control    the programs of programs/, on `build`, on `run` and on other Schemes
  wrapped    each of those inside wrapper.scm, over itself without it
  floor      three of them, over the same loop with no control operator
  realistic  the programs of realistic/, on `build`, on `run` and on Racket
  waits      starting, compiling and building

Each figure is the best wall time over the runs, less that system's time on the
small input, so that no system pays for its start-up. Every output is checked.
Peers come from Debian: racket chezscheme guile-3.0 chicken-bin libchicken-dev time.
"""

import argparse
import csv
import math
import statistics
import sys
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import chart
import waits
from systems import (
    CACHE,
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
Row = dict[str, Cost]
# For each heading, a system, and the program that it runs for the name of a case.
Columns = dict[str, tuple[str, Callable[[str], Path]]]


@dataclass(frozen=True)
class Options:
    unshift: Path
    released: Path | None
    peers: list[str]
    runs: int
    limit: float
    chart: Path | None
    only: list[str]

    def ours(self, *commands: str) -> list[str]:
        """The columns for these commands of unshift."""
        return [*commands, *(f"old {command}" for command in commands if self.released)]


def cases(folder: Path, options: Options) -> list[Case]:
    with open(folder / "cases.tsv") as table:
        rows = csv.DictReader(table, delimiter="\t")
        return [case for case in rows if case["name"] in options.only or not options.only]


def command_for(system: str, program: Path, options: Options) -> Command:
    unshift = (options.released if options.released and system.startswith("old ") else options.unshift).resolve()
    if system.endswith("build"):
        return build_unshift(unshift, program)
    if system.endswith("run"):
        return [str(unshift), "run", str(program)]
    return build_peer(system, program.read_text())


def measure(system: str, program: Path, case: Case, options: Options) -> Cost:
    """Infinite past the time limit."""
    try:
        command = command_for(system, program, options)
        start_up = best_cost(command, options.runs, case["small"], case["small-output"], options.limit)
        whole = best_cost(command, options.runs, case["input"], case["output"], options.limit)
    except (RuntimeError, OSError) as error:
        sys.exit(f"{program.name} on {system}: {error}")
    return Cost(max(whole.seconds - start_up.seconds, FLOOR), whole.megabytes)


def table(title: str, columns: Columns, rows: list[Case], options: Options) -> dict[str, Row]:
    def cell(cost: Cost) -> str:
        return f">{options.limit:g}" if cost.seconds == math.inf else f"{cost.seconds:.3f}"

    print("\n" + table_head(title, *columns))
    measured: dict[str, Row] = {}
    for case in rows:
        name = case["name"]
        measured[name] = {head: measure(system, path(name), case, options) for head, (system, path) in columns.items()}
        print(table_row(name, *map(cell, measured[name].values())), flush=True)
    print()
    return measured


def summary(title: str, ratios: dict[str, float]) -> None:
    if ratios:
        print(f"- {title}: median {statistics.median(ratios.values()):.2f}, worst {max(ratios.values()):.2f}")
        print("  " + ", ".join(f"{name} {ratio:.3f}" for name, ratio in ratios.items()))


def over(rows: dict[str, Row], column: str, others: list[str], options: Options) -> dict[str, float]:
    """The time in one column, over the best in the others."""
    return {
        name: row[column].seconds / min(options.limit, *(row[other].seconds for other in others))
        for name, row in rows.items()
    }


def plain(name: str) -> Path:
    return HERE / "programs" / f"{name}.scm"


def in_wrapper(name: str) -> Path:
    CACHE.mkdir(parents=True, exist_ok=True)
    program = CACHE / f"wrapped-{name}.scm"
    program.write_text(plain(name).read_text().replace("(display (run (read)))", (HERE / "wrapper.scm").read_text()))
    return program


def control(options: Options) -> None:
    systems = [*options.peers, *options.ours("build", "run")]
    rows = table("seconds", {system: (system, plain) for system in systems}, cases(HERE, options), options)
    for system in options.ours("build"):
        summary(f"`{system}` over the best peer", over(rows, system, options.peers, options))
    for system in options.ours("run") if "racket" in systems else []:
        summary(f"`{system}` over Racket", over(rows, system, ["racket"], options))
    if "chez" in systems:
        memory = {name: row["build"].megabytes / row["chez"].megabytes for name, row in rows.items()}
        summary("peak memory of `build` over Chez Scheme", memory)
    if options.chart:
        options.chart.write_text(chart.draw(over(rows, "build", options.peers, options)))


def against(
    title: str, ours: Callable[[str], Path], base: Callable[[str], Path], rows: list[Case], options: Options
) -> None:
    """Two versions of each program, both built."""
    columns: Columns = {}
    for system in options.ours("build"):
        columns |= {system: (system, ours), system.replace("build", "base"): (system, base)}
    measured = table("seconds", columns, rows, options)
    for system in options.ours("build"):
        summary(f"`{system}`, {title}", over(measured, system, [system.replace("build", "base")], options))


def wrapped(options: Options) -> None:
    against("wrapped over unwrapped", in_wrapper, plain, cases(HERE, options), options)


def floor(options: Options) -> None:
    def without_control(name: str) -> Path:
        return HERE / "floor" / f"{name}.scm"

    rows = [case for case in cases(HERE, options) if without_control(case["name"]).exists()]
    against("over the same with no control", plain, without_control, rows, options)


def realistic(options: Options) -> None:
    folder, ours = HERE / "realistic", options.ours("build", "run")
    columns = {system: (system, lambda name: folder / f"{name}.rkt") for system in ["racket", *ours]}
    rows = table("seconds", columns, cases(folder, options), options)
    for system in ours:
        summary(f"`{system}` over Racket", over(rows, system, ["racket"], options))
    summary(
        "peak memory of `build` over Racket",
        {name: row["build"].megabytes / row["racket"].megabytes for name, row in rows.items()},
    )


TABLES: dict[str, Callable[[Options], None]] = {
    "control": control,
    "wrapped": wrapped,
    "floor": floor,
    "realistic": realistic,
    "waits": lambda options: waits.table(options.unshift, options.released),
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--unshift", type=Path, default=HERE.parent / "target" / "release" / "unshift")
    parser.add_argument("--released", type=Path, help="an earlier unshift, to time as a peer")
    parser.add_argument("--peers", type=lambda text: text.split(","), default=PEERS)
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--limit", type=float, default=20, help="seconds for one run")
    parser.add_argument("--chart", type=Path, help="draw the ratios of `build` on control in this SVG file")
    parser.add_argument("--only", type=lambda text: text.split(","), default=[], help="the programs to time")
    parser.add_argument("tables", nargs="*", metavar="TABLE")
    arguments = vars(parser.parse_args())
    tables = arguments.pop("tables") or list(TABLES)
    if unknown := [name for name in tables if name not in TABLES]:
        parser.error(f"there is no table {unknown[0]}")
    for name in tables:
        print(f"\n## {name}")
        TABLES[name](Options(**arguments))


if __name__ == "__main__":
    main()
