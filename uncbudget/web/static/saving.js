// Saving, and what depends on it: leaving a budget, and downloading its report.

import { actions, ask, askText, cancelButton, dialog, tell } from "./dialogs.js";
import { button, download, element, fill } from "./dom.js";
import { Latest, Refusal, call, say, session } from "./server.js";

const REPORTS = { ".docx": "Word", ".xlsx": "Excel", ".html": "HTML", ".md": "Markdown" };

let lastSave = Promise.resolve();

/** Save the draft, after any save that is under way. Return true if the file was written. */
export function save(draft) {
  return (lastSave = lastSave.then(() => write(draft, draft.name, draft.saved.version)));
}

async function write(draft, name, version, utf8 = false) {
  let answer, text;
  try {
    await draft.settle();
    if (draft.pending.length) throw new Error(say("offline"));
    text = draft.text;
    answer = await call("save", {
      name,
      text,
      version,
      utf8,
      before: name === draft.name ? null : draft.name,
    });
  } catch (error) {
    const other = error instanceof Refusal ? { copy: say("save_as") } : {};
    return (
      Boolean(await ask(say("not_saved"), error.message, other, say("close"))) && saveAs(draft)
    );
  }
  if (answer.conflict) return resolve(draft, name, answer.conflict);
  if (answer.needsUtf8) {
    const agrees = await ask(say("not_saved"), say("encoding"), { yes: say("save_utf8") });
    return Boolean(agrees) && write(draft, name, version, true);
  }
  const folderOf = (path) => path.slice(0, path.lastIndexOf("/") + 1);
  const hasMoved = folderOf(name) !== folderOf(draft.name);
  draft.markSaved(answer, name);
  if (draft.text === text && !draft.pending.length) draft.setText(answer.text); // with its new paths
  if (hasMoved) draft.clearHistory(); // the paths in it would lead to other files
  return true;
}

export async function saveAs(draft) {
  const submit = async (name) => (await call("create", { name })).name;
  const value = draft.name.replace(/(\.\w+)$/, "-2$1");
  const name = await askText(say("save_as"), {
    label: say("file_name"),
    value,
    confirm: say("save"),
    submit,
  });
  return Boolean(name) && write(draft, name, null);
}

async function resolve(draft, name, { differences, ...onDisk }) {
  const isGone = onDisk.version === null;
  const line = (text) => element({ "-": "del", "+": "ins" }[text[0]] ?? "span", {}, text);
  const content = [
    element("p", {}, say(isGone ? "deleted" : "conflict", { name })),
    !isGone && element("pre.differences", { tabindex: "0" }, differences.slice(0, 500).map(line)),
  ];
  const answers = { copy: say("save_as"), mine: say(isGone ? "save" : "keep_mine") };
  if (!isGone) answers.theirs = say("take_theirs");
  const choice = await ask(say("changed_on_disk"), content, answers);
  if (choice === "copy") return saveAs(draft);
  if (choice === "theirs") takeFromDisk(draft, onDisk, name);
  if (choice !== "mine") return false;
  if (!isGone) draft.remember(onDisk.text);
  return write(draft, name, onDisk.version);
}

function takeFromDisk(draft, onDisk, name = draft.name) {
  draft.markSaved(onDisk, name);
  draft.setText(onDisk.text);
}

/** Follow the file if another program has changed it. If it is gone, the text is unsaved work. */
export async function followDisk(draft) {
  const { saved } = draft;
  const onDisk = await call("open_file", { name: draft.name }).catch(() => saved);
  const isInUse = draft.isDirty || document.querySelector("dialog"); // which may be about a field
  if (isInUse || onDisk.version === saved.version || saved !== draft.saved) return;
  if (onDisk.version) takeFromDisk(draft, onDisk);
  else draft.markSaved(onDisk);
}

/** Return true if the draft may be closed. */
export async function mayLeave(draft) {
  const answers = { save: say("save"), discard: say("discard") };
  while (draft.isDirty) {
    const choice = await ask(say("unsaved"), say("leave", { name: draft.name }), answers);
    if (choice === "discard") break;
    if (!choice || !(await save(draft))) return false;
  }
  draft.abandon();
  return true;
}

/** A report states the checksum of its file, so it is made from what is saved. */
export async function downloadReport(draft, { language, html }) {
  if (html === undefined) return tell(say("report"), say("report_errors"));
  if (draft.isDirty) {
    const agrees = await ask(say("report"), say("save_first"), { save: say("save") });
    if (!agrees || !(await save(draft))) return;
  }
  const request = new Latest();
  await dialog(say("report"), (close) => {
    const languages = element("select", {}, new Option("English", "en"), new Option("中文", "zh"));
    languages.value = language ?? session.language;
    const mc = element("input", { type: "checkbox" });
    const state = element("p.hint", { role: "status" });
    const start = (suffix) => {
      const { name, saved } = draft;
      const values = {
        name,
        version: saved.version,
        suffix,
        mc: mc.checked,
        language: languages.value,
      };
      const give = (content) => close(download(draft.fileName.replace(/\.\w+$/, suffix), content));
      fill(state, say("writing"));
      request.ask("report", values, give, (error) => fill(state, error.message));
    };
    const formats = Object.entries(REPORTS).map(([suffix, label], index) =>
      button(label, () => start(suffix), { kind: index ? "" : "primary", autofocus: !index }),
    );
    return [
      element("label.case", {}, say("report_language"), languages),
      element("label.case", {}, mc, say("with_monte_carlo")),
      state,
      actions(formats, cancelButton(close)),
    ];
  });
  request.cancel();
}
