"""Models in space by py-pde.

`with_pypde.py W6` prints the seconds of that workload, without compiling, and its two checks.
`with_pypde.py NAME CELLS TIME` prints the field u of another model at that time, x running fastest.
"""

import sys
import time
from typing import NamedTuple

import pde

PREY = "u*(1 - u) - u*v/(u + 0.1) + laplace(u)"
PREDATOR = "0.3*v*(1 - v/u) + 40*laplace(v)"


class Model(NamedTuple):
    sides: list[float]
    rates: dict[str, str]
    starts: list[str]
    periodic: bool = False
    edges: str | dict[str, float] = "auto_periodic_neumann"


MODELS = {
    "W6": Model([200, 200], {"u": PREY, "v": PREDATOR}, ["0.27 + 0.02*cos(12*pi*x/200)*cos(10*pi*y/200)", "0.27"]),
    "turing": Model([60], {"u": PREY, "v": PREDATOR}, ["0.27 + 0.02*cos(5*pi*x/60)", "0.27"]),
    "waves": Model(
        [60, 60],
        {"u": "u*(1 - u) - u*v/(u + 0.4) + laplace(u)", "v": "2*u*v/(u + 0.4) - 0.6*v + laplace(v)"},
        ["0.2 + 0.1*sin(pi*x/30)", "0.5 + 0.2*cos(pi*y/30)"],
        periodic=True,
    ),
    "reserve": Model([20, 20], {"u": "u*(1 - u) - 0.6*(1 + tanh(x - 12))*u + laplace(u)"}, ["0.5"], edges={"value": 0}),
    "taxis": Model(
        [5],
        {
            "u": "u*(1 - u) - u*v + 0.1*laplace(u)",
            "v": "v*(2*u - 0.4 - 0.5*v) + 0.2*laplace(v) + 1.6*(dot(gradient(v), gradient(u)) + v*laplace(u))",
        },
        ["0.36 + 0.02*cos(4*pi*x/5)", "0.64"],
    ),
}


def set_up(model: Model, cells: int) -> tuple[pde.PDE, pde.FieldCollection]:
    grid = pde.CartesianGrid([(0, side) for side in model.sides], cells, periodic=model.periodic)
    fields = [pde.ScalarField.from_expression(grid, start) for start in model.starts]
    return pde.PDE(model.rates, bc=model.edges), pde.FieldCollection(fields)


def time_w6() -> None:
    equations, state = set_up(MODELS["W6"], 256)
    step = 200 / 56000
    stepper = pde.solvers.EulerSolver(equations, adaptive=False).make_stepper(state, step)
    stepper(state.copy(), 0, step)
    start = time.process_time()
    stepper(state, 0, 200)
    print(f"{time.process_time() - start:.3f} s  check {state[0].average:.5f} {state[0].data.max():.5f}")


def print_field(name: str, cells: int, end: float) -> None:
    equations, state = set_up(MODELS[name], cells)
    result = equations.solve(state, end, tracker=None, solver="scipy", backend="numpy", rtol=1e-8, atol=1e-10)
    print(*result[0].data.T.ravel())


if __name__ == "__main__":
    if sys.argv[1] == "W6":
        time_w6()
    else:
        print_field(sys.argv[1], int(sys.argv[2]), float(sys.argv[3]))
