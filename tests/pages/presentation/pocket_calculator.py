"""Reads printed MathML as a student would, knowing nothing of the formulas behind it."""

import math
import re
from xml.etree import ElementTree

from scipy import special

_KEYS = {"pi": math.pi, "ln": math.log, "exp": math.exp, "sqrt": math.sqrt, "abs": abs, "arcosh": math.acosh}
_KEYS |= {name: getattr(math, name) for name in ("log10", "sin", "cos", "tan", "sinh", "cosh", "tanh")}
_KEYS |= {"arctan": math.atan, "arcsin": math.asin, "arccos": math.acos}
_KEYS |= {f"{letter}{order}": getattr(special, f"{letter.lower()}{order}") for letter in "JIK" for order in "01"}


def _keystrokes(node):
    inner = [_keystrokes(child) for child in node]
    match node.tag:
        case "mfrac":
            return "(({})/({}))".format(*inner)
        case "msup":
            return "(({})**({}))".format(*inner)
        case "msqrt":
            return f"sqrt({''.join(inner)})"
        case "mrow" | "math":
            # Only printed brackets group anything: a reader cannot see the markup's own nesting.
            return f"abs({''.join(inner[1:-1])})" if inner[0] == "|" else "".join(inner)
    return node.text.translate(str.maketrans({"·": "*", "×": "*", "−": "-", "π": "pi", ",": ".", "=": ""}))


def calculate(keystrokes):
    return eval(keystrokes.replace("^", "**").replace("π", "pi"), {"__builtins__": {}}, _KEYS)


def printed_steps(html):
    """For each step: its markup, what its numbers come to, and the result that it prints."""
    for step in re.findall(r'<div class="step">.*?</div></div>', html):
        _formula, numbers, result = (ElementTree.fromstring(part) for part in re.findall(r"<math.*?</math>", step))
        yield step, calculate(_keystrokes(numbers)), calculate(_keystrokes(result))
