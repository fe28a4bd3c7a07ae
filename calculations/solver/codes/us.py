"""ASHRAE 90.1 and the IECC, which share their tables of pipes and of ducts."""

from functools import partial

from ..model.problem import Problem
from ..working.messages import Message
from ..working.messages import gettext_noop as _
from ..working.procedure import Recorder
from .base import LOCATIONS, NO_SPECIAL_CASE, Code, Options, Reading, Rule, is_duct, outside
from .us_ducts import read_duct
from .us_pipes import K_W_MK, read_pipe

_SECOND_HAND = _("Its tables are second-hand, from a transcription of the inch-pound edition.")
# Within the range of the middle rows.
_USUAL_W_MK = 0.27 * K_W_MK


def _options(element: str, service: str, *, is_ashrae: bool) -> Options:
    by_service = (
        {"heating_duct": _("A duct that only heats"), "cooling_duct": _("A duct that only cools")} if is_ashrae else {}
    )
    if element == "pipe":
        services = {"": _("A pipe"), "duct": _("A round duct"), **by_service}
    else:
        services = {"": _("A duct that heats and cools"), **by_service} if element == "duct" else {}
    if is_duct(element, service):
        positions = {
            "": NO_SPECIAL_CASE,
            "run_out": _("A run-out under 10 ft"),
            "indirect": _("In indirectly conditioned space"),
            "indirect_return": _("A return in indirectly conditioned space"),
        }
        return {
            "service": services,
            "climate_zone": {zone: str(zone) for zone in range(9)},
            "location": {**LOCATIONS, "indoor": _("In unconditioned space")},
            "position": positions if is_ashrae else {},
        }
    if element != "pipe":
        return {}
    return {
        "service": services,
        "position": {"": NO_SPECIAL_CASE, "partition": _("In a partition, within conditioned space")},
        "edition": {"": "2022", "2019": "2019"} if is_ashrae else {},
    }


def _read(record: Recorder, problem: Problem, code: Code, *, pipes: str, ducts: str) -> Reading:
    if is_duct(problem.element.type, code.service):
        return read_duct(record, problem, code, Message(ducts))
    clause = Message(pipes, year=code.edition or "2022")
    if problem.element.type == "pipe":
        return read_pipe(record, problem, code, clause)
    return Reading(clause, outside=(outside(_("The code's tables are for pipes and ducts.")),))


ASHRAE = Rule(
    key="ashrae-90.1",
    title=_("ASHRAE 90.1 (US)"),
    edition=_("ASHRAE Standard 90.1"),
    caveats=(
        _SECOND_HAND,
        _(
            "Its list of exemptions was not seen. Addendum bt to the 2022 edition extends the heating rows to "
            "process pipes."
        ),
    ),
    reference_w_mk=_USUAL_W_MK,
    options=partial(_options, is_ashrae=True),
    read=partial(_read, pipes=_("{year} edition, tables 6.8.3-1 and 6.8.3-2"), ducts=_("2019 edition, table 6.8.2")),
)
IECC = Rule(
    key="iecc",
    title=_("IECC (US)"),
    edition=_("International Energy Conservation Code"),
    caveats=(
        _SECOND_HAND,
        _(
            "It exempts fluids that no fossil fuel or electricity heats or cools, piping within rated equipment, and "
            "radiant sections. Its R-value route for pipes is not offered."
        ),
    ),
    reference_w_mk=_USUAL_W_MK,
    options=partial(_options, is_ashrae=False),
    read=partial(
        _read, pipes=_("C403.12.3 of 2021, C403.13.3 of 2024"), ducts=_("C403.12.1 of 2021, C403.13.1 of 2024")
    ),
)
