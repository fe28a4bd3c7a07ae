import math
import statistics
import time

from scipy.optimize import brentq


def typical_times(*actions, repeats=7):
    """A time for each action, such that its ratio to the first is the median of that ratio over the rounds.

    A shared machine changes speed from second to second, so only times within one round can be compared.
    """
    rounds = [[_timed(action) for action in actions] for _round in range(repeats + 1)][1:]
    first = statistics.median(times[0] for times in rounds)
    return [first * statistics.median(times[place] / times[0] for times in rounds) for place in range(len(actions))]


def _timed(action):
    start = time.perf_counter()
    action()
    return time.perf_counter() - start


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
