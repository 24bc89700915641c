// The editor: the form or the text on one side, the results on the other, and their buttons.

import { ask, tell } from "./dialogs.js";
import { button, element, fill, tabs } from "./dom.js";
import { Draft } from "./draft.js";
import { Form } from "./form.js";
import { Results } from "./results.js";
import { downloadReport, followDisk, save, saveAs } from "./saving.js";
import { Offline, call, connection, say, session } from "./server.js";
import { forget, kept } from "./storage.js";
import { TextView, sameName } from "./text_view.js";

/** Return the draft of a file, with any unsaved work that the user wants back. */
export async function openDraft(name) {
  const draft = new Draft(name, await call("open_file", { name }));
  const answers = { restore: say("restore"), discard: say("discard") };
  for (const work of kept().filter((each) => each.name === name)) {
    const isSaved = work.text === draft.text && !work.pending.length;
    const found = say("found", { name, time: new Date(work.time).toLocaleString() });
    // Only a clear "discard" loses the work.
    if (!isSaved && (await ask(say("unsaved"), found, answers, null)) !== "discard") {
      draft.restore(work);
      break;
    }
    forget(name, work.owner);
  }
  return draft;
}

/** Return the editor and its part of the top bar. It stops listening when `signal` aborts. */
export function editor(draft, signal) {
  const on = (target, type, handler) => target.addEventListener(type, handler, { signal });
  const text = new TextView(draft);
  const form = new Form(draft, showLine);
  const results = new Results(draft, showNotes, goTo);
  const entries = {
    form: { label: say("form"), panel: form.element },
    text: { label: say("text"), panel: text.element },
  };
  const { row, select } = tabs(entries, () => text.mark(results.answer.problems));
  const side = element(
    "section.side.inputs",
    { "aria-label": say("form") },
    row,
    form.element,
    text.element,
  );

  function showLine(line, column) {
    select("text");
    text.goTo(line, column);
  }

  function goTo({ path, file, line, column }) {
    if (!form.element.hidden && form.goTo(path)) return;
    if (sameName(file, draft.name)) showLine(line, column);
  }

  function showNotes(answer) {
    form.showNotes(answer);
    text.mark(answer.problems);
    side.classList.remove("outdated");
  }

  function start() {
    if (!draft.pending.length) results.evaluate();
    draft.redraw();
  }

  on(draft, "touched", () => {
    results.outdate();
    text.mark([]);
    side.classList.add("outdated");
  });
  on(draft, "settled", () => {
    form.showValues();
    results.evaluate();
  });
  on(draft, "redraw", () => {
    form.draw();
    if (!side.classList.contains("outdated")) form.showNotes(results.answer);
  });
  on(draft, "state", () => {
    form.lock();
    text.update();
    if (!session.isConnected && draft.pending.length) results.fail(new Offline());
  });
  on(draft, "refused", ({ detail: { message, action, value } }) =>
    tell(say("not_changed"), [
      element("p", {}, message),
      action === "set" && element("pre", {}, value),
    ]),
  );
  on(draft, "effects", async ({ detail }) => {
    const lines = detail.map(([before, after]) => `${before}\n→ ${after}`).join("\n\n");
    const content = [element("p", {}, say("effects_text")), element("pre", {}, lines)];
    const answers = { undo: say("undo"), keep: say("keep_it") };
    if ((await ask(say("effects"), content, answers, null)) !== "keep") draft.undo();
  });
  on(connection, "change", () => (session.isConnected ? start() : results.fail(new Offline())));
  on(window, "focus", async () => {
    // A data file or a linked budget may have changed while another program had the focus.
    await followDisk(draft);
    if (!draft.pending.length && !signal.aborted) results.refresh();
  });
  // Another tab may take the kept work. A tab of a stopped server hands it over; any other goes on.
  on(
    window,
    "storage",
    ({ newValue }) => newValue === null && session.isConnected && draft.store(),
  );
  on(document, "keydown", (event) => form.holdKey(event));
  on(window, "beforeunload", (event) => draft.isDirty && event.preventDefault());
  on(document, "keydown", (event) => shortcut(event, draft));
  signal.addEventListener("abort", () => results.outdate());

  select("form");
  text.update();
  start();
  return {
    view: element("div.editor", {}, side, results.element),
    bar: toolbar(draft, results, on),
  };
}

function toolbar(draft, results, on) {
  const name = element("h1");
  const state = element("span.state", { role: "status" });
  const undo = button(say("undo"), () => draft.undo(), { title: "Ctrl+Z" });
  const redo = button(say("redo"), () => draft.redo(), { title: "Ctrl+Y" });
  const update = () => {
    const key = draft.isDirty ? "unsaved" : draft.saved.version ? "saved" : "new";
    fill(name, draft.name);
    if (state.dataset.state !== key) fill(state, say(key)).dataset.state = key;
    undo.setAttribute("aria-disabled", !draft.canUndo);
    redo.setAttribute("aria-disabled", !draft.canRedo);
    document.title = `${draft.isDirty ? "● " : ""}${draft.name} – uncbudget`;
  };
  on(draft, "state", update);
  update();
  return [
    element("a", { href: "#" }, say("register")),
    name,
    state,
    undo,
    redo,
    button(say("save_as"), () => saveAs(draft)),
    button(say("save"), () => save(draft), { kind: "primary", title: "Ctrl+S" }),
    button(say("report"), () => downloadReport(draft, results.answer)),
  ];
}

function shortcut(event, draft) {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || document.querySelector("dialog")) return;
  const [undo, redo] = [() => draft.undo(), () => draft.redo()];
  const action = { s: () => save(draft), z: event.shiftKey ? redo : undo, y: redo }[
    event.key.toLowerCase()
  ];
  if (!action) return;
  event.preventDefault();
  if (!event.repeat || event.key.toLowerCase() !== "s") action();
}
