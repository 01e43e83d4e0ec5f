"""Draws time ratios as bars on a logarithmic scale, from the line of equal speed."""

import math
from html import escape

WIDTH, LEFT, RIGHT, TOP, ROW = 720, 130, 50, 56, 22
TICKS = [0.001, 0.01, 0.1, 1, 2]
FASTER, SLOWER, INK = "#2a7f62", "#b5432e", "#24292f"


def position(ratio: float) -> float:
    low, high = math.log(TICKS[0]), math.log(TICKS[-1])
    fraction = (math.log(min(max(ratio, TICKS[0]), TICKS[-1])) - low) / (high - low)
    return LEFT + 44 + fraction * (WIDTH - LEFT - 44 - RIGHT)


def label(x: float, y: float, anchor: str, text: str) -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" text-anchor="{anchor}">{escape(text)}</text>'


def draw(ratios: dict[str, float]) -> str:
    bottom = TOP + ROW * len(ratios)
    parts = [
        (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{bottom + 12}"'
            f' font-family="sans-serif" font-size="13" fill="{INK}">'
        ),
        '<rect width="100%" height="100%" fill="white"/>',
        label(
            WIDTH / 2,
            20,
            "middle",
            "Time of unshift build over the best of its peers (left of 1 is faster)",
        ),
    ]
    for tick in TICKS:
        x = position(tick)
        parts.append(f'<path d="M{x:.0f} {TOP - 6}V{bottom}" stroke="{INK if tick == 1 else "#d0d7de"}"/>')
        parts.append(label(x, TOP - 12, "middle", f"{tick:g}"))
    for index, (name, ratio) in enumerate(sorted(ratios.items(), key=lambda item: item[1])):
        y = TOP + ROW * index
        start, end = sorted([position(ratio), position(1)])
        colour = FASTER if ratio <= 1 else SLOWER
        parts.append(
            f'<rect x="{start:.0f}" y="{y + 3}" width="{end - start:.0f}" height="{ROW - 6}" fill="{colour}"/>'
        )
        parts.append(label(LEFT - 8, y + 15, "end", name))
        parts.append(label(start - 5, y + 15, "end", f"{ratio:.2g}"))
    return "\n".join([*parts, "</svg>\n"])
