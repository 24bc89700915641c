// The YAML text, with line numbers and marked problems. The marks lie in a copy behind the text.

import { element, fill } from "./dom.js";
import { say } from "./server.js";

const PAUSE_MILLISECONDS = 1000; // after which typing is a new step to undo
const SIGNS = { error: "✕", warning: "!" };

export class TextView {
  #area = element("textarea", { spellcheck: "false", wrap: "off", "aria-label": say("text") });
  #numbers = element("pre.numbers", { "aria-hidden": "true" });
  #marks = element("pre.marks", { "aria-hidden": "true" });
  #message = element("div.help", { id: "line-problem" });
  #problems = [];
  element = element(
    "div.panel",
    {},
    element("div.code", {}, this.#numbers, element("div", {}, this.#marks, this.#area)),
    this.#message,
  );

  constructor(draft) {
    this.draft = draft;
    let [run, lastTime] = [null, 0];
    this.#area.setAttribute("aria-describedby", this.#message.id);
    this.#area.addEventListener("input", ({ timeStamp }) => {
      if (!run || timeStamp - lastTime > PAUSE_MILLISECONDS) run = {};
      lastTime = timeStamp;
      draft.setText(this.#area.value, run);
    });
    this.#area.addEventListener("keydown", (event) => this.#keepIndentation(event));
    this.#area.addEventListener("scroll", () => this.#follow());
    for (const type of ["keyup", "click"]) this.#area.addEventListener(type, () => this.#explain());
  }

  /** Show the draft's text. After an undo, the cursor goes to the change. */
  update() {
    const [area, { text, pending }] = [this.#area, this.draft];
    area.readOnly = pending.length > 0;
    if (area.value === text) return;
    let same = 0;
    while (same < text.length && text[same] === area.value[same]) same++;
    area.value = text;
    area.setSelectionRange(same, same);
    this.mark([]);
  }

  /** Mark the problems that have a line in this file. */
  mark(problems) {
    if (this.element.hidden) return; // it is marked again when it is shown
    this.#problems = problems.filter(({ file, line }) => line && sameName(file, this.draft.name));
    const lines = this.#area.value.split("\n");
    const byLine = new Map(this.#problems.toReversed().map((each) => [each.line, each]));
    const number = (_, index) => `${SIGNS[byLine.get(index + 1)?.severity] ?? ""} ${index + 1}`;
    fill(this.#numbers, `${lines.map(number).join("\n")}\n\n\n`);
    const last = Math.max(0, ...byLine.keys()); // one piece of text holds all the lines after it
    const above = lines.slice(0, last).map((line, index) => marked(line, byLine.get(index + 1)));
    fill(this.#marks, above, `${lines.slice(last).join("\n")}\n\n\n`);
    this.#follow();
    this.#explain();
  }

  goTo(line = this.#problems[0]?.line ?? 1, column = 1) {
    const lines = this.#area.value.split("\n");
    const above = lines.slice(0, line - 1).reduce((sum, each) => sum + each.length + 1, 0);
    const position = above + [...(lines[line - 1] ?? "")].slice(0, column - 1).join("").length;
    this.#area.focus();
    this.#area.setSelectionRange(position, position);
    const height = parseFloat(getComputedStyle(this.#area).lineHeight);
    this.#area.scrollTop = (line - 1) * height - this.#area.clientHeight / 2;
    this.#explain();
  }

  #follow() {
    this.#numbers.scrollTop = this.#marks.scrollTop = this.#area.scrollTop;
    this.#marks.scrollLeft = this.#area.scrollLeft;
  }

  #explain() {
    const line = this.#area.value.slice(0, this.#area.selectionStart).split("\n").length;
    const own = this.#problems.filter((each) => each.line === line).map((each) => each.message);
    fill(this.#message, element("code", {}, say("line", { line })), own.join("; "));
  }

  /** Start a new line at the indentation of the one above. Tab still leaves the field. */
  #keepIndentation(event) {
    if (event.key !== "Enter" || event.isComposing || this.#area.readOnly) return;
    const { value, selectionStart, selectionEnd } = this.#area;
    const [lead] = value
      .slice(0, selectionStart)
      .split("\n")
      .at(-1)
      .match(/^ *(- +)?/);
    this.#area.setRangeText(`\n${" ".repeat(lead.length)}`, selectionStart, selectionEnd, "end");
    this.#area.dispatchEvent(new Event("input"));
    this.#area.blur();
    this.#area.focus(); // which scrolls to the cursor
    event.preventDefault();
  }
}

export function sameName(file, name) {
  return file.replaceAll("\\", "/") === name;
}

function marked(line, problem) {
  if (!problem) return `${line}\n`;
  const characters = [...line];
  const [start, end] = [problem.column - 1, problem.column - 1 + problem.length];
  const [before, within, after] = [[0, start], [start, end], [end]].map((x) =>
    characters.slice(...x).join(""),
  );
  return [before, element(`mark.${problem.severity}`, {}, within || " "), `${after}\n`];
}
