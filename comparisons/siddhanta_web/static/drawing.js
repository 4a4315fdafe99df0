// What the moving figures share: SVG, names that keep apart, a slider that plays, and following it.

/** Set attributes, and return the element. */
export function set(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

export function add(parent, tag, attributes = {}, words = "") {
  const element = set(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes);
  element.textContent = words;
  return parent.appendChild(element);
}

const SIDES = [[1, -1], [1, 1], [-1, -1], [-1, 1], [0, -1], [0, 1], [1, 0], [-1, 0]];
const EDGE = 320;

export function overlap(a, b) {
  const across = Math.min(a.x + a.half, b.x + b.half) - Math.max(a.x - a.half, b.x - b.half);
  const down = Math.min(a.y + a.rise, b.y + b.rise) - Math.max(a.y - a.rise, b.y - b.rise);
  return Math.max(across, 0) * Math.max(down, 0);
}

/**
 * Put each name beside its `place`, clear of the earlier names and of the `dots`, and return the
 * boxes that are taken. A name keeps its last side while that is free, so that it does not jump.
 */
export function placeNames(names, dots) {
  const taken = dots.map(([x, y]) => ({ x, y, half: 5, rise: 5 }));
  const sizes = names.map((name) => name.text.getBBox());
  names.forEach(({ text, place: [x, y] }, number) => {
    const [half, rise] = [sizes[number].width / 2 + 1, sizes[number].height / 2];
    const boxes = SIDES.map(([right, down]) => {
      const gap = right && down ? 4 : 9;
      return { x: x + right * (half + gap), y: y + down * (rise + gap), half, rise };
    });
    const costs = boxes.map((box, index) => {
      const outside = Math.max(Math.abs(box.x) + half, Math.abs(box.y) + rise) - EDGE;
      const covered = taken.reduce((sum, other) => sum + overlap(box, other), 0);
      return covered + 50 * Math.max(outside, 0) - (String(index) === text.dataset.side ? 10 : 0);
    });
    const best = costs.indexOf(Math.min(...costs));
    text.dataset.side = best;
    taken.push(boxes[best]);
    set(text, { x: boxes[best].x, y: boxes[best].y });
  });
  return taken;
}

/** Call `show` as the slider moves or plays, and `rest` when it stops. `show` may take its time. */
export function player(slider, button, show, rest) {
  let run = null;
  const stop = () => {
    run = null;
    button.textContent = "Play";
  };
  button.addEventListener("click", async () => {
    if (run) return stop(), rest();
    const own = (run = {});
    button.textContent = "Pause";
    while (run === own) {
      slider.value = slider.value === slider.max ? slider.min : slider.valueAsNumber + 1;
      const [isShown] = await Promise.all([show(), new Promise((go) => setTimeout(go, 50))]);
      if (isShown === false) stop();
    }
  });
  slider.addEventListener("input", () => {
    stop();
    show();
    rest();
  });
}

/** Return the address of this page, or of a part of it, with some values changed. */
export function addressWith(changes, path = location.pathname) {
  const address = new URL(location.href);
  address.pathname = path;
  Object.entries(changes).forEach(([name, value]) => address.searchParams.set(name, value));
  return address;
}

export function parsed(html) {
  return new DOMParser().parseFromString(html, "text/html");
}

/** Return the server's answer. If it refuses, show why and return null. */
export async function ask(address) {
  const trouble = document.getElementById("trouble");
  try {
    let response;
    do response = await fetch(address);
    while (response.status === 202);
    trouble.hidden = response.ok;
    if (response.ok) return response;
    const page = parsed(await response.text());
    trouble.textContent = page.querySelector(".message:not([hidden]), main").textContent.trim();
  } catch {
    trouble.hidden = false;
    trouble.textContent = "The workbench has stopped.";
  }
  return null;
}

let waiting = null;

/** Fade what no longer belongs to the figure: the parts of the page that have `data-live`. */
export function outdate() {
  clearTimeout(waiting);
  waiting = null;
  document.querySelectorAll("[data-live]").forEach((each) => (each.ariaBusy = "true"));
}

/** After a short rest, take this address, and renew those parts from it. */
export function follow(changes) {
  outdate();
  const own = (waiting = setTimeout(async () => {
    const address = addressWith(changes);
    const html = await (await ask(address))?.text();
    if (!html || waiting !== own) return;
    const page = parsed(html);
    history.replaceState(null, "", address);
    document.querySelectorAll("[data-live]").forEach((old) => renew(old, page.getElementById(old.id)));
  }, 150));
}

function renew(old, fresh) {
  const open = [...old.querySelectorAll("details")].map((each) => each.open);
  fresh.querySelectorAll("details").forEach((each, number) => (each.open = Boolean(open[number])));
  old.replaceChildren(...fresh.childNodes);
  old.ariaBusy = "false";
}

/** Call `choose` with the part whose line in the table is pointed at or focused, or with null. */
export function onChoosing(box, choose) {
  const lineOf = (event) => event.target.closest("[data-part]")?.dataset.part ?? null;
  for (const name of ["pointerover", "focusin"]) box.addEventListener(name, (event) => choose(lineOf(event)));
  box.addEventListener("focusout", () => choose(null));
  box.addEventListener("pointerleave", (event) => event.pointerType === "mouse" && choose(null));
}
