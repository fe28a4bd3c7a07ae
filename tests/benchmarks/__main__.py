"""`make bench`, or `make bench ARGS="solver"` for some of them. Each figure is a ratio within one run."""

import importlib
import os
import sys

import django
from django.conf import settings
from django.core.management import call_command

BENCHMARKS = ("solver", "heavy", "ranking", "thickness_table", "projects", "line_lists", "load")

os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
django.setup()
settings.ALLOWED_HOSTS.append("testserver")
call_command("migrate", verbosity=0)
importlib.import_module("materials.releases").load_released_products()
for name in sys.argv[1:] or BENCHMARKS:
    importlib.import_module(f"tests.benchmarks.{name}").run()
