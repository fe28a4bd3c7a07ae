"""The calculations. docs/architecture.md says how the packages stand on each other."""
