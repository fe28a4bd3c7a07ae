"""Each line as it is, against as it is proposed: to the limits, or at the economic thickness."""

from typing import Any

import numpy as np

from thermal_calc.common.language import gettext as _

from .. import service
from ..service.requests import EconomicsRequest, HeatFlowRequest
from ..solver.balance import layer_volume_m3, outer_area_m2
from ..solver.economics import Optima, investment, yearly_energy
from .batch import Batch, Batches
from .columns import FITTINGS
from .defaults import Defaults
from .line import WARNING, Line
from .requests import ByMeaning


def audit(lines: list[Line], given: list[Line], defaults: Defaults, batches: Batches) -> None:
    """`given` are the lines whose row states what they have now."""
    known, audited = set(map(id, given)), []
    for line in (one for one in lines if one.pending):
        if id(line) not in known:
            line.flag(WARNING, _("It cannot be audited without the thickness that it has now. Write 0 if it is bare."))
        elif line.results.heat_flow_w is None:
            line.flag(WARNING, _("It cannot be audited without its length."))
        elif not line.values.get("only_in_the_cold"):
            audited.append(line)
        # In an audit, only new work is billed.
        line.results = line.results._replace(jacket_m2=None, volume_m3=None)
    for line in audited:
        found, has_m = line.results, line.values["thickness"]
        falls_short = found.required_thickness_m is not None and found.required_thickness_m > has_m + 1e-5
        line.results = found._replace(proposed_thickness_m=found.to_buy_m if falls_short else has_m)
    prices = {f"economics.{name}": value for name, value in defaults["prices"].items()}
    if defaults["audit"] == "economic":
        for batch in batches.of([line for line in audited if line.values.get("purpose") != "none"], _without_fittings):
            _at_least_cost(batch, prices)
    for batch in batches.of(audited, _as_proposed):
        _compare(batch, defaults["prices"])


def _without_fittings(line: Line) -> ByMeaning:
    return {name: value for name, value in line.values.items() if name not in FITTINGS}


def _at_least_cost(batch: Batch, prices: ByMeaning) -> None:
    if "medium" in batch.names:
        batch.lines[0].flag(WARNING, _("With a medium, the proposal is to the limits, and not to the least cost."))
        return

    def run() -> Optima:
        now_m = np.array([row["thickness"] for row in batch.rows])
        return service.economics_where_possible(batch.request(EconomicsRequest, **prices), now_m)

    if (found := batch.solved(run, WARNING)) is not None:
        unmet = np.any([np.broadcast_to(one.applies, len(batch.lines)) for one in found.unmet], axis=0)
        batch.keep(
            proposed_thickness_m=np.where(unmet, [row["thickness"] for row in batch.rows], found.commercial_thickness_m)
        )


def _as_proposed(line: Line) -> ByMeaning:
    """An insulated line gets covers on its bare valves and flanges."""
    values: dict[str, Any] = line.values | {"thickness": line.results.proposed_thickness_m}
    if values["thickness"]:
        values.pop("bare_emissivity", None)
        for name in ("valves", "flanges"):
            if name in values:
                values[f"insulated_{name}"] = values.get(f"insulated_{name}", 0.0) + values.pop(name)
    return values


def _compare(batch: Batch, prices: ByMeaning) -> None:
    solved = batch.solved(lambda: service.heat_flow(batch.request(HeatFlowRequest)), WARNING)
    if solved is None:
        return
    result = solved.result
    now_m, now_w, bare_m2 = np.array(
        [(line.values["thickness"], line.results.heat_flow_w, line.results.bare_fittings_m2) for line in batch.lines]
    ).T
    proposed_m = result.body.thickness_m[0]
    is_new, covered_m2 = proposed_m != now_m, bare_m2 * (proposed_m > 0)
    area_m2, volume_m3 = outer_area_m2(result.faces) * is_new, layer_volume_m3(result.faces, 0) * is_new
    invested = investment(
        prices["cost_per_m2"], area_m2 + covered_m2, prices["cost_per_m3"], volume_m3 + covered_m2 * proposed_m
    )
    saving_w = np.where(is_new | (covered_m2 > 0), abs(now_w) - abs(result.heat_flow_w), 0.0)
    saved_kwh = np.sign(saving_w) * yearly_energy(saving_w, prices["hours_per_year"], prices["efficiency"])
    saved = saved_kwh * prices["energy_price_per_kwh"]
    batch.flag(WARNING, (one for one in result.warnings if one.code == "service_temperature"), is_new)
    for case in np.flatnonzero((now_w < 0) & (saving_w != 0) & (prices["efficiency"] <= 1)).tolist():
        batch.lines[case].flag(
            WARNING, _("Its gain is priced as a boiler's heat. Audit cold lines apart, with a chiller's COP.")
        )
    batch.keep(
        jacket_m2=np.where(is_new, area_m2, np.nan),
        volume_m3=np.where(is_new, volume_m3, np.nan),
        saving_w=saving_w,
        saving_per_year=saved,
        co2_saved_kg=saved_kwh * prices["co2_kg_per_kwh"],
        investment=invested,
        payback_years=invested / np.where(saved > 0, saved, np.nan),
    )
