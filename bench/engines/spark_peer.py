"""Times SQL on a warm local Spark. Each line of stdin is a JSON request, answered by a line of stdout."""

import json
import sys
import time

from pyspark.sql import SparkSession


def main(tables: dict[str, str]) -> None:
    spark = (
        SparkSession.builder.master("local[2]")
        .config("spark.driver.memory", "2g")
        .config("spark.sql.shuffle.partitions", "2")
        .config("spark.sql.session.timeZone", "UTC")
        .config("spark.ui.enabled", "false")
        .config("spark.ui.showConsoleProgress", "false")
        .getOrCreate()
    )
    spark.sparkContext.setLogLevel("ERROR")
    for name, path in tables.items():
        table = spark.read.parquet(path).cache()
        table.count()
        table.createTempView(name)
    for line in sys.stdin:
        request = json.loads(line)
        start = time.perf_counter()
        frame = spark.sql(request["sql"])
        rows = []
        if request["collect"]:
            rows = frame.collect()
        else:
            frame.write.format("noop").mode("overwrite").save()
        print(json.dumps({"milliseconds": (time.perf_counter() - start) * 1000, "rows": rows}), flush=True)
    spark.stop()


if __name__ == "__main__":
    main(json.loads(sys.argv[1]))
