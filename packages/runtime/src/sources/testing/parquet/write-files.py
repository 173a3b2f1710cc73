"""Writes the Parquet files in this folder. Needs pyarrow, numpy, polars and duckdb."""

import uuid
from datetime import datetime
from decimal import Decimal
from typing import Any

import duckdb
import numpy
import polars
import pyarrow as pa
import pyarrow.parquet as pq


def write(name: str, columns: dict[str, Any], **options: Any) -> None:
    pq.write_table(pa.table(columns), f"{name}.parquet", write_statistics=False, **options)


NANOS = pa.timestamp("ns")
SUMMER = 1_720_000_000_123_456_000
KEY = uuid.UUID("00ff10a0-0000-4000-8000-0123456789ab").bytes

write("nanos", {"wall": pa.array([SUMMER, -1, None], NANOS), "at.utc": pa.array([SUMMER, 0, None], pa.timestamp("ns", "UTC"))})
write("micros", {"wall": pa.array([5], pa.timestamp("us"))})
write("times", {
    "key": pa.array([KEY, None], pa.uuid()),
    "ms": pa.array([3_600_500, None], pa.time32("ms")),
    "us": pa.array([86_399_999_999, 0], pa.time64("us")),
    "ns": pa.array([1_000, None], pa.time64("ns")),
})
write("nested", {
    "list": pa.array([[[SUMMER, None]], None], pa.list_(pa.list_(NANOS))),
    "struct": pa.array([{"a b": SUMMER, "n": 1}, None], pa.struct([("a b", NANOS), ("n", pa.int32())])),
    "map": pa.array([[("k", 1_000)], None], pa.map_(pa.string(), pa.time32("ms"))),
})
write("plain", {
    "u8": pa.array([255], pa.uint8()),
    "u64": pa.array([2**64 - 1], pa.uint64()),
    "json": pa.array(['{"a":1}'], pa.json_()),
    "category": pa.array(["x"]).dictionary_encode(),
    "nothing": [None],
    "nothings": [[None]],
}, compression="lz4", data_page_version="2.0")
write("durations", {"n": [1], "ms": pa.array([1_500], pa.duration("ms")), "ns": pa.array([90 * 10**9], pa.duration("ns"))})
write("halves", {"n": [1], "half": numpy.array([1.5], numpy.float16)})
write("brotli", {
    "n": [2**53 + 1, None],
    "text": [' n/a "é"\n', "2024-01-31"],
    "real": [float("nan"), -0.0],
    "money": pa.array([Decimal("0.0000000001"), Decimal(0)], pa.decimal128(30, 10)),
    "at": pa.array([SUMMER // 1000, None], pa.timestamp("us", "UTC")),
    "items": [[{"day": datetime(2024, 3, 10, 2, 30)}], []],
}, compression="brotli")
write("split", {"n": [1], "real": [2.5]}, use_dictionary=False, use_byte_stream_split=True)
write("wide-decimal", {"n": [1], "wide": pa.array([Decimal(1)], pa.decimal256(40, 1))})
write("int", {"n": pa.array([1], pa.int32()), "s": [{"x": 1}]})
write("added", {"n": [2**53 + 1], "s": [{"y": "b", "x": 2}], "note": ["new"]})
write("double", {"n": [2.5], "note": [None]})
write("text", {"n": ["x"], "note": ["old"]})
polars.DataFrame({"zip": ["10115"], "open": [True], "n": [1]}).write_parquet("polars.parquet")
duckdb.sql("COPY (SELECT 1 AS n, INTERVAL 1 MONTH AS span) TO 'interval.parquet'")
