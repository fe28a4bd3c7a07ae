"""The working that a reader sees: formulas that typeset themselves, the recorder, messages and ranges."""

from .expressions import Constant, Expression, Operation, Variable
from .formulas import Formula, formula, renamed, summation
from .messages import (
    SI_UNITS,
    Fault,
    InputError,
    Kind,
    Measure,
    Message,
    Notice,
    applicable,
    gettext_noop,
    refuse,
    temperature,
)
from .procedure import SILENT, Column, Datum, Entry, Recorder, Row, Section, Step, Table, Term
from .ranges import AIR, DIAMETER, EMISSIVITY, FLUID, MAX_LAYERS, Range

__all__ = [
    "AIR",
    "DIAMETER",
    "EMISSIVITY",
    "FLUID",
    "MAX_LAYERS",
    "SILENT",
    "SI_UNITS",
    "Column",
    "Constant",
    "Datum",
    "Entry",
    "Expression",
    "Fault",
    "Formula",
    "InputError",
    "Kind",
    "Measure",
    "Message",
    "Notice",
    "Operation",
    "Range",
    "Recorder",
    "Row",
    "Section",
    "Step",
    "Table",
    "Term",
    "Variable",
    "applicable",
    "formula",
    "gettext_noop",
    "refuse",
    "renamed",
    "summation",
    "temperature",
]
