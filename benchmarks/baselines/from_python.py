"""Times calls through the Python package, beside calls that each start the command line."""

import json
import statistics
import subprocess
import time
from collections.abc import Callable

import trophic
from trophic._command import find_command

CALLS = 1000
ROWS = 1_000_000


def seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def capacity(call: int) -> float:
    return 2 + 3 * call / CALLS


def loop(model: trophic.Model) -> None:
    for call in range(CALLS):
        table = model.set(K=capacity(call)).equilibria().equilibria
        assert abs(table.iloc[:, 0].max() - capacity(call)) < 1e-9


def one_shot() -> None:
    words = [find_command(), "equilibria", "rosenzweig-macarthur", "--set", "K=3", "--json"]
    json.loads(subprocess.run(words, capture_output=True, check=True).stdout)


def large_table(model: trophic.Model) -> None:
    assert len(model.trajectory(steps=ROWS - 1).trajectory) == ROWS


planar = trophic.Model.open("rosenzweig-macarthur")
first, *warm = (seconds(lambda: loop(planar)) / CALLS for _ in range(6))
call = statistics.median(warm)
process = statistics.median(seconds(one_shot) for _ in range(5))
henon = trophic.Model.open("henon")
table = statistics.median(seconds(lambda: large_table(henon)) for _ in range(5))

print("| from Python | measured | goal |\n|---|---|---|")
print(f"| `set` and `equilibria`, with the data frame: each of the first {CALLS} calls | {1e3 * first:.2g} ms | |")
print(f"| the same, once warm | {1e3 * call:.2g} ms | 5 ms |")
print(f"| times as fast as starting the command line for each | {process / call:.0f} | |")
print(f"| a trajectory of {ROWS:,} rows and three columns, computed and sent | {table:.2g} s | about 1 s |")
