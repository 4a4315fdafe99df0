// Drawing the server's circles as they look from one side. It is plain SVG, and needs no WebGL.

import { add, overlap, placeNames, set } from "./drawing.js";

/** Return the function from a point east, north and up to x, y and nearness on the screen, and its scale. */
function projection(parts, view) {
  const [azimuth, elevation] = [view.azimuth, view.elevation].map((each) => (each * Math.PI) / 180);
  const radius = Math.max(...parts.flatMap((part) => part.points.map((at) => Math.hypot(...at))));
  const scale = 316 / radius;
  const project = ([east, north, up]) => {
    const ahead = east * Math.sin(azimuth) + north * Math.cos(azimuth);
    const right = north * Math.sin(azimuth) - east * Math.cos(azimuth);
    const high = up * Math.cos(elevation) - ahead * Math.sin(elevation);
    return [scale * right, -scale * high, ahead * Math.cos(elevation) + up * Math.sin(elevation)];
  };
  return { project, scale };
}

/** Return the outlines of the near and the far part of a line. */
function halves(points) {
  const outlines = { near: "", far: "" };
  let last = null;
  const extend = (from, to) => {
    const side = from[2] + to[2] >= -1e-3 ? "near" : "far";
    if (side !== last) outlines[side] += `M${from[0].toFixed(1)},${from[1].toFixed(1)}`;
    outlines[side] += `L${to[0].toFixed(1)},${to[1].toFixed(1)}`;
    last = side;
  };
  points.slice(1).forEach((to, number) => {
    const from = points[number];
    if (from[2] * to[2] >= 0) return extend(from, to);
    const share = from[2] / (from[2] - to[2]);
    const between = from.map((value, axis) => value + share * (to[axis] - value));
    extend(from, between);
    extend(between, to);
  });
  return outlines;
}

/** Return the points of a ring without the short lines that mark its divisions, or of a straight line. */
function courseOf(points) {
  if (points.length === 2) {
    const [from, to] = points;
    return Array.from({ length: 61 }, (_, n) => from.map((value, axis) => value + (n / 60) * (to[axis] - value)));
  }
  const least = Math.min(...points.map((at) => Math.hypot(...at)));
  return points.filter((at) => Math.hypot(...at) < 1.01 * least);
}

/** Return the stretch of a line, from one of its points, that a name of this size would cover. */
function stretch(points, first, width, rise) {
  const [x, y] = points[first];
  const last = points.findIndex((at, n) => n > first && Math.hypot(at[0] - x, at[1] - y) >= width);
  if (last < 0) return null;
  const [across, down] = [points[last][0] - x, points[last][1] - y];
  const along = points.slice(first, last + 1);
  const bend = Math.max(...along.map((at) => Math.abs((at[0] - x) * down - (at[1] - y) * across))) / width;
  const boxes = [0, 0.2, 0.4, 0.6, 0.8, 1].map((share) => (
    { x: x + share * across, y: y + share * down, half: rise, rise }
  ));
  const nearness = Math.min(...along.map((at) => at[2]));
  return { boxes, bend, nearness, x: x + across / 2, y: y + down / 2, angle: Math.atan(down / across) };
}

/** Write a name on its line, where that is near, straight and free. Without such a place it is left out. */
function nameAlong(text, points, taken, isNeeded) {
  const { width, height } = text.getBBox();
  let best = null;
  for (let first = 0; first < points.length; first += 3) {
    const found = stretch(points, first, width, height / 2);
    if (!found) continue;
    const isCovered = found.boxes.some((box) => taken.some((other) => overlap(box, other) > 0));
    const isFit = !isCovered && found.bend < 14;
    const behind = found.nearness < -0.05 ? 100 : 0;
    found.cost = (isFit ? behind : 1000) + found.bend + 4 * Math.abs(found.angle) + 6 * Math.abs(found.nearness - 0.5);
    if (!best || found.cost < best.cost) best = found;
  }
  if (!best || (best.cost >= 1000 && !isNeeded)) return text.remove();
  const transform = `translate(${best.x},${best.y}) rotate(${(best.angle * 180) / Math.PI})`;
  const plate = { class: "plate", x: -width / 2 - 2, y: -0.35 * height, width: width + 4, height: 0.8 * height };
  set(text, { transform }).before(add(text.parentNode, "rect", { ...plate, rx: 4, transform }));
  taken.push(...best.boxes);
}

const withVerse = (name, part) => (part.verse ? `${name}, ${part.verse}` : name);

/** Draw the `parts` from the side that `view` gives. If one is `chosen`, the others are faint. */
export function drawSphere(svg, parts, view, chosen) {
  const { project, scale } = projection(parts, view);
  svg.replaceChildren();
  svg.classList.toggle("choosing", chosen !== null);
  const [far, ground, near, top] = ["far", "ground", "near", "top"].map((name) => add(svg, "g", { class: name }));
  add(ground, "ellipse", { rx: scale, ry: scale * Math.abs(project([0, 0, 1])[2]) });
  const [ofPoints, ofLines] = [[], []];
  for (const part of parts) {
    const points = part.points.map(project);
    const isChosen = chosen === part.label;
    const isFaint = chosen !== null && !isChosen;
    const look = { class: `${part.kind}${isFaint ? " faint" : ""}`, "data-part": part.label };
    if (part.kind === "point") {
      const [cx, cy, nearness] = points[0];
      const isCentre = part.points[0].every((each) => each === 0);
      const side = nearness < 0 ? " behind" : "";
      add(isCentre ? ground : top, "circle", { ...look, class: look.class + side, cx, cy, r: isCentre ? 8 : 3.5 });
      ofPoints.push({ text: add(top, "text", { class: `name${side}` }, part.label), place: [cx, cy] });
      continue;
    }
    const outlines = halves(points);
    for (const [layer, d] of [[far, outlines.far], [near, outlines.near]]) {
      add(add(layer, "path", { ...look, d, stroke: part.colour }), "title", {}, withVerse(part.name, part));
    }
    if (isFaint) continue;
    const words = withVerse(isChosen ? part.name : (part.term ?? part.label), part);
    const text = add(top, "text", { class: "name of-circle", color: part.colour }, words);
    ofLines.push({ text, part, isChosen });
  }
  const taken = placeNames(ofPoints, ofPoints.map((each) => each.place));
  // The circles for which the book has a word choose their places first.
  ofLines.sort((a, b) => Number(!a.part.term) - Number(!b.part.term));
  for (const { text, part, isChosen } of ofLines) nameAlong(text, courseOf(part.points).map(project), taken, isChosen);
}
