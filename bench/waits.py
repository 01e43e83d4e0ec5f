#!/usr/bin/env python3
"""Times what a user waits for: starting, compiling and building, each beside a peer in one run."""

import argparse
import subprocess
import tempfile
import time
from pathlib import Path

from systems import HERE, Command, table_head, table_row


def small_functions(count: int) -> str:
    """Each calls two earlier ones, so that none can be dropped, or inlined for nothing."""
    lines = ["(define (f0 x) x)", "(define (f1 x) x)"]
    for i in range(2, count):
        lines.append(f"(define (f{i} x) (if (< x {i}) (f{i - 1} (+ x 1)) (* 2 (f{i - 2} (- x 1)))))")
    lines.append(f"(display (f{count - 1} (read)))")
    return "\n".join(lines) + "\n"


def best_time(command: Command, runs: int, stdin: str = "") -> float:
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        subprocess.run(command, input=stdin, capture_output=True, text=True, check=True)
        times.append(time.perf_counter() - start)
    return min(times)


def report(title: str, ours: float, peer: float) -> None:
    print(table_row(title, f"{ours:.4f}", f"{peer:.4f}", f"{ours / peer:.2f}"), flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--unshift", type=Path, default=HERE.parent / "target" / "release" / "unshift")
    unshift = str(parser.parse_args().unshift.resolve())
    print(table_head("seconds", "unshift", "peer", "ratio"))
    with tempfile.TemporaryDirectory() as name:
        source, empty, out = (
            Path(name, "program.scm"),
            Path(name, "empty.rs"),
            str(Path(name, "out")),
        )

        source.write_text("(display (+ 1 2))\n")
        guile = best_time(["guile", "--no-auto-compile", str(source)], 50)
        report(
            "`run` of one line, and Guile",
            best_time([unshift, "run", str(source)], 50),
            guile,
        )

        for count in (2_000, 20_000):
            source.write_text(small_functions(count))
            ours = best_time([unshift, "compile", "--to", "rust", str(source), "-o", f"{out}.rs"], 3)
            chez = best_time(["chezscheme", "-q"], 2, f'(compile-file "{source}" "{out}.so")')
            report(
                f"`compile --to rust` of {count:,} functions, and Chez Scheme's `compile-file`",
                ours,
                chez,
            )

        empty.write_text("fn main() {}\n")
        rustc = best_time(["rustc", "-O", str(empty), "-o", out], 5)
        ours = best_time([unshift, "build", str(HERE / "programs" / "nqueens.scm"), "-o", out], 5)
        report("`build` of nqueens, and `rustc -O` of an empty `main`", ours, rustc)


if __name__ == "__main__":
    main()
