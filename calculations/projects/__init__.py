"""Projects: saved calculations and lists, one design basis, and one report."""
