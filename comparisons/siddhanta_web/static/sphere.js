// Turning the armillary, and asking the server for it as the hour or the latitude changes.

import { drawSphere } from "./armillary.js";
import { data } from "./charts.js";
import { addressWith, ask, follow, onChoosing, outdate, player } from "./drawing.js";

const svg = document.getElementById("armillary");
const hour = document.getElementById("time");
const latitude = document.getElementById("latitude");
const form = document.getElementById("controls");
let sphere = data("sphere");
const { hours, view: firstView } = sphere;
const view = { ...firstView };
const changes = {};
let chosen = null;

function draw() {
  drawSphere(svg, sphere.parts, view, chosen);
  const degrees = sphere.place.latitude;
  document.getElementById("degrees").value = `${+Math.abs(degrees).toFixed(2)}° ${degrees < 0 ? "S" : "N"}`;
  document.getElementById("moment").value = hour.ariaValueText = sphere.moment;
}

/** Keep a value for the address and the form. */
function change(name, value) {
  changes[name] = form.elements[name].value = value;
  outdate();
}

const rest = () => follow(changes);
let asking = null;

/** Ask for the sphere of the latest hour and place. Only one request is on its way at a time. */
function fetchSphere() {
  const wanted = () => String(addressWith(changes, "/sphere/more.json"));
  return (asking ??= (async () => {
    let asked, response;
    do {
      response = await ask((asked = wanted()));
      if (response) sphere = await response.json();
      draw();
    } while (response && asked !== wanted());
    asking = null;
    return response !== null;
  })());
}

function showHour() {
  change("date", hours[hour.value]);
  return fetchSphere();
}

player(hour, document.getElementById("play"), showHour, rest);
latitude.addEventListener("input", () => {
  change("place", `${latitude.value},${+sphere.place.longitude.toFixed(4)}`);
  fetchSphere();
  rest();
});

function turnTo(azimuth, elevation) {
  view.azimuth = (Math.round(azimuth) % 360 + 360) % 360;
  view.elevation = Math.max(-90, Math.min(90, Math.round(elevation)));
  Object.entries(view).forEach(([name, value]) => change(name, value));
  draw();
  rest();
}

const KEYS = { ArrowLeft: [-5, 0], ArrowRight: [5, 0], ArrowUp: [0, -5], ArrowDown: [0, 5] };
svg.addEventListener("keydown", (event) => {
  const turn = KEYS[event.key];
  if (event.altKey || event.ctrlKey || event.metaKey || !(turn || event.key === "Home")) return;
  event.preventDefault();
  if (turn) turnTo(view.azimuth + turn[0], view.elevation + turn[1]);
  else turnTo(firstView.azimuth, firstView.elevation);
});

let grip = null;
svg.addEventListener("pointerdown", (event) => {
  grip = { ...view, x: event.clientX, y: event.clientY, part: event.target.dataset.part ?? null };
  svg.setPointerCapture(event.pointerId);
});
svg.addEventListener("pointermove", (event) => {
  if (!grip) return;
  const [across, down] = [event.clientX - grip.x, event.clientY - grip.y];
  grip.hasMoved ||= Math.hypot(across, down) > 3;
  const degrees = 200 / svg.clientWidth;
  if (grip.hasMoved) turnTo(grip.azimuth + degrees * across, grip.elevation + degrees * down);
});
svg.addEventListener("pointerup", () => {
  if (grip && !grip.hasMoved) choose(grip.part);
  grip = null;
});
svg.addEventListener("pointercancel", () => (grip = null));

function choose(label) {
  if (label === chosen) return;
  chosen = label;
  draw();
}

onChoosing(document.getElementById("named"), choose);
addEventListener("resize", draw);
draw();
svg.dataset.ready = "";
