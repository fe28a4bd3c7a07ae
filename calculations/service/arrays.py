"""Runs an array of cases, of which some may be refused."""

from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

import numpy as np

from ..solver import Fault, InputError, Notice
from ..solver.numerics import take

Result = TypeVar("Result")
Finding = TypeVar("Finding", Fault, Notice)


def by_case(findings: Iterable[Finding], cases: np.ndarray) -> Iterator[tuple[int, Finding]]:
    """Each case that a finding applies to, by its number in `cases`, with its own figures in the message."""
    for finding in findings:
        for place in np.flatnonzero(np.broadcast_to(finding.applies, len(cases))).tolist():
            yield int(cases[place]), take(finding, place)


def without_the_refused(
    count: int, run: Callable[[np.ndarray], Result]
) -> tuple[np.ndarray, Result | None, list[tuple[int, Fault]]]:
    """The solver says which cases it refuses, so those are set aside and the rest tried again.

    Returns the cases that were solved, their result, and why each of the others was not.
    """
    cases, refused = np.arange(count), list[tuple[int, Fault]]()
    while len(cases):
        try:
            return cases, run(cases), refused
        except InputError as error:
            found = list(by_case(error.faults, cases))
            refused += found
            cases = np.setdiff1d(cases, [case for case, _fault in found])
    return cases, None, refused
