// The eclipses of a span, on a line of years for each text. The table below it serves the keys.

import { AXIS, CONFIG, LAYOUT, data, plain } from "./charts.js";

const { titles, discs, address } = data("timeline");
const chart = document.getElementById("chart");
const KINDS = {
  lunar: { name: "Lunar", colour: "#33508a" },
  solar: { name: "Solar", colour: "#d98c00" },
  transit: { name: "Transit", colour: "#007a5a" },
};
const isNarrow = chart.clientWidth < 560;

function trace([kind, { name, colour }]) {
  const own = discs.filter((disc) => disc.kind === kind);
  const scale = Math.min(1, Math.max(0.35, (chart.clientWidth * titles.length) / discs.length / 22));
  const isPenumbral = (disc) => disc.type === "penumbral";
  const colours = own.map((disc) => (isPenumbral(disc) ? "#a39d90" : colour));
  const describe = (disc) =>
    [disc.title, `${disc.type} ${kind}, magnitude ${disc.magnitude.toFixed(2)}`, `${disc.date} ${disc.clock}`];
  const drawn = {
    x: own.map((disc) => disc.year),
    y: own.map((disc) => titles.indexOf(disc.title)),
    customdata: own.map((disc) => [disc.date, kind]),
    hovertext: own.map((disc) => describe(disc).map(plain).join("<br>")),
    hoverinfo: "text",
    mode: "markers",
    showlegend: false,
    legendgroup: kind,
    marker: {
      size: own.map((disc) => scale * (isPenumbral(disc) ? 5 : 6 + 9 * Math.min(disc.magnitude, 1))),
      color: own.map((disc, n) => (disc.visible ? colours[n] : "rgba(0, 0, 0, 0)")),
      line: { color: colours, width: 1.3 },
      opacity: 1,
    },
  };
  const key = { x: [null], y: [null], name, mode: "markers", legendgroup: kind, marker: { color: colour, size: 11 } };
  return own.length ? [drawn, key] : [];
}

// A title stands above its line, so that a long one takes no room from the years.
const names = titles.map((title, line) => ({
  text: plain(title), xref: "paper", x: 0, y: line - 0.4, xanchor: "left", showarrow: false,
  bgcolor: "#fff", font: { size: isNarrow ? 11 : 12, color: "#5f5a50" },
}));

chart.style.height = `${70 + 50 * titles.length}px`;
await Plotly.newPlot(chart, Object.entries(KINDS).flatMap(trace), {
  ...LAYOUT,
  annotations: names,
  legend: { orientation: "h", x: 1, xanchor: "right", y: 1, yanchor: "bottom", tracegroupgap: 0 },
  xaxis: { ...AXIS, zeroline: false, tickformat: "~f" },
  yaxis: {
    ...AXIS, zeroline: false, fixedrange: true, showticklabels: false,
    tickvals: titles.map((_, line) => line), range: [titles.length - 0.6, -0.7],
  },
}, CONFIG);

chart.on("plotly_click", ({ points: [point] }) => {
  const target = new URL(address, location.href);
  target.searchParams.set("date", point.customdata[0]);
  target.searchParams.set("kind", point.customdata[1]);
  location.assign(target);
});
chart.dataset.ready = "yes";
