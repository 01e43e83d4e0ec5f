#!/usr/bin/env python3
"""Times the output of `compile --selective` on the Schemes that run it, beside its source, in one run.

The source has the operators of peers/. Both are compiled by the host as they stand, but for the 15
programs, whose source is one closed body, which the host optimises better.
"""

import argparse
import hashlib
import subprocess
from pathlib import Path

import compare
from systems import CACHE, HERE, PEERS, Command, best_cost, build_peer, run, table_head, table_row

# What the wrapper needs of R7RS.
IMPORTS = {"chez": "", "guile": "(import (only (scheme base) guard flush-output-port))\n"}


def built(host: str, text: str) -> Command:
    folder = CACHE / f"{host}-file-{hashlib.sha1(text.encode()).hexdigest()[:12]}"
    file, out = folder / "program.scm", folder / "program.out"
    if not out.exists():
        folder.mkdir(parents=True, exist_ok=True)
        file.write_text(text)
        if host == "chez":
            run("chezscheme", "-q", stdin=f'(compile-file "{file}" "{out}")')
        else:
            run("guile", "-c", f'(compile-file "{file}" #:output-file "{out}")')
    return ["chezscheme", "--script", str(out)] if host == "chez" else ["guile", "-c", f'(load-compiled "{out}")']


def translated(unshift: Path, program: Path, *flags: str) -> str:
    command = [str(unshift), "compile", "--selective", *flags, str(program)]
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout


def with_operators(host: str, program: Path) -> str:
    """The definitions stay at the top level, as they do in the output. The last form runs under a prompt."""
    definitions, _, last = program.read_text().rstrip().rpartition("\n")
    operators = (HERE / "peers" / ("guile.scm" if host == "guile" else "static.scm")).read_text()
    return f"{operators}\n{definitions}\n(run-program (lambda () {last}))\n"


def times(ours: Command, theirs: Command, small: str, large: str, runs: int) -> tuple[float, float]:
    """The two times, less start-up. The source says what the output must print."""
    expected = subprocess.run(theirs, input=large, capture_output=True, text=True, check=True).stdout.strip()

    # In turns, so that a slow spell of the machine falls on both.
    rounds = [[best_cost(command, 1, large, expected).seconds for command in (ours, theirs)] for _ in range(runs)]

    def seconds(command: Command, index: int) -> float:
        return max(min(pair[index] for pair in rounds) - best_cost(command, runs, small).seconds, compare.FLOOR)

    return seconds(ours, 0), seconds(theirs, 1)


def row(title: str, pair: tuple[float, float]) -> float:
    print(table_row(title, f"{pair[0]:.3f}", f"{pair[1]:.3f}", f"{pair[0] / pair[1]:.2f}"), flush=True)
    return pair[0] / pair[1]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--unshift", type=Path, default=HERE.parent / "target" / "release" / "unshift")
    parser.add_argument("--runs", type=int, default=3)
    arguments = parser.parse_args()
    unshift, runs = arguments.unshift, arguments.runs
    sample, pure, wrapped = HERE / "partial-evaluator.scm", compare.plain("fibonacci"), compare.in_wrapper("fibonacci")

    print(table_head("seconds", "output", "source", "ratio"))
    for host, rounds, size in (("chez", "30", "39"), ("guile", "10", "36")):
        for title, program, source, large in (
            ("partial evaluator", sample, with_operators(host, sample), rounds),
            ("fibonacci", pure, pure.read_text(), size),
            ("fibonacci, wrapped", wrapped, IMPORTS[host] + wrapped.read_text(), size),
        ):
            row(
                f"{title}, {host}",
                times(built(host, translated(unshift, program)), built(host, source), "0", large, runs),
            )

    print("\n" + table_head("seconds on Chez", "-O", "call/cc", "ratio"))
    ratios = {}
    for case in compare.cases(HERE, compare.Options(unshift, None, PEERS, runs, 0, None, [])):
        program = compare.plain(case["name"])
        ours, theirs = built("chez", translated(unshift, program, "-O")), build_peer("chez", program.read_text())
        ratios[case["name"]] = row(case["name"], times(ours, theirs, case["small"], case["input"], runs))
    compare.summary("`--selective -O` over the `call/cc` encoding", ratios)


if __name__ == "__main__":
    main()
