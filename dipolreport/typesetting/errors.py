"""The error of a formula that cannot be typeset."""

from __future__ import annotations


class FormulaError(ValueError):
    """`column` counts from 0 in the formula, and `row` from 0 among formulas that are aligned."""

    def __init__(self, cause: str, column: int = 0, row: int = 0) -> None:
        super().__init__(cause)
        self.cause = cause
        self.column = column
        self.row = row
