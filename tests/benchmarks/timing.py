import math
import time

from scipy.optimize import brentq


def best_times(*actions, repeats=7):
    """The least time of each action over several rounds. Taking turns exposes them all to the same disturbances."""
    times = [math.inf] * len(actions)
    for _round in range(repeats + 1):
        for number, action in enumerate(actions):
            start = time.perf_counter()
            action()
            times[number] = min(times[number], time.perf_counter() - start)
    return times


def report(name, ratio, *, at_least=None, at_most=None, detail=""):
    met = (at_least is None or ratio >= at_least) and (at_most is None or ratio <= at_most)
    target = f"≥ {at_least}" if at_least else f"≤ {at_most:.4g}" if at_most is not None else ""
    print(f"{name:<84}{ratio:>9.4g}  {target:<9}{'' if met else 'MISSED '}{detail}", flush=True)


def plain_pipe(diameter, thickness, conductivity, fluid, air, emissivity):
    """The baseline: an ISO 12241 horizontal pipe in still air, in plain Python. Gives the surface and the loss."""
    outer = diameter + 2 * thickness
    resistance = math.log(outer / diameter) / (2 * math.pi * conductivity)

    def imbalance(surface):
        difference, hot, cold = abs(surface - air), surface + 273.15, air + 273.15
        convection = (
            1.25 * (difference / outer) ** 0.25 if outer**3 * difference <= 10 else 1.21 * difference ** (1 / 3)
        )
        h = emissivity * 5.67e-8 * (hot**2 + cold**2) * (hot + cold) + convection
        return (fluid - surface) / resistance - h * math.pi * outer * (surface - air)

    surface = brentq(imbalance, air, fluid, xtol=1e-6)
    return surface, (fluid - surface) / resistance
