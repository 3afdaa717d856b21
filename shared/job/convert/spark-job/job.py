"""Scores a table on Spark with a PMML file. Modelport wrote both, and saving again replaces them.

    pip install pypmml==1.5.8        # on every executor, where `java` must be on the PATH too
    spark-submit THIS_FILE INPUT OUTPUT

INPUT is a CSV or Parquet file, or a folder of them. OUTPUT is a new folder. --help lists the options.
A rejected row has no prediction, and a reason in the column `problem`.
Numbers in text are read with a decimal point, and text as UTF-8. LibSVM, Excel and vector columns are not read.
"""

from __future__ import annotations

import argparse
import hashlib
import json
import math
import re
import struct
import tempfile
import unicodedata
import zlib
from collections.abc import Iterable, Iterator
from decimal import Decimal
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from py4j.protocol import Py4JJavaError
from pyspark import RDD
from pyspark.sql import SparkSession
from pyspark.sql.functions import input_file_name
from pyspark.sql.types import DoubleType, StringType, StructField, StructType

if TYPE_CHECKING:
    from pypmml import Model


class Field(NamedTuple):
    """An input of the model. The PMML holds its levels, range and other treatments."""

    name: str
    column: str
    type: str
    markers: list[str]
    # A cell that is not of the type: "reject" its row, or "replace" it by `stand_in`, where None is missing.
    unreadable: str = "reject"
    stand_in: float | None = None
    # The model's own spelling of true and false, in a text field.
    truths: dict[str, str] | None = None


# Settings
PMML_FILE = "model.pmml"
PMML_SHA256 = ""
INPUT_FORMAT = "csv"
CSV_OPTIONS = {}
CSV_HEADER = True
CSV_COLUMNS = None
KEEP = None
FIELDS = []
OUTPUTS = {}
# End of settings

BATCH_ROWS = 1000
TRUTHS = {"true": 1.0, "false": 0.0}
GROUP_MARK = "[,'\u2019 \u00a0\u202f\u2009]"
NUMBER = re.compile(
    r"[-+\u2212]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?"
    rf"|(?:[1-9]\d{{0,2}}({GROUP_MARK})\d{{3}}(?:\1\d{{3}})*|[1-9]\d?(?:,\d\d)+,\d{{3}})(?:\.\d*)?)",
    re.ASCII,
)
FORMULA = re.compile(r"[\t\r]|\s*[=@\uff1d\uff20]|\s*[-+\uff0b\uff0d].*[^\s+-]", re.DOTALL)
STORED_TYPES = {"string", "boolean", "byte", "short", "integer", "long", "float", "double", "decimal", "date", "void"}


# Cells. The evaluator would take text in a number field for a missing value, so it is given typed values only.


class RejectedError(Exception):
    """The row gets no prediction."""


def text_of(cell: object) -> str:
    if isinstance(cell, bool):
        return str(cell).lower()
    if isinstance(cell, float):
        return format(Decimal(repr(cell)).normalize(), "f")
    return format(cell, "f") if isinstance(cell, Decimal) else str(cell)


def number_of(cell: object) -> float | None:
    if isinstance(cell, (int, float, Decimal)):
        return float(cell)
    text = str(cell).strip()
    if NUMBER.fullmatch(text):
        return float(re.sub(GROUP_MARK, "", text).replace("\u2212", "-"))
    return TRUTHS.get(text.lower())


def as_float32(number: float) -> float:
    """The nearest float32 in its fewest digits, which is how the PMML lists a float field's values."""
    try:
        bits = struct.pack("<f", number)
        (exact,) = struct.unpack("<f", bits)
        shortened = (float(f"{exact:.{digits}g}") for digits in range(1, 10))
        return next(each for each in shortened if struct.pack("<f", each) == bits)
    except OverflowError:
        return number


def value_of(field: Field, cell: object) -> str | float | None:
    if cell is None or cell == "" or (isinstance(cell, float) and math.isnan(cell)):
        return None
    if field.type == "string":
        text = text_of(cell)
        text = (field.truths or {}).get(text.strip().lower(), text)
        return None if text in field.markers else text
    number = number_of(cell)
    if number is None:
        if str(cell) in field.markers or str(cell).strip() in field.markers:
            return None
    elif field.type in ("double", "float"):
        return as_float32(number) if field.type == "float" else number
    elif field.type == "integer" and number.is_integer():
        return int(number)
    elif field.type == "boolean" and number in (0, 1):
        return number == 1
    if field.unreadable == "reject":
        raise RejectedError(f"The field {field.name!r} is {text_of(cell)!r}, which is not of the type {field.type}.")
    return field.stand_in


