// Draws each <figure data-chart>, whose JSON is a ReportItem.Chart.
"use strict";

// The palette of Okabe and Ito, for colour-blind readers, with a darker yellow and four more.
const COLOURS = ["#000000", "#009e73", "#0072b2", "#d55e00", "#56b4e9", "#e69f00", "#cc79a7", "#8c8400",
  "#5d3a9b", "#7f7f7f", "#882255", "#117733"];
const LIGHT = { paper: "#fff", ink: "#1f2328", faint: "#57606a", line: "#d0d7de", minor: "#e9edf1", colours: COLOURS };
const DARK = {
  paper: "#14181d", ink: "#e6e9ed", faint: "#a5aeb8", line: "#444d57", minor: "#262c34",
  colours: ["#f0f0f0", "#1fbf92", "#3d9be0", "#f07a2a", "#9bd7f7", "#f2b632", "#e099c2", "#c9c030",
    "#a586e0", "#9a9a9a", "#d6608f", "#62b862"],
};
const SHAPES = ["circle", "triangle", "rect", "diamond", "path://M0 0H10L5 9Z", "path://M0 0V10L9 5Z", "path://M9 0V10L0 5Z",
  "path://M5 0L6.5 3.5H10L7.3 6L8.2 10L5 7.6L1.8 10L2.7 6L0 3.5H3.5Z", "path://M3 0H7V3H10V7H7V10H3V7H0V3H3Z",
  "path://M0 0H10L0 10H10Z", "path://M0 0V10L10 0V10Z", "path://M5 0L10 4L8 10H2L0 4Z"];
const DASHES = ["solid", "dashed", "dotted"];
const LEGEND = { font: "12px sans-serif", mark: 14, markGap: 5, gap: 16, rowHeight: 28, margin: 10 };
const PLOT = { subtitleLine: 14, top: 56, height: 260, below: 50, left: 62, right: 16 };
// In pixels: the width of a saved or printed plot, and what A4 and Letter leave between their margins.
const PAPER = { plot: 640, page: 680 };
// In pixels: how near a pointer must come to a mark, and how near two marks are when they overlap.
const REACH = { pointer: 24, overlap: 4 };

const percent = (fraction) => `${(100 * fraction).toFixed(2)}%`;
const significant = (number) => String(Number(number.toPrecision(3)));

const SCALES = {
  PERCENT: {
    axis: { type: "value", name: "accuracy", min: 0, max: 1 },
    tick: (fraction) => `${Math.round(100 * fraction)}%`,
    describe: (point) =>
      `${percent(point.y)} of ${BigInt(point.count).toLocaleString("en")}` +
      (point.low === null ? "" : `, 95% interval ${percent(point.low)} to ${percent(point.high)}`),
    columns: ["accuracy", "yes_instances", "ci_low", "ci_high"],
    joined: true,
  },
  LOG_MICROSECONDS: {
    axis: { type: "log", name: "microseconds (log scale)" },
    tick: significant,
    describe: (point) =>
      `median ${significant(point.y)} µs of ${BigInt(point.count).toLocaleString("en")}` +
      (point.low === null ? "" : `, 80% from ${significant(point.low)} to ${significant(point.high)}`),
    columns: ["median_us", "timed", "p10_us", "p90_us"],
    joined: false,
  },
};

const ruler = document.createElement("canvas").getContext("2d");
ruler.font = LEGEND.font;

// Shortens a text in its middle, since run names tend to differ at the end.
function fitted(text, width) {
  const symbols = [...text];
  let short = text;
  for (let kept = symbols.length - 1; kept > 2 && ruler.measureText(short).width > width; kept--) {
    const tail = Math.ceil(kept / 3);
    short = `${symbols.slice(0, kept - tail).join("")}…${symbols.slice(-tail).join("")}`;
  }
  return short;
}

