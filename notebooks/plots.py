"""The axes and colours that the notebooks and the README's figure share."""
import matplotlib.pyplot as plt
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.ticker import LogLocator, MaxNLocator, PercentFormatter

# From the palette of Okabe and Ito, as in the report.
COLOURS = {
    "dp": "#000000", "automaton": "#009e73",
    "dfs": "#0072b2", "bfs": "#d55e00",
    "dfs-free": "#56b4e9", "bfs-free": "#e69f00",
}


def _axes(title: str, x_label: str, y_label: str) -> Axes:
    _, axes = plt.subplots(figsize=(8, 4.5), layout="constrained")
    axes.set(title=title, xlabel=x_label, ylabel=y_label)
    axes.xaxis.set_major_locator(MaxNLocator(integer=True, min_n_ticks=1))
    axes.spines[["top", "right"]].set_visible(False)
    axes.grid(alpha=0.25)
    return axes


def accuracy_axes(title: str, x_label: str) -> Axes:
    axes = _axes(title, x_label, "yes-instances that the greedy draws")
    axes.set_ylim(0, 1.02)
    axes.yaxis.set_major_formatter(PercentFormatter(1))
    return axes


def runtime_axes(title: str) -> Axes:
    axes = _axes(title, "vertices", "mean microseconds")
    axes.set_yscale("log")
    axes.yaxis.set_major_locator(LogLocator(subs=(1, 3)))
    axes.yaxis.set_major_formatter("{x:g}")
    axes.yaxis.set_minor_formatter("")
    return axes


def accuracy_curves(
        axes: Axes, rows: pd.DataFrame, x: str, suffix: str = "") -> None:
    """One curve for each greedy, with error bars if the run is a sample."""
    for greedy, curve in rows.groupby("algorithm", sort=False):
        sampled = curve.ci_low.notna().all()
        axes.errorbar(
            curve[x], curve.accuracy,
            yerr=[curve.accuracy - curve.ci_low,
                  curve.ci_high - curve.accuracy] if sampled else None,
            marker="o", markersize=4, capsize=3, color=COLOURS[greedy],
            label=greedy + suffix + (" (95% interval)" if sampled else ""))


def exact_curves(axes: Axes, exact: pd.DataFrame) -> None:
    for greedy in exact:
        axes.plot(exact[greedy], "s--", markersize=4, color=COLOURS[greedy],
                  label=f"{greedy}, all oriented yes-instances (exact)")


def runtime_marks(
        axes: Axes, rows: pd.DataFrame, label: str, colour: str) -> None:
    """Mean times by vertex count: discs for yes, triangles for no."""
    for embeddable, group in rows.groupby("embeddable"):
        sums = group.groupby("vertices")[["total_nanos", "timed"]].sum()
        axes.plot(sums.total_nanos / sums.timed / 1000,
                  "o" if embeddable else "^", markersize=4, color=colour,
                  fillstyle="full" if embeddable else "none",
                  label=f"{label}, {'yes' if embeddable else 'no'}")


def show(axes: Axes) -> None:
    """Shows a plot with its legend beside it."""
    entries = len(axes.get_legend_handles_labels()[1])
    axes.legend(loc="upper left", bbox_to_anchor=(1, 1), frameon=False,
                fontsize="small", ncols=1 + entries // 20)
    plt.show()
