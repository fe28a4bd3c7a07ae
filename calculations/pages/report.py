"""The PDF report. The template is fixed and all text reaches it as JSON data, so nothing typed can act as markup."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import asdict, replace
from typing import Any

from django.conf import settings
from django.utils import timezone

from thermal_calc import __version__
from thermal_calc.common.language import current_language
from thermal_calc.common.language import gettext as _
from thermal_calc.common.numbers import decimal_mark
from thermal_calc.common.sheets.workbook import Sheet, as_workbook
from thermal_calc.common.tables import DataTable, heading
from thermal_calc.common.turns import take_turn
from thermal_calc.common.units import Kind, UnitSystem

from ..solver.working import Entry
from .forms.form import CaseForm
from .presentation.answer import Answer, Drawing, chosen_view
from .presentation.notations import TYPST
from .presentation.procedure import Block, cell_text, procedure_blocks

# Past this a link fills pages, and typst refuses one of 8,000 bytes.
_LONGEST_LINK = 2000
_USUAL_PICTURES = 3

# What the template shows of one calculation.
Part = dict[str, Any]


def render_report(
    title: str, form: CaseForm, answer: Answer, entries: Sequence[Entry], link: str, *, every_step: bool = False
) -> bytes:
    """A page or two to sign, then the final pass. `every_step` adds each iteration's working, and every chart."""
    part = calculation_part(title, form, answer, entries, every_step=every_step)
    is_printable = len(link) <= _LONGEST_LINK
    about = _("Permanent link") if is_printable else _("The permanent link is too long to print. Every input is above.")
    return compile_report([part | {"signed": True, "link": link * is_printable, "about_link": about}], form.units)


def calculation_part(
    title: str, form: CaseForm, answer: Answer, entries: Sequence[Entry] = (), *, every_step: bool = False
) -> Part:
    workings: list[Block] = []
    blocks = procedure_blocks(entries, TYPST, decimal_mark())
    blocks = _set_workings_aside(blocks if every_step else _final_pass(blocks), workings, "")
    grids = {
        one.key: one for one in (*answer.views[:1], chosen_view(answer, form.hidden.get("view")), *answer.grids) if one
    }
    part = answer_part(title, report_facts(form, answer), answer, list(stated_inputs(form)))
    return part | {
        "pictures": part["pictures"][: None if every_step else _USUAL_PICTURES],
        "landscape": bool(answer.views),
        "grids": [
            {"parts": [_table(one) for one in grid.on_paper()], "legend": grid.legend} for grid in grids.values()
        ],
        "conductivities": [_table(one) for one in _conductivity_tables(answer, form)],
        "procedure": blocks,
        "workings": workings,
        "about_procedure": _("In SI units. Numbers are rounded only for display.")
        + ("" if every_step else " " + _("The iterations that lead to the final pass are left out.")),
    }


def answer_part(title: str, facts: Sequence[tuple[str, str]], answer: Answer, inputs: Sequence[dict[str, Any]]) -> Part:
    pictures = [*answer.drawings, *(Drawing(one.title, one.svg) for one in answer.charts)]
    return {
        "title": _printable(title),
        "facts": facts,
        "figures": [asdict(figure) for figure in answer.figures],
        "warnings": answer.warnings,
        "remarks": answer.remarks,
        "assumptions": answer.assumptions,
        "inputs": inputs,
        "pictures": [asdict(one) for one in pictures],
        "tables": [_table(table) for table in (*_unfolded(answer), *answer.tables)],
        **dict.fromkeys(("landscape", "signed", "details_first", "cover"), False),
        **dict.fromkeys(("grids", "conductivities", "procedure", "workings"), ()),
        **dict.fromkeys(("link", "about_link", "about_procedure"), ""),
    }


