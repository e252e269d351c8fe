"""The probability that opposite corners of a grid are joined, by Graphillion: graphillion_grid.py SIDE P."""

import sys

from graphillion import GraphSet

side, probability = int(sys.argv[1]), float(sys.argv[2])
last = side * side
across = [(junction, junction + 1) for junction in range(1, last) if junction % side]
down = [(junction, junction + side) for junction in range(1, last - side + 1)]
links = sorted(across + down)
GraphSet.set_universe(links, traversal="bfs")
print(GraphSet.reliability(dict.fromkeys(links, probability), [1, last]))
