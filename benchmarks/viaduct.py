"""How the time and memory of `dim convert` grow with a generated viaduct."""

import tempfile
from pathlib import Path

from measuring import dim_convert

from inspections.ifc.viaduct import write_viaduct

if __name__ == "__main__":
    rows = []
    with tempfile.TemporaryDirectory() as folder:
        for elements in (10_000, 100_000):
            file = Path(folder, f"viaduct-{elements}.ifc")
            write_viaduct(file, elements)
            run, (result,) = dim_convert(file)
            assert len(result["elements"]) == elements
            rows.append((file.stat().st_size / 2**20, run.seconds, run.peak_mb))
            print("{:,} elements: file {:.0f} MB, {:.1f} s, {:.0f} MB".format(elements, *rows[-1]))
    growth = [large / small for small, large in zip(*rows, strict=True)]
    print("Growth: file {:.1f} times, time {:.1f} times, memory {:.1f} times".format(*growth))
