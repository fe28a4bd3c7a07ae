"""From a file to lines: its table, what each column means, and what each cell says."""
