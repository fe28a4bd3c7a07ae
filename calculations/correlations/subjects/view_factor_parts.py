"""What the view factors in two and three dimensions share.

Many textbook forms subtract nearly equal numbers when one dimension is far larger than another. Those are shown as
the books have them, and `computed_by` the same expression rearranged so that it keeps its digits.
"""

import re

from ...solver.working import Formula, Recorder
from ...solver.working import gettext_noop as _
from ..common_inputs import EXACT
from ..definition import POSITIVE, Correlation, Domain, Given, Input, Quantity, Requirement

VIEW_FACTOR = _("View factor")
F12 = Quantity("F12", _("View factor from 1 to 2"), shown_as="F_12")

_BETWEEN = {
    "F11": _("From the inner surface to itself"),
    "F12": _("From the inner surface to the outer"),
    "F21": _("From the outer surface to the inner"),
    "F22": _("From the outer surface to itself"),
}


def _symbol(name: str) -> str:
    """`r1` is shown as `r_1`."""
    return re.sub(r"^([A-Za-z])(\d)$", r"\1_\2", name)


def length(name: str, meaning: str, example: float, domain: Domain = POSITIVE) -> Input:
    return Input(name, meaning, "length", domain, other_names=(_symbol(name),), example=example, shown_as=_symbol(name))


def work_through(record: Recorder, steps: tuple[Formula, ...], given: Given) -> Given:
    """The inputs by symbol, and the result of each step, which may use those before it."""
    known = Given(**{_symbol(name): value for name, value in vars(given).items()})
    for step in steps:
        setattr(known, step.symbol, record(step, *(getattr(known, name) for name in step.symbols[: len(step.inputs)])))
    return known


def exact(
    slug: str,
    name: str,
    title: str,
    inputs: tuple[Input, ...],
    steps: tuple[Formula, ...],
    note: str,
    *requires: Requirement,
) -> Correlation:
    """A factor from 1 to 2 that is the last of a chain of steps."""

    def calculate(record: Recorder, given: Given) -> float:
        # Rounding can take a factor that tends to 1 just past it.
        return min(work_through(record, steps, given).F_12, 1.0)

    return Correlation(slug, name, title, inputs, F12, steps, EXACT, calculate, requires, note=note)


def concentric(slug: str, name: str, title: str, inwards: Formula, to_itself: Formula, note: str) -> Correlation:
    """One surface inside another."""
    factors = {
        "F11": Formula(lambda: 0.0, "F_11", "", VIEW_FACTOR),
        "F12": Formula(lambda: 1.0, "F_12", "", VIEW_FACTOR),
        "F21": inwards,
        "F22": to_itself,
    }

    def calculate(record: Recorder, given: Given) -> float:
        factor = factors[given.factor]
        if factor.inputs:
            return record(factor, given.r1, given.r2)
        record.note(_("The inner surface is convex, so all that leaves it reaches the outer one."))
        record.given(factor.title, factor.symbol, factor(), factor.unit)
        return factor()

    return Correlation(
        slug,
        name,
        title,
        (
            length("r1", _("Inner radius"), 0.1),
            length("r2", _("Outer radius"), 0.25),
            Input("factor", _("Factor wanted"), example="F21", choices=_BETWEEN),
        ),
        Quantity("F", VIEW_FACTOR),
        tuple((factor, _BETWEEN[key]) for key, factor in factors.items()),
        EXACT,
        calculate,
        (Requirement("r1", _("The inner radius cannot exceed the outer."), lambda given: given.r1 <= given.r2),),
        note=note,
    )