# Scoring, on the executors


def load_model(packed: bytes) -> Model:
    from pypmml import Model, PMMLContext

    PMMLContext.getOrCreate(java_opts=["-Xss64m"])  # Deep trees need a deep stack.
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "model.pmml")
        path.write_bytes(zlib.decompress(packed))
        return Model.fromFile(str(path))


def json_of(record: list) -> str:
    """Missing values are left out, because the evaluator takes a null in an integer field for an invalid number."""
    entries = []
    for at, value in enumerate(record):
        if value is not None:
            text = repr(value).replace("inf", "1e999") if isinstance(value, float) else json.dumps(value)
            entries.append(f"{json.dumps(FIELDS[at].name)}:{text}")
    return "{" + ",".join(entries) + "}"


def rejected(problem: str) -> list:
    return [None] * len(OUTPUTS) + [problem]


def predict(model: Model, records: list[list]) -> list[list]:
    """The outputs and the problem of each record."""
    if not records:
        return []
    try:
        answers = json.loads(model.predict("[" + ",".join(map(json_of, records)) + "]"), parse_int=float)
    except Py4JJavaError as error:
        if not error.java_exception.getClass().getName().endswith("Exception"):
            raise  # Running out of memory is not a row's fault.
        if len(records) == 1:
            return [rejected(f"The evaluator failed on the row: {error.java_exception.toString()}")]
        return [result for record in records for result in predict(model, [record])]
    results = ([answer.get(name) for name in OUTPUTS] for answer in answers)
    return [rejected("The model or a treatment rejects the row.") if None in row else [*row, None] for row in results]


def score(rows: Iterable[tuple], packed: bytes, inputs: list[int], kept: list[int]) -> Iterator[list]:
    rows, model = iter(rows), None
    while batch := list(islice(rows, BATCH_ROWS)):
        model = model or load_model(packed)
        records, problems = [], {}
        for index, row in enumerate(batch):
            try:
                records.append([value_of(field, row[inputs[at]]) for at, field in enumerate(FIELDS)])
            except RejectedError as problem:
                problems[index] = str(problem)
        results = iter(predict(model, records))
        for index, row in enumerate(batch):
            yield [row[at] for at in kept] + (rejected(problems[index]) if index in problems else next(results))


# Reading and writing


def below_headers(rows: Iterable[tuple], header: tuple | None) -> Iterator[tuple]:
    """Each row ends with a spare cell and its file's name. Spark never splits a file that it reads as multiLine."""
    current = None
    for *cells, spare, file in rows:
        if cells[0] and not cells[0].strip(" \t\x1a") and not any(cells[1:]) and spare is None:
            continue
        if spare is not None:
            raise ValueError(f"{file} has a row with more than {len(cells)} cells. Check its delimiter and quotes.")
        if header is None or file == current:
            yield tuple(cells)
        elif tuple(cells) != header:
            raise ValueError(f"{file} has another header than the first file. Keep one table in the folder.")
        current = file


def read_csv(spark: SparkSession, path: str) -> tuple[RDD, list[StructField]]:
    reader = spark.read.options(**CSV_OPTIONS, multiLine=True, recursiveFileLookup=True)
    first = reader.csv(path).first()
    if first is None:
        raise SystemExit(f"{path} has no rows.")
    header = tuple(first) if CSV_HEADER else None
    names = CSV_COLUMNS or [name or "" for name in first]
    if header and len(header) != len(names):
        raise SystemExit(f"{path} has {len(header)} columns, and CSV_COLUMNS names {len(names)}.")
    texts = StructType([StructField(f"c{at}", StringType()) for at in range(len(names) + 1)])
    table = reader.schema(texts).csv(path).withColumn("file", input_file_name())
    rows = table.rdd.mapPartitions(lambda part: below_headers(part, header))
    return rows, [StructField(name, StringType()) for name in names]


def read_parquet(spark: SparkSession, path: str) -> tuple[RDD, list[StructField]]:
    table = spark.read.options(mergeSchema=True, recursiveFileLookup=True).parquet(path)
    return table.rdd, table.schema.fields


