// What every page does by script: it follows long work, and takes the reader to a wrong field.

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

document.querySelector('[aria-invalid="true"]')?.focus();
