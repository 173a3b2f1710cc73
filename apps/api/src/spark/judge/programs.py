"""Loads an exported source file, so that its gems can be called one by one."""

import os
import re
import sys
import traceback
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from types import ModuleType
from typing import Any

from pyspark.sql import DataFrame, SparkSession

from session import java_class

SCALAC_OPTIONS = [
    "-deprecation",
    "-feature",
    "-unchecked",
    "-Xlint",
    "-Xfatal-warnings",
]


@dataclass(frozen=True)
class Program:
    configure: Callable[[], None]
    call: Callable[[dict[str, Any], list[DataFrame]], list[DataFrame]]


# In place of a program, the reason why there is none.
Loaded = Program | str


def load_python(spark: SparkSession, source: str) -> Loaded:
    # A dataclass looks its module up while it is being defined.
    module = ModuleType("exported_job")
    sys.modules[module.__name__] = module
    try:
        exec(compile(source, "the exported job", "exec"), module.__dict__)
    except Exception as error:
        return "".join(traceback.format_exception_only(error)).strip()
    finally:
        del sys.modules[module.__name__]

    def call(step: dict[str, Any], inputs: list[DataFrame]) -> list[DataFrame]:
        parameters = [module.Parameters()] if step["takesParameters"] else []
        result = getattr(module, step["function"])(spark, *inputs, *parameters)
        return [result] if len(step["outputs"]) == 1 else list(result or [])

    return Program(lambda: module.configure(spark), call)


class ScalaCompiler:
    """The compiler among Spark's jars, run in Spark's own JVM so that it stays warm."""

    def __init__(self, spark: SparkSession, classes: Path) -> None:
        self.spark = spark
        self.classes = classes
        self.count = 0

    def load(self, sources: list[str]) -> list[Loaded]:
        packages = [f"job{self.count + index}" for index in range(len(sources))]
        self.count += len(sources)
        for package, source in zip(packages, sources):
            # On the first line, so that messages give the exported file's line numbers.
            text = f"package {package}; {source}"
            self._file(package).write_text(text, encoding="utf-8")

        failures: dict[str, str] = {}
        while remaining := [name for name in packages if name not in failures]:
            messages = self._compile(remaining)
            if messages is None:
                break
            failures |= self._blame(messages) or dict.fromkeys(remaining, messages)
        return [failures.get(name) or self._program(name) for name in packages]

    def _file(self, package: str) -> Path:
        return self.classes.parent / f"{package}.scala"

    def _compile(self, packages: list[str]) -> str | None:
        """The compiler's messages, if it fails."""
        jars = sorted(Path(os.environ["SPARK_HOME"], "jars").glob("*.jar"))
        arguments = [
            *SCALAC_OPTIONS,
            *["-encoding", "UTF-8", "-d", str(self.classes)],
            *["-classpath", os.pathsep.join(map(str, jars))],
            *[str(self._file(package)) for package in packages],
        ]
        gateway: Any = self.spark.sparkContext._gateway
        array = gateway.new_array(java_class("java.lang.String"), len(arguments))
        for index, argument in enumerate(arguments):
            array[index] = argument
        output = java_class("java.io.ByteArrayOutputStream")()
        stream = java_class("java.io.PrintStream")(output, True, "UTF-8")
        console = self._object("scala.Console")
        console.setOutDirect(stream)
        console.setErrDirect(stream)
        compiled = java_class("scala.tools.nsc.MainClass")().process(array)
        return None if compiled else output.toString("UTF-8")

    def _blame(self, messages: str) -> dict[str, str]:
        """Each file's first message."""
        found = re.findall(r"(job\d+)\.scala:(\d+): (.*\n.*)", messages)
        return {name: f"line {line}: {text}" for name, line, text in reversed(found)}

    def _object(self, name: str) -> Any:
        loader = java_class("java.lang.ClassLoader").getSystemClassLoader()
        return loader.loadClass(f"{name}$").getField("MODULE$").get(None)

    def _program(self, package: str) -> Program:
        session = self.spark._jsparkSession

        def call(step: dict[str, Any], inputs: list[DataFrame]) -> list[DataFrame]:
            arguments = [frame._jdf for frame in inputs]
            if step["takesParameters"]:
                companion = self._object(f"{package}.Parameters")
                arguments.append(getattr(companion, "parse$default$2")())
            gem = self._object(f"{package}.{step['function']}")
            result = gem.apply(session, *arguments)
            count = len(step["outputs"])
            if count <= 1:
                return [DataFrame(result, self.spark)] if count else []
            element = result.productElement if count <= 22 else result.apply
            return [DataFrame(element(index), self.spark) for index in range(count)]

        return Program(lambda: self._object(f"{package}.Main").configure(session), call)
