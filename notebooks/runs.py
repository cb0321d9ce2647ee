"""The results of the lobster command as pandas data frames.

LOBSTER names the command. The default is the one of this checkout or
archive, and otherwise the one on PATH.
"""
import io
import os
import subprocess
from pathlib import Path

import pandas as pd

ROOT = Path(__file__).resolve().parent.parent


def _lobster(*arguments: str, script: str = "") -> str:
    nearby = [ROOT / "lobster", ROOT / "bin" / "lobster"]
    command = os.environ.get("LOBSTER") or next(
        (str(path) for path in nearby if path.is_file()), "lobster")
    result = subprocess.run(
        [command, *arguments, "--format", "csv"],
        input=script, capture_output=True, encoding="utf-8")
    if result.returncode != 0:
        raise RuntimeError(result.stderr.strip())
    return result.stdout


def sql(run: str, *queries: str) -> list[pd.DataFrame]:
    """One frame for each query. Spark starts once for all of them."""
    output = _lobster("sql", run, "--file", "-", script="\n;\n".join(queries))
    # An empty line parts the results. In a result of one column, it could
    # also be a null.
    tables = [output] if len(queries) == 1 else output.split("\n\n")
    if len(tables) != len(queries):
        raise ValueError("cannot tell the results apart; ask for each alone")
    return [pd.read_csv(io.StringIO(table), skip_blank_lines=False)
            for table in tables]


def named(name: str) -> str:
    """The text of a query of `lobster sql --list`."""
    return _lobster("sql", "--list", "--name", name)


def describe(run: pd.DataFrame) -> None:
    """Prints how a run was made and what it lacks, given the view `run`."""
    facts = run.iloc[0]
    print("lobster enumerate", facts.options)
    if pd.notna(facts.caveats):
        print("Partial:", facts.caveats)
    if facts.space == "sample":
        print("This run is a sample, so its figures are estimates.")


def exact_accuracy(first: int, last: int) -> pd.DataFrame:
    """The accuracy of dfs and bfs over all oriented yes-instances."""
    output = _lobster(
        "count", "--spine", f"{first}..{last}", "--algorithms", "dfs,bfs")
    # The counts outgrow 64 bits, and later the range of a float.
    counts = pd.read_csv(io.StringIO(output), dtype=str)
    return pd.DataFrame(
        {greedy: [int(drawn) / int(yes) for drawn, yes in
                  zip(counts[f"{greedy}_oriented"], counts.yes_oriented)]
         for greedy in ("dfs", "bfs")},
        index=counts.spine.astype(int))
