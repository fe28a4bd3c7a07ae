"""One case or many: any number in an input or a result may be a one-dimensional array, one entry a case."""

from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, Any, TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray

# What an input takes.
Numbers: TypeAlias = float | NDArray[np.floating | np.integer]

if TYPE_CHECKING:

    class Computed(float, NDArray[np.float64]):  # type: ignore[misc]
        """What a result holds: a float for one case, and an array for many.

        A union would make every caller narrow it, though the caller knows which it asked for. So a type checker is
        told that it can do what either can, and nothing else.
        """

else:
    Computed = Numbers

# What a formula takes and gives: a number, an array, or the symbol that typesets it.
Values: TypeAlias = Any
Mask: TypeAlias = Any

Tree = TypeVar("Tree")

# Most leaves of a tree, which searches walk thousands of times.
_NEVER_CASES = frozenset({float, int, bool, str, type(None)})


def where(condition: Mask, if_true: Values, if_false: Values) -> Values:
    """`np.where` that leaves a single case a plain number, which is many times faster to compute with."""
    if isinstance(condition, np.ndarray):
        return np.where(condition, if_true, if_false)
    return if_true if condition else if_false


def some(mask: Mask) -> bool:
    return bool(np.count_nonzero(mask) if isinstance(mask, np.ndarray) else mask)


def every(mask: Mask) -> bool:
    return bool(np.count_nonzero(mask) == mask.size if isinstance(mask, np.ndarray) else mask)


def evolve(instance: Tree, **changes: Any) -> Tree:
    """`dataclasses.replace` without validation, for changes that the solver itself makes to checked input."""
    copy = object.__new__(type(instance))
    copy.__dict__.update(instance.__dict__, **changes)
    return copy


class SameForAllCases:
    """Marks a dataclass that holds no arrays of cases, so that selecting cases need not look inside it."""


def _is_branch(tree: Any) -> bool:
    return hasattr(tree, "__dataclass_fields__") and not isinstance(tree, SameForAllCases)


def _transform(tree: Any, leaf: Callable[[Any], Any]) -> Any:
    kind = type(tree)
    if kind is np.ndarray or kind is np.float64:
        return leaf(tree)
    if kind in _NEVER_CASES:
        return tree
    if kind is tuple:
        return tuple([_transform(item, leaf) for item in tree])
    if kind is dict:
        return {key: _transform(item, leaf) for key, item in tree.items()}
    if _is_branch(tree):
        copy = object.__new__(kind)
        copy.__dict__.update(_transform(tree.__dict__, leaf))
        return copy
    return leaf(tree)


def take(tree: Tree, index: Any) -> Tree:
    """Some of the cases in nested dataclasses, tuples and dictionaries. An integer index gives a single case."""
    return _transform(tree, lambda leaf: leaf[index] if isinstance(leaf, np.ndarray) else leaf)


def plain(tree: Tree) -> Tree:
    """The same, with Python's numbers in place of numpy's scalars."""
    return _transform(tree, lambda leaf: leaf.item() if isinstance(leaf, np.generic) else leaf)


def as_given(tree: Tree, count: int | None) -> Tree:
    """Searches treat a single case as an array of one. This makes it plain numbers again."""
    return plain(take(tree, 0)) if count is None else tree


def _arrays(tree: Any) -> Iterator[np.ndarray]:
    for item in tree if isinstance(tree, tuple) else tree.__dict__.values():
        if type(item) in _NEVER_CASES:
            continue
        if isinstance(item, np.ndarray):
            yield item
        elif isinstance(item, tuple) or _is_branch(item):
            yield from _arrays(item)


def case_count(*trees: Any) -> int | None:
    """How many cases the inputs hold, or None if they are all plain numbers."""
    shapes = {array.shape for array in _arrays(trees)}
    if len(shapes) > 1 or any(len(shape) != 1 for shape in shapes):
        raise ValueError(f"Arrays of cases must have one dimension and one length, not the shapes {sorted(shapes)}.")
    return shapes.pop()[0] if shapes else None


def spread(values: Values, count: int | None) -> Values:
    """One entry for each case, even where the cases share the value."""
    return values if count is None or isinstance(values, np.ndarray) else np.full(count, values)
