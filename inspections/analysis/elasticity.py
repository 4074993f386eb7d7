"""Linear elasticity on quadratic tetrahedra. Forces are in kN, lengths in m, stresses in kPa."""

import itertools
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu
from skfem import Basis, BilinearForm, ElementTetP2, FacetBasis, MeshTet

from inspections.geometry import triangles
from inspections.geometry.meshes import Floats, Indices
from inspections.messages import BadInput, gettext_noop

from .meshing import Tetrahedra
from .problem import Material


@dataclass(frozen=True, eq=False)
class Samples:
    """Integration points, in the volume or on the surface."""

    points: Floats
    #: The volume or the area that each stands for.
    weights: Floats
    #: Takes a value at each sample to the nodes.
    spread: sparse.csr_array


def _samples(basis: Basis | FacetBasis) -> Samples:
    values = np.array([np.asarray(function[0]) for function in basis.basis])
    rows = np.broadcast_to(basis.element_dofs[..., None], values.shape)
    columns = np.broadcast_to(np.arange(basis.dx.size).reshape(basis.dx.shape), values.shape)
    real = np.abs(values) > 1e-12
    spread = sparse.csr_array((values[real], (rows[real], columns[real])), (basis.N, basis.dx.size))
    points = np.asarray(basis.global_coordinates()).reshape(3, -1).T
    return Samples(points, basis.dx.ravel(), spread)


class Body:
    """A mesh with ten nodes to a cell. A vector has x, y and z of each node in turn."""

    def __init__(self, cells: Tetrahedra) -> None:
        self._mesh = MeshTet(
            np.array(cells.points.T, order="C"), np.array(cells.cells.T, order="C")
        )
        self._basis = Basis(self._mesh, ElementTetP2(), intorder=2)
        self.nodes: Floats = self._basis.doflocs.T
        #: (n, 10), in the order of Abaqus and VTK.
        self.cells: Indices = self._basis.element_dofs.T

    @cached_property
    def inside(self) -> Samples:
        return _samples(self._basis)

    @cached_property
    def _skin(self) -> FacetBasis:
        return FacetBasis(self._mesh, ElementTetP2(), intorder=4)

    @cached_property
    def outside(self) -> Samples:
        """Those of each facet follow each other."""
        return _samples(self._skin)

    @cached_property
    def normals(self) -> Floats:
        """At the samples outside."""
        return np.asarray(self._skin.normals).reshape(3, -1).T

    @cached_property
    def facets(self) -> Indices:
        """(n, 6): the corners, anticlockwise from outside, then the middles of their sides."""
        corners = self._mesh.facets[:, self._skin.find].T.astype(np.int64)
        facing = self.normals.reshape(len(corners), -1, 3)[:, 0]
        wrong = triangles.dot(triangles.area_vectors(self.nodes[corners]), facing) < 0
        corners[wrong] = corners[wrong, ::-1]
        ends, count = self._mesh.edges, self._mesh.nvertices
        middle = sparse.csr_array((self._basis.edge_dofs[0], tuple(ends)), (count, count))
        sides = (middle + middle.T)[corners.ravel(), np.roll(corners, -1, axis=1).ravel()]
        return np.hstack([corners, sides.reshape(-1, 3)])

    def stiffness(self, material: Material) -> sparse.csr_array:
        """From six scalar forms, which is many times quicker than one form of vectors."""
        lame, shear = _lame(material)
        forms = {}
        for i, j in itertools.combinations_with_replacement(range(3), 2):
            form = BilinearForm(lambda u, v, _, i=i, j=j: v.grad[i] * u.grad[j])
            forms[i, j] = form.assemble(self._basis)
            forms[j, i] = forms[i, j].T
        whole = sparse.kron(shear * sum(forms[i, i] for i in range(3)), np.eye(3), "csr")
        for (i, j), form in forms.items():
            place = sparse.coo_array(([1.0], ([i], [j])), (3, 3))
            whole += sparse.kron(lame * form + shear * forms[j, i], place, "csr")
        return sparse.csr_array(whole)

    def stresses(self, moves: Floats, material: Material) -> Floats:
        """(n, 3, 3) at the nodes, averaged over the cells around each by their volume."""
        lame, shear = _lame(material)
        element = ElementTetP2()
        at_nodes = Basis(self._mesh, element, quadrature=(element.doflocs.T, np.ones(10)))
        slopes = np.array([at_nodes.interpolate(part).grad for part in moves.T])
        volumes = np.repeat(self._basis.dx.sum(axis=1), 10)
        places = self.cells.ravel(), np.arange(self.cells.size)
        mean = sparse.csr_array((volumes, places))
        slope = (mean @ slopes.reshape(9, -1).T / mean.sum(axis=1)[:, None]).reshape(-1, 3, 3)
        swelling = np.trace(slope, axis1=1, axis2=2)[:, None, None] * np.eye(3)
        return lame * swelling + shear * (slope + slope.transpose(0, 2, 1))


