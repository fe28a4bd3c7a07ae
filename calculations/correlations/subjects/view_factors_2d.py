"""View factors between surfaces so long that only their cross-section matters."""

import numpy as np

from ...solver.numerics import Values
from ...solver.working import formula
from ...solver.working import gettext_noop as _
from ..definition import NOT_NEGATIVE, POSITIVE, Domain, Input, Requirement
from .view_factor_parts import VIEW_FACTOR, concentric, exact, length

_EITHER_SIGN = Domain(-POSITIVE.high)


@formula("F_12", "", VIEW_FACTOR)
def facing_strips(h: Values, w: Values) -> Values:
    return np.sqrt(1 + (h / w) ** 2) - h / w


@formula("F_12", "", VIEW_FACTOR)
def hinged_strips(a: Values, pi: float = np.pi) -> Values:
    return 1 - np.sin(pi * a / 360)


@formula("F_12", "", VIEW_FACTOR)
def perpendicular_strips(h: Values, w: Values) -> Values:
    return (1 + h / w - np.sqrt(1 + (h / w) ** 2)) / 2


@formula("F_12", "", VIEW_FACTOR)
def three_sides(S_1: Values, S_2: Values, S_3: Values) -> Values:
    return (S_1 + S_2 - S_3) / (2 * S_1)


@formula("F_12", "", VIEW_FACTOR)
def strip_to_cylinder(r: Values, a: Values, b: Values, c: Values) -> Values:
    return r / (b - a) * (np.arctan(b / c) - np.arctan(a / c))


@formula("X", "", _("Distance between the axes, in diameters"))
def spacing(s: Values, D: Values) -> Values:
    return 1 + s / D


@formula("F_12", "", VIEW_FACTOR)
def parallel_cylinders(X: Values, pi: float = np.pi) -> Values:
    return (np.sqrt(X**2 - 1) + np.arcsin(1 / X) - X) / pi


@formula("F_21", "", VIEW_FACTOR)
def outer_to_inner(r_1: Values, r_2: Values) -> Values:
    return r_1 / r_2


@formula("F_22", "", VIEW_FACTOR)
def outer_to_itself(r_1: Values, r_2: Values) -> Values:
    return 1 - r_1 / r_2


CORRELATIONS = (
    exact(
        "view-parallel-strips",
        "FFORMA2D1",
        _("Long parallel strips of equal width"),
        (length("h", _("Gap"), 0.5), length("w", _("Width"), 1.0)),
        (facing_strips.computed_by(lambda h, w: w / (np.hypot(h, w) + h)),),
        _(
            "Two very long, diffuse strips of width w face each other squarely across a gap h, like the floor and "
            "ceiling of a corridor. The factor is the same both ways."
        ),
    ),
    exact(
        "view-hinged-strips",
        "FFORMA2D2",
        _("Long equal strips with a common edge"),
        (Input("a", _("Angle between the strips"), "angle", Domain(0, 180), example=60.0, other_names=("angle",)),),
        (hinged_strips,),
        _(
            "Two very long, diffuse strips of equal width meet along one edge at an angle a, like the pages of an open "
            "book. The factor is the same both ways."
        ),
    ),
    exact(
        "view-perpendicular-strips",
        "FFORMA2D3",
        _("Long perpendicular strips with a common edge"),
        (length("h", _("Width of surface 2"), 2.0), length("w", _("Width of surface 1"), 1.0)),
        (perpendicular_strips.computed_by(lambda h, w: h / (w + h + np.hypot(h, w))),),
        _(
            "Two very long, diffuse strips meet along one edge at a right angle. Surface 1 is like the floor of a "
            "corridor, of width w, and surface 2 like one of its walls, of height h."
        ),
    ),
    exact(
        "view-three-sided-duct",
        "FFORMA2D4",
        _("Long duct of three sides"),
        (
            length("S1", _("Width of surface 1"), 3.0),
            length("S2", _("Width of surface 2"), 4.0),
            length("S3", _("Width of surface 3"), 5.0),
        ),
        (three_sides.computed_by(lambda S_1, S_2, S_3: (1 + (S_2 - S_3) / S_1) / 2),),
        _(
            "Three very long, diffuse walls enclose a duct whose cross-section is a triangle. Radiation leaves wall 1 "
            "and reaches wall 2. A wall may bulge into the duct, with its width measured along the curve, but it must "
            "not see itself."
        ),
        Requirement(
            "S1",
            _("The widths must form a triangle: each must be less than the sum of the other two."),
            lambda given: abs(given.S2 - given.S3) < given.S1 < given.S2 + given.S3,
        ),
    ),
    exact(
        "view-strip-to-cylinder",
        "FFORMA2D5",
        _("Long strip to a parallel cylinder"),
        (
            length("c", _("Height of the axis"), 1.0),
            length("r", _("Radius of the cylinder"), 0.25),
            length("a", _("Position of the first edge"), -0.5, _EITHER_SIGN),
            length("b", _("Position of the second edge"), 1.5, _EITHER_SIGN),
        ),
        (strip_to_cylinder.computed_by(lambda r, a, b, c: r / (b - a) * np.arctan2(c * (b - a), c**2 + a * b)),),
        _(
            "Surface 1 is a very long, diffuse strip on a floor. Surface 2 is a cylinder parallel to it, with its axis "
            "at a height c. The strip's edges are at a and b, measured across the floor from the line right under the "
            "axis: negative on one side and positive on the other."
        ),
        Requirement("b", _("The second edge must lie beyond the first."), lambda given: given.b > given.a),
        Requirement(
            "c", _("The axis must be at least one radius above the strip's plane."), lambda given: given.c >= given.r
        ),
    ),
    exact(
        "view-parallel-cylinders",
        "FFORMA2D6",
        _("Long parallel cylinders of equal diameter"),
        (length("s", _("Clear gap"), 0.05, NOT_NEGATIVE), length("D", _("Diameter"), 0.1)),
        (spacing, parallel_cylinders.computed_by(lambda X: (np.arcsin(1 / X) - 1 / (X + np.sqrt(X**2 - 1))) / np.pi)),
        _(
            "Two very long, diffuse cylinders of diameter D lie side by side. The gap s is between their surfaces, not "
            "between their axes. The factor is the same both ways."
        ),
    ),
    concentric(
        "view-concentric-cylinders",
        "FFORMA2D7",
        _("Long concentric cylinders"),
        outer_to_inner,
        outer_to_itself,
        _(
            "Surface 1 is the outside of a very long cylinder, and surface 2 the inside of a tube around it on the "
            "same axis. Both are diffuse."
        ),
    ),
)
