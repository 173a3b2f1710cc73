"""Calls the gems of one job, and collects what each gives."""

import json
import re
from collections import Counter
from pathlib import Path
from typing import Any
from uuid import uuid4

from pyspark.sql import DataFrame, SparkSession

from programs import Loaded, Program
from session import fresh_state, java_class

Rows = list[list[str | None]]

MODERN_DATES = "spark.sql.datetime.java8API.enabled"


def as_text(frame: DataFrame) -> DataFrame:
    """Each row as one JSON array of its cells, cast to string."""
    names = [f"c{index}" for index in range(len(frame.columns))]
    cells = ", ".join(f"CAST({name} AS STRING)" for name in names)
    return frame.toDF(*names).selectExpr(f"to_json(array({cells}))")


def collect(text: DataFrame) -> Rows:
    """A Java list of JSON texts prints as a JSON array, and crosses over in one call."""
    strings = java_class("org.apache.spark.sql.Encoders").STRING()
    return json.loads(getattr(text._jdf, "as")(strings).collectAsList().toString())


def sample_frame(spark: SparkSession, feed: dict[str, Any], scratch: Path) -> DataFrame:
    file = scratch / f"{uuid4()}.json"
    file.write_text(feed["lines"], encoding="utf-8")
    columns = feed["columns"]
    carriers = [f"c{index} {column['carrier']}" for index, column in enumerate(columns)]
    raw = spark.read.schema(", ".join(carriers)).json(str(file))
    cast = [raw[index].cast(column["type"]) for index, column in enumerate(columns)]
    return raw.select(*cast).toDF(*[column["name"] for column in columns])


def rows_of_sample(whole: DataFrame, sample: DataFrame) -> Rows:
    """The sample's rows as Spark reads them. Most samples are the file's first rows."""
    wanted = collect(as_text(sample))
    first = collect(as_text(whole.limit(len(wanted))))
    if Counter(map(tuple, first)) == Counter(map(tuple, wanted)):
        return first
    found = collect(as_text(whole).intersectAll(as_text(sample)))
    return found if len(found) == len(wanted) else first


def held_in_jvm(frame: DataFrame) -> DataFrame:
    """The same rows, without a trip through a Python worker for each gem below.

    Spark computes the gems below a local table while it plans, in another order than
    below an RDD or a file. So each stays what it is in the job, and fails as it would.
    """
    if frame._jdf.queryExecution().optimizedPlan().nodeName() == "LocalRelation":
        return frame
    session = frame.sparkSession
    # Java's older date classes lack ten days of October 1582.
    session.conf.set(MODERN_DATES, "true")
    try:
        rows, schema = frame._jdf.toDF().collectAsList(), frame._jdf.schema()
        held = session._jsc.parallelize(rows, 1)
        return DataFrame(session._jsparkSession.createDataFrame(held, schema), session)
    finally:
        session.conf.unset(MODERN_DATES)


def output(frame: DataFrame, rows: Rows) -> dict[str, Any]:
    columns = [
        {"name": field.name, "type": field.dataType.simpleString()}
        for field in frame.schema
    ]
    return {"columns": columns, "rows": rows}


def run_step(
    spark: SparkSession,
    program: Program,
    step: dict[str, Any],
    frames: dict[str, DataFrame],
    scratch: Path,
) -> list[dict[str, Any]]:
    """Gives the step's outputs, and adds them to `frames`."""
    if feed := step.get("sample"):
        results = [sample_frame(spark, feed, scratch)]
        read = program.call(step, [])[0] if feed["isInFile"] else results[0]
        outputs = [output(read, rows_of_sample(read, results[0]))]
    else:
        results = program.call(step, [frames[ref] for ref in step["inputs"]])
        if step["isLiteral"]:
            results = [held_in_jvm(frame) for frame in results]
        outputs = [output(frame, collect(as_text(frame))) for frame in results]
    frames.update(zip(step["outputs"], results))
    return outputs


def short_message(error: Exception) -> str:
    """Spark's own sentence, without the stack, the plan or the wrappers around it."""
    text = str(getattr(error, "java_exception", None) or error)
    classified = re.search(r"\[[A-Z][A-Z_.\d]+\] .*", text)
    line = classified.group() if classified else text.strip().split("\n")[0]
    return re.sub(r" SQLSTATE: .*", "", line) or type(error).__name__


def run_job(
    spark: SparkSession, program: Loaded, job: dict[str, Any], scratch: Path
) -> dict[str, Any]:
    if isinstance(program, str):
        return {"broken": program, "steps": []}
    frames: dict[str, DataFrame] = {}
    steps: list[dict[str, Any]] = []
    with fresh_state(spark, job.get("folder") or str(scratch)):
        try:
            program.configure()
        except Exception as error:
            return {"broken": short_message(error), "steps": []}
        for step in job["steps"]:
            if any(ref not in frames for ref in step["inputs"]):
                continue
            try:
                outputs = run_step(spark, program, step, frames, scratch)
                steps.append({"gem": step["gem"], "outputs": outputs})
            except Exception as error:
                steps.append({"gem": step["gem"], "failure": short_message(error)})
    return {"steps": steps}
