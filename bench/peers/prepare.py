"""prepare.py NAME FILE: makes one of the benchmark's datasets or boosters."""

import sys
from collections.abc import Callable
from pathlib import Path

import numpy as np
import pandas as pd
import xgboost

import tables

TRAINING_SEED, SCORING_SEED = 1, 2


def write_numbers(file: Path, copies: int = 1) -> None:
    table, _ = tables.numbers(500_000, SCORING_SEED)
    header, rows = table.to_csv(index=False, lineterminator="\n").encode().split(b"\n", 1)
    with file.open("wb") as out:
        out.writelines([header, b"\n", *[rows] * copies])


def write_census(file: Path, rows: int, seed: int) -> None:
    table, answers = tables.census(rows, seed)
    table.assign(income=np.where(answers, ">50K", "<=50K")).to_csv(file, index=False)


def train(file: Path, data: tuple[pd.DataFrame, np.ndarray], rounds: int, **parameters: object) -> None:
    matrix = xgboost.DMatrix(data[0], label=data[1], enable_categorical=True)
    booster = xgboost.train({"objective": "binary:logistic", "eta": 0.1, **parameters}, matrix, rounds)
    file.write_bytes(booster.save_raw("json"))


def train_million_nodes(file: Path) -> None:
    """A regressor on answers of 0 and 1 never runs out of splits, so each tree reaches its 2,001 nodes."""
    shape = {"max_depth": 0, "max_leaves": 1001, "grow_policy": "lossguide"}
    train(file, tables.numbers(20_000, TRAINING_SEED), 500, objective="reg:squarederror", eta=0.005, **shape)


RECIPES: dict[str, Callable[[Path], None]] = {
    "numbers.csv": write_numbers,
    "numbers-tenfold.csv": lambda file: write_numbers(file, copies=10),
    "census.csv": lambda file: write_census(file, 1_000_000, SCORING_SEED),
    "census-training.csv": lambda file: write_census(file, 50_000, TRAINING_SEED),
    "depth-6.json": lambda file: train(file, tables.numbers(100_000, TRAINING_SEED), 300, max_depth=6),
    "depth-8.json": lambda file: train(file, tables.numbers(100_000, TRAINING_SEED), 300, max_depth=8),
    "categorical.json": lambda file: train(file, tables.census(50_000, TRAINING_SEED), 100, max_depth=6),
    "wide.csv": lambda file: tables.numbers(5_000, SCORING_SEED, 2_000)[0].to_csv(file, index=False),
    "wide.json": lambda file: train(file, tables.numbers(3_000, TRAINING_SEED, 2_000), 100, colsample_bytree=0.1),
    "million-nodes.json": train_million_nodes,
}

if __name__ == "__main__":
    RECIPES[sys.argv[1]](Path(sys.argv[2]))