def compile_report(parts: Sequence[Part], units: UnitSystem) -> bytes:
    """Each part starts a page. The first names the whole."""
    import typst

    data = {
        "language": (current_language() or "en")[:2],
        "program": f"Thermal Calc {__version__}",
        "paper": "us-letter" if units.key == "us" else "a4",
        "parts": parts,
        "words": {
            "result": _("Result"),
            "warning": _("Warning."),
            "assumptions": _("What this assumes"),
            "inputs": _("Inputs"),
            "details": _("Details"),
            "procedure": _("Procedure"),
            "workings": _("Appendix: the working of each row"),
            "signed": _("Checked and signed"),
            "caveat": _(
                "It follows published accounts of ISO 12241:2008 and ASTM C680. Neither body has checked or endorsed "
                "it."
            ),
        },
    }
    template = (settings.RESOURCES / "templates" / "calculations" / "report.typ").read_bytes()
    # A lone surrogate is no character, and the compiler would refuse the whole report for it.
    text = json.dumps(data, default=str, ensure_ascii=False).encode(errors="replace").decode()
    take_turn(is_heavy=True)
    return typst.compile(template, sys_inputs={"data": text}, ignore_system_fonts=True)


def dated() -> tuple[str, str]:
    return _("Date"), timezone.now().strftime("%Y-%m-%d %H:%M UTC")


def render_workbook(title: str, form: CaseForm, answer: Answer, link: str) -> bytes:
    """The answer's matrices, and what they rest on."""
    facts = [*report_facts(form, answer), (_("Program"), f"Thermal Calc {__version__}")]
    rows = [(_("Item"), _("Value")), *facts, *stated_basis(form, answer), (_("Permanent link"), link)]
    sheets = [
        *(grid.sheet() for grid in (*answer.views, *answer.grids)),
        Sheet(_("Design basis"), rows, title, widths=(45, 90)),
    ]
    return as_workbook(sheets, letter_paper=form.units.key == "us")


def stated_basis(form: CaseForm, answer: Answer) -> list[tuple[str, str]]:
    """All that a result rests on, as a workbook's rows."""
    basis = [(f"{group['title']}: {label}", text) for group in stated_inputs(form) for label, text in group["values"]]
    for table in _conductivity_tables(answer, form):
        basis.append((f"{table.caption}. {': '.join(table.headings)}", "; ".join(map(": ".join, table.rows))))
    basis += ((_("Warning."), text) for text in answer.warnings)
    return basis + [(_("What this assumes"), text) for text in (*answer.remarks, *answer.assumptions)]


def figure_cell(text: str) -> float | str:
    """A figure that was written for a reader, as a workbook's number if it is one."""
    try:
        return float(text.replace("\u202f", "").replace("−", "-").replace(",", "."))
    except ValueError:
        return text


def report_facts(form: CaseForm, answer: Answer) -> list[tuple[str, str]]:
    (identity,) = (group for group in form.groups if group.key == "report")
    typed = ((str(each.label), _printable(form.typed[name])) for name, each in identity.fields.items())
    return [*((label, text) for label, text in typed if text), (_("Method"), answer.method), dated()]


def _printable(text: str) -> str:
    return " ".join("".join(one if one.isprintable() else " " for one in text).split())


def _table(table: DataTable) -> dict[str, Any]:
    return {
        "caption": table.caption,
        "headings": table.headings,
        "rows": table.rows,
        "words": table.words,
        "notes": table.notes,
    }


def _unfolded(answer: Answer) -> Iterator[DataTable]:
    for fold in answer.folds.items if answer.folds else ():
        yield replace(fold.table, caption=" ".join([f"{fold.title}.", fold.note, fold.warning]).strip())


def stated_inputs(form: CaseForm) -> Iterator[dict[str, Any]]:
    """What the calculation took, in the report's units, whatever unit it was typed in."""
    for group in (group for group in form.groups if group.key != "report"):
        stated = [
            (str(field.label), _printable(field.as_read(form.cleaned_data[name])))
            for name, field in group.fields.items()
            if form.cleaned_data[name] not in (None, False) or (form.cleaned_data[name] == 0 and field.has_numbers)
            if field.in_report
        ]
        if stated:
            yield {"title": group.title.partition(":")[0], "values": stated}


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


def _final_pass(blocks: list[Block]) -> list[Block]:
    """Without what a page folds away, and without the searches, whose outcome the final pass proves."""
    kept = []
    for block in blocks:
        if block["type"] == "section":
            if not (block["folded"] or block["searching"]):
                kept.append(block | {"entries": _final_pass(block["entries"])})
        elif block["type"] == "table":
            kept.append(block | {"rows": [row | {"entries": []} for row in block["rows"]]})
        else:
            kept.append(block)
    return kept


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
