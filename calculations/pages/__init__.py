"""The calculation pages: their cases, forms, links, answers and report."""
