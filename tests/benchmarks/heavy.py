"""The heaviest pages that the limits allow."""

from urllib.parse import urlencode

PLAIN = "/heat-flow/?procedure=1"


def _table(number):
    return "\n".join(f"{10 * point} {0.03 + 0.001 * number + 1.5e-5 * point**2:.6f}" for point in range(100))


def _layers(count, sized):
    layers = {"layers": count}
    for number in range(1, count + 1):
        layers |= {
            f"layer{number}_table": _table(number),
            f"layer{number}_thickness": "" if number in sized else 5,
        }
    return layers | {f"layer{sized[-1]}_max_service": 350}


def _sizing(**query):
    return f"/thickness/surface-temperature/?{urlencode({'fluid': 600, 'air': 20, 'surface_limit': 40, **query})}"


TWO_LAYERS = _sizing(element="pipe", diameter=323.9, **_layers(2, (1, 2)))
HEAVIEST = _sizing(element="cylindrical_tank", standard="astm-c680", wind=3, **_layers(10, (1, 10)))
