// Drawing a body's circles at the slider's instant. Every position comes from the server.

import { data } from "./charts.js";
import { add, follow, onChoosing, outdate, placeNames, player, set } from "./drawing.js";

const RIM = 292;
const motion = data("motion");
const svg = document.getElementById("circles");
const slider = document.getElementById("time");
const scale = RIM / motion.radius;
const body = motion.parts.find((part) => part.role === "figure");

// A new date starts in the middle of the slider again.
document.querySelector('#controls [name="moved"]').remove();

const path = body.x.map((x, instant) => `${scale * x},${-scale * body.y[instant]}`);
add(svg, "polyline", { class: "trail", points: path.join(" ") });

const TAGS = { point: "circle", circle: "circle", ellipse: "ellipse", line: "line", direction: "line" };
const layers = { curves: add(svg, "g"), points: add(svg, "g"), names: add(svg, "g") };
add(layers.points, "circle", { class: "earth", r: 5 });
const earthName = add(layers.names, "text", { class: "name" }, "Earth");

const shapes = motion.parts.map((part) => {
  const look = { class: part.kind, "data-role": part.role };
  const element = add(part.kind === "point" ? layers.points : layers.curves, TAGS[part.kind], look);
  add(element, "title", {}, part.part);
  const words = nameOf(part);
  return { part, element, text: words && add(layers.names, "text", { ...look, class: "name" }, words) };
});

function nameOf(part) {
  if (part === body) return motion.body;
  const isResult = part.role === "text" || part.role === "circles alone";
  return !isResult && (part.kind === "point" || part.kind === "direction") ? part.part : "";
}

/** Move one shape, and return the place for its name. */
function move({ part, element }, instant) {
  const length = (key) => scale * part[key][instant];
  const [x, y] = [length("x"), -length("y")];
  if (part.kind === "point") {
    set(element, { cx: x, cy: y, r: part === body || part.role === "circles alone" ? 6.5 : 3.5 });
  } else if (part.kind === "circle") {
    set(element, { cx: x, cy: y, r: length("radius") });
  } else if (part.kind === "ellipse") {
    const transform = `translate(${x},${y}) rotate(${-part.axis[instant]})`;
    set(element, { rx: length("radius"), ry: length("minor_radius"), transform });
  } else if (part.kind === "line") {
    set(element, { x1: x, y1: y, x2: length("end_x"), y2: -length("end_y") });
  } else {
    set(element, { x2: x * motion.radius, y2: y * motion.radius });
    return [0.87 * x * motion.radius, 0.87 * y * motion.radius];
  }
  return [x, y];
}

/** Return some points of a line, which names should not cover. */
function along(line) {
  const [x1, y1, x2, y2] = ["x1", "y1", "x2", "y2"].map((name) => Number(line.getAttribute(name)));
  return [0.5, 1].map((share) => [x1 + share * (x2 - x1), y1 + share * (y2 - y1)]);
}

function draw() {
  const instant = slider.valueAsNumber - slider.min;
  const names = [];
  const dots = [[0, 0]];
  for (const shape of shapes) {
    const place = move(shape, instant);
    if (shape.part.kind === "point") dots.push(place);
    if (shape.part.kind === "line") dots.push(...along(shape.element));
    if (shape.text) names.push({ text: shape.text, place });
  }
  // The body is among the last parts, and its name has the first choice.
  placeNames([...names.reverse(), { text: earthName, place: [0, 0] }], dots);
  const reading = motion.readings[instant];
  document.querySelectorAll("#readings dd").forEach((each, n) => (each.textContent = reading[n]));
  slider.ariaValueText = `${reading[0]}, ${reading[1]}`;
}

function moveOn() {
  outdate();
  draw();
}

player(slider, document.getElementById("play"), moveOn, () => follow({ moved: slider.value }));
onChoosing(document.getElementById("parts"), (chosen) => {
  shapes.forEach(({ element }, n) => element.classList.toggle("faint", chosen !== null && String(n) !== chosen));
});
addEventListener("resize", draw);
draw();
svg.dataset.ready = "";
