// What every page does by script: it follows long work and figures, and goes to a wrong field.

async function follow(form) {
  const bar = form.querySelector("progress");
  const label = form.querySelector("label");
  let isCancelled = false;
  form.addEventListener("submit", () => (isCancelled = true));
  // A form that is sent meanwhile must not be overtaken by the reload.
  document.querySelector("#controls")?.addEventListener("submit", () => (isCancelled = true));
  while (!isCancelled) {
    const job = await (await fetch(`/jobs/${form.dataset.job}`)).json();
    if (job.ended) {
      if (!isCancelled) location.reload();
      return;
    }
    if (label.textContent !== `${job.label}…`) label.textContent = `${job.label}…`;
    if (job.share !== null) bar.value = job.share;
  }
}

const working = document.querySelector("[data-job]");
if (working) {
  follow(working).catch(() => {
    working.querySelector("label").textContent = "The workbench has stopped.";
  });
}

document.getElementById("unfold")?.addEventListener("click", (event) => {
  event.target.setAttribute("aria-expanded", "true");
  document.querySelector("#controls :is(input:not([type=hidden]), select, textarea)").focus();
});

// A figure is drawn when its picture is asked for, which takes a moment and may be refused.
for (const picture of document.querySelectorAll(".figure img")) {
  picture.parentElement.classList.add("awaited");
  picture.decode()
    .catch(async () => {
      const page = new DOMParser().parseFromString(await (await fetch(picture.src)).text(), "text/html");
      const reason = page.querySelector(".heading p")?.textContent ?? "The figure cannot be shown.";
      picture.after(Object.assign(document.createElement("p"), { className: "help", textContent: reason }));
      picture.hidden = true;
    })
    .finally(() => picture.parentElement.classList.remove("awaited"));
}

document.querySelector('[aria-invalid="true"]')?.focus();

// A file that is too large is refused here, so that the rest of the form is not lost with it.
for (const input of document.querySelectorAll("input[data-largest]")) {
  input.addEventListener("change", () => {
    const largest = Number(input.dataset.largest);
    const isTooLarge = input.files[0]?.size > largest;
    input.setCustomValidity(isTooLarge ? `A file can have ${largest / 1e6} MB at most.` : "");
    input.reportValidity();
  });
}

// Enter sends a passage, as it does a line.
for (const passage of document.querySelectorAll("textarea.passage")) {
  passage.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing) return;
    event.preventDefault();
    passage.form.requestSubmit();
  });
}
