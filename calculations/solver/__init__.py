"""The physics of insulation: SI only, no Django, no I/O. docs/interface.md says which functions take arrays."""

from .air_gaps import AirGap, AirGapResult, air_gap
from .balance.bridges import BridgeResult
from .balance.element import HeatFlow, heat_flow
from .balance.face import FaceResult
from .codes import CODES, Code
from .economics.costs import Option, Prices
from .economics.optimum import Economics, economic_thickness
from .model.commercial import SERIES, ThicknessSeries
from .model.conductivity import ConductivityTable
from .model.elements import ELEMENTS, BoxTank, CylindricalTank, Duct, Element, Pipe, Sphere, Wall
from .model.options import Bridges, Burial, Design, Fitting
from .model.problem import Ambient, Layer, Problem, Shell
from .sizing.compliance import Compliance, check_code
from .sizing.limits import Limits
from .sizing.thickness import SizedLayer, Sizing, size_insulation, size_where_possible
from .standards import STANDARDS
from .transient.line import Flow, Station, TemperatureDrop, temperature_drop
from .transient.standstill import Contents, Cooling, Moment, Standstill, cooling
from .working.messages import Fault, InputError, Measure, Message, Notice
from .working.procedure import Recorder

__all__ = [
    "CODES",
    "ELEMENTS",
    "SERIES",
    "STANDARDS",
    "AirGap",
    "AirGapResult",
    "Ambient",
    "BoxTank",
    "BridgeResult",
    "Bridges",
    "Burial",
    "Code",
    "Compliance",
    "ConductivityTable",
    "Contents",
    "Cooling",
    "CylindricalTank",
    "Design",
    "Duct",
    "Economics",
    "Element",
    "FaceResult",
    "Fault",
    "Fitting",
    "Flow",
    "HeatFlow",
    "InputError",
    "Layer",
    "Limits",
    "Measure",
    "Message",
    "Moment",
    "Notice",
    "Option",
    "Pipe",
    "Prices",
    "Problem",
    "Recorder",
    "Shell",
    "SizedLayer",
    "Sizing",
    "Sphere",
    "Standstill",
    "Station",
    "TemperatureDrop",
    "ThicknessSeries",
    "Wall",
    "air_gap",
    "check_code",
    "cooling",
    "economic_thickness",
    "heat_flow",
    "size_insulation",
    "size_where_possible",
    "temperature_drop",
]
