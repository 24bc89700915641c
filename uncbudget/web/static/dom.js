// Builds elements. A string always becomes text; only `typeset` takes markup.

// The server escapes all of the user's text in its results. The content security policy lets no
// other string become markup.
const results = window.trustedTypes?.createPolicy("results", { createHTML: (html) => html });

let lastId = 0;

/** Return an element. `tag` may have classes, as in "button.primary", and `onclick` is a handler. */
export function element(tag, attributes = {}, ...children) {
  const [name, ...classes] = tag.split(".");
  const made = document.createElement(name);
  made.classList.add(...classes);
  for (const [key, value] of Object.entries(attributes)) {
    if (key.startsWith("on")) made.addEventListener(key.slice(2), value);
    else if (value === true) made.setAttribute(key, "");
    else if (value || value === 0) made.setAttribute(key, value);
  }
  return fill(made, ...children);
}

/** Replace an element's content. Children may be nested lists, and empty ones are left out. */
export function fill(parent, ...children) {
  parent.replaceChildren(...children.flat(Infinity).filter(Boolean));
  return parent;
}

/** Return an element with HTML that the server has rendered. */
export function typeset(tag, html) {
  const made = element(tag);
  made.innerHTML = results ? results.createHTML(html) : html;
  return made;
}

export function button(text, onclick, { kind = "", ...attributes } = {}) {
  return element(
    kind ? `button.${kind}` : "button",
    { type: "button", onclick, ...attributes },
    text,
  );
}

export function newId() {
  return `id${++lastId}`;
}

const SIGNS = { pass: "✓", warn: "!", fail: "✕", invalid: "✕", unchecked: "?" };

/** Return a status as a sign and a word, so that it needs no colour. */
export function badge(status, text) {
  const sign = element("span", { "aria-hidden": "true" }, SIGNS[status] ?? "");
  return element(`span.badge.${status}`, {}, sign, text);
}

/** Return a row of tabs, and a function that selects one. Each tab has a label and a panel. */
export function tabs(entries, onSelect) {
  const names = Object.keys(entries);
  const buttons = names.map((name) => {
    const { label, panel } = entries[name];
    const tab = button(label, () => select(name), { role: "tab", id: newId() });
    panel.setAttribute("role", "tabpanel");
    panel.setAttribute("aria-labelledby", tab.id);
    return tab;
  });
  function select(chosen) {
    names.forEach((name, index) => {
      buttons[index].setAttribute("aria-selected", name === chosen);
      entries[name].panel.hidden = name !== chosen;
    });
    onSelect(chosen);
  }
  const row = element("div.tabs", { role: "tablist" }, buttons);
  moveWithArrows(row, "ArrowLeft", "ArrowRight");
  return { row, select };
}

/** Let two keys move the focus among the buttons in an element. */
export function moveWithArrows(holder, back, forward) {
  holder.addEventListener("keydown", (event) => {
    if (event.key !== back && event.key !== forward) return;
    const all = [...holder.querySelectorAll("button")];
    const next = all.indexOf(document.activeElement) + (event.key === back ? -1 : 1);
    all.at(next % all.length)?.focus();
    event.preventDefault();
  });
}

export function download(name, content) {
  const link = element("a", { href: URL.createObjectURL(new Blob([content])), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
