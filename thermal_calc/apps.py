import gc

from django.apps import AppConfig


class ThermalCalcConfig(AppConfig):
    name = "thermal_calc"

    def ready(self) -> None:
        # At Python's own pace, looking for garbage takes a fifth of a long list's time, and a fifteenth of a page's.
        gc.set_threshold(20_000, 5, 5)
