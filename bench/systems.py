"""Building a program on each system, and timing a command."""

import hashlib
import math
import re
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
# Built peers are kept between runs, since CHICKEN is slow to compile.
CACHE = HERE.parent / "target" / "bench"
PEERS = ["racket", "guile", "chez", "chicken"]

Command = list[str]


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float


def run(*command: object, stdin: str = "") -> None:
    done = subprocess.run(
        [str(part) for part in command],
        input=stdin,
        capture_output=True,
        text=True,
        check=False,
    )
    if done.returncode:
        raise RuntimeError(done.stderr.strip() or done.stdout.strip())


def with_prelude(source: str, prelude: str = "") -> str:
    """The program as one closed body, which lets a peer optimise all of it."""
    prelude = prelude or ("dynamic" if re.search(r"\((control|shift0-at)", source) else "static")
    text = (HERE / "peers" / f"{prelude}.scm").read_text()
    return f"(let ()\n{text}\n(run-program (lambda ()\n{source})))\n"


def build_peer(peer: str, source: str) -> Command:
    if source.startswith("#lang"):
        text = source
    elif peer == "racket":
        text = f"#lang racket/base\n(require racket/control)\n{source}"
    else:
        text = with_prelude(source, "guile" if peer == "guile" else "")
    folder = CACHE / f"{peer}-{hashlib.sha1(text.encode()).hexdigest()[:12]}"
    file, out = folder / "program.scm", folder / "program.out"
    build, request, command = {
        "racket": (["raco", "make", f"{file}"], "", ["racket", f"{file}"]),
        "guile": (
            ["guile", "-c", f'(compile-file "{file}" #:output-file "{out}")'],
            "",
            ["guile", "-c", f'(load-compiled "{out}")'],
        ),
        "chez": (
            ["chezscheme", "-q"],
            f'(compile-file "{file}" "{out}")',
            ["chezscheme", "--script", f"{out}"],
        ),
        "chicken": (["csc", "-O3", "-o", f"{out}", f"{file}"], "", [f"{out}"]),
    }[peer]
    if not (folder / "built").exists():
        folder.mkdir(parents=True, exist_ok=True)
        file.write_text(text)
        run(*build, stdin=request)
        (folder / "built").touch()
    return command


def build_unshift(unshift: Path, program: Path) -> Command:
    CACHE.mkdir(parents=True, exist_ok=True)
    out = CACHE / f"unshift-{program.stem}"
    run(unshift, "build", program, "-o", out)
    return [str(out)]


def best_cost(
    command: Command,
    runs: int,
    stdin: str = "",
    expected: str | None = None,
    limit: float = 600,
) -> Cost:
    """The best wall time over the runs, and the peak resident memory. A long run is not repeated."""
    CACHE.mkdir(parents=True, exist_ok=True)
    peak = CACHE / "peak"
    watched = ["time", "-f", "%M", "-o", str(peak), "timeout", str(limit), *command]
    best = math.inf
    for _ in range(runs):
        start = time.perf_counter()
        done = subprocess.run(watched, input=stdin, capture_output=True, text=True, check=False)
        best = min(best, time.perf_counter() - start)
        if done.returncode == 124:
            return Cost(math.inf, math.inf)
        if done.returncode or expected not in (None, done.stdout.strip()):
            raise RuntimeError(f"printed {done.stdout.strip()[:40]!r}, not {expected!r} {done.stderr[:200]}")
        if best > 3:
            break
    return Cost(best, int(peak.read_text()) / 1024)


def table_row(*cells: str) -> str:
    return f"| {cells[0]:<17}|" + "".join(f"{cell:>9} |" for cell in cells[1:])


def table_head(*cells: str) -> str:
    return table_row(*cells) + "\n" + table_row("---", *["---:"] * (len(cells) - 1))
