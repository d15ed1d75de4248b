"""Sets of indices, held as the lines of a sparse matrix. Every stored entry is a member: there are no stored zeros."""

from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array

from seatdesk.model.hall.conflicts import SparseMatrix
from seatdesk.model.hall.geometry import Indices

Numbers = NDArray[np.signedinteger]
"""Indices of any width: those kept in bulk are narrow."""
Reals = NDArray[np.floating]
"""Of single or double precision."""


def sets_of(members: Numbers, lengths: Indices, columns: int) -> SparseMatrix:
    """A line for each length, holding that many of the members in turn."""
    starts = np.concatenate(([0], np.cumsum(lengths))).astype(np.int32)
    entries = np.ones(len(members), dtype=bool)
    return csr_array((entries, members.astype(np.int32, copy=False), starts), (len(lengths), columns))


def lengths_of(sets: SparseMatrix) -> Indices:
    return np.diff(sets.indptr).astype(np.intp)


def members_of(sets: SparseMatrix, line: int) -> Indices:
    return sets.indices[sets.indptr[line] : sets.indptr[line + 1]]


def union_of(sets: SparseMatrix) -> Indices:
    present = np.zeros(sets.shape[1], dtype=bool)
    present[sets.indices] = True
    return np.flatnonzero(present)


def fold(operation: np.ufunc, values: NDArray[Any], sets: SparseMatrix) -> NDArray[Any]:
    """For each line, the operation over the values of its members; zero where it has none."""
    filled = lengths_of(sets) > 0
    result = np.zeros((sets.shape[0], *values.shape[1:]), dtype=values.dtype)
    result[filled] = operation.reduceat(values[sets.indices], sets.indptr[:-1][filled], axis=0)
    return result


def batches(costs: Indices, most: float) -> list[slice]:
    """Cut a sequence into slices that each cost about `most`, so that a long job can be stopped between them."""
    ends = np.flatnonzero(np.diff(np.cumsum(costs) // most)) + 1
    return [slice(start, end) for start, end in pairwise([0, *ends, len(costs)])]