// ECharts wraps a legend but leaves no room for it.
function legendHeight(labels, width) {
  let rows = 1;
  let used = 0;
  for (const label of labels) {
    const needed = LEGEND.mark + LEGEND.markGap + ruler.measureText(label).width + LEGEND.gap;
    if (used > 0 && used + needed > width) {
      rows++;
      used = 0;
    }
    used += needed;
  }
  return rows * LEGEND.rowHeight + LEGEND.margin;
}

// Each pair of variants shifts the shapes by the number of colours in use, so that no marker repeats.
function marker(series, chart) {
  const colours = [...new Set(chart.series.map((each) => each.colour))];
  const place = colours.indexOf(series.colour) + colours.length * Math.floor(series.variant / 2);
  const shape = SHAPES[place % SHAPES.length];
  return series.variant % 2 === 0 ? shape : `empty${shape}`;
}

// A polygon under the marks. It shares the name of its series, so that the legend hides both.
function band(series, colour) {
  const points = series.points.filter((point) => point.low !== null);
  const outline = [
    ...points.map((point) => [point.x, point.low]),
    ...points.map((point) => [point.x, point.high]).reverse(),
  ];
  return {
    type: "line",
    name: series.name,
    color: colour,
    symbol: "none",
    silent: true,
    z: 1,
    lineStyle: { width: points.length === 1 ? 4 : 0, opacity: 0.16 },
    areaStyle: { opacity: 0.16, origin: "start" },
    data: outline,
  };
}

function marks(series, colour, chart) {
  const scale = SCALES[chart.scale];
  return {
    type: scale.joined ? "line" : "scatter",
    name: series.name,
    color: colour,
    symbol: marker(series, chart),
    symbolSize: series.points.length > 60 ? 4 : 7,
    lineStyle: { width: 1.5, type: DASHES[series.variant % DASHES.length] },
    data: series.points.map((point) => ({
      value: [point.x, point.y],
      ...(!scale.joined && point.low === null && { itemStyle: { opacity: 0.35 } }),
    })),
  };
}

// One broken line. It shares the name of its series, so that the legend hides both.
function errorBars(series, colour) {
  return {
    type: "line",
    name: series.name,
    color: colour,
    symbol: "rect",
    symbolSize: [6, 1],
    lineStyle: { width: 1, opacity: 0.6 },
    silent: true,
    data: series.points.flatMap((point) => [[point.x, point.low], [point.x, point.high], [point.x, null]]),
  };
}

// The minor lines of ECharts cut a decade into fifths, which fall on no round values.
function minorLines(chart, theme) {
  const powers = chart.series.flatMap((series) => series.points)
    .flatMap((point) => [point.y, point.low ?? point.y, point.high ?? point.y])
    .map((value) => Math.floor(Math.log10(value)));
  const most = powers.reduce((a, b) => Math.max(a, b));
  const data = [];
  for (let power = powers.reduce((a, b) => Math.min(a, b)); power <= most; power++) {
    data.push(...[2, 3, 4, 5, 6, 7, 8, 9].map((digit) => ({ yAxis: digit * 10 ** power })));
  }
  const lineStyle = { color: theme.minor, type: "solid", width: 1 };
  return {
    type: "line",
    silent: true,
    markLine: { silent: true, symbol: "none", precision: 12, label: { show: false }, lineStyle, data },
  };
}

function xAxis(chart) {
  const xs = chart.series.flatMap((series) => series.points.map((point) => point.x));
  const least = xs.reduce((a, b) => Math.min(a, b));
  const most = xs.reduce((a, b) => Math.max(a, b));
  return {
    type: "value",
    name: chart.xLabel,
    nameLocation: "middle",
    nameGap: 26,
    minInterval: 1,
    scale: true,
    ...(most - least < 8 && { min: least - 1, max: most + 1, interval: 1 }),
  };
}

