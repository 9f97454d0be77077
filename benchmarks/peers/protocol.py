"""The peer's side of the line protocol in benchmarks/README.md, for libraries called from Python."""

import os
import sys
import time

import numpy as np

clock = time.process_time if os.environ.get("BENCHMARK_CLOCK") == "cpu" else time.perf_counter


class Unsupported(Exception):
    """The library has no route for the job."""


class Job:
    def __init__(self, fields):
        values = dict(field.split("=", 1) for field in fields)
        self.task = values["task"]
        self.family = values["family"]
        if self.family == "vine":
            raise Unsupported("no vines")
        self.parameters = [float(text) for text in values["parameters"].split(",") if text]
        self.dimension = int(values["dimension"])
        self.rows = int(values["rows"])
        self._path = values["data"]

    def data(self):
        """Returns the rows, stored column by column."""
        return np.fromfile(self._path, "<f8").reshape(self.dimension, self.rows).T

    def correlation(self):
        matrix = np.full((self.dimension, self.dimension), self.parameters[0])
        np.fill_diagonal(matrix, 1)
        return matrix


def spread(rows):
    u = np.asarray(rows)
    return np.mean(np.abs(u[:, 0] - u[:, 1]) + np.abs(u[:, 0] - u[:, -1]))


def reply(*fields):
    print(*(" ".join(str(field).split()) for field in fields), sep="\t", flush=True)


def serve(version, prepare):
    """Answers requests. prepare(job) returns the routes by name, and the check value's function."""
    reply("ready", version)
    routes, check = {}, float
    for line in sys.stdin:
        request, *fields = line.rstrip("\n").split("\t")
        try:
            if request == "prepare":
                routes, check = prepare(Job(fields))
                reply("routes", *routes)
            else:
                call, calls = routes[fields[0]], int(fields[1])
                start = clock()
                for _ in range(calls):
                    result = call()
                seconds = clock() - start
                reply("done", seconds, float(check(result)))
        except Unsupported as reason:
            reply("unsupported", reason)
        except Exception as error:  # The report shows it, and the other cases go on.
            reply("failed", repr(error))
