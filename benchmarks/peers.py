#!/usr/bin/env python3
"""Times other solvers on the jobs of the benchmarks, in one warm process. They must be importable.

    peers.py [JOB...]      prints: job, median milliseconds, and a result to compare
"""
import statistics
import sys
import time

BAYS, STOREYS, SPAN, HEIGHT, LOAD, WIND, EI, EA, SAMPLES = 10, 30, 6.0, 3.5, 20.0, 10.0, 8e4, 4e6, 11
SPANS, ON_ROLLERS = [6, 7, 8], [-1, 0] * 4


def anastruct():
    from anastruct import SystemElements

    frame = SystemElements(EA=EA, EI=EI, mesh=SAMPLES)
    for storey in range(1, STOREYS + 1):
        for column in range(BAYS + 1):
            top = [column * SPAN, storey * HEIGHT]
            frame.add_element([[top[0], top[1] - HEIGHT], top])
            if column:
                frame.q_load(-LOAD, frame.add_element([[top[0] - SPAN, top[1]], top]))
        frame.point_load(frame.find_node_id([0, storey * HEIGHT]), Fx=WIND)
    frame.add_support_fixed([frame.find_node_id([column * SPAN, 0]) for column in range(BAYS + 1)])
    frame.solve()
    return frame.get_node_displacements(frame.find_node_id([0, STOREYS * HEIGHT]))["ux"]


def pynite():
    from Pynite import FEModel3D

    frame = FEModel3D()
    frame.add_material("unit", 1, 1, 0.3, 0)
    frame.add_section("all", EA, EI, EI, EI)
    for storey in range(STOREYS + 1):
        for column in range(BAYS + 1):
            name = frame.add_node(f"{column},{storey}", column * SPAN, storey * HEIGHT, 0)
            frame.def_support(name, not storey, not storey, True, True, True, not storey)
            if storey:
                frame.add_member(f"post {name}", f"{column},{storey - 1}", name, "unit", "all")
            if storey and column:
                frame.add_member(f"beam {name}", f"{column - 1},{storey}", name, "unit", "all")
                frame.add_member_dist_load(f"beam {name}", "FY", -LOAD, -LOAD)
            elif storey:
                frame.add_node_load(name, "FX", WIND)
    frame.analyze_linear(check_stability=False)
    for member in frame.members.values():
        member.moment_array("Mz", SAMPLES)
        member.shear_array("Fy", SAMPLES)
        member.deflection_array("dy", SAMPLES)
    return frame.nodes[f"0,{STOREYS}"].DX["Combo 1"]


def pycba_modes():
    from pycba import BeamAnalysis

    return list(BeamAnalysis(SPANS, 17000, ON_ROLLERS).modal(0.6, n_modes=3).omega)


def pycba_collapse():
    from pycba import NonlinearBeamAnalysis

    return NonlinearBeamAnalysis(SPANS, 17000, ON_ROLLERS, Mp=120).analyze([[span, 1, 10] for span in (1, 2, 3)]).collapse_lambda


JOBS = {job.__name__: job for job in (anastruct, pynite, pycba_modes, pycba_collapse)}

for name in sys.argv[1:] or JOBS:
    result, times = JOBS[name](), []
    for _ in range(5):
        start = time.perf_counter()
        JOBS[name]()
        times.append(1000 * (time.perf_counter() - start))
    print(f"{name}\t{statistics.median(times):.4g}\t{result}")
