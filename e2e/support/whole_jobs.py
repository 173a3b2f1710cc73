"""Runs exported jobs from start to end, on one Spark that has Delta and Hive's catalog."""

import json
import sys
from pathlib import Path
from types import ModuleType
from typing import Any

from pyspark.sql import SparkSession

from jobs import short_message
from programs import ScalaCompiler
from session import SETTINGS, java_class, kill_jvm, start_session


def run_python(spark: SparkSession, job: dict[str, Any]) -> None:
    module = sys.modules["exported_job"] = ModuleType("exported_job")
    exec(job["code"], module.__dict__)
    arguments = job["arguments"]
    module.pipeline(spark, *([module.parse_parameters(arguments)] if arguments else []))


def run_scala(
    spark: SparkSession, job: dict[str, Any], compiler: ScalaCompiler, package: str
) -> None:
    parameters = []
    if job["arguments"]:
        companion = compiler._object(f"{package}.Parameters")
        converters = java_class("scala.jdk.javaapi.CollectionConverters")
        arguments = converters.asScala(job["arguments"]).toList()
        defaults = getattr(companion, "parse$default$2")()
        parameters.append(companion.parse(arguments, defaults))
    compiler._object(f"{package}.Main").pipeline(spark._jsparkSession, *parameters)


def answer(spark: SparkSession, query: str) -> list[str]:
    try:
        return sorted(",".join(map(str, row)) for row in spark.sql(query).collect())
    except Exception as error:
        return [short_message(error)]


def main() -> None:
    folder = Path.cwd()
    request = json.loads((folder / "request.json").read_text())
    SETTINGS.update(request["settings"])
    (folder / "classes").mkdir()
    spark = start_session(folder, [str(folder / "classes"), *request["jars"]])
    compiler = ScalaCompiler(spark, folder / "classes")
    scala = [job for job in request["jobs"] if job["language"] == "scala"]
    for loaded in compiler.load([job["code"] for job in scala]):
        if isinstance(loaded, str):
            sys.exit(loaded)

    results = []
    for job in request["jobs"]:
        for statement in job["before"]:
            spark.sql(statement)
        failure = None
        try:
            if job["language"] == "scala":
                run_scala(spark, job, compiler, f"job{scala.index(job)}")
            else:
                run_python(spark, job)
        except Exception as error:
            failure = short_message(error)
        answers = [answer(spark, query) for query in job["after"]]
        results.append({"failure": failure, "answers": answers})
    (folder / "results.json").write_text(json.dumps(results))


if __name__ == "__main__":
    try:
        main()
    finally:
        kill_jvm()
