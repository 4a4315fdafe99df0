// Showing the derivation of a point below its chart. It is the result of the page /explain.

const box = document.getElementById("derivation");
const link = box.querySelector("a");
let latest = null;

export async function showDerivation(values) {
  const address = new URL(box.dataset.address, location.href);
  Object.entries(values).forEach(([name, value]) => address.searchParams.set(name, value));
  link.href = latest = address;
  let content;
  try {
    let response;
    do response = await fetch(address);
    while (response.status === 202 && latest === address);
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    content = page.querySelector(response.ok ? "[data-result]" : ".message");
  } catch {
    content = "The workbench has stopped.";
  }
  if (latest !== address) return;
  box.lastElementChild.replaceChildren(content);
  box.hidden = false;
  box.focus({ preventScroll: true });
  box.firstElementChild.scrollIntoView({ block: "center", behavior: "smooth" });
}

function close() {
  box.hidden = true;
  document.getElementById("chart").focus();
}

box.querySelector("button").addEventListener("click", close);
box.addEventListener("keydown", (event) => event.key === "Escape" && close());
