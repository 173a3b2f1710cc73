"""Answers the requests of protocol.ts, one JSON object a line, on one Spark session."""

import json
import os
import shutil
import signal
import sys
import tempfile
import traceback
from pathlib import Path
from typing import Any

from pyspark.sql import SparkSession

from jobs import run_job
from programs import ScalaCompiler, load_python
from session import fresh_state, kill_jvm, start_session


def answer(
    request: dict[str, Any], spark: SparkSession, compiler: ScalaCompiler, scratch: Path
) -> Any:
    if request["kind"] == "python":
        names: dict[str, Any] = {"spark": spark, "__name__": "request"}
        with fresh_state(spark, request.get("folder") or str(scratch)):
            exec(request["code"], names)
        return names.get("result")

    sources = [job["code"] for job in request["jobs"]]
    if request["language"] == "scala":
        programs = compiler.load(sources)
    else:
        programs = [load_python(spark, source) for source in sources]
    return [
        run_job(spark, program, job, scratch)
        for program, job in zip(programs, request["jobs"])
    ]


def serve(scratch: Path, jars: list[str]) -> None:
    # The JVM and users' scripts print too, so the replies get a descriptor of their own.
    replies = os.fdopen(os.dup(1), "w")
    os.dup2(2, 1)
    os.chdir(scratch)
    classes = scratch / "classes"
    classes.mkdir()
    spark = start_session(scratch, [str(classes), *jars])
    compiler = ScalaCompiler(spark, classes)
    for line in sys.stdin.buffer:
        try:
            result = answer(json.loads(line), spark, compiler, scratch)
            reply = json.dumps({"result": result}, default=str)
        except Exception:
            reply = json.dumps({"error": traceback.format_exc()})
        print(reply, file=replies, flush=True)


def main() -> None:
    jars = [os.path.abspath(jar) for jar in sys.argv[1:]]
    scratch = Path(tempfile.mkdtemp(prefix="gemline-spark-"))

    def stop(*_: object) -> None:
        """Does not unwind, which would wait for the JVM: a task may be stuck."""
        kill_jvm()
        shutil.rmtree(scratch, ignore_errors=True)
        os._exit(0)

    signal.signal(signal.SIGTERM, stop)
    try:
        serve(scratch, jars)
    except Exception:
        traceback.print_exc()
    finally:
        stop()


if __name__ == "__main__":
    main()
