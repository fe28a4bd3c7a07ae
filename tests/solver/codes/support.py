"""The tables in `data/` are transcriptions made apart from the program's own, from the sources that its modules name.

The worked checks in these tests were calculated by hand from each code's rules.
"""

import csv
from pathlib import Path

from calculations.solver import Ambient, Code, Layer, Pipe, Problem, check_code, heat_flow
from tests.support import ISO

INCH, K = 25.4, 0.1442279


def table(name):
    with (Path(__file__).with_name("data") / f"{name}.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def problem(element, fluid_c, *layers, air_c=20, **more):
    """An element may be a pipe's diameter in mm, and a layer a conductivity."""
    element = Pipe(element / 1000) if isinstance(element, int | float) else element
    stack = tuple(one if isinstance(one, Layer) else Layer(0.02, one) for one in layers)
    return Problem(ISO, element, fluid_c, Ambient(air_c, more.pop("wind", 0)), 0.9, stack, **more)


def checked(duty, name, **options):
    return check_code(duty, heat_flow(duty), Code(name, **options))


def least_mm(duty, name, **options):
    """Or the verdict, where the code asks for no thickness."""
    found = checked(duty, name, **options)
    return found.minimum_thickness_m * 1000 if found.verdict in ("meets", "fails") else found.verdict


def celsius(fahrenheit):
    return (fahrenheit - 32) / 1.8
