"""A Spark session that is quick on many tiny jobs."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from pyspark import SparkConf
from pyspark.sql import SparkSession

# The session is short, so the JVM does better without its optimizing compiler.
JAVA_OPTIONS = "-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=256m -XX:+UseSerialGC -Xms512m -Xss8m"

SETTINGS = {
    "spark.master": "local[1]",
    "spark.app.name": "gemline verify",
    "spark.driver.host": "127.0.0.1",
    "spark.driver.bindAddress": "127.0.0.1",
    "spark.driver.memory": "2g",
    "spark.driver.extraJavaOptions": JAVA_OPTIONS,
    "spark.ui.enabled": "false",
    "spark.ui.showConsoleProgress": "false",
    "spark.ui.retainedJobs": "10",
    "spark.ui.retainedStages": "10",
    "spark.sql.ui.retainedExecutions": "10",
    "spark.sql.ui.explainMode": "simple",
    "spark.sql.catalogImplementation": "in-memory",
    "spark.sql.adaptive.enabled": "false",
    "spark.sql.shuffle.partitions": "1",
    "spark.default.parallelism": "1",
    "spark.shuffle.compress": "false",
    "spark.broadcast.compress": "false",
    "spark.buffer.pageSize": "1m",
    "spark.sql.artifact.isolation.enabled": "false",
    "spark.python.sql.dataFrameDebugging.enabled": "false",
    "spark.sql.ansi.enabled": "true",
    "spark.sql.session.timeZone": "UTC",
}


def jvm_of(spark: SparkSession) -> Any:
    return spark._jvm


def start_session(scratch: Path, class_path: list[str]) -> SparkSession:
    conf = SparkConf().setAll(list(SETTINGS.items()))
    conf.set("spark.driver.extraClassPath", os.pathsep.join(class_path))
    conf.set("spark.local.dir", str(scratch / "local"))
    conf.set("spark.sql.warehouse.dir", str(scratch / "warehouse"))
    spark = SparkSession.builder.config(conf=conf).getOrCreate()
    spark.sparkContext.setLogLevel("OFF")
    return spark


def stop_session(spark: SparkSession) -> None:
    """Nothing in it needs saving, and a task may be stuck."""
    gateway: Any = spark.sparkContext._gateway
    gateway.proc.kill()
    gateway.proc.wait()


@contextmanager
def fresh_state(spark: SparkSession, folder: str) -> Iterator[None]:
    """Starts relative paths at `folder`, and afterwards undoes settings and caches."""
    hadoop = jvm_of(spark).org.apache.hadoop.fs
    files = hadoop.FileSystem.getLocal(spark._jsc.hadoopConfiguration())
    files.setWorkingDirectory(hadoop.Path("file", None, Path(folder).as_posix()))
    before = os.getcwd()
    os.chdir(folder)
    try:
        yield
    finally:
        os.chdir(before)
        spark.sql("RESET")
        spark.catalog.clearCache()
