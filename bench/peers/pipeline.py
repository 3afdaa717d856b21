"""pipeline.py JARS (fit DATA MODEL | transform MODEL DATA OUT): a Spark pipeline with XGBoost4J, on one core."""

import json
import os
import sys
import time

import numpy as np
from pyspark.ml.feature import IndexToString, StringIndexer, VectorAssembler
from pyspark.ml.functions import vector_to_array
from pyspark.sql import DataFrame, SparkSession

import tables

LOOPBACK = "127.0.0.1"


def start(jars: str) -> SparkSession:
    os.environ.update(SPARK_LOCAL_IP=LOOPBACK, SPARK_LOCAL_HOSTNAME=LOOPBACK, OMP_NUM_THREADS="1")
    settings = {
        "spark.driver.host": LOOPBACK,
        "spark.driver.bindAddress": LOOPBACK,
        "spark.driver.extraClassPath": jars,
        "spark.driver.memory": "4g",
        "spark.ui.enabled": "false",
        "spark.ui.showConsoleProgress": "false",
    }
    return SparkSession.builder.master("local[1]").config(map=settings).getOrCreate()


def read(spark: SparkSession, data: str) -> DataFrame:
    numbers = [f"{name} double" for name in tables.CENSUS_NUMBERS]
    texts = [f"{name} string" for name in [*tables.CENSUS_LEVELS, "income"]]
    return spark.read.csv(data, ", ".join(numbers + texts), header=True)


def fit(spark: SparkSession, data: str, model: str) -> None:
    """On the JVM's side, because XGBoost4J's stages have no Python class."""
    ml, xgboost = spark._jvm.org.apache.spark.ml, spark._jvm.ml.dmlc.xgboost4j.scala.spark
    indices = [f"{name}_index" for name in tables.CENSUS_LEVELS]
    classifier = xgboost.XGBoostClassifier().setObjective("binary:logistic").setNumRound(100).setMaxDepth(6)
    classifier.set(classifier.trackerConf(), xgboost.TrackerConf(0, LOOPBACK, 0))
    features = [
        StringIndexer(inputCols=list(tables.CENSUS_LEVELS), outputCols=indices, handleInvalid="keep"),
        StringIndexer(inputCol="income", outputCol="label"),
        VectorAssembler(inputCols=tables.CENSUS_NUMBERS + indices, outputCol="features", handleInvalid="keep"),
    ]
    stages = [
        *(stage._to_java() for stage in features),
        classifier.setAllowNonZeroForMissing(True).setTreeMethod("hist"),
        IndexToString(inputCol="prediction", outputCol="predicted", labels=["<=50K", ">50K"])._to_java(),
    ]
    array = spark.sparkContext._gateway.new_array(ml.PipelineStage, len(stages))
    for position, stage in enumerate(stages):
        array[position] = stage
    ml.Pipeline().setStages(array).fit(read(spark, data)._jdf).save(model)


def transform(spark: SparkSession, model: str, data: str, out: str) -> None:
    """Times cached rows, after the pass that fetches the results has warmed the JVM up."""
    rows = read(spark, data).drop("income").cache()
    scored = DataFrame(spark._jvm.org.apache.spark.ml.PipelineModel.load(model).transform(rows._jdf), spark)
    results = scored.select("predicted", vector_to_array("probability")[1].alias("second"))
    np.array([row.second for row in results.select("second").collect()]).tofile(out)
    begin = time.perf_counter()
    results.write.format("noop").mode("overwrite").save()
    print(json.dumps({"seconds": time.perf_counter() - begin}))


if __name__ == "__main__":
    jars, task, *arguments = sys.argv[1:]
    {"fit": fit, "transform": transform}[task](start(jars), *arguments)
