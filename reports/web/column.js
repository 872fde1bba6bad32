// The page that checks one column as it is typed.
"use strict";
(() => {
  const PAUSE_MS = 200;
  let timer;
  let latest = 0;

  function addLoad() {
    const load = byId("load").content.firstElementChild.cloneNode(true);
    load.querySelector("button").addEventListener("click", () => (load.remove(), checkSoon()));
    byId("loads").append(load);
    return load;
  }

  function inputOf(fault) {
    if (fault.load === undefined) return null;
    const inputs = all("input", all(".load")[fault.load]);
    return inputs.find((input) => input.name.startsWith(`load.${fault.place}`)) ?? inputs[0];
  }

  // The verdict and the sheet are taken from the report itself, so the two cannot differ.
  function show(report) {
    const page = new DOMParser().parseFromString(report, "text/html");
    byId("verdict-line").replaceChildren(page.querySelector(".verdict"));
    const notices = page.querySelector("#notices + ul");
    byId("sheet").replaceChildren(...[notices, page.getElementById("sheet-1")].filter(Boolean));
    offerDownloads([{ label: "Report", name: "column.html", blob: htmlBlob(report) }]);
  }

  async function check() {
    const mine = latest;
    const answer = await ask("/column", new FormData(facts));
    if (mine !== latest) return;
    showFaults(answer.faults ?? [], inputOf);
    byId("outcome").classList.toggle("stale", Boolean(answer.faults));
    if (answer.faults) return;
    show(answer.report);
    markWanted(answer.missing);
    byId("outcome").hidden = false;
  }

  function checkSoon() {
    latest += 1;
    clearTimeout(timer);
    timer = setTimeout(check, PAUSE_MS);
  }

  for (const input of all("[data-example]", addLoad())) input.value = input.dataset.example;
  byId("add-load").addEventListener("click", () => addLoad().querySelector("input").focus());
  facts.addEventListener("input", checkSoon);
  facts.addEventListener("submit", (event) => event.preventDefault());
  check();
})();
