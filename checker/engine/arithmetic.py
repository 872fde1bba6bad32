"""Arithmetic and comparison. numexpr is handed only text that is written here, never a pack's own."""

from collections.abc import Sequence
from functools import cache, reduce
from typing import Any

import numexpr
import numpy as np

from checker.engine.nodes import ARITHMETIC, Node
from checker.engine.values import Array, Value, merged, tested

TOLERANCE = 1e-9
"""Relative. A design exactly on a limit meets <= and >=, and does not meet < and >."""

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


def compare(operator: str, left: Value, right: Value) -> Value:
    with np.errstate(invalid="ignore"):
        slack = TOLERANCE * np.abs(right.data)
        match operator:
            case "<=" | ">":
                holds = left.data <= right.data + slack
            case ">=" | "<":
                holds = left.data >= right.data - slack
            case _:
                holds = np.abs(left.data - right.data) <= slack
    return tested(~holds if operator in ("<", ">", "!=") else holds, merged(left.tags, right.tags))


@cache
def _program(text: str, count: int) -> Any:
    return numexpr.NumExpr(text, signature=[(f"v{index}", np.float64) for index in range(count)], truediv=True)
