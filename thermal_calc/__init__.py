"""Thermal Calc: the site, its settings and its command."""

__version__ = "1.1.0"
