"""Arithmetic and comparison, handed to numexpr as text that is written here and never taken from a pack."""

from collections.abc import Sequence
from functools import cache, reduce
from typing import Any

import numexpr
import numpy as np

from checker.engine.nodes import ARITHMETIC, Node
from checker.engine.values import Array

TOLERANCE = 1e-9
"""Relative. A design exactly on a limit meets <= and >=, and does not meet < and >."""

_SLACK = f"{TOLERANCE} * minimum(abs(v0), abs(v1))"
_HOLDS = {
    "<=": f"v0 <= v1 + {_SLACK}",
    ">=": f"v0 >= v1 - {_SLACK}",
    "<": f"v0 < v1 - {_SLACK}",
    ">": f"v0 > v1 + {_SLACK}",
    "==": f"abs(v0 - v1) <= {_SLACK}",
    "!=": f"abs(v0 - v1) > {_SLACK}",
}
# Rounding forgives the last digits too, so that ceil(0.1 * 30) is 3.
_FORMS = {
    "negate": "(-{0})",
    "abs": "abs({0})",
    "sqrt": "sqrt({0})",
    "floor": f"floor({{0}} + {TOLERANCE})",
    "ceil": f"ceil({{0}} - {TOLERANCE})",
}


def plan(node: Node) -> tuple[str, list[Node]]:
    """The text for a run of arithmetic within one scope, and the nodes that its variables stand for.

    Numbers become variables as well, so numexpr never folds constants with Python's own arithmetic.
    """
    operands: list[Node] = []

    def write(part: Node) -> str:
        if part.op not in ARITHMETIC or part.scope != node.scope:
            if part not in operands:
                operands.append(part)
            return f"v{operands.index(part)}"
        if part.op == "**" and part.parts[1].op == "constant" and part.parts[1].subject == 2:
            return f"({write(part.parts[0])} ** 2)"  # Known to numexpr, a square is a plain product.
        inner = [write(one) for one in part.parts]
        if part.op in ("min", "max"):
            return reduce(lambda first, second: f"{part.op}imum({first}, {second})", inner)
        return _FORMS.get(part.op, f"({{0}} {part.op} {{1}})").format(*inner)

    return write(node), operands


def run(text: str, operands: Sequence[Array]) -> Array:
    return np.asarray(_program(text, len(operands))(*operands))


def compare(operator: str, left: Array, right: Array) -> Array:
    """A truth. NaN on either side gives UNKNOWN."""
    return run(f"where((v0 != v0) | (v1 != v1), 1, where({_HOLDS[operator]}, 2, 0))", (left, right)).astype(np.int8)


@cache
def _program(text: str, count: int) -> Any:
    return numexpr.NumExpr(text, signature=[(f"v{index}", np.float64) for index in range(count)], truediv=True)
