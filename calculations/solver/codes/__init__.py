"""Legal minima. Each code is a module with its table, and a `Rule` in `CODES`."""

from .base import Code, Options, Reading, Rule
from .registry import CODES, code_statements, suited_to

__all__ = ["CODES", "Code", "Options", "Reading", "Rule", "code_statements", "suited_to"]