def _lame(material: Material) -> tuple[float, float]:
    shear = material.modulus_gpa * 1e6 / (2 + 2 * material.poisson)
    return 2 * shear * material.poisson / (1 - 2 * material.poisson), shear


def rigid_motions(points: Floats) -> Floats:
    """(3n, 6): three shifts, and three turns about the middle."""
    arms = points - points.mean(axis=0)
    turns = [np.cross(axis, arms) / np.abs(arms).max() for axis in np.eye(3)]
    return np.column_stack([one.ravel() for one in (*np.eye(3)[:, None] + 0 * arms, *turns)])


def solve(
    body: Body, material: Material, forces: Floats, fixed: Indices, ties: Floats
) -> tuple[Floats, Floats]:
    """The nodes' displacements, and the forces that the supports put on them.

    The `fixed` nodes do not move. Each row of `ties` times the displacements is zero. Ties are
    dense, so they stay out of the sparse factorisation: springs hold the body meanwhile, and a
    small dense system takes their forces away again.
    """
    whole = body.stiffness(material)
    free = np.repeat(~np.isin(np.arange(len(body.nodes)), fixed), 3)
    matrix, ties, load = whole[free][:, free], ties[:, free], forces.ravel()[free]
    held = _far_apart(body.nodes[free[::3]])
    spring = float(np.median(matrix.diagonal()))
    springs = sparse.csr_array((np.ones(9), (np.arange(9), held)), (9, matrix.shape[0]))
    factors = splu(
        sparse.csc_array(matrix + spring * (springs.T @ springs)),
        permc_spec="MMD_AT_PLUS_A",
        diag_pivot_thresh=0,
        options={"SymmetricMode": True},
    )
    rows = np.vstack([ties, springs.toarray()])
    answers = factors.solve(rows.T)
    small = rows @ answers - np.diag(np.r_[np.zeros(len(ties)), np.full(9, 1 / spring)])
    found, pulls = np.zeros(len(load)), np.zeros(len(ties))
    # A slender member is ill-conditioned, so what is left unbalanced is solved for again.
    for _ in range(3):
        loaded = factors.solve(load - matrix @ found - ties.T @ pulls)
        off = np.r_[ties @ found, np.zeros(9)]
        more = np.linalg.solve(small, rows @ loaded + off)
        found, pulls = found + loaded - answers @ more, pulls + more[: len(ties)]
    moves = np.zeros(len(free))
    moves[free] = found
    reactions = (whole @ moves).reshape(-1, 3) - forces
    bearing = np.abs(ties).sum(axis=0) > 0
    if not np.abs(reactions.ravel()[free][~bearing]).sum() < 1e-3 * np.abs(forces).sum():
        raise BadInput(
            gettext_noop(
                "The equations could not be solved exactly enough. Part of the element may hang "
                "on a point or an edge. Add a support, or try another fineness."
            )
        )
    return moves.reshape(-1, 3), reactions


def _far_apart(points: Floats) -> Indices:
    """The unknowns of three nodes that span a large triangle."""
    first, second = points[:, 0].argmin(), points[:, 0].argmax()
    third = triangles.along_segments(points, points[first], points[second])[1].argmax()
    return (3 * np.array([first, second, third])[:, None] + np.arange(3)).ravel()
