"""Runs SQL as it was written. The judge gives `spark`, and reads `result`."""

import json
import re
from typing import Any

from pyspark.sql import SparkSession

Answer = dict[str, Any]


def failure_of(error: Exception) -> Answer:
    """Spark's name for the error, or else the Java class of its first cause."""
    thrown = getattr(error, "java_exception", None) or getattr(error, "_origin", None)
    if thrown is None:
        # The fault is this program's, and must not pass for Spark's answer.
        raise error
    text = thrown.toString()
    if named := re.search(r"(?:Exception|Error): \s*\[([A-Z][A-Z_.\d]+)\] .*", text):
        return {"condition": named.group(1), "message": named.group()[:300]}
    while cause := thrown.getCause():
        thrown = cause
    return {"condition": thrown.getClass().getSimpleName(), "message": text[:300]}


def ask_together(
    spark: SparkSession, batch: dict[str, Any], expressions: list[str]
) -> list[Answer]:
    names = [f"answer_{index}" for index in range(len(expressions))]
    selected = ", ".join(f"{text}\nAS {name}" for text, name in zip(expressions, names))
    is_numbered = "input(row_place," in batch["input"]
    place = "row_place" if is_numbered and not batch["aggregates"] else "0"
    spelled = ", ".join(f"typeof({name}), CAST({name} AS STRING)" for name in names)
    answers = f"SELECT {place} AS row_place, {selected} FROM {batch['input']}"
    # The expressions come first: after the word `array`, Spark's lexer misreads `>>`.
    cells_sql = f"to_json(array({spelled}))"
    query = f"WITH answers AS ({answers}) SELECT row_place, {cells_sql} FROM answers"
    # A Java list of such rows prints as JSON, and crosses over in one call.
    rows = json.loads(spark._jsparkSession.sql(query).collectAsList().toString())
    if not rows:
        raise ValueError(f"No row gives a value to {expressions[0]}")
    cells = [row for _, row in sorted(rows, key=lambda row: row[0])]
    return [
        {"type": cells[0][at], "cells": [row[at + 1] for row in cells]}
        for at in range(0, len(cells[0]), 2)
    ]


def ask(
    spark: SparkSession, batch: dict[str, Any], expressions: list[str]
) -> list[Answer]:
    """One failure fails the whole query, so the halves are then asked apart."""
    try:
        return ask_together(spark, batch, expressions)
    except Exception as error:
        if len(expressions) == 1:
            return [failure_of(error)]
    half = len(expressions) // 2
    return ask(spark, batch, expressions[:half]) + ask(spark, batch, expressions[half:])


def ask_batches(spark: SparkSession, batches: str) -> list[Answer]:
    spark.conf.set("spark.sql.variable.substitute", "false")
    answers: list[Answer] = []
    setting = None
    for batch in json.loads(batches):
        wanted = (batch["timeZone"], batch["ansi"], batch["input"])
        if wanted != setting:
            setting = wanted
            spark.conf.set("spark.sql.session.timeZone", batch["timeZone"])
            spark.conf.set("spark.sql.ansi.enabled", batch["ansi"])
            # An input that fails would make every expression over it seem to.
            spark.sql(f"SELECT * FROM {batch['input']}")._jdf.collectAsList()
        answers += ask(spark, batch, batch["expressions"])
    return answers