def find_column(name: str, columns: list[StructField]) -> int:
    """By its name and, failing that, ignoring case and surrounding spaces."""
    for key in (str, lambda text: unicodedata.normalize("NFC", text).strip().lower()):
        found = [at for at, column in enumerate(columns) if key(column.name) == key(name)]
        if len(found) == 1:
            return found[0]
        if found:
            raise SystemExit(f"The input has {len(found)} columns called {name!r}. Rename all but one.")
    raise SystemExit(f"The input lacks the column {name!r}. It has {[column.name for column in columns]}.")


def bind(field: Field, columns: list[StructField]) -> int:
    at = find_column(field.column, columns)
    stored = columns[at].dataType.typeName()
    if stored not in STORED_TYPES or (stored, field.type) == ("float", "string"):
        raise SystemExit(f"The column {field.column!r} is a {stored}, which is not read. Store it as a string.")
    return at


def result_schema(kept: list[StructField]) -> StructType:
    """The results keep their names, so a kept column that is called `prediction` becomes `prediction#2`."""
    taken = set()

    def claim(wanted: str) -> str:
        name, number = wanted or "#1", 1
        while name in taken:
            number += 1
            name = f"{wanted}#{number}"
        taken.add(name)
        return name

    kinds = [*OUTPUTS.items(), ("problem", "string")]
    results = [StructField(claim(name), StringType() if kind == "string" else DoubleType()) for name, kind in kinds]
    return StructType([StructField(claim(column.name), column.dataType) for column in kept] + results)


def inert(cell: object) -> str | None:
    """Text that a spreadsheet would run as a formula gets an apostrophe in front."""
    if cell is None:
        return None
    text = str(cell).lower() if isinstance(cell, bool) else str(cell)
    return f"'{text}" if isinstance(cell, str) and FORMULA.match(text) and number_of(text) is None else text


def write_csv(spark: SparkSession, rows: RDD, schema: StructType, path: str) -> None:
    texts = StructType([StructField(inert(name), StringType()) for name in schema.names])
    table = spark.createDataFrame(rows.map(lambda row: [inert(cell) for cell in row]), texts)
    table.write.csv(path, header=True, escape='"', ignoreLeadingWhiteSpace=False, ignoreTrailingWhiteSpace=False)


def read_pmml(path: Path) -> bytes:
    if not path.is_file():
        raise SystemExit(f"There is no file {path}. Say where the PMML is with --pmml.")
    document = path.read_bytes()
    if hashlib.sha256(document).hexdigest() != PMML_SHA256:
        raise SystemExit(f"{path} is not the PMML that this job was written for. Save both again from Modelport.")
    return document


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("input", help="a file or a folder")
    parser.add_argument("output", help="a folder that does not exist yet")
    parser.add_argument("--input-format", choices=["csv", "parquet"], default=INPUT_FORMAT, help="default: %(default)s")
    parser.add_argument("--output-format", choices=["csv", "parquet"], default="parquet", help="default: %(default)s")
    parser.add_argument("--keep", nargs="*", default=KEEP, metavar="COLUMN", help="columns to copy beside the results")
    parser.add_argument("--pmml", type=Path, default=Path(__file__).parent / PMML_FILE, help="default: beside the job")
    return parser.parse_args()


def main() -> None:
    arguments = parse_arguments()
    document = read_pmml(arguments.pmml)
    spark = SparkSession.builder.config("spark.sql.caseSensitive", "true").getOrCreate()
    try:
        rows, columns = (read_csv if arguments.input_format == "csv" else read_parquet)(spark, arguments.input)
        inputs = [bind(field, columns) for field in FIELDS]
        keep = arguments.keep
        kept = list(range(len(columns))) if keep is None else [find_column(name, columns) for name in keep]
        shipped = spark.sparkContext.broadcast(zlib.compress(document))
        if rows.getNumPartitions() < spark.sparkContext.defaultParallelism:
            rows = rows.repartition(spark.sparkContext.defaultParallelism)
        scored = rows.mapPartitions(lambda part: score(part, shipped.value, inputs, kept))
        schema = result_schema([columns[at] for at in kept])
        if arguments.output_format == "csv":
            write_csv(spark, scored, schema, arguments.output)
        else:
            spark.createDataFrame(scored, schema).write.parquet(arguments.output)
    finally:
        spark.stop()


if __name__ == "__main__":
    main()
