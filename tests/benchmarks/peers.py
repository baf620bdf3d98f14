"""Solve a truss with a peer library and print its member forces: peers.py anastruct|sympy DATA.json"""

import json
import sys
from pathlib import Path


def with_anastruct(points, members, loads, left, right):
    # Its fastest install has no matplotlib, which it loads if some other package has brought it.
    sys.modules["matplotlib"] = None
    from anastruct import SystemElements

    system, nodes = SystemElements(), {}
    for start, end in members:
        element = system.element_map[system.add_truss_element([points[start], points[end]])]
        for node in (element.node_1, element.node_2):
            nodes[round(node.vertex.x), round(node.vertex.y)] = node.id
    system.add_support_hinged(nodes[tuple(points[left])])
    system.add_support_roll(nodes[tuple(points[right])])
    for point, size in loads.items():
        system.point_load(nodes[tuple(points[point])], Fy=-size)
    system.solve()
    return [result["Nmax"] for result in system.get_element_results()]


def with_sympy(points, members, loads, left, right):
    from sympy.physics.continuum_mechanics.truss import Truss

    truss = Truss()
    truss.add_node(*((name, *place) for name, place in points.items()))
    truss.add_member(*((f"{start}-{end}", start, end) for start, end in members))
    truss.apply_support((left, "pinned"), (right, "roller"))
    truss.apply_load(*((point, size, 270) for point, size in loads.items()))
    truss.solve()
    return list(truss.internal_forces.values())


if __name__ == "__main__":
    data = json.loads(Path(sys.argv[2]).read_text(encoding="utf-8"))
    lower = [name for name in data["points"] if name.startswith("L")]
    solver = {"anastruct": with_anastruct, "sympy": with_sympy}[sys.argv[1]]
    for member, force in zip(data["members"], solver(**data, left=lower[0], right=lower[-1]), strict=True):
        print("-".join(member), float(force))
