// The editor of a canon: it keeps the numbered lines in step with what is typed.

const editor = document.querySelector(".editor");
const area = editor.querySelector("textarea");
const list = editor.querySelector("ol");
const PLACE = "place in the editor";

function lineOf(words) {
  const line = document.createElement("li");
  line.appendChild(document.createElement("span")).textContent = words;
  return line;
}

// Only the lines that changed are replaced, so every other keeps its mark.
function follow() {
  const old = [...list.children];
  const typed = area.value.split("\n");
  const isSame = (line, words) => line.firstChild.textContent === words;
  const most = Math.min(old.length, typed.length);
  let head = 0;
  while (head < most && isSame(old[head], typed[head])) head++;
  let tail = 0;
  while (head + tail < most && isSame(old.at(-1 - tail), typed.at(-1 - tail))) tail++;
  const fresh = document.createDocumentFragment();
  for (const words of typed.slice(head, typed.length - tail)) fresh.append(lineOf(words));
  list.insertBefore(fresh, old[old.length - tail] ?? null);
  for (const line of old.slice(head, old.length - tail)) line.remove();
  area.scrollTop = 0;
}

function reveal(line) {
  editor.scrollTop = line.offsetTop - editor.clientHeight / 3;
}

function goTo(number) {
  const lines = area.value.split("\n").slice(0, number);
  const end = lines.join("\n").length;
  area.focus({ preventScroll: true });
  area.setSelectionRange(end, end);
  editor.scrollIntoView({ block: "nearest" });
  reveal(list.children[lines.length - 1]);
}

area.addEventListener("input", follow);
area.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) area.form.requestSubmit();
  if (event.key === "Escape") list.querySelectorAll("aside").forEach((note) => note.remove());
});
list.addEventListener("click", (event) => event.target.closest("aside")?.remove());
for (const link of document.querySelectorAll("[data-line]")) {
  const line = list.children[link.dataset.line - 1];
  link.addEventListener("click", (event) => {
    event.preventDefault();
    // The line may have moved since the check, or have been retyped.
    goTo([...list.children].indexOf(line) + 1 || Number(link.dataset.line));
  });
}

// After a check the reader is where they were, unless a line is marked.
area.form.addEventListener("submit", (event) => {
  if (event.submitter?.name === "download") return;
  const hadFocus = document.activeElement === area;
  const place = { top: editor.scrollTop, caret: area.selectionStart, hadFocus };
  sessionStorage.setItem(PLACE, JSON.stringify(place));
});
const place = JSON.parse(sessionStorage.getItem(PLACE));
if (place) {
  area.setSelectionRange(place.caret, place.caret);
  if (place.hadFocus) area.focus({ preventScroll: true });
  editor.scrollTop = place.top;
}

// While the check runs nothing can be typed, since the page is loaded again when it ends.
area.readOnly = document.querySelector("[data-job]") !== null;
if (!area.readOnly) sessionStorage.removeItem(PLACE);

follow(); // a browser may have restored what was typed
const marked = list.querySelector("li[class]");
if (marked) reveal(marked);
