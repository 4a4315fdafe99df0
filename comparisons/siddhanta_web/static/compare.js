// The chart of errors: one body at a time, read by pointer or by keys.

import { AXIS, CONFIG, LAYOUT, data, plain } from "./charts.js";
import { showDerivation } from "./derivation.js";

const samples = data("samples");
const chart = document.getElementById("chart");
const tabs = [...document.querySelectorAll("#panels button")];
const hiddenTexts = new Set();
let panel = samples.panels[0];
let chosen = null; // the point that the keys are on: { series, index }

const shownSeries = () => panel.series.filter((series) => !hiddenTexts.has(series.text));
const timeOf = (series, index) => samples.times[series.at[index]];

function describe(series, index) {
  const error = series.errors[index];
  const size = Math.abs(error).toFixed(Math.abs(error) < 10 ? 2 : 1);
  const date = `${samples.dates[series.at[index]]} ${samples.clock}`;
  if (samples.is_share) return [series.title, error ? "differs" : "the same", date];
  return [series.title, `${error < 0 ? "−" : "+"}${size} ${panel.unit}`, date];
}

// Each point is a very short line with round ends. A series is then one path, which the browser
// draws many times faster than thousands of markers.
function trace(series) {
  const x = [], y = [], hovertext = [];
  const hair = (samples.times.at(-1) - samples.times[0]) * 1e-9 || 1e-9;
  series.errors.forEach((error, index) => {
    x.push(timeOf(series, index), timeOf(series, index) + hair, null);
    y.push(error, error, null);
    const label = describe(series, index).map(plain).join("<br>");
    hovertext.push(label, label, "");
  });
  const line = { color: series.colour, width: dotSize(series), simplify: false };
  const hover = { hovertext, hoverinfo: "text", hoverlabel: { bordercolor: series.colour } };
  return { x, y, mode: "lines", line, opacity: 0.8, ...hover, meta: series.number };
}

function dotSize(series) {
  const [first, last] = chart.layout?.xaxis.autorange === false ? chart.layout.xaxis.range : [-Infinity, Infinity];
  const count = series.at.filter((at) => samples.times[at] >= first && samples.times[at] <= last).length;
  const room = chart.clientWidth / Math.max(count, 1);
  return Math.min(6, 1.8 + 3 * room);
}

async function draw() {
  panel.series.forEach((series, number) => (series.number = number));
  tabs.forEach((tab, n) => tab.setAttribute("aria-pressed", samples.panels[n] === panel));
  drawLegend();
  // The widest cloud goes underneath.
  const width = (series) => Math.max(...series.errors) - Math.min(...series.errors);
  const traces = shownSeries().sort((one, other) => width(other) - width(one)).map(trace);
  const zoom = chart.layout?.xaxis.autorange === false ? { range: chart.layout.xaxis.range, autorange: false } : {};
  await Plotly.react(chart, traces, {
    ...LAYOUT,
    showlegend: false,
    xaxis: { ...AXIS, ...zoom, zeroline: false, tickformat: "~f", title: { text: plain(samples.axis) } },
    yaxis: samples.is_share
      ? { ...AXIS, tickvals: [0, 100], ticktext: ["the same", "differs"] }
      : { ...AXIS, tickformat: "~f", title: { text: plain(panel.unit) } },
  }, CONFIG);
  choose(null);
}

function drawLegend() {
  const entries = panel.series.map((series) => {
    const label = document.createElement("label");
    const box = Object.assign(document.createElement("input"), { type: "checkbox" });
    box.checked = !hiddenTexts.has(series.text);
    box.style.accentColor = series.colour;
    box.addEventListener("change", async () => {
      box.checked ? hiddenTexts.delete(series.text) : hiddenTexts.add(series.text);
      await draw();
      document.querySelectorAll("#legend input")[series.number].focus();
    });
    label.append(box, series.title);
    return label;
  });
  document.getElementById("legend").replaceChildren(...entries);
}

