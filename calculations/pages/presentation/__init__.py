"""From the solver's results to what people read: text, tables, drawings and typeset steps."""