// A series has the same marker whichever others are shown.
function draw(plot, chart, { width, theme, title = chart.title, shown = chart.series }) {
  const scale = SCALES[chart.scale];
  const room = width - 2 * LEGEND.margin;
  const label = (name) => fitted(name, room - LEGEND.mark - LEGEND.markGap - LEGEND.gap);
  const subtitle = chart.subtitle.split("\n").map((line) => fitted(line, room));
  const top = PLOT.top + PLOT.subtitleLine * (subtitle.length - 1);
  const legendTop = top + PLOT.height + PLOT.below;
  const height = legendTop + legendHeight(shown.map((series) => label(series.name)), room);
  const colour = (series) => theme.colours[series.colour % theme.colours.length];
  const axis = (formatter) => ({
    nameTextStyle: { color: theme.faint },
    axisLine: { onZero: false, lineStyle: { color: theme.faint } },
    axisLabel: { hideOverlap: true, color: theme.faint, formatter },
    splitLine: { lineStyle: { color: theme.line } },
  });
  plot.resize({ width, height });
  plot.setOption({
    animation: false,
    backgroundColor: theme.paper,
    textStyle: { fontFamily: "sans-serif" },
    title: {
      text: title,
      subtext: subtitle.join("\n"),
      textStyle: { fontSize: width < 400 ? 12 : 14, color: theme.ink },
      subtextStyle: { color: theme.faint, lineHeight: PLOT.subtitleLine },
      itemGap: 12,
    },
    grid: { top, height: PLOT.height, left: PLOT.left, right: PLOT.right },
    legend: {
      top: legendTop,
      left: 0,
      width: room,
      itemWidth: LEGEND.mark,
      itemHeight: 10,
      itemGap: LEGEND.gap,
      formatter: label,
      textStyle: { color: theme.ink },
      inactiveColor: theme.line,
    },
    // The minor lines go under the marks, which ECharts heeds only here.
    markLine: { z: 0 },
    xAxis: { ...xAxis(chart), ...axis(String) },
    yAxis: { ...scale.axis, nameLocation: "middle", nameGap: 46, ...axis(scale.tick) },
    series: [
      ...shown.map((series) => marks(series, colour(series), chart)),
      ...shown.filter((series) => series.points.some((point) => point.low !== null))
        .map((series) => (scale.joined ? errorBars : band)(series, colour(series))),
      ...(scale.joined ? [] : [minorLines(chart, theme)]),
    ],
  });
  // With this the picture scales, to narrow paper or in a document.
  const svg = plot.getDom().querySelector("svg");
  svg.setAttribute("viewBox", `0 0 ${width} ${height}`);
  return svg;
}

function visible(plot, chart) {
  const { selected } = plot.getOption().legend[0];
  return chart.series.filter((series) => selected[series.name] !== false);
}

// The nearest mark, and all that overlap it. ECharts would name only the topmost, and only on a hit.
function describeNear(plot, chart, pointer) {
  const distance = (one, other) => Math.hypot(one[0] - other[0], one[1] - other[1]);
  const near = visible(plot, chart)
    .flatMap((series) => series.points.map((point) =>
      ({ series, point, at: plot.convertToPixel("grid", [point.x, point.y]) })))
    .filter((mark) => distance(mark.at, pointer) <= REACH.pointer)
    .sort((one, other) => distance(one.at, pointer) - distance(other.at, pointer));
  return near.filter((mark) => distance(mark.at, near[0].at) <= REACH.overlap)
    .map(({ series, point }) =>
      `${series.name}\n${chart.xLabel} ${point.x}: ${SCALES[chart.scale].describe(point)}`)
    .join("\n");
}

function addTooltip(frame, plot, chart) {
  const tip = frame.appendChild(document.createElement("div"));
  tip.className = "tip";
  const show = (event) => {
    const box = frame.getBoundingClientRect();
    const [x, y] = [event.clientX - box.x, event.clientY - box.y];
    tip.textContent = describeNear(plot, chart, [x, y]);
    // It is measured at the left edge, where it has all the room.
    tip.style.left = "0";
    tip.style.left = `${Math.max(0, Math.min(x + 12, box.width - tip.offsetWidth - 1))}px`;
    tip.style.top = `${Math.max(0, Math.min(y + 16, box.height - tip.offsetHeight))}px`;
  };
  frame.addEventListener("pointermove", show);
  frame.addEventListener("pointerdown", show);
  // A finger leaves as soon as it has tapped.
  frame.addEventListener("pointerleave", (event) => event.pointerType === "touch" || tip.replaceChildren());
}

