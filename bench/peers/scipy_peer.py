"""SciPy as a peer. bench/contenders.ts states the protocol."""

import json
import sys
from time import process_time

import numpy
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import maximum_bipartite_matching


def main(file: str, runs: int) -> None:
    words = numpy.fromfile(file, dtype=numpy.int32)
    left, right, edges = map(int, words[:3])
    ends = (words[3 : 3 + edges], words[3 + edges :])
    print("{}", flush=True)
    for _ in range(runs):
        started = process_time()
        matrix = csr_matrix((numpy.ones(edges, dtype=numpy.int8), ends), shape=(left, right))
        built = process_time()
        mates = maximum_bipartite_matching(matrix)
        ended = process_time()
        times = {"ms": 1000 * (ended - started), "matchMs": 1000 * (ended - built)}
        print(json.dumps({**times, "size": int((mates >= 0).sum())}), flush=True)


main(sys.argv[1], int(sys.argv[2]))
