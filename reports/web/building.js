// The page that audits a building from its files.
"use strict";
(() => {
  const ROLES = { design: "Schedule, drawing or submission", forces: "Forces, or a file that the submission names", mapping: "Mapping of marks to members", waivers: "Waivers", earlier: "Results of an earlier audit, to compare" };
  const NAMED_ROLES = [[/results.*\.json$/i, "earlier"], [/waiver/i, "waivers"], [/mapping/i, "mapping"], [/force|load/i, "forces"]];
  // What differs from column to column is asked of the designer, and is not filled in for all of them here.
  const OWN_TO_A_COLUMN = /^(id|storey|section|bars|layout|ties$|ties\.(dia|pitch|legs)|confinement|splice|joint)/;
  const limit = Number(byId("choose").dataset.limit);
  let files = [];
  let proofed = null;
  let working = false;

  const isDrawing = (entry) => /\.pdf$/i.test(entry.file.name);
  const isSubmission = (entry) => /\.(ya?ml|json)$/i.test(entry.file.name);
  const design = () => files.find((entry) => entry.role === "design");

  function add(added) {
    for (const file of added) {
      const earlier = files.find((entry) => entry.file.name === file.name);
      const entry = { file, role: earlier?.role ?? NAMED_ROLES.find(([pattern]) => pattern.test(file.name))?.[1] };
      files = files.filter((other) => other !== earlier);
      if (isDrawing(entry)) entry.role = "design";
      if (!entry.role && isSubmission(entry) && design() && !isSubmission(design())) design().role = "forces";
      entry.role ??= design() ? "forces" : "design";
      files.push(entry);
    }
    filesChanged();
  }

  function fileRow(entry) {
    const options = Object.entries(ROLES).map(([value, words]) => element("option", { value, selected: value === entry.role }, words));
    const role = element("select", { ariaLabel: `What ${entry.file.name} is` }, ...options);
    const remove = element("button", { type: "button" }, "Remove");
    role.addEventListener("change", () => ((entry.role = role.value), filesChanged()));
    remove.addEventListener("click", () => ((files = files.filter((other) => other !== entry)), filesChanged()));
    return element("tr", {}, element("td", {}, element("b", {}, entry.file.name)), element("td", {}, role, " ", remove));
  }

  function filesChanged() {
    byId("files").replaceChildren(...files.map(fileRow));
    byId("stale").hidden = false;
    if (proofed === design()) return;
    proofed = null;
    proof.close();
    if (design() && isDrawing(design())) readDrawing(design());
  }

  // A browser will not read a file that was saved again after it was chosen.
  async function faultsOfFiles(entries) {
    if (entries.reduce((sum, entry) => sum + entry.file.size, 0) > limit) {
      return [{ message: `The files are larger than this page's limit of ${limit / 2 ** 20} MiB. Use colcheck check.` }];
    }
    const changed = { message: "it has changed or moved since it was added, or it is a folder. Add the file again." };
    const tries = entries.map(({ file }) => file.slice(0, 1).arrayBuffer().then(() => [], () => [{ ...changed, place: file.name }]));
    return (await Promise.all(tries)).flat();
  }

  async function send(address, doing, entries, body) {
    working = byId("run").disabled = true;
    byId("status").textContent = byId("reading").textContent = doing;
    for (const { role, file } of entries) body.append(role, file);
    const faults = await faultsOfFiles(entries);
    const answer = faults.length ? { faults } : await ask(address, body);
    working = byId("run").disabled = false;
    byId("status").textContent = byId("reading").textContent = "";
    showFaults(answer.faults ?? [], proof.inputOf);
    if (answer.faults) {
      byId("outcome").hidden = byId("report").hidden = true;
      byId("faults").scrollIntoView();
    }
    return answer.faults ? null : answer;
  }

  async function readDrawing(entry) {
    const answer = await send("/drawing", "Reading the drawing…", [entry], new FormData());
    if (!answer || entry !== design()) return;
    proofed = entry;
    proof.show(answer);
    byId("proof").scrollIntoView();
  }

  const blobOf = (base64) => new Blob([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], { type: "application/octet-stream" });

  function showOutcome({ verdict, word, tally, missing, comparison, report, downloads }) {
    const sign = element("strong", { className: `${verdict} sign` }, word);
    byId("verdict-line").replaceChildren(element("div", { className: `verdict ${verdict}` }, sign, element("p", {}, `${tally}.`)));
    offerDownloads(downloads.map((one) => ({ ...one, blob: blobOf(one.base64) })));
    const address = URL.createObjectURL(htmlBlob(report));
    byId("downloads").append(element("a", { href: address, target: "_blank" }, "Open the report in a new tab"));
    byId("changes").replaceChildren(...comparison.map(({ style, text }) => element(style ? "b" : "span", { className: style }, `${text}\n`)));
    byId("comparison").hidden = comparison.length === 0;
    byId("report").src = address;
    byId("outcome").hidden = byId("report").hidden = false;
    byId("asked").hidden = !markWanted(missing.filter((key) => !OWN_TO_A_COLUMN.test(key)));
    byId("outcome").scrollIntoView();
  }

  facts.addEventListener("submit", async (event) => {
    event.preventDefault();
    if (working) return;
    if (design() && isDrawing(design()) && !proofed) return readDrawing(design());
    const body = new FormData(facts);
    if (proofed) body.append("proof", JSON.stringify(proof.edits()));
    byId("stale").hidden = true;
    const answer = await send("/audit", "Auditing… A tall building takes a minute.", files, body);
    if (answer) showOutcome(answer);
  });
  document.addEventListener("input", () => (byId("stale").hidden = false));
  byId("choose").addEventListener("change", ({ target }) => (add([...target.files]), (target.value = "")));
  for (const kind of ["dragover", "dragleave", "drop"]) {
    document.addEventListener(kind, (event) => {
      if (!event.dataTransfer.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dragging", kind === "dragover");
      if (kind === "drop") add([...event.dataTransfer.files]);
    });
  }
})();
