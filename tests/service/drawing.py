"""Requests drawn at random, as JSON bodies. Each input that a body states has an effect on its calculation."""

from calculations.reference.pipe_sizes import PIPE_SIZES
from calculations.service.requests import HeatTracingRequest, parts
from calculations.solver import CODES, ELEMENTS, STANDARDS
from calculations.solver.fluids import MEDIA, Gas


class Drawing:
    def __init__(self, random):
        self.random = random

    def number(self, low, high):
        return float(f"{self.random.uniform(low, high):.{self.random.choice([2, 4, 9])}g}")

    def chance(self, share=0.3):
        return self.random.random() < share

    def one_of(self, *choices):
        return self.random.choice(choices)

    def some(self, **ranges):
        return {name: self.number(*between) for name, between in ranges.items() if self.chance(0.5)}

    def all(self, **ranges):
        return {name: self.number(*between) for name, between in ranges.items()}

    def element(self, kind, has_wind_options):
        element = {"type": kind} | {name: self.number(0.1, 3) for name in ELEMENTS[kind].dimensions}
        if not (has_wind_options and self.chance()):
            element.pop("wind_length_m", None)
        if ELEMENTS[kind].orientations:
            element["orientation"] = self.one_of(*ELEMENTS[kind].orientations)
        if kind == "pipe" and self.chance():
            element["outer_diameter_m"] = self.one_of(*PIPE_SIZES).outer_diameter_m
        return element

    def layer(self, has_ends=False):
        table = [[self.number(0, 50), self.number(0.02, 0.05)], [self.number(90, 400), self.number(0.05, 0.1)]]
        material = self.one_of(
            self.all(conductivity_w_mk=(0.02, 0.1)), {"conductivity_table": table}, {"product": "pyrogel-xte"}
        )
        ends = self.some(end_thickness_m=(0.01, 0.2)) if has_ends else {}
        return (
            self.all(thickness_m=(0.01, 0.2))
            | material
            | ends
            | self.some(min_service_c=(-90, 0), max_service_c=(90, 700))
        )

    def medium(self, takes_velocity):
        substance = self.one_of(*MEDIA.values())
        values = self.all(
            pressure_pa=(2e4, 2e6),
            density_kg_m3=(1, 900),
            viscosity_pa_s=(1e-5, 0.1),
            conductivity_w_mk=(0.02, 0.6),
            specific_heat_j_kgk=(900, 4000),
            mass_fraction=(0.1, 0.5),
        )
        values["name"] = self.one_of(*(substance.names or [None]))
        used = [*substance.needs, *(name for name in substance.may_use if name in values and self.chance(0.5))]
        flow = self.some(velocity_m_s=(0.1, 9)) if takes_velocity and not substance.is_saturated else {}
        return {"type": substance.key} | {name: values[name] for name in used} | flow

    def shell(self):
        return self.all(thickness_m=(0.001, 0.01), conductivity_w_mk=(0.2, 50))

    def fitting(self):
        size = self.one_of(self.all(equivalent_length_m=(0.5, 5)), self.all(bare_area_m2=(0.1, 2)))
        named = {"name": self.one_of("valves", "flanges", "other", "Y-strainer & co")}
        if self.chance():
            kind, state = self.one_of("valve", "flange"), self.one_of({"insulated": True}, {"pressure_class": 300}, {})
            named, size = {"name": f"{kind}s", "kind": kind}, state
        return named | size | self.some(count=(1, 9), emissivity=(0.1, 0.9))

    def duty(self, kinds=tuple(ELEMENTS), *, to_size=0, takes_velocity=True, bridges=True):
        standard, kind = self.one_of(*STANDARDS.values()), self.one_of(*kinds)
        is_line = ELEMENTS[kind].is_line
        layers = [self.layer(ELEMENTS[kind].has_ends) for _layer in range(self.random.randint(to_size, 3))]
        for layer in self.random.sample(layers, to_size):
            layer.update(thickness_m=None, end_thickness_m=None)
        body = {
            "standard": standard.key,
            "element": self.element(kind, standard.has_wind_options),
            "ambient": self.all(air_c=(-20, 40)),
            "layers": layers,
            **self.all(fluid_c=(-50, 400)),
            **self.some(inner_h_w_m2k=(5, 900)),
        }
        if kind == "pipe" and self.chance():
            body["buried"] = self.all(depth_m=(2, 4), soil_conductivity_w_mk=(0.5, 2))
        else:
            body["ambient"] |= self.some(wind_m_s=(0, 9), relative_humidity=(0.2, 0.9))
            if body["ambient"]["air_c"] < 0 and "relative_humidity" in body["ambient"]:
                body["ambient"]["humidity_over"] = self.one_of("ice", "water")
            body |= {"emissivity": self.one_of(0.13, self.number(0, 1))} | self.some(outer_h_w_m2k=(3, 30))
        if kind == "pipe":
            body["rigid_sections"] = self.chance()
        if standard.has_wind_options:
            body["astm_convection"] = self.one_of("combined", "forced")
        if to_size:
            body["thickness_series"] = self.one_of("metric", "inch", "elastomeric")
        if self.chance():
            body["shell"] = self.shell()
        if self.chance():
            body["medium"] = self.medium(takes_velocity and is_line)
            if MEDIA[body["medium"]["type"]].is_saturated:
                del body["fluid_c"]
        if bridges and is_line and self.chance():
            fittings = [self.fitting() for _fitting in range(self.random.randint(0, 3))]
            body["bridges"] = self.all(supports_fraction=(0.05, 0.3)) | {"fittings": fittings}
        if self.chance():
            body["design"] = self.some(
                joint_factor=(1, 1.2),
                spacer_conductivity_w_mk=(0, 0.01),
                moisture_m3_m3=(0, 0.1),
                moisture_coefficient=(0, 6),
            )
        return body

    def code(self, duty):
        rule, code = self.one_of(*CODES.values()), {"service": ""}
        for option in ("service", "location", "continuous", "position", "insulation_class", "climate_zone", "edition"):
            if choices := rule.options(duty["element"]["type"], code["service"]).get(option):
                code[option] = self.one_of(*choices)
        return {"code": code | {"name": rule.key}} if self.chance(0.5) else {}

    def limits(self, duty):
        limits = self.some(heat_flux_w_m2=(20, 200), surface_c=(30, 60))
        if ELEMENTS[duty["element"]["type"]].is_line:
            limits |= self.some(heat_flow_w_m=(9, 200))
        if "relative_humidity" in duty["ambient"] and self.chance(0.6):
            limits |= {"no_condensation": True} | self.some(dew_margin_k=(0, 2))
        return {"limits": limits | self.code(duty) or self.all(surface_c=(30, 60))}

    def heat_flow(self):
        duty = self.duty()
        return duty | self.code(duty)

    def thickness(self):
        duty = self.duty(to_size=self.one_of(1, 2))
        return duty | self.limits(duty)

    def thickness_table(self):
        body = self.duty(("pipe",), to_size=1, bridges=False)
        body = {name: value for name, value in body.items() if name not in ("medium", "fluid_c")}
        first = self.random.randrange(12)
        sizes = PIPE_SIZES[first : first + self.random.randint(1, 3)]
        body["outer_diameters_m"] = self.one_of(
            [size.outer_diameter_m for size in sizes], [self.number(0.02, 0.5)] * len(sizes)
        )
        body["fluid_temperatures_c"] = [
            self.number(*self.one_of((-30, 15), (45, 180), (45, 600))) for _column in range(3)
        ]
        if self.chance():
            walls_m = [size.wall_m("STD") for size in sizes]
            body |= {"wall_thicknesses_m": walls_m, "shell": {"thickness_m": walls_m[0], "conductivity_w_mk": 50.0}}
        body["flat"] = "buried" not in body and self.chance()
        if self.chance(0.7):
            return body | self.limits(body)
        prices = self.economics()["economics"] | {"quotes": None} | self.all(cost_per_m3=(90, 900))
        return body | {"economics": prices} | (self.limits(body) if self.chance() else {})

    def temperature_drop(self):
        sizing = self.chance()
        body = self.duty(("pipe", "duct"), to_size=int(sizing), takes_velocity=False) | self.all(
            mass_flow_kg_s=(0.1, 9)
        )
        body |= (self.some if "medium" in body else self.all)(specific_heat_j_kgk=(900, 4000))
        if not sizing and self.chance(0.2):
            return body | {"mass_flow_kg_s": None} | self.all(required_outlet_c=(50, 90))
        if self.chance():
            body["volume_flow_m3_s"] = body.pop("mass_flow_kg_s") / 1000
        substance = MEDIA[body["medium"]["type"]] if "medium" in body else None
        if isinstance(substance, Gas) and self.chance(0.7):
            body |= {"pressure_drop": True, "shell": self.shell()} | self.some(roughness_m=(1e-5, 1e-3))
        if substance and "dryness" in substance.may_use:
            body["medium"] |= self.all(dryness=(0.8, 1))
        return body | (self.all(required_outlet_c=(50, 90)) if sizing else {})

    def cooling(self):
        question = self.one_of(
            self.all(until_c=(0, 30)), self.all(after_hours=(1, 90)), self.all(until_c=(0, 30), required_hours=(1, 90))
        )
        body = self.duty(to_size=int("required_hours" in question), takes_velocity=False)
        if "fluid_c" not in body:
            return self.cooling()  # Saturated steam at rest is refused.
        stated = self.some if "medium" in body and body["element"]["type"] != "wall" else self.all
        contents = stated(mass_kg=(1, 900), specific_heat_j_kgk=(900, 4000))
        contents |= self.some(latent_heat_j_kg=(1e5, 4e5), freezes_at_c=(-9, 0), wall_heat_capacity_j_k=(0, 9e3))
        if "shell" in body and self.chance(0.5):
            contents |= {"wall_material": self.one_of("copper", "pvc"), "wall_heat_capacity_j_k": 0}
        if "required_hours" in question:
            question["required_until"] = self.one_of("until_c", "frozen_fraction")
        return body | question | {"contents": contents} | self.some(frozen_fraction=(0.1, 0.9), valve_cut=(0, 0.3))

    def heat_tracing(self):
        heats_up = self.chance(0.5)
        body = self.cooling() if heats_up else self.duty()
        if any(layer["thickness_m"] is None for layer in body["layers"]):
            return self.heat_tracing()
        body = {name: value for name, value in body.items() if name in HeatTracingRequest.model_fields}
        if heats_up:
            body["heat_up"] = self.all(from_c=(-20, 0)) | self.some(
                hours=(1, 9), insulation_heat_capacity_j_m3k=(1e4, 2e5)
            )
        if ELEMENTS[body["element"]["type"]].is_line and self.chance(0.7):
            body["cable"] = self.some(**dict.fromkeys(parts.Cable.model_fields, (1, 9))) | self.all(output_w_m=(5, 60))
            body |= self.some(warmest_air_c=(40, 50))
        return body | self.some(safety_factor=(1, 2))

    def economics(self):
        body = self.duty(to_size=1, bridges=False)
        prices = self.all(
            hours_per_year=(100, 8000),
            energy_price_per_kwh=(0.01, 0.3),
            efficiency=(0.5, 4),
            years=(1, 30),
            discount_rate=(0, 0.1),
        )
        prices |= self.some(
            price_growth=(0, 0.05), co2_kg_per_kwh=(0, 0.4), current_thickness_m=(0, 0.05), bare_emissivity=(0.1, 0.9)
        )
        quotes = {"quotes": [[0.05, self.number(9, 90)], [self.number(0.06, 0.2), 120.0]]}
        prices |= self.one_of(quotes, self.some(cost_per_m2=(9, 90), cost_per_m3=(90, 900)))
        return body | {"economics": prices} | (self.limits(body) if self.chance() else {})

    def recommend(self):
        body = self.duty(to_size=1)
        body["layers"] = [layer if layer["thickness_m"] else {"thickness_m": None} for layer in body["layers"]]
        choice = {"manufacturer": self.one_of(None, "PAROC"), "suitable_forms_only": self.chance()}
        return body | self.limits(body) | choice

    def air_gap(self):
        body = self.all(pipe_diameter_m=(0.02, 0.3), gap_m=(0.005, 0.05), pipe_c=(50, 300), air_c=(0, 30))
        body |= self.all(pipe_emissivity=(0.1, 1), lining_emissivity=(0.1, 1), emissivity=(0.1, 1))
        body |= self.some(eccentricity_m=(0, 0.004), lining_difference_k=(0, 9), surface_difference_k=(0, 3))
        body |= self.one_of(self.all(altitude_m=(0, 3000)), self.all(pressure_pa=(7e4, 1e5)))
        return body | {"layers": [self.layer() for _layer in range(self.one_of(1, 2))]}

    def body(self, call_name):
        return getattr(self, call_name.replace("-", "_"))()
