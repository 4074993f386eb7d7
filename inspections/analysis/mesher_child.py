"""Fill a closed surface with tetrahedra. Netgen may abort or hang, so it has its own process."""

import os
import sys
from pathlib import Path

import numpy as np

from inspections.child_process import Send, serve
from inspections.optional_libraries import MESHER


def _fill(send: Send) -> None:
    MESHER.load()
    from netgen.meshing import FaceDescriptor, Mesh

    folder, size_m = Path(sys.argv[1]), float(sys.argv[2])
    os.chdir(folder)  # Where Netgen fails, it may leave files in the working directory.
    mesh = Mesh(dim=3)
    mesh.AddPoints(np.load(folder / "vertices.npy"))
    mesh.Add(FaceDescriptor(surfnr=1, domin=1, bc=1))
    mesh.AddElements(2, 1, np.load(folder / "faces.npy").astype(np.int32), 0)
    mesh.GenerateVolumeMesh(maxh=1.5 * size_m, grading=0.7, optsteps3d=1)
    if mesh.ne:
        np.save(folder / "points.npy", mesh.Coordinates())
        np.save(folder / "cells.npy", mesh.Elements3D().NumPy()["nodes"][:, :4] - 1)
    send({"cells": mesh.ne})


if __name__ == "__main__":
    serve(_fill)
