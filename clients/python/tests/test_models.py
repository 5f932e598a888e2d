import inspect
import json
import math
import pickle
import subprocess
import warnings

import numpy as np
import pandas as pd
import pytest
import trophic
from trophic._command import find_command

HARVEST = "x' = r*x*(1 - x/K) - h\nparam r = 1, K = 4, h = 0.5\nstate x = 3"


def test_the_fold_is_at_the_largest_sustainable_harvest():
    result = trophic.Model(HARVEST).set(K=5).continuation(vary={"h": (0, 2)})

    fold = result.points[result.points["type"] == "fold"]
    assert fold["h"].item() == pytest.approx(5 / 4, abs=1e-9)
    assert result._repr_png_().startswith(b"\x89PNG")
    assert pickle.loads(pickle.dumps(result)).points.equals(result.points)


def test_the_digits_are_those_of_the_command_line():
    words = ["lyapunov", "logistic", "--vary", "r=2,2.5,3.9", "--start", "x=0.5", "--json"]
    printed = json.loads(subprocess.run([find_command(), *words], capture_output=True, check=True).stdout)

    table = trophic.Model.open("logistic").start(x=0.5).lyapunov(vary={"r": np.array([2, 2.5, 3.9])}).lyapunov

    rows = printed["tables"]["lyapunov"]
    assert table["lambda1"].tolist() == [float(row["lambda1"]) for row in rows]
    assert table["lambda1"][0] == -math.inf
    assert table["status"].tolist() == [row["status"] for row in rows]


def test_values_are_exact_and_leave_the_model_unchanged():
    model = trophic.Model("x' = lambda*x\nparam lambda = 1\nstate x = 1")

    changed = model.set({"lambda": np.float64(0.1) + 0.2}).start(x=1e-300)

    assert changed.parameters == {"lambda": 0.1 + 0.2}
    assert changed.states == {"x": 1e-300}
    assert model.parameters == {"lambda": 1}


def test_options_and_help_come_from_the_declarations():
    orbit = trophic.Model.open("rosenzweig-macarthur").orbit

    assert {"vary", "chaos_test", "from_"} <= set(inspect.signature(orbit).parameters)
    assert "chaos_test:" in orbit.__doc__
    assert "continuation" in trophic.analyses()["name"].tolist()
    assert len(orbit(vary={"K": (1, 1.9, 7)}, chaos_test=False, from_="start", threads=1).regimes) == 7


def test_bad_input_raises_the_engines_message():
    with pytest.raises(trophic.InputError, match=r'prey:1:6: "β" is not declared'):
        trophic.Model("x' = β*x", "prey")
    with pytest.raises(ValueError, match="Did you mean K"):
        trophic.Model(HARVEST).set(k=2)
    with pytest.raises(trophic.InputError, match="--time"):
        trophic.Model(HARVEST).trajectory(tme=5)
    with pytest.raises(AttributeError, match="no analysis equilibrium"):
        trophic.Model(HARVEST).equilibrium()


def test_a_warning_points_at_the_callers_line_and_is_given_once():
    with pytest.warns(trophic.TrophicWarning, match="no start value") as caught:
        model = trophic.Model("x' = -x")

    assert (caught[0].filename, caught[0].message.code) == (__file__, "default-start")
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        model.trajectory(time=1)


def test_a_derived_model_keeps_the_values():
    step = trophic.Model(HARVEST).set(K=5).derive("euler", name="dt_")

    assert (step.kind, step.parameters["K"]) == ("map", 5)


def test_files_are_found_in_the_working_directory(tmp_path, monkeypatch):
    (tmp_path / "α.model").write_text(HARVEST)
    trophic.models()
    monkeypatch.chdir(tmp_path)

    trophic.Model.open("α.model").equilibria().save("found.csv", table="equilibria")

    assert len((tmp_path / "found.csv").read_text().splitlines()) == 3


def test_a_data_frame_goes_into_a_fit():
    years = np.arange(2001, 2021)
    counts = 50 / (1 + 9 * np.exp(-0.4 * (years - 2001))) * (1 + 1e-6 * np.cos(years))
    frame = pd.DataFrame({"Count": counts}, index=pd.Index(years, name="year"))
    frame.loc[2005, "Count"] = np.nan
    logistic = trophic.Model("N' = r*N*(1 - N/K)\nparam r = 1, K = 20\nstate N = 1")

    result = logistic.fit(data=frame, observe={"N": "Count"}, free=["r", "K", "N"])

    # The data are the exact solution, but for errors of one part in a million.
    assert result.estimates.set_index("name")["value"].to_dict() == pytest.approx({"r": 0.4, "K": 50, "N": 5}, rel=1e-5)
    assert result.fit["points"].item() == 19
    assert result.figure().png.startswith(b"\x89PNG")