// The browser's serialiser escapes all text; the one in ECharts does not.
function asSvg(chart, title, shown) {
  const plot = echarts.init(document.createElement("div"), null, { renderer: "svg", width: 1, height: 1 });
  const texts = [...chart.subtitle.split("\n"), ...shown.map((series) => series.name)];
  const width = Math.max(PAPER.plot, ...texts.map((text) => Math.ceil(ruler.measureText(text).width) + 60));
  const svg = draw(plot, chart, { width, theme: LIGHT, title, shown });
  svg.removeAttribute("style");
  const text = new XMLSerializer().serializeToString(svg).replace(/[\0-\x08\v\f\x0e-\x1f]/g, " ");
  plot.dispose();
  return text;
}

function asCsv(chart) {
  const rows = chart.series.flatMap((series) => series.points.map((point) =>
    [point.x, `"${series.name.replaceAll('"', '""')}"`, point.y, point.count, point.low, point.high]));
  const header = [chart.xLabel.replace(" ", "_"), "series", ...SCALES[chart.scale].columns];
  return [header, ...rows].map((row) => `${row.join(",")}\n`).join("");
}

function saveButton(figure, format, type, content) {
  const name = figure.getAttribute("aria-label");
  const button = document.createElement("button");
  button.textContent = `Save as ${format}`;
  button.setAttribute("aria-label", `${button.textContent}: ${name}`);
  button.addEventListener("click", () => {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([content()], { type }));
    link.download = `${name.replace(/\W+/g, "-")}.${format}`.toLowerCase();
    link.click();
  });
  return button;
}

const dark = matchMedia("(prefers-color-scheme: dark)");
let printing = false;

// Returns the function that fits the plot to its place and to the theme.
function mount(figure) {
  const chart = JSON.parse(figure.dataset.chart);
  const frame = document.createElement("div");
  frame.className = "plot";
  frame.setAttribute("role", "img");
  frame.setAttribute("aria-label", `${chart.title}, ${chart.subtitle}`);
  const plot = echarts.init(frame, null, { renderer: "svg", width: 1, height: 1 });
  figure.prepend(
    frame,
    saveButton(figure, "SVG", "image/svg+xml", () => asSvg(chart, figure.dataset.title, visible(plot, chart))),
    saveButton(figure, "CSV", "text/csv", () => asCsv(chart)));
  addTooltip(frame, plot, chart);
  let drawnIn;
  return () => {
    const width = printing ? PAPER.plot : frame.clientWidth;
    const theme = dark.matches && !printing ? DARK : LIGHT;
    if (plot.getWidth() !== width || drawnIn !== theme) {
      drawnIn = theme;
      draw(plot, chart, { width, theme });
    }
  };
}

const fitters = [...document.querySelectorAll("figure[data-chart]")].map(mount);
const fitAll = () => fitters.forEach((fit) => fit());
fitAll();
window.addEventListener("resize", fitAll);
window.addEventListener("load", fitAll);
dark.addEventListener("change", fitAll);

// Paper neither unfolds nor scrolls.
let unfolded = [];
window.addEventListener("beforeprint", () => {
  printing = true;
  unfolded.push(...document.querySelectorAll("section details:not([open])"));
  unfolded.forEach((details) => (details.open = true));
  for (const table of document.querySelectorAll("table")) {
    table.style.setProperty("--fit", Math.min(0.8, PAPER.page / table.offsetWidth));
  }
  fitAll();
});
window.addEventListener("afterprint", () => {
  printing = false;
  unfolded.forEach((details) => (details.open = false));
  unfolded = [];
  fitAll();
});
