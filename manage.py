#!/usr/bin/env python
"""The same as the `dim` command."""

from dim_site.cli import main

if __name__ == "__main__":
    main()
