import inspect

import pytest

from calculations import solver

DEFINED = [name for name in solver.__all__ if callable(getattr(solver, name))]


@pytest.mark.parametrize("name", DEFINED)
def test_it_has_a_docstring_of_its_own(name):
    """A dataclass without one is given its signature, and a subclass its parent's."""
    public = getattr(solver, name)
    docstring = vars(public)["__doc__"] if inspect.isclass(public) else public.__doc__
    assert docstring
    assert not docstring.startswith(f"{name}(")
