#!/usr/bin/env python
"""The same as the `dim` command."""

import os
import runpy

if __name__ == "__main__":
    # An old Python must get this far, and the oldest has no pathlib.
    scripts = os.path.join(os.path.dirname(__file__), "scripts")  # noqa: PTH118, PTH120
    runpy.run_path(os.path.join(scripts, "supported_python.py"))  # noqa: PTH118

    from dim_site.cli import main

    main()
