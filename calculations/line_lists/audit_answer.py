"""An audit as a plant manager reads it: what it costs, what it saves, and what to do first."""

from collections.abc import Sequence
from itertools import accumulate

from thermal_calc.common.charts import Chart, Series
from thermal_calc.common.language import gettext as _
from thermal_calc.common.tables import DataTable, heading
from thermal_calc.common.units import UnitSystem

from ..pages.presentation.answer import Answer, Figure, duration, round_money
from ..pages.report import answer_part, compile_report, dated
from .listing import by_payback
from .summary import StoredRow, Summary

_LISTED, _MOST_POINTS = 15, 60


def audit_answer(rows: Sequence[StoredRow], summary: Summary, units: UnitSystem) -> Answer:
    currency = summary["currency"]
    audited = [row for row in rows if row.counts and row.results.saving_w is not None]
    work = sorted((row for row in audited if row.results.saving_w), key=by_payback)
    saved, invested, watts, co2_kg = (
        [getattr(row.results, name) for row in work]
        for name in ("saving_per_year", "investment", "saving_w", "co2_saved_kg")
    )
    now_w = sum(abs(row.results.heat_flow_w or 0) for row in audited)
    share = _("%(heat)s, or %(share)s of today's") % {
        "heat": units.brief(sum(watts), "heat_flow"),
        "share": units.brief(sum(watts) / (now_w or 1), "fraction"),
    }
    figures = [
        Figure(_("Saved each year"), round_money(sum(saved)), currency, share),
        Figure(_("Investment"), round_money(sum(invested)), currency),
        Figure(_("Payback"), *(duration(sum(invested) / sum(saved)) if sum(saved) > 0 else ("–", ""))),
        Figure.of(_("CO₂ saved each year"), sum(co2_kg), "mass", units),
    ]
    counts = {"work": len(work), "sound": len(audited) - len(work), "others": len(rows) - len(audited)}
    remarks = [
        _("Lines that need work: %(work)s. Sound, and left alone: %(sound)s. Rows that were not audited: %(others)s.")
        % counts
    ]
    quick = sum(by_payback(row) <= 1 for row in work)
    if 0 < quick < len(work):
        amounts = {
            "count": quick,
            "cost": round_money(sum(invested[:quick])),
            "saving": round_money(sum(saved[:quick])),
            "currency": currency,
        }
        remarks.append(
            _(
                "Those that pay back within a year (%(count)s) cost %(cost)s %(currency)s, and save %(saving)s "
                "%(currency)s a year."
            )
            % amounts
        )
    answer = Answer(summary["standard"], figures, remarks=remarks, assumptions=_assumptions(summary["audit"]))
    if doubted := sum(row.status == "warning" for row in work):
        answer.remarks.append(
            _("Lines that need work and have a warning in the list, if only that they miss a limit today: %(count)s.")
            % {"count": doubted}
        )
    if work:
        answer.charts.append(_chart(invested, saved, currency))
        answer.tables.append(_first_jobs(work, currency, units))
    return answer


def _assumptions(kind: str) -> list[str]:
    return [
        _("The proposal is the thickness of least present cost, within the limits.")
        if kind == "economic"
        else _("The proposal is the thinnest on sale that meets the limits."),
        _("The insulation in place is dry and whole, and of the row's own insulant. Damaged insulation loses more."),
        _("A new layer replaces the old one at full price. Stripping and scaffolding are not priced."),
        _(
            "Bare valves and flanges on an insulated line get covers, priced by their bare area and the line's "
            "thickness."
        ),
        _("The same temperatures hold in every hour, and the payback is simple."),
    ]


def _chart(invested: Sequence[float], saved: Sequence[float], currency: str) -> Chart:
    x, y = (list(accumulate(amounts, initial=0.0)) for amounts in (invested, saved))
    kept = [*range(0, len(x) - 1, -(-len(x) // _MOST_POINTS)), len(x) - 1]
    series = Series(_("Saved each year"), [x[one] for one in kept], [y[one] for one in kept], dots=len(x) < 20)
    title = _("Saving against investment, taking the quickest paybacks first")
    return Chart("audit", title, heading(_("Investment"), currency), heading(_("Saved each year"), currency), [series])


def _first_jobs(work: Sequence[StoredRow], currency: str, units: UnitSystem) -> DataTable:
    def cells(row: StoredRow) -> list[str]:
        found = row.results
        now, proposed = (units.number(one or 0, "thickness") for one in (found.thickness_m, found.proposed_thickness_m))
        jobs = [f"{now} → {proposed} {units.symbol('thickness')}"] * (now != proposed) + [
            _("cover the fittings")
        ] * bool(found.bare_fittings_m2)
        money = (round_money(amount or 0) for amount in (found.investment, found.saving_per_year))
        return [
            row.values.get("tag") or row.name,
            ", ".join(jobs),
            *money,
            "–" if found.payback_years is None else " ".join(duration(found.payback_years)),
        ]

    headings = [
        _("Line"),
        _("Work"),
        heading(_("Investment"), currency),
        heading(_("Saved each year"), currency),
        _("Payback"),
    ]
    caption = _("What to do first") + f" ({_LISTED} / {len(work)})" * (len(work) > _LISTED)
    return DataTable(caption, headings, [cells(row) for row in work[:_LISTED]])


def audit_report(name: str, rows: Sequence[StoredRow], summary: Summary, units: UnitSystem) -> bytes:
    facts = [(_("List"), name), (_("Method"), summary["standard"]), dated()]
    part = answer_part(_("Insulation audit"), facts, audit_answer(rows, summary, units), summary["inputs"])
    return compile_report([part | {"details_first": True, "signed": True}], units)
