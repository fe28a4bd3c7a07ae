"""The parts from which each case builds its form. Filled in, a form gives the same request that the API takes."""
