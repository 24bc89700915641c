// One field of the form: its label, its control, and the place for its read-back or its error.

import { addressOf } from "./address.js";
import { choose, tell } from "./dialogs.js";
import { button, element, newId } from "./dom.js";
import { call, say } from "./server.js";

const MOST_ROWS = 8;
const LETTERS_IN_A_ROW = 40;
let lastRun = 0;

export const keyOf = (path) => JSON.stringify(path);

/** Return the place in which the notes of a path are shown. */
export function notesOf(path) {
  return element("div.notes", { id: newId(), "data-notes": keyOf(path) });
}

/** Return a field's row. `above` and `beside` are buttons that belong to it. */
export function fieldRow(field, draft, { above, beside } = {}) {
  const notes = notesOf(field.path);
  const control = controlOf(field);
  let run;
  control.id = newId();
  control.dataset.value = control.dataset.focus = keyOf(field.path);
  control.setAttribute("aria-describedby", `${notes.id} help`);
  control.addEventListener("focus", () => (run = ++lastRun));
  control.addEventListener("blur", () => delete control.dataset.typing);
  control.addEventListener("input", () => {
    if (control === document.activeElement) control.dataset.typing = "";
    fitHeight(control);
    draft.edit({ action: "set", path: field.path, value: control.value, run });
  });
  if (control.tagName === "INPUT" && !field.isText) {
    control.addEventListener("paste", (event) => pasteAsList(event, control));
  }
  control.toggleAttribute("data-by-point", field.byPoint);
  showValue(control, field.value);
  const choices = field.type !== "choice" && field.choices && suggestions(field, control);
  const picks = field.type === "path" && fileButtons(field, draft, control);
  return element(
    "div.field",
    {
      "data-help": [field.help, field.byPoint && say("by_point")].filter(Boolean).join(" "),
      "data-key": field.key,
    },
    element("label", { for: control.id }, field.label),
    element(
      "div",
      {},
      above,
      element("div.control", {}, control, choices, picks, beside),
      field.shared && element("div.shared", {}, say("shared")),
      notes,
    ),
  );
}

/** Turn a row or a column from a spreadsheet into a list. A field would join its cells. */
function pasteAsList(event, control) {
  const cells = event.clipboardData
    .getData("text")
    .replace(/(\r?\n)+$/, "")
    .split(/\r?\n|\t/);
  if (cells.length < 2) return;
  event.preventDefault();
  control.value = `[${cells.map((cell) => (/^[^,]+$/.test(cell) ? cell : JSON.stringify(cell))).join(", ")}]`;
  control.dispatchEvent(new Event("input"));
}

export function showValue(control, value) {
  if (control.tagName === "SELECT" && ![...control.options].some((x) => x.value === value)) {
    control.append(new Option(value, value)); // another spelling, or a mistake
  }
  control.value = value;
  fitHeight(control);
}

function controlOf({ type, choices, example }) {
  if (type === "choice") {
    const options = choices.map(([value, label]) => new Option(label, value));
    return element("select", {}, new Option(say("default"), ""), options);
  }
  const placeholder = type === "readings" ? say("paste") : example && say("example", { example });
  const common = { placeholder, spellcheck: "false", autocomplete: "off" };
  if (type === "readings" || type === "lines") return element(`textarea.${type}`, common);
  return element("input", common);
}

/** This is for a browser that does not know the style `field-sizing`. */
function fitHeight(control) {
  if (control.tagName !== "TEXTAREA") return;
  const rows = (line) => Math.ceil(line.length / LETTERS_IN_A_ROW) || 1;
  const all = control.value.split("\n").reduce((sum, line) => sum + rows(line), 0);
  control.wrap = control.value.includes("\t") ? "off" : "soft"; // a table keeps its rows
  control.rows = Math.min(all, MOST_ROWS);
}

function suggestions({ choices }, control) {
  const list = element("datalist", { id: newId() });
  list.append(...choices.map(([value, label]) => new Option(label, value)));
  control.setAttribute("list", list.id);
  return list;
}

function fileButtons(field, draft, control) {
  const data = field.files === "data";
  const pick = async () => {
    try {
      const { names } = await call("list_files", { name: draft.name, data });
      const options = names.map((name) => ({ value: name, label: name }));
      let chosen = await choose(say("choose_file"), options, data ? fromComputer : undefined);
      if (chosen instanceof File) {
        const names = { name: draft.name, file: chosen.name };
        chosen = (await call("add_data_file", names, { file: chosen })).file;
      }
      if (!chosen) return;
      control.value = chosen;
      draft.edit({ action: "set", path: field.path, value: chosen });
    } catch (error) {
      tell(say("choose_file"), error.message);
    }
  };
  const open = () => {
    const steps = [...draft.name.split("/").slice(0, -1), ...control.value.trim().split(/[\\/]/)];
    const path = steps.reduce(
      (all, step) => (step === ".." && all.length ? all.slice(0, -1) : [...all, step]),
      [],
    );
    if (control.value) location.hash = addressOf(path.filter((step) => step !== ".").join("/"));
  };
  return [button(say("choose"), pick), !data && button(say("open"), open)];
}

function fromComputer(close) {
  const input = element("input", {
    type: "file",
    hidden: true,
    onchange: () => close(input.files[0]),
  });
  return [button(say("from_computer"), () => input.click()), input];
}
