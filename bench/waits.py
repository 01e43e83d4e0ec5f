"""Times what a user waits for: starting, compiling and building, each beside a peer in one run."""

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


def wall_time(command: Command) -> float:
    start = time.perf_counter()
    subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, check=True)
    return time.perf_counter() - start


def compare(title: str, ours: Command, peer: Command, runs: int) -> None:
    """The best time of each. They take turns, so that a slow spell of the machine falls on both."""
    turns = [(wall_time(ours), wall_time(peer)) for _ in range(runs)]
    our_time, peer_time = map(min, zip(*turns))
    print(table_row(title, f"{our_time:.4f}", f"{peer_time:.4f}", f"{our_time / peer_time:.3f}"), flush=True)


def table(ours: Path, released: Path | None) -> None:
    unshift = str(ours.resolve())
    print(table_head("seconds", "unshift", "peer", "ratio"))
    with tempfile.TemporaryDirectory() as folder:
        source, script, empty, out = (f"{folder}/{name}" for name in ("program.scm", "compile.ss", "empty.rs", "out"))

        Path(source).write_text("(display (+ 1 2))\n")
        compare("`run` of one line, and Guile", [unshift, "run", source], ["guile", "--no-auto-compile", source], 50)

        Path(script).write_text(f'(compile-file "{source}" "{out}.so")')
        for count in (2_000, 20_000):
            Path(source).write_text(small_functions(count))
            title, arguments = (
                f"`compile --to rust` of {count:,} functions",
                ["compile", "--to", "rust", source, "-o", f"{out}.rs"],
            )
            compare(
                f"{title}, and Chez Scheme's `compile-file`",
                [unshift, *arguments],
                ["chezscheme", "--script", script],
                3,
            )
            if released:
                compare(f"{title}, and the earlier unshift", [unshift, *arguments], [str(released), *arguments], 3)

        Path(empty).write_text("fn main() {}\n")
        arguments = ["build", str(HERE / "programs" / "nqueens.scm"), "-o", out]
        compare(
            "`build` of nqueens, and `rustc -O` of an empty `main`",
            [unshift, *arguments],
            ["rustc", "-O", empty, "-o", out],
            5,
        )
