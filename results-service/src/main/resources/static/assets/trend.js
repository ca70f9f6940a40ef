// Draws each element with data-trend as a uPlot chart: my brand with its band, and the leading competitors.

const SECONDS_PER_DAY = 86400;
const RIVAL_COLOURS = ["#d97706", "#0d9488", "#db2777"];

// Days are UTC dates, wherever the reader is.
const dayFormat = new Intl.DateTimeFormat("en-GB", { day: "numeric", month: "short", timeZone: "UTC" });
const day = (seconds) => dayFormat.format(seconds * 1000);
const percent = (rate) => `${Math.round(rate * 100)}%`;
const colour = (name) => getComputedStyle(document.documentElement).getPropertyValue(name).trim();

function draw(element) {
  const { brand, points, rivals } = JSON.parse(element.dataset.trend);
  const times = points.map((point) => Date.parse(point.day) / 1000);
  const axis = { stroke: colour("--muted"), font: `12px ${getComputedStyle(element).fontFamily}`, ticks: { show: false } };
  const edge = { width: 0, points: { show: false }, class: "band-edge" };
  const accent = colour("--accent");
  const size = () => ({ width: element.clientWidth, height: 240 });
  // With no cursor on the chart, the legend shows the last day.
  const at = (index) => index ?? points.length - 1;

  const chart = new uPlot(
    {
      ...size(),
      padding: [10, 24, 0, 0],
      cursor: { y: false, drag: { x: false }, points: { show: false } },
      legend: { markers: { width: 0, fill: (plot, series) => plot.series[series].stroke?.(plot, series) } },
      scales: {
        x: { time: false, range: (_, first, last) => (first === last ? [first - SECONDS_PER_DAY, last + SECONDS_PER_DAY] : [first, last]) },
        y: { range: [0, 1] },
      },
      axes: [
        {
          ...axis,
          size: 30,
          grid: { show: false },
          splits: () => times.filter((_, index) => index % Math.ceil((times.length * 70) / element.clientWidth) === 0),
          values: (_, splits) => splits.map(day),
        },
        { ...axis, size: 44, grid: { stroke: colour("--line"), width: 1 }, splits: [0, 0.25, 0.5, 0.75, 1], values: (_, splits) => splits.map(percent) },
      ],
      series: [
        { label: "Day", value: (_, __, ___, index) => day(times[at(index)]) },
        {
          label: brand,
          stroke: accent,
          width: 2.5,
          points: { show: points.length <= 45, size: 7, fill: accent },
          value: (_, __, ___, index) => points[at(index)].label,
        },
        edge,
        edge,
        ...rivals.map((rival, number) => ({
          label: rival.brand,
          stroke: RIVAL_COLOURS[number],
          width: 1.25,
          dash: [5, 4],
          points: { show: points.length === 1 },
          value: (_, __, ___, index) => percent(rival.rates[at(index)]),
        })),
      ],
      bands: [{ series: [3, 2], fill: `${accent}26` }],
    },
    [times, ...["rate", "low", "high"].map((part) => points.map((point) => point[part])), ...rivals.map((rival) => rival.rates)],
    element,
  );
  element.querySelectorAll(".band-edge").forEach((row) => row.remove());
  chart.over.addEventListener("click", () => location.assign(points[at(chart.cursor.idx)].link));
  const resizing = new ResizeObserver(() => chart.setSize(size()));
  resizing.observe(element);

  matchMedia("(prefers-color-scheme: dark)").addEventListener(
    "change",
    () => {
      resizing.disconnect();
      chart.destroy();
      draw(element);
    },
    { once: true },
  );
}

document.querySelectorAll("[data-trend]").forEach(draw);
