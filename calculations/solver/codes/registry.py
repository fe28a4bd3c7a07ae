"""The codes on offer, and reading any of them."""

from collections.abc import Iterator
from dataclasses import fields, replace

from ..model.problem import Problem
from ..numerics.arrays import evolve, some
from ..working.messages import Fault, InputError, Message, refuse
from ..working.messages import gettext_noop as _
from ..working.procedure import SILENT, Recorder
from ..working.ranges import check_choice
from .base import LOCATIONS, Code, Reading, Rule
from .dpr_412 import DPR_412
from .en_12828 import EN_12828
from .geg import GEG
from .rite import RITE
from .us import ASHRAE, IECC

CODES: dict[str, Rule] = {rule.key: rule for rule in (RITE, ASHRAE, IECC, GEG, DPR_412, EN_12828)}
"""The legal minima, by the `name` of a `Code`."""

# Every code may be told where the element is, whether or not it minds.
_DEFAULTS = {one.name: one.default for one in fields(Code) if one.name not in ("name", "location")}
# As the API has it, where it is no keyword.
_SPELT = {"insulation_class": "class"}


def _faults(code: Code, element: str) -> Iterator[Fault]:
    yield from check_choice("code.name", code.name, tuple(CODES))
    yield from check_choice("code.location", code.location, tuple(LOCATIONS))
    options = CODES[code.name].options(element, code.service) if code.name in CODES else {}
    for name, default in _DEFAULTS.items():
        chosen, choices, path = getattr(code, name), options.get(name), f"code.{_SPELT.get(name, name)}"
        if not choices:
            yield Fault(path, Message(_("This code has no such option for this element.")), chosen != default)
        elif chosen is None:
            yield Fault(path, Message(_("This code needs it.")))
        elif chosen not in choices:
            yield from check_choice(path, chosen, tuple(str(choice) for choice in choices if choice != ""))


def read_code(record: Recorder, problem: Problem, code: Code, parent: str = "") -> Reading:
    """`parent` is where the code stands in the request, for naming a field."""
    try:
        refuse(_faults(code, problem.element.type))
        reading = CODES[code.name].read(SILENT, problem, code)
    except InputError as error:
        is_own = (parent and fault.field.startswith("code") for fault in error.faults)
        raise InputError(
            *(fault.within(parent) if own else fault for fault, own in zip(error.faults, is_own, strict=True))
        ) from None
    if record:
        working = record.section(
            _("{edition}: {clause}"), edition=Message(CODES[code.name].edition), clause=reading.clause
        )
        if reading.applies:
            CODES[code.name].read(working, problem, code)
        for reason in reading.exempt + reading.outside + reading.unusable:
            if some(reason.applies):
                working.note(reason.message.template, **reason.message.values)
    relevant = tuple(evolve(one, applies=one.applies & reading.applies) for one in reading.doubts)
    return evolve(reading, doubts=relevant)


def suited_to(code: Code, element: str) -> Code:
    """Without the options that the code has only for other elements."""
    offered = CODES[code.name].options
    options = offered(element, code.service if code.service in offered(element, "").get("service", ()) else "")
    unsuited = {
        name: default for name, default in _DEFAULTS.items() if getattr(code, name) not in options.get(name, ())
    }
    return replace(code, **unsuited)  # type: ignore[arg-type]


def code_statements(problem: Problem, code: Code) -> list[Message]:
    """What a result that rests on this code must say of it."""
    rule = CODES[code.name]
    template = _(
        "{edition}: {clause}. This is a building code, which may not bind a process plant. The result is a "
        "calculation, and no approval."
    )
    clause = rule.read(SILENT, problem, code).clause
    return [Message(template, edition=Message(rule.edition), clause=clause), *map(Message, rule.caveats)]
