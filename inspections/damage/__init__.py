"""The shapes of damage on an element: following its surface, cutting it, and measuring."""
