"""A Spark session that is quick on many tiny jobs."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any

from pyspark import SparkConf, SparkContext
from pyspark.sql import SparkSession

# Most of a short session goes on loading classes and compiling them, not on data.
JAVA_OPTIONS = [
    "-XX:TieredStopAtLevel=1",
    "-XX:ReservedCodeCacheSize=256m",
    "-XX:+UnlockDiagnosticVMOptions",
    "-XX:-BytecodeVerificationRemote",
    "-XX:+UseSerialGC",
    "-Xms1g",
    "-Xss8m",
]

SETTINGS = {
    "spark.master": "local[1]",
    "spark.app.name": "gemline verify",
    "spark.driver.host": "127.0.0.1",
    "spark.driver.bindAddress": "127.0.0.1",
    "spark.driver.memory": "2g",
    "spark.driver.extraJavaOptions": " ".join(JAVA_OPTIONS),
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


@cache
def java_class(name: str) -> Any:
    """Looking a class up takes a trip to the JVM, and one more for each dot."""
    return getattr(SparkContext._jvm, name)


def start_session(scratch: Path, class_path: list[str]) -> SparkSession:
    conf = SparkConf().setAll(list(SETTINGS.items()))
    conf.set("spark.driver.extraClassPath", os.pathsep.join(class_path))
    conf.set("spark.local.dir", str(scratch / "local"))
    conf.set("spark.sql.warehouse.dir", str(scratch / "warehouse"))
    spark = SparkSession.builder.config(conf=conf).getOrCreate()
    spark.sparkContext.setLogLevel("OFF")
    return spark


def kill_jvm() -> None:
    """Nothing in it needs saving. One that is still starting ends when we do."""
    gateway: Any = SparkContext._gateway
    if gateway is not None:
        gateway.proc.kill()
        gateway.proc.wait()


@contextmanager
def fresh_state(spark: SparkSession, folder: str) -> Iterator[None]:
    """Starts relative paths at `folder`, and afterwards undoes settings and caches."""
    file_systems = java_class("org.apache.hadoop.fs.FileSystem")
    path = java_class("org.apache.hadoop.fs.Path")(
        "file", None, Path(folder).as_posix()
    )
    file_systems.getLocal(spark._jsc.hadoopConfiguration()).setWorkingDirectory(path)
    before = os.getcwd()
    os.chdir(folder)
    try:
        yield
    finally:
        os.chdir(before)
        spark.sql("RESET")
        spark.catalog.clearCache()
