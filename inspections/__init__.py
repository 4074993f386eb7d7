"""The DIM Review app. docs/architecture.md explains its layers."""

import sys

from .moved import OldPathFinder

sys.meta_path.append(OldPathFinder())
