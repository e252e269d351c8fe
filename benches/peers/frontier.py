"""Two-terminal reliability of a square grid by the plain frontier method: frontier.py SIDE P.

Links are taken row by row. A state says which junctions of the frontier are joined, and which of those groups hold the
input and the output.
"""

import sys
from collections import defaultdict

Link = tuple[int, int]
State = tuple[int, ...]


def grid(side: int) -> list[Link]:
    links = []
    for junction in range(side * side):
        if junction % side < side - 1:
            links.append((junction, junction + 1))
        if junction + side < side * side:
            links.append((junction, junction + side))
    return links


def canonical(labels: list[int]) -> State:
    names = {0: 0, 1: 1}
    return tuple(names.setdefault(label, len(names)) for label in labels)


def reliability(links: list[Link], source: int, sink: int, p: float) -> float:
    last = {junction: index for index, link in enumerate(links) for junction in link}
    frontier = [source, sink]
    states: dict[State, float] = {(0, 1): 1.0}
    total = 0.0
    for index, link in enumerate(links):
        new = [junction for junction in link if junction not in frontier]
        frontier += new
        first, second = (frontier.index(junction) for junction in link)
        kept = [place for place, junction in enumerate(frontier) if last[junction] > index]
        following: dict[State, float] = defaultdict(float)
        for state, chance in states.items():
            apart = [*state, *(-1 - count for count in range(len(new)))]
            ends = {apart[first], apart[second]}
            outcomes = [(apart, chance * (1 - p))]
            if ends == {0, 1}:
                total += chance * p
            else:
                label = min(ends, key=lambda label: label not in (0, 1))
                outcomes.append(([label if own in ends else own for own in apart], chance * p))
            for labels, weight in outcomes:
                staying = [labels[place] for place in kept]
                if 0 in staying and 1 in staying:
                    following[canonical(staying)] += weight
        frontier = [frontier[place] for place in kept]
        states = following
    return total


if __name__ == "__main__":
    size = int(sys.argv[1])
    print(reliability(grid(size), 0, size * size - 1, float(sys.argv[2])))
