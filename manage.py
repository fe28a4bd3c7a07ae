#!/usr/bin/env python
from thermal_calc.cli import main

if __name__ == "__main__":
    main()