/** Show a point's value, as the pointer would. */
function choose(point) {
  chosen = point;
  document.getElementById("reading").textContent = point ? describe(point.series, point.index).join(", ") : "";
  if (!point) return Plotly.Fx.unhover(chart);
  const curveNumber = chart.data.findIndex((each) => each.meta === point.series.number);
  Plotly.Fx.hover(chart, [{ curveNumber, pointNumber: 3 * point.index }]);
}

function open({ series, index }) {
  const date = `JD${samples.jd[series.at[index]].toFixed(6)}`;
  showDerivation({ text: series.text, subject: panel.subject, date });
}

function afterZoom() {
  const { xaxis, yaxis } = chart.layout;
  document.getElementById("zoomed").hidden = xaxis.autorange && yaxis.autorange;
  const inside = samples.jd.filter((_, at) => samples.times[at] >= xaxis.range[0] && samples.times[at] <= xaxis.range[1]);
  const closer = document.getElementById("closer");
  closer.hidden = inside.length < 2 || inside.length === samples.jd.length;
  const address = new URL(closer.href);
  const dateAt = (jd) => samples.dates[samples.jd.indexOf(jd)];
  if (!closer.hidden) {
    address.searchParams.set("start", dateAt(inside[0]));
    address.searchParams.set("stop", dateAt(inside.at(-1)));
    closer.href = address;
  }
  const widths = chart.data.map((each) => dotSize(panel.series[each.meta]));
  if (widths.length) Plotly.restyle(chart, { "line.width": widths }).then(() => chosen && choose(chosen));
}

/** The index of the series' point that is nearest a time. */
function nearest(series, time) {
  const distances = series.at.map((at) => Math.abs(samples.times[at] - time));
  return distances.indexOf(Math.min(...distances));
}

function zoom(factor) {
  const [first, last] = chart.layout.xaxis.range;
  const half = ((last - first) * factor) / 2;
  if (2 * half >= samples.times.at(-1) - samples.times[0]) return unzoom();
  const middle = timeOf(chosen.series, chosen.index);
  return Plotly.relayout(chart, { "xaxis.range": [middle - half, middle + half], "yaxis.autorange": true });
}

function unzoom() {
  return Plotly.relayout(chart, { "xaxis.autorange": true, "yaxis.autorange": true });
}

async function onKey(event) {
  const all = shownSeries();
  const steps = { ArrowLeft: -1, ArrowRight: 1, PageUp: -100, PageDown: 100, Home: -1e9, End: 1e9 };
  const turns = { ArrowUp: -1, ArrowDown: 1 };
  const zooms = { "+": 0.5, "=": 0.5, "-": 2 };
  const { key } = event;
  const isOurs = key in steps || key in turns || key in zooms || key === "Enter";
  if (!all.length || !isOurs || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  const [first, last] = chart.layout.xaxis.range;
  if (!chosen) return choose({ series: all[0], index: nearest(all[0], (first + last) / 2) });
  if (key === "Enter") return open(chosen);
  if (key in zooms) return zoom(zooms[key]);
  const series = all.at((all.indexOf(chosen.series) + (turns[key] ?? 0)) % all.length);
  const moved = nearest(series, timeOf(chosen.series, chosen.index)) + (steps[key] ?? 0);
  const index = Math.max(0, Math.min(series.at.length - 1, moved));
  chosen = { series, index };
  const time = timeOf(series, index);
  if (time < first || time > last) await zoom(1);
  choose(chosen);
}

function pointOf(event) {
  const [point] = event.points;
  return { series: panel.series[point.data.meta], index: Math.floor(point.pointIndex / 3) };
}

await draw();
chart.on("plotly_click", (event) => open(pointOf(event)));
chart.on("plotly_relayout", afterZoom);
chart.addEventListener("blur", () => Plotly.Fx.unhover(chart));
chart.addEventListener("pointerdown", () => (chosen = null));
chart.addEventListener("keydown", onKey);
document.getElementById("unzoom").addEventListener("click", () => unzoom().then(() => chart.focus()));
tabs.forEach((tab, n) =>
  tab.addEventListener("click", () => {
    panel = samples.panels[n];
    draw();
  }),
);
chart.dataset.ready = "yes";
