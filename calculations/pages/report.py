"""The PDF report. The template is fixed and all text reaches it as JSON data, so nothing typed can act as markup."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import asdict, replace
from typing import Any

import typst
from django.conf import settings
from django.utils import timezone
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from thermal_calc import __version__
from thermal_calc.common.numbers import decimal_mark
from thermal_calc.common.tables import DataTable, heading
from thermal_calc.common.units import Kind

from ..solver.working import Entry
from .forms.form import CaseForm
from .presentation.answer import Answer, Drawing
from .presentation.notations import TYPST
from .presentation.procedure import Block, cell_text, procedure_blocks


def render_report(title: str, form: CaseForm, answer: Answer, entries: Sequence[Entry], link: str) -> bytes:
    workings: list[Block] = []
    (identity,) = (group for group in form.groups if group.key == "report")
    data = {
        "language": (get_language() or "en")[:2],
        "title": title,
        "program": f"Thermal Calc {__version__}",
        "link": link,
        "facts": [
            *(
                [each.label, _printable(form.typed[name])]
                for name, each in identity.fields.items()
                if form.typed[name].strip()
            ),
            [_("Method"), answer.method],
            [_("Date"), timezone.now().strftime("%Y-%m-%d %H:%M UTC")],
        ],
        "figures": [asdict(figure) for figure in answer.figures],
        "warnings": answer.warnings,
        "remarks": answer.remarks,
        "assumptions": answer.assumptions,
        "inputs": [_table(one) for one in (_inputs(form), *_conductivity_tables(answer, form))],
        "pictures": [
            asdict(one) for one in (*answer.drawings, *(Drawing(one.title, one.svg) for one in answer.charts))
        ],
        "tables": [_table(table) for table in (*_unfolded(answer), *answer.tables)],
        "procedure": _set_workings_aside(procedure_blocks(entries, TYPST, decimal_mark()), workings, ""),
        "workings": workings,
        "words": {
            "result": _("Result"),
            "warning": _("Warning."),
            "assumptions": _("What this assumes"),
            "inputs": _("Inputs"),
            "details": _("Details"),
            "procedure": _("Procedure"),
            "in_si": _("In SI units. Numbers are rounded only for display."),
            "workings": _("Appendix: the working of each row"),
            "link": _("Permanent link"),
            "signed": _("Checked and signed"),
            "caveat": _(
                "It follows published accounts of ISO 12241:2008 and ASTM C680, and is not certified by either body."
            ),
        },
    }
    template = (settings.RESOURCES / "templates" / "calculations" / "report.typ").read_bytes()
    return typst.compile(template, sys_inputs={"data": json.dumps(data, default=str)}, ignore_system_fonts=True)


def _printable(text: str) -> str:
    return " ".join("".join(one if one.isprintable() else " " for one in text).split())


def _table(table: DataTable) -> dict[str, Any]:
    return {"caption": table.caption, "headings": table.headings, "rows": table.rows, "words": table.words}


def _unfolded(answer: Answer) -> Iterator[DataTable]:
    for fold in answer.folds.items if answer.folds else ():
        yield replace(fold.table, caption=" ".join([f"{fold.title}.", fold.note, fold.warning]).strip())


def _inputs(form: CaseForm) -> DataTable:
    """What the calculation took, in the report's units, whatever unit it was typed in."""
    rows = []
    for group in (group for group in form.groups if group.key != "report"):
        stated = [
            (str(field.label), _printable(field.as_read(form.cleaned_data[name])))
            for name, field in group.fields.items()
            if form.cleaned_data[name] is not None and field.in_report
        ]
        rows += [["" if number else group.title, label, text] for number, (label, text) in enumerate(stated)]
    return DataTable("", [], rows, words=True)


def _conductivity_tables(answer: Answer, form: CaseForm) -> Iterator[DataTable]:
    units = form.units
    kinds: tuple[Kind, Kind] = ("temperature", "conductivity")
    headings = [
        heading(label, units.symbol(kind))
        for label, kind in zip((_("Temperature"), _("Conductivity")), kinds, strict=True)
    ]
    for number, layer in enumerate(answer.problem.layers if answer.problem else (), start=1):
        if layer.conductivity_table is not None:
            caption = ". ".join(
                filter(
                    None, [_("Conductivity table of layer %(number)s") % {"number": number}, layer.name, layer.source]
                )
            )
            rows = [
                [units.number(value, kind, trim=True) for value, kind in zip(point, kinds, strict=True)]
                for point in layer.conductivity_table.points
            ]
            yield DataTable(caption, headings, rows)


def _set_workings_aside(blocks: list[Block], workings: list[Block], place: str) -> list[Block]:
    """On paper a row cannot open, so each row's working moves to an appendix, named after where it came from."""
    for block in blocks:
        if block["type"] == "section":
            _set_workings_aside(block["entries"], workings, f"{place}{block['title']} › ")
        for row in block.get("rows", ()):
            row["cells"] = [cell_text(cell) for cell in row["cells"]]
            if entries := row.pop("entries"):
                title = f"{place}{block['columns'][0]['title']} {row['cells'][0]}"
                workings.append({"type": "section", "title": title, "entries": entries})
    return blocks
