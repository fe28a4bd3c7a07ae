"""A step can be arithmetically right and still put a number under another layer's symbol."""

from collections import defaultdict

import pytest

from calculations.solver import ConductivityTable, Layer, Limits, Message, Pipe, Recorder, heat_flow, size_insulation
from calculations.solver.working import Datum, Section, Step
from tests.support import ASTM, ISO, thesis_pipe


def flattened(entries):
    for entry in entries:
        yield from flattened(entry.entries) if isinstance(entry, Section) else [entry]


@pytest.mark.parametrize(
    ("standard", "sizes"),
    [(ISO, {"D": 0.2, "D_1": 0.26, "D_e": 0.36}), (ASTM, {"r": 0.1, "r_1": 0.13, "r_e": 0.18})],
)
def test_each_size_and_temperature_stands_under_its_own_symbol(standard, sizes):
    record, shown = Recorder(), defaultdict(list)
    pipe = thesis_pipe(standard=standard, element=Pipe(0.2), layers=(Layer(0.03, 0.07), Layer(0.05, 0.04)))
    body = heat_flow(pipe, record).body
    for step in (entry for entry in flattened(record.entries) if isinstance(entry, Step)):
        symbols = (step.formula.symbol, *step.formula.symbols)
        for symbol, value in zip(symbols, (step.value, *step.arguments), strict=True):
            shown[symbol].append(value)
    for symbol, value in (sizes | {"d_1": 0.03, "d_2": 0.05, "theta_1": body.interface_c[1]}).items():
        assert shown[symbol] == pytest.approx([value] * max(len(shown[symbol]), 1)), symbol


@pytest.mark.parametrize(("low_c", "high_c", "extended"), [(0, 300, []), (50, 300, [2]), (0, 299, [1])])
def test_any_extension_of_a_table_is_owned_up_to(low_c, high_c, extended):
    record, table = Recorder(), ConductivityTable.of([(low_c, 0.04), (high_c, 0.08)])
    heat_flow(thesis_pipe(layers=(Layer(0.1, conductivity_table=table),) * 2), record)
    notes = [entry for entry in flattened(record.entries) if isinstance(entry, Message) and "hottest" in entry.values]
    assert [note.values["number"] for note in notes] == extended


def test_the_limits_are_among_the_data():
    record = Recorder()
    size_insulation(thesis_pipe(layers=(Layer(None, 0.05),)), Limits(heat_flow_w_m=150, surface_c=45), record)
    data = {(one.symbol, one.value, one.unit) for one in flattened(record.entries[:1]) if isinstance(one, Datum)}
    assert {("q_l", 150, "W/m"), ("theta_s", 45, "°C")} <= data
