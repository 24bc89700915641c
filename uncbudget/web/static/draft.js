// The budget that is open. Its text is the only state: the form asks the server to edit that.

import { Offline, call } from "./server.js";
import { forget, keep } from "./storage.js";

const MOST_UNDO_STEPS = 200;

/**
 * Events: "touched" as soon as the results are old, "settled" when the text has every edit,
 * "redraw" when the form has other fields, "state" for anything else, "refused", and "effects" when
 * a move or a new name has changed the result.
 *
 * An edit may name its `run`: the typing in one field while it has the focus. Each edit of a run is
 * made in the text from before the run, so that it is one step to undo, and a field that is emptied
 * and filled again keeps its line and its comment.
 */
export class Draft extends EventTarget {
  pending = []; // the edits that the text does not have yet
  revealed = []; // the paths of the fields that are shown although the text lacks them
  form = undefined; // null if the text is not YAML
  isKept = true;
  #isAbandoned = false;
  #formIsOld = true;
  #undo = [];
  #redo = [];
  #run = null;
  #sending = null;
  #owner = Math.random();

  constructor(name, saved) {
    super();
    Object.assign(this, { name, saved, text: saved.text });
  }

  /** Return the name without its folders. */
  get fileName() {
    return this.name.split("/").at(-1);
  }

  get isDirty() {
    return this.pending.length > 0 || this.text !== this.saved.text;
  }

  /** Return true while the form's paths may not be those of the text. */
  get isLocked() {
    return this.#formIsOld || this.pending.some((edit) => edit.action !== "set");
  }

  get canUndo() {
    return this.#undo.length > 0;
  }

  get canRedo() {
    return this.#redo.length > 0;
  }

  edit(edit) {
    const isWaiting = this.pending.length > (this.#sending ? 1 : 0);
    if (edit.run && isWaiting && this.pending.at(-1).run === edit.run) this.pending.pop();
    this.pending.push(edit);
    this.#changed("touched");
    return this.settle();
  }

  /** Replace the whole text. Call this only while no edit is pending. */
  setText(text, run) {
    if (text === this.text) return;
    this.#step(text, run);
    this.#textReplaced();
  }

  undo() {
    return this.#move(this.#undo, this.#redo);
  }

  redo() {
    return this.#move(this.#redo, this.#undo);
  }

  reveal(path) {
    this.revealed.push(path);
    return this.redraw();
  }

  redraw() {
    this.#formIsOld = true;
    this.#send("state");
    return this.settle();
  }

  /** Take up work that was kept. With its old version, a file that has changed is a conflict. */
  restore({ text, version, pending, owner }) {
    this.saved = { ...this.saved, version };
    if (text !== this.text) this.#step(text);
    this.pending = pending.map(({ run, ...edit }) => edit);
    this.store();
    if (this.isKept) forget(this.name, owner);
  }

  markSaved(saved, name = this.name) {
    const isRenamed = name !== this.name;
    forget(this.name, this.#owner);
    Object.assign(this, { saved, name });
    this.#run = null;
    if (isRenamed)
      this.#textReplaced(); // its paths and its default title depend on its name
    else this.#changed("state");
  }

  clearHistory() {
    this.#undo.length = this.#redo.length = 0;
    this.#send("state");
  }

  /** Let undo lead to a text that is about to be overwritten. */
  remember(text) {
    this.#undo.push(text);
  }

  /** Drop the work that is kept, and keep none of what an answer may still bring. */
  abandon() {
    this.#isAbandoned = true;
    this.store();
  }

  store() {
    const { text, pending, saved } = this;
    if (!this.isDirty || this.#isAbandoned) forget(this.name, this.#owner);
    else
      this.isKept = keep(this.name, { text, pending, version: saved.version, owner: this.#owner });
  }

  /** Return the text, and as comments the edits that a stopped server could not make. */
  rescued() {
    const lines = this.pending.flatMap(({ path, value }) =>
      `${path.join(".")}: ${value}`.split("\n"),
    );
    return this.text + lines.map((line) => `\n# ${line}`).join("");
  }

  /** Send the pending edits. Return false if the server does not answer. */
  settle() {
    this.#sending ??= this.#sendAll().finally(() => (this.#sending = null));
    return this.#sending;
  }

  async #sendAll() {
    while (this.pending.length || this.#formIsOld) {
      const [{ run, ...edit } = {}] = this.pending;
      const before = this.text;
      const text = run && run === this.#run?.run ? this.#run.text : before;
      const isMove = ["remove", "move_down", "rename"].includes(edit.action);
      const revealed = isMove
        ? this.revealed.filter((x) => !isBeside(x, edit.path))
        : this.revealed;
      try {
        const answer = await call("edit", { name: this.name, text, revealed, ...edit });
        this.revealed = revealed;
        if (edit.action) this.#step(answer.text, run);
        else if (before !== this.text) continue;
        this.form = answer.form;
        if (answer.effects?.length) this.#send("effects", answer.effects);
      } catch (error) {
        if (error instanceof Offline) {
          this.pending = this.pending.filter(({ action }) => action === "set"); // typed text waits
          this.#changed("state");
          return false;
        }
        if (edit.action) this.#send("refused", { message: error.message, ...edit });
        else this.form = null;
        this.#formIsOld = true;
        this.#run = null;
      }
      const redraws = this.#formIsOld || edit.action !== "set";
      if (edit.action) this.pending.shift();
      this.#formIsOld = redraws && this.pending.length > 0;
      this.#changed(redraws && !this.pending.length ? "redraw" : "state");
      if (edit.action && !this.pending.length) this.#send("settled");
    }
    return true;
  }

  #step(text, run) {
    const goesOn = run && run === this.#run?.run;
    if (text === this.text) return;
    if (!goesOn) {
      if (this.#undo.push(this.text) > MOST_UNDO_STEPS) this.#undo.shift();
      this.#run = run && { run, text: this.text };
    }
    this.#redo.length = 0;
    this.text = text;
  }

  async #move(from, to) {
    if (this.pending.length && !(await this.settle())) return;
    while (from.at(-1) === this.text) from.pop();
    if (!from.length) return this.#send("state");
    to.push(this.text);
    this.text = from.pop();
    this.#run = null;
    this.#textReplaced();
  }

  #textReplaced() {
    this.#formIsOld = true;
    this.#changed("touched");
    if (!this.pending.length) this.#send("settled");
    this.settle();
  }

  #changed(type) {
    this.store();
    this.#send(type);
    if (type !== "state") this.#send("state");
  }

  #send(type, detail) {
    this.dispatchEvent(new CustomEvent(type, { detail }));
  }
}

/** Return true for a path that a move or a removal at `moved` may lead somewhere else. */
function isBeside(path, moved) {
  const shared = typeof moved.at(-1) === "number" ? moved.slice(0, -1) : moved;
  return shared.every((step, index) => step === path[index]);
}
