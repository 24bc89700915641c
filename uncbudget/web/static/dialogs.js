// Questions to the user. Each returns the answer, or undefined if it is closed with Escape.

import { button, element, fill, moveWithArrows, newId } from "./dom.js";
import { say } from "./server.js";

/** Show a dialog. `content` gets the function that closes it with an answer. */
export function dialog(title, content, kind = "plain") {
  return new Promise((resolve) => {
    const heading = element("h2", { id: newId() }, title);
    const box = element(`dialog.${kind}`, { "aria-labelledby": heading.id });
    const close = (answer) => {
      box.close();
      box.remove();
      resolve(answer);
    };
    box.addEventListener("close", () => close());
    document.body.append(fill(box, heading, content(close)));
    box.showModal();
  });
}

export function actions(...buttons) {
  return element("div.actions", {}, buttons);
}

export function cancelButton(close, text = say("cancel")) {
  return button(text, () => close());
}

/** Return the key of the button that is pressed. The first one is the main one. */
export function ask(title, text, answers, cancelText) {
  return dialog(title, (close) => [
    typeof text === "string" ? element("p", {}, text) : text,
    actions(
      Object.entries(answers).map(([key, label], index) =>
        button(label, () => close(key), { kind: index ? "" : "primary" }),
      ),
      cancelText !== null && cancelButton(close, cancelText),
    ),
  ]);
}

export function tell(title, text) {
  return ask(title, text, {}, say("close"));
}

/** Return the `value` of one option. Each has a `label`, and may have a `key` and a line of `help`. */
export function choose(title, options, extra = () => null) {
  const content = (close) => {
    const choices = options.map(({ value, label, key, help }) => {
      const name = element("b", {}, label, key && element("code", {}, key));
      return button([name, help && element("small", {}, help)], () => close(value));
    });
    const list = element(
      "div.choices",
      {},
      choices.length ? choices : element("p", {}, say("none")),
    );
    moveWithArrows(list, "ArrowUp", "ArrowDown");
    return [list, actions(extra(close), cancelButton(close))];
  };
  return dialog(title, content, options.length > 8 ? "wide" : "plain");
}

/** Ask for a text, and return what `submit` makes of it. If that fails, the dialog stays open. */
export function askText(title, { label, value = "", confirm, submit = (text) => text, above }) {
  return dialog(title, (close) => {
    const input = element("input", { id: newId(), value, required: true, autofocus: !above });
    input.addEventListener("focus", () => input.select(), { once: true });
    const problem = element("p.problem.error", { role: "alert" });
    const onsubmit = async (event) => {
      event.preventDefault();
      try {
        close(await submit(input.value));
      } catch (error) {
        fill(problem, error.message);
      }
    };
    const buttons = actions(element("button.primary", {}, confirm), cancelButton(close));
    const row = element("div.field", {}, element("label", { for: input.id }, label), input);
    return element("form", { onsubmit }, above?.(input), row, problem, buttons);
  });
}
