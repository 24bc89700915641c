// The register: the folder's budgets, to sort and to search, and the start of a new one.

import { addressOf } from "./address.js";
import { askText } from "./dialogs.js";
import { badge, button, element, fill, newId } from "./dom.js";
import { call, connection, say, session } from "./server.js";
import { kept } from "./storage.js";

const FILES_A_REQUEST = 100;
const MOST_SHOWN = 500;
const BY_SEVERITY = ["invalid", "fail", "unchecked", "warn", "pass"];
const COLUMNS = {
  title: (row) => [row.title ?? row.name],
  name: (row) => [row.name],
  instrument: (row) => (row.instrument ? [row.instrument] : null),
  U: (row) => row.size,
  Cp: (row) => (row.Cp ? [row.capability] : null),
  status: (row) => (row.status ? [BY_SEVERITY.indexOf(row.status)] : null),
};
const order = { column: "name", direction: 1, search: "" }; // these stay while a budget is open

export function register(signal) {
  let [rows, waiting] = [[], 1];
  const body = element("tbody");
  const note = element("p.hint", { role: "status" });
  const search = element("input", {
    type: "search",
    value: order.search,
    placeholder: say("search"),
    "aria-label": say("search"),
  });
  const headings = Object.keys(COLUMNS).map((column) => {
    const sort = () => {
      Object.assign(order, { column, direction: column === order.column ? -order.direction : 1 });
      draw();
    };
    return element(
      `th.${column}`,
      { "data-column": column },
      button(say(`column.${column}`), sort),
    );
  });

  function draw() {
    const found = sorted(rows.filter(matches));
    for (const heading of headings) {
      const sense = order.direction > 0 ? "ascending" : "descending";
      heading.setAttribute("aria-sort", heading.dataset.column === order.column ? sense : "none");
    }
    fill(body, found.slice(0, MOST_SHOWN).map(tableRow));
    const shown = say("shown", { shown: Math.min(found.length, MOST_SHOWN), n: rows.length });
    fill(note, waiting ? say("calculating") : rows.length ? shown : say("no_budgets"));
  }

  async function load() {
    try {
      const unsaved = [...new Set(kept().map(({ name }) => name))];
      const { names } = await call("list_files", {}, { signal });
      rows = unsaved
        .filter((name) => !names.includes(name))
        .map((name) => ({ name, isUnsaved: true }));
      do {
        const answer = await call(
          "register",
          { names: names.splice(0, FILES_A_REQUEST) },
          { signal },
        );
        rows.push(...answer.rows.map((row) => ({ ...row, isUnsaved: unsaved.includes(row.name) })));
        waiting = names.length;
        draw();
      } while (waiting);
    } catch (error) {
      fill(note, error.message);
    }
  }

  search.addEventListener("input", () => {
    order.search = search.value;
    draw();
  });
  connection.addEventListener("change", () => session.isConnected && load(), { signal });
  document.title = `${say("register")} – uncbudget`;
  draw();
  load();
  const view = element(
    "div.register",
    {},
    element("div.head", {}, search, button(say("new_budget"), newBudget, { kind: "primary" })),
    element("table", {}, element("thead", {}, element("tr", {}, headings)), body),
    note,
  );
  return {
    view,
    bar: [element("h1", {}, say("register")), element("span.state", {}, session.folder)],
  };
}

function matches({ name, title, instrument, statusText }) {
  const text = [name, title, instrument, statusText].join(" ").toLowerCase();
  return order.search
    .toLowerCase()
    .split(/\s+/)
    .every((word) => text.includes(word));
}

/** Return the rows in the chosen order. Those without a value come last, in either direction. */
function sorted(rows) {
  const collator = new Intl.Collator(document.documentElement.lang, { numeric: true });
  const compare = (a, b) => (typeof a === "number" ? a - b : collator.compare(a, b));
  return rows.sort((first, second) => {
    const [a, b] = [first, second].map(COLUMNS[order.column]);
    if (!a || !b) return !a - !b;
    return order.direction * (a.map((value, index) => compare(value, b[index])).find(Boolean) ?? 0);
  });
}

function tableRow({ name, title, instrument, U, at, Cp, status, statusText, reason, isUnsaved }) {
  const link = element("a", { href: addressOf(name) }, title ?? name);
  return element(
    "tr",
    {},
    element("td", {}, link, isUnsaved && element("small.unsaved", {}, say("unsaved"))),
    element("td.name", {}, name),
    element("td", {}, instrument),
    element("td.U", {}, U, at && element("small", {}, at)),
    element("td.Cp", {}, Cp),
    element(
      "td.status",
      {},
      status && badge(status, statusText),
      reason && element("small", { title: reason }, reason),
    ),
  );
}

async function newBudget() {
  const { examples } = await call("examples").catch(() => ({ examples: [] }));
  const options = examples.map(([name, title]) => new Option(`${title} (${name})`, name));
  const start = element("select", { id: newId() }, new Option(say("blank"), ""), options);
  const above = (input) => {
    let offered = "";
    start.addEventListener("change", () => {
      if (input.value === offered) input.value = offered = start.value;
    });
    return element("div.field", {}, element("label", { for: start.id }, say("start_from")), start);
  };
  const submit = async (name) =>
    (await call("create", { name, example: start.value || null })).name;
  const name = await askText(say("new_budget"), {
    label: say("file_name"),
    confirm: say("create"),
    above,
    submit,
  });
  if (name) location.hash = addressOf(name);
}
