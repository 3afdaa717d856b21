"""booster.py TASK MODEL DATA OUT [ROWS]: XGBoost on one thread. A task on rows in memory prints its own time."""

import json
import sys
import time
from collections.abc import Callable

import numpy as np
import pandas as pd
import xgboost


def read_rows(booster: xgboost.Booster, data: str, rows: int | None = None) -> pd.DataFrame | np.ndarray:
    """In the form that XGBoost scores fastest: a float32 matrix, unless there are categories."""
    categories = [name for name, kind in zip(booster.feature_names, booster.feature_types, strict=True) if kind == "c"]
    table = pd.read_csv(data, nrows=rows, usecols=booster.feature_names, dtype=dict.fromkeys(categories, "category"))
    return table if categories else np.ascontiguousarray(table, dtype=np.float32)


def report(predict: Callable[[], np.ndarray], out: str) -> None:
    start, cpu_start = time.perf_counter(), time.process_time()
    values = predict()
    print(json.dumps({"seconds": time.perf_counter() - start, "cpuSeconds": time.process_time() - cpu_start}))
    values.astype(np.float64).tofile(out)


def margins(booster: xgboost.Booster, data: str, out: str) -> None:
    rows = read_rows(booster, data)
    report(lambda: booster.inplace_predict(rows, predict_type="margin"), out)


def contributions(booster: xgboost.Booster, data: str, out: str, count: str) -> None:
    rows = xgboost.DMatrix(read_rows(booster, data, int(count)), feature_names=booster.feature_names)
    report(lambda: booster.predict(rows, pred_contribs=True), out)


def predictions(booster: xgboost.Booster, data: str, out: str) -> None:
    second = booster.inplace_predict(pd.read_csv(data))
    columns = {"prediction": (second > 0.5).astype(int), "probability(0)": 1 - second, "probability(1)": second}
    pd.DataFrame(columns).to_csv(out, index=False)


if __name__ == "__main__":
    task, model, *arguments = sys.argv[1:]
    tasks = {"margins": margins, "contributions": contributions, "predictions": predictions}
    tasks[task](xgboost.Booster({"nthread": 1}, model_file=model), *arguments)
