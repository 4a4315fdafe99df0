// What the pages' charts share. plotly is loaded before this, as the global `Plotly`.

/** The data that the template's macro `data` put into the page. */
export function data(id) {
  return JSON.parse(document.getElementById(id).textContent);
}

/** Words for a label of plotly's, which would take tags in them as markup and %{…} as a field. */
export function plain(words) {
  return String(words).replace(/[&<>%]/g, (character) => `&#${character.charCodeAt(0)};`);
}

const style = getComputedStyle(document.documentElement);
const font = { family: style.getPropertyValue("--sans"), size: 13, color: "#22201c" };

export const AXIS = { gridcolor: "#eee9dd", zerolinecolor: "#5f5a50", automargin: true, ticklabelstandoff: 5 };

export const LAYOUT = {
  font,
  margin: { l: 8, r: 8, t: 8, b: 8 },
  paper_bgcolor: "#fff",
  plot_bgcolor: "#fff",
  hovermode: "closest",
  hoverlabel: { font, bgcolor: "#fff" },
};

export const CONFIG = { responsive: true, displayModeBar: false, showTips: false };
