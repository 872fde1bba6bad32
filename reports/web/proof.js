// The proof view: each cell of the drawing beside the values that were read from it.
"use strict";
const proof = (() => {
  const HEADER_WORDS = { "splice.length": "Lap length", seismic_zone: "Seismic zone" };
  let cells = [];

  function valueField(row, header) {
    const doubts = row.doubts.filter((doubt) => doubt.header === header);
    const value = row.values[header] ?? "";
    const input = element(value.length > 44 ? "textarea" : "input", { value, spellcheck: false });
    const label = HEADER_WORDS[header] ?? header;
    Object.assign(input.dataset, { header, place: `${[row.values.Mark, row.values.Storey].filter(Boolean).join(", ")}, ${label}` });
    const className = `field ${doubts.length ? "doubtful" : ""} ${input.value.length > 24 || doubts.length ? "double" : ""}`;
    return element("label", { className }, element("span", {}, label), input, ...doubts.map(doubtNote));
  }

  const doubtNote = (doubt) => element("span", { className: "doubt" }, doubt.reason);
  const tick = (className, words) => element("label", {}, element("input", { type: "checkbox", className }), " ", words);

  function cellOf(row, headers) {
    const picture = element("img", { src: `data:image/png;base64,${row.picture}`, alt: `The drawing's cell for ${row.values.Mark}` });
    return element(
      "article",
      { className: row.doubts.length ? "cell has-doubts" : "cell" },
      element("figure", {}, picture, element("figcaption", {}, row.position)),
      element(
        "div",
        {},
        element("div", { className: "values" }, ...headers.map((header) => valueField(row, header))),
        ...row.doubts.filter((doubt) => !headers.includes(doubt.header)).map(doubtNote),
        element("p", { className: "actions" }, tick("confirmed", element("b", {}, "Confirmed")), tick("omitted", "Leave out: this is not a column")),
      ),
    );
  }

  function count() {
    const [confirmed, doubtful] = [".confirmed:checked", ".has-doubts"].map((selector) => all(selector, byId("proof")).length);
    byId("proof-count").textContent = `${confirmed} of ${cells.length} rows confirmed; ${doubtful} with doubts.`;
  }

  byId("proof-rows").addEventListener("change", count);
  byId("confirm-clear").addEventListener("click", () => {
    for (const box of all(".cell:not(.has-doubts) .confirmed")) box.checked = true;
    byId("proof-rows").dispatchEvent(new Event("input", { bubbles: true }));
    count();
  });

  return {
    show({ rows, headers, notices }) {
      cells = [];
      byId("proof-rows").replaceChildren(...rows.map((row) => (cells[row.index] = cellOf(row, headers))));
      byId("proof-notices").replaceChildren(...notices.map((notice) => element("li", {}, notice)));
      byId("proof").hidden = false;
      count();
    },
    close() {
      byId("proof").hidden = true;
    },
    edits: () =>
      cells.map((cell) => ({
        values: Object.fromEntries(all("[data-header]", cell).map((input) => [input.dataset.header, input.value])),
        confirmed: cell.querySelector(".confirmed").checked,
        omitted: cell.querySelector(".omitted").checked,
      })),
    inputOf(fault) {
      const inputs = cells[fault.row] ? all("[data-header]", cells[fault.row]) : [];
      return inputs.find((input) => input.dataset.header === fault.header) ?? inputs[0];
    },
  };
})();
