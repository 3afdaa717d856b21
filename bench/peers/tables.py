"""Seeded tables. A seed gives the same rows everywhere, and every seed follows the same rule for the answer."""

import numpy as np
import pandas as pd

NUMBER_COLUMNS = 28
CENSUS_LEVELS = {
    "workclass": 8,
    "education": 16,
    "marital_status": 7,
    "occupation": 14,
    "relationship": 6,
    "race": 5,
    "sex": 2,
    "native_country": 41,
}
CENSUS_NUMBERS = ["age", "fnlwgt", "education_num", "capital_gain", "capital_loss", "hours_per_week"]


def draw_answers(random: np.random.Generator, margins: np.ndarray) -> np.ndarray:
    return (margins + random.logistic(size=len(margins)) > 0).astype(int)


def numbers(rows: int, seed: int, columns: int = NUMBER_COLUMNS) -> tuple[pd.DataFrame, np.ndarray]:
    """Normal numbers with five decimals, 5% of them missing. Every column matters, alone and with its neighbour."""
    rule, random = np.random.default_rng(0), np.random.default_rng(seed)
    x = random.normal(size=(rows, columns)).round(5)
    alone, paired = rule.normal(scale=0.6, size=(2, columns))
    answers = draw_answers(random, np.sin(2 * x) @ alone + (x * np.roll(x, 1, axis=1)) @ paired)
    x[random.random(x.shape) < 0.05] = np.nan
    return pd.DataFrame(x, columns=[f"x{index}" for index in range(columns)]), answers


def census(rows: int, seed: int) -> tuple[pd.DataFrame, np.ndarray]:
    """Made-up people, with the columns and the numbers of levels of the Adult census. 5% of the ages are missing."""
    rule, random = np.random.default_rng(0), np.random.default_rng(seed)
    table = pd.DataFrame(
        {
            "age": random.integers(17, 91, rows),
            "fnlwgt": random.integers(12_000, 1_500_000, rows),
            "education_num": random.integers(1, 17, rows),
            "capital_gain": random.integers(100, 100_000, rows) * (random.random(rows) < 0.08),
            "capital_loss": random.integers(100, 4_400, rows) * (random.random(rows) < 0.05),
            "hours_per_week": random.normal(40, 12, rows).clip(1, 99).astype(int),
        }
    )
    standardised = ((table - table.mean()) / table.std()).to_numpy()
    margins = np.tanh(standardised) @ rule.normal(size=len(CENSUS_NUMBERS))
    for position, (name, count) in enumerate(CENSUS_LEVELS.items()):
        shares = 1 / np.arange(1, count + 1)
        codes = random.choice(count, rows, p=shares / shares.sum())
        table[name] = pd.Categorical.from_codes(codes, [f"{name[:8]}-{code:02}" for code in range(count)])
        margins += rule.normal(scale=0.6, size=count)[codes] * (1 + standardised[:, position % len(CENSUS_NUMBERS)] / 2)
    table["age"] = table["age"].astype("Int64").mask(random.random(rows) < 0.05)
    return table, draw_answers(random, margins - np.quantile(margins, 0.75))
