// The parts of a result. The server has calculated, rounded and worded all of them.

import { badge, button, element, typeset } from "./dom.js";
import { say } from "./server.js";

export function headline({ status, statusText, headlines, conclusion }) {
  const line = ({ statement, beside }) =>
    element("div.line", {}, typeset("span.statement", statement), typeset("span.beside", beside));
  return [
    conclusion && badge(status, statusText),
    element("div", {}, headlines.map(line), conclusion && typeset("div.conclusion", conclusion)),
  ];
}

/** Return the errors or warnings. Each has a button that leads to its place. */
export function problemList(problems, goTo) {
  const item = (problem) =>
    element(
      `li.problem.${problem.severity}`,
      {},
      element("b", {}, say(problem.severity)),
      problem.message,
      " ",
      goTo && problem.line && button(problem.location, () => goTo(problem), { kind: "link" }),
    );
  return problems.length > 0 && element("ul.problems", {}, problems.map(item));
}

export function shareCharts({ shares }) {
  return shares.map(({ caption, bars }) => {
    const whole = Math.max(1, ...bars.map(([, share]) => share));
    const row = ([symbol, share, text]) => {
      const bar = element("span.bar");
      bar.style.width = `${(85 * share) / whole}%`;
      return [typeset("span", symbol), element("span.track", {}, bar, typeset("span", text))];
    };
    return element(
      "figure",
      {},
      element("div.shares", {}, bars.map(row)),
      typeset("figcaption", caption),
    );
  });
}

/** Return the advice, with a button for each piece. */
export function adviceSection(groups, tryPiece) {
  const piece = (each) =>
    element(
      "li",
      {},
      element("div", {}, adviceRows(each)),
      button(say("try"), () => tryPiece(each)),
    );
  const group = ({ title, notes, sets }) => [
    title && element("h4", {}, title),
    notes.map((note) => typeset("p", note)),
    sets.map(({ heading, pieces }) => [
      element("h4", {}, heading),
      element("ul.advice", {}, pieces.map(piece)),
    ]),
  ];
  return groups.length > 0 && [element("h3", {}, say("advice")), groups.map(group)];
}

export function adviceRows({ rows }) {
  return rows.map(([name, text]) => element("div.change", {}, element("b", {}, name), text));
}
