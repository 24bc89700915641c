// The side of the editor with the results. What is not of the present text is marked as old.

import { dialog, actions, cancelButton, tell } from "./dialogs.js";
import { badge, button, element, fill, tabs, typeset } from "./dom.js";
import { adviceRows, adviceSection, headline, problemList, shareCharts } from "./result_parts.js";
import { Latest, Offline, say } from "./server.js";

const SLOW_MILLISECONDS = 250; // a budget that takes this long waits for a pause in the typing
const CHART_MILLISECONDS = 400;

export class Results {
  answer = { status: "empty", problems: [] };
  #summary = element("div.summary", { role: "status" });
  #problems = element("div");
  #oldMark = element("p.old-mark", { hidden: true }, say("old"));
  #result = element("div.result");
  #isSlow = false;
  #evaluating = new Latest();
  #charts = new Latest();
  #advising = new Latest();
  #extras = { monte_carlo: new Extra("monte_carlo", this), risks: new Extra("risks", this) };

  /** `onAnswer` is called with each new answer, and `goTo` with a problem that is clicked. */
  constructor(draft, onAnswer, goTo) {
    Object.assign(this, { draft, onAnswer, goTo });
    const main = element(
      "div.scrolls",
      { tabindex: "0" },
      this.#problems,
      this.#oldMark,
      this.#result,
    );
    const entries = { result: { label: say("result"), panel: main }, ...this.#extras };
    const { row, select } = tabs(entries, (name) => this.#extras[name]?.runOnce());
    const panels = Object.values(entries).map(({ panel }) => panel);
    this.element = element(
      "section.side.results",
      { "aria-label": say("result") },
      this.#summary,
      row,
      panels,
    );
    select("result");
  }

  get budget() {
    return { name: this.draft.name, text: this.draft.text };
  }

  /** Mark everything as old, and end each request that is under way. */
  outdate() {
    this.element.setAttribute("aria-busy", "true");
    this.element.dataset.busy = say("calculating");
    [this.#evaluating, this.#charts, this.#advising].forEach((each) => each.cancel());
    Object.values(this.#extras).forEach((each) => each.outdate());
    this.#result.inert = true;
  }

  evaluate() {
    const delay = this.#isSlow ? SLOW_MILLISECONDS : 0;
    const start = performance.now() + delay;
    const show = (answer) => {
      if ("html" in answer) this.#isSlow = performance.now() - start > SLOW_MILLISECONDS;
      this.#show(answer);
    };
    this.outdate();
    this.#evaluating.ask("evaluate", this.budget, show, (error) => this.fail(error), delay);
  }

  /** Evaluate the same text again, and show the answer only if a file that it names has changed. */
  refresh() {
    if (this.element.hasAttribute("aria-busy")) return;
    const show = (answer) => {
      if (JSON.stringify(answer) === JSON.stringify(this.answer)) return;
      this.outdate();
      this.#show(answer);
    };
    this.#evaluating.ask("evaluate", this.budget, show, (error) => this.fail(error));
  }

  fail(error) {
    const problem = { severity: "error", message: error.message, path: [] };
    this.#show({ status: "invalid", problems: error instanceof Offline ? [] : [problem] });
  }

  #show(answer) {
    const { status, problems } = (this.answer = answer);
    const hasResult = "html" in answer;
    this.element.removeAttribute("aria-busy");
    fill(this.#problems, problemList(problems, this.goTo));
    if (hasResult) {
      fill(this.#summary, headline(answer));
      this.#draw(answer);
    } else if (status === "empty") {
      fill(this.#summary, element("span.beside", {}, say("no_result")));
      fill(this.#result);
      fill(this.#problems, element("p.hint", {}, say("start")));
    } else {
      const why = problems.length ? say("errors", { n: problems.length }) : say("offline");
      fill(this.#summary, badge("invalid", say("no_result")), element("span.beside", {}, why));
    }
    this.#result.inert = !hasResult;
    this.#result.classList.toggle("old", !hasResult);
    this.#oldMark.hidden = hasResult || !this.#result.firstChild;
    this.onAnswer(answer);
  }

  #draw(answer) {
    const [advice, charts] = [element("div"), element("div.charts")];
    charts.style.height = `${this.#result.querySelector(".charts")?.offsetHeight ?? 0}px`; // no jump
    const failed = (place) => (error) => fill(place, element("p.problem.error", {}, error.message));
    const showAdvice = (found) =>
      fill(
        advice,
        adviceSection(found.advice, (x) => this.#try(x)),
      );
    const askAdvice = () => this.#advising.ask("advice", this.budget, showAdvice, failed(advice));
    if (answer.advice.length) showAdvice(answer);
    else if (answer.conclusion) fill(advice, button(say("margins"), askAdvice));
    fill(this.#result, typeset("div", answer.html), advice, shareCharts(answer), charts);
    const showCharts = ({ html }) => (fill(charts, typeset("div", html)).style.height = "");
    this.#charts.ask("charts", this.budget, showCharts, failed(charts), CHART_MILLISECONDS);
  }

  /** Show the result with a piece of advice followed. The budget changes only if that is chosen. */
  #try(piece) {
    const show = async (trial) => {
      const { elsewhere } = trial;
      const content = (close) => [
        adviceRows(piece),
        element("div.summary", {}, headline(trial)),
        element("div.scrolls", {}, problemList(trial.problems), typeset("div.result", trial.html)),
        elsewhere.map((change) => element("p", {}, say("elsewhere", change))),
        actions(
          !elsewhere.length &&
            button(say("keep_change"), () => close(true), { kind: "primary", autofocus: true }),
          cancelButton(close, say("close")),
        ),
      ];
      const before = this.draft.text;
      const keeps = await dialog(say("trial"), content, "wide");
      if (!keeps || before !== this.draft.text) return;
      this.#problems.parentElement.focus(); // the button is about to go
      this.draft.setText(trial.text);
    };
    const values = { ...this.budget, changes: piece.changes };
    this.#advising.ask("try_advice", values, show, (error) => tell(say("trial"), error.message));
  }
}

/** A tab whose content is calculated when it is opened. An edit clears it. */
class Extra {
  panel = element("div.scrolls", { tabindex: "0" });
  #request = new Latest();
  #isCurrent = false;

  constructor(name, results) {
    Object.assign(this, { name, results, label: say(name) });
  }

  runOnce() {
    if (!this.#isCurrent) this.#run();
  }

  outdate(message = say("changed")) {
    this.#request.cancel();
    this.#isCurrent = false;
    fill(
      this.panel,
      element("p.hint", {}, message),
      button(say("run"), () => this.#run()),
    );
  }

  async #run(chosen = {}) {
    this.#isCurrent = true;
    if (this.panel.contains(document.activeElement)) this.panel.focus();
    const stop = button(say("stop"), () => this.outdate(say("stopped")));
    fill(this.panel, element("p.hint", { role: "status" }, say("calculating")), stop);
    if (!(await this.results.draft.settle())) return this.outdate(say("offline"));
    if (!this.#isCurrent) return;
    if (this.results.answer.status === "empty") return this.outdate(say("start"));
    const show = (answer) => {
      fill(this.panel, this.#cases(answer), typeset("div.result", answer.html));
      if (document.activeElement === this.panel) this.panel.querySelector("select")?.focus();
    };
    this.#request.ask(this.name, { ...this.results.budget, ...chosen }, show, (x) =>
      this.outdate(x.message),
    );
  }

  /** Return the choice of a point or an output, if the budget has several. */
  #cases({ cases = [], case: shown }) {
    const options = cases.map((name) => new Option(name, name, false, name === shown));
    const select = element(
      "select",
      { onchange: () => this.#run({ case: select.value }) },
      options,
    );
    return cases.length > 1 && element("label.case", {}, say("case"), select);
  }
}
