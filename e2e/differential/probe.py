"""Runs SQL as it was written. The judge gives `spark`, and reads `result`."""

import json
from typing import Any

from pyspark.sql import SparkSession


def answer(spark: SparkSession, query: str, zone: str) -> dict[str, Any]:
    spark.conf.set("spark.sql.session.timeZone", zone)
    try:
        frame = spark.sql(query)
        rows = frame.selectExpr("CAST(answer AS STRING)").collect()
        return {
            "type": frame.schema[0].dataType.simpleString(),
            "cells": [row[0] for row in rows],
        }
    except Exception as error:
        return {"failure": str(getattr(error, "java_exception", error))[:300]}


def answers(spark: SparkSession, questions: str) -> list[dict[str, Any]]:
    return [answer(spark, query, zone) for query, zone in json.loads(questions)]
