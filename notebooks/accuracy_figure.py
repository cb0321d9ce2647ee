"""Draws the accuracy on the thesis's lobsters beside that on all lobsters."""
import argparse
import sys

import matplotlib

import plots
import runs

LONGEST_SPINE = 16


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("run", help="a whole run of the thesis space")
    parser.add_argument("out", help="the SVG file to write")
    arguments = parser.parse_args()

    run, thesis = runs.sql(
        arguments.run, "SELECT * FROM run",
        "SELECT * FROM accuracy WHERE algorithm LIKE '%-free'")
    facts = run.iloc[0]
    partial = run.caveats.notna().any() or "--prefix" in facts.options
    if facts.space != "thesis" or partial or thesis.empty:
        sys.exit(f"{arguments.run} is not a whole run of the thesis space"
                 " with dfs-free or bfs-free")
    exact = runs.exact_accuracy(thesis.spine.min(), LONGEST_SPINE)

    # A fixed salt and no date, so that the same data give the same file.
    matplotlib.rcParams.update(
        {"svg.hashsalt": "lobsterpot", "svg.fonttype": "none",
         "font.sans-serif": ["DejaVu Sans", "Verdana", "Arial"]})
    axes = plots.accuracy_axes(
        "Accuracy of the greedies by spine length", "spine length")
    plots.accuracy_curves(
        axes, thesis, "spine", ", thesis space (Table 6.3, reproduced)")
    plots.exact_curves(axes, exact)

    last = thesis[thesis.spine == thesis.spine.max()]
    for row in last.itertuples():
        axes.annotate(f"{row.accuracy:.1%}", (row.spine, row.accuracy),
                      xytext=(6, 0), textcoords="offset points", va="center")
    for spine, shares in exact[exact.index == thesis.spine.max()].iterrows():
        for share in shares:
            axes.annotate(f"{share:.1%}", (spine, share),
                          xytext=(4, 4), textcoords="offset points")
    axes.legend(frameon=False, fontsize="small")
    axes.figure.savefig(arguments.out, format="svg", metadata={"Date": None})


if __name__ == "__main__":
    try:
        main()
    except (RuntimeError, OSError) as failure:
        sys.exit(str(failure))
