// The form. The server describes it from the declared format, so no key is named here.

import { ask, askText, choose } from "./dialogs.js";
import { button, element, fill, newId, typeset } from "./dom.js";
import { fieldRow, keyOf, notesOf, showValue } from "./fields.js";
import { call, say, session } from "./server.js";

const HOLDS_FIELDS = ["section", "list", "named"];

export class Form {
  #fields = element("fieldset.form");
  #help = element("div.help", { id: "help" }, say("help"));
  #focus = []; // where the focus goes after the next drawing: the first of these that exists
  #selects = false; // the text that gets the focus is to be typed over
  #held = "";
  #entries = ""; // typed readings may move an exclusion, which is a named entry
  element = element("div.panel", {}, element("div.scrolls", {}, this.#fields), this.#help);

  /** `showLine` opens the text view at a line. */
  constructor(draft, showLine) {
    Object.assign(this, { draft, showLine });
    this.#fields.addEventListener("focusin", ({ target }) => {
      const { key, help } = target.closest("[data-help]")?.dataset ?? {};
      fill(this.#help, key && element("code", {}, key), help);
    });
    this.#fields.addEventListener("focusout", () => this.showValues());
  }

  /** Keep the form from being used while it may not be that of the text. */
  lock() {
    if (this.#fields.contains(document.activeElement) && this.draft.isLocked) {
      this.#focus.push(document.activeElement.dataset.focus);
      document.activeElement.blur();
    }
    this.#fields.disabled = this.draft.isLocked;
  }

  draw() {
    const { form } = this.draft;
    this.#entries = entriesOf(form);
    if (this.#fields.contains(document.activeElement))
      this.#focus.push(document.activeElement.dataset.focus);
    fill(this.#fields, form ? this.#budget(form) : this.#notYaml());
    this.#fields.disabled = false;
    const all = [...this.#fields.querySelectorAll("[data-focus]:enabled")];
    const find = (key) => all.find((x) => x.dataset.focus === key) ?? this.#firstControl(key);
    const wanted = this.#focus.filter(Boolean);
    const target = [...wanted, ...wanted.slice(0, 1).flatMap(holdersOf)].map(find).find(Boolean);
    const held = this.#held;
    target?.focus();
    if (this.#selects) target?.select?.();
    [this.#focus, this.#held, this.#selects] = [[], "", false];
    if (!held || !target?.setRangeText) return;
    target.setRangeText(held, target.selectionStart, target.selectionEnd, "end");
    target.dispatchEvent(new Event("input"));
  }

  /** Show what the text says in each field but the one being typed in: anchors link fields. */
  showValues() {
    if (this.draft.pending.length || this.draft.isLocked) return;
    const controls = this.#byKey("value");
    const isTyping = this.#fields.querySelector("[data-typing]");
    if (!isTyping && entriesOf(this.draft.form) !== this.#entries) return this.draft.redraw();
    for (const { path, value } of everyField(this.draft.form)) {
      const control = controls.get(keyOf(path));
      if (!control || value === undefined || "typing" in control.dataset) continue;
      if (control.value.trim() !== value.trim()) showValue(control, value);
    }
  }

  /** Hold a key that is pressed while the form is locked, for the field that gets the focus. */
  holdKey({ key, ctrlKey, metaKey, target }) {
    const isForForm = this.#fields.disabled && this.#focus.length && target === document.body;
    if (!isForForm || ctrlKey || metaKey) return;
    if (key === "Backspace") this.#held = this.#held.slice(0, -1);
    else if ([...key].length === 1) this.#held += key;
  }

  /** Put each read-back and problem beside its field, or else beside the nearest section. */
  showNotes({ notes, problems }) {
    const [places, controls] = [this.#byKey("notes"), this.#byKey("value")];
    places.forEach((place) => fill(place));
    controls.forEach((control) => control.removeAttribute("aria-invalid"));
    for (const { path, severity, message } of problems.filter((x) => x.path.length)) {
      const place = nearest(path, places);
      const kind = element("b", {}, say(severity));
      place?.append(element(`p.problem.${severity}`, {}, kind, message));
      const control = severity === "error" && controls.get(place?.dataset.notes);
      if (control) control.setAttribute("aria-invalid", "true");
      if (control && "byPoint" in control.dataset && /^[^[].*[,，;\s]\s*\d/.test(control.value)) {
        place.append(element("p.shared", {}, say("by_point")));
      }
    }
    for (const { path, html } of notes ?? [])
      nearest(path, places)?.prepend(typeset("p.read", html));
  }

  /** Move the focus to a path's field. Return false if the form has none. */
  goTo(path) {
    const key = nearest(path, this.#byKey("notes"))?.dataset.notes;
    const control = this.#byKey("value").get(key) ?? this.#firstControl(key);
    control?.focus();
    control?.scrollIntoView({ block: "center" });
    return Boolean(control);
  }

  #byKey(name) {
    return new Map(
      [...this.#fields.querySelectorAll(`[data-${name}]`)].map((x) => [x.dataset[name], x]),
    );
  }

  #firstControl(key) {
    const holder = this.#byKey("holder").get(key);
    return holder?.querySelector("[data-value]") ?? holder?.querySelector(".foot button");
  }

  #notYaml() {
    return element(
      "section.card",
      {},
      element("p", {}, say("not_yaml")),
      button(say("show_text"), () => this.showLine()),
    );
  }

  #budget(form) {
    const cards = form.children.filter(
      (x) =>
        x.forms?.some(([name]) => name !== "text" && name !== "list") ||
        HOLDS_FIELDS.includes(x.type),
    );
    const rows = form.children.filter((x) => !cards.includes(x));
    return [
      element(
        "section.card",
        {},
        element("h2", {}, say("what")),
        rows.map((x) => this.#part(x)),
      ),
      cards.map((x) => this.#group("section.card", "h2", x)),
      element("div.foot", {}, this.#moreButton(form, say("more_sections"))),
    ];
  }

  #part(field, beside) {
    if (HOLDS_FIELDS.includes(field.type)) return this.#group("div.group", "h3", field, beside);
    if (field.type !== "other")
      return fieldRow(field, this.draft, { above: this.#forms(field), beside });
    const edit = button(say("edit_as_text"), () => this.showLine(field.line));
    const control = element(
      "div",
      {},
      element("div.control", {}, edit, beside),
      notesOf(field.path),
    );
    return element("div.field", {}, element("span", {}, field.label), control);
  }

  /** Return a section, a list or a set of named entries, under a heading. */
  #group(tag, headingTag, field, beside) {
    const heading = element(headingTag, { id: newId() }, field.label);
    const isOptional = field.exists && !field.needed;
    const head = element(
      "div.head",
      {},
      heading,
      "kind" in field && this.#kindButton(field),
      this.#forms(field),
      element("span.tools", {}, beside, isOptional && this.#removeButton(field)),
    );
    const attributes = {
      role: "group",
      "aria-labelledby": heading.id,
      "data-holder": keyOf(field.path),
    };
    const help = { "data-help": field.help, "data-key": field.help && field.key };
    if (!HOLDS_FIELDS.includes(field.type)) {
      return element(
        tag,
        attributes,
        head,
        this.#part({ ...field, forms: null, label: say("file") }),
      );
    }
    const parts =
      field.type === "section" ? field.children.map((x) => this.#part(x)) : this.#items(field);
    const foot =
      field.type === "section" ? this.#moreButton(field, say("more")) : this.#addButton(field);
    return element(
      tag,
      { ...attributes, ...help },
      head,
      notesOf(field.path),
      parts,
      foot && element("div.foot", {}, foot),
    );
  }

  #items({ type, children, adds }) {
    return children.map((item, index) => {
      const label =
        type === "named"
          ? item.label
          : say(adds === "source" ? "source" : "item", { n: index + 1 });
      const move = (to, sign, key) => {
        const [from, target] = [children[Math.min(index, to)], children[to]];
        const focus = type === "list" ? target?.path : item.path;
        const act = () =>
          this.#act("move_down", from.path, "", `${key}${keyOf(focus)}`, keyOf(focus));
        return this.#tool(sign, say(key, { name: label }), key, item, act, !target);
      };
      const tools = [
        type === "named" &&
          this.#tool("✎", say("rename", { name: label }), "rename", item, () => this.#rename(item)),
        children.length > 1 && [move(index - 1, "↑", "up"), move(index + 1, "↓", "down")],
        this.#removeButton({ ...item, label }),
      ];
      return this.#part({ ...item, label }, tools);
    });
  }

  #tool(sign, title, key, { path }, onclick, disabled = false) {
    return button(sign, onclick, {
      kind: "tool",
      title,
      "aria-label": title,
      "data-focus": key + keyOf(path),
      disabled,
    });
  }

  #removeButton(field) {
    const above = keyOf(field.path.slice(0, -1));
    const next = typeof field.path.at(-1) === "number" ? [keyOf(field.path)] : [];
    // The second click of a double click would hit the button that has moved into its place.
    const act = ({ detail }) =>
      detail > 1 || this.#act("remove", field.path, "", ...next, `add${above}`, `more${above}`);
    return this.#tool("✕", say("remove", { name: field.label }), "remove", field, act);
  }

  #forms({ forms, form, path }) {
    const option = ([name, label]) =>
      button(label, () => name === form || this.#replace("form", path, name, keyOf(path)), {
        "aria-pressed": `${name === form}`,
      });
    return forms && element("span.switch", {}, forms.map(option));
  }

  #kindButton({ kind, path }) {
    const change = async () => {
      const chosen = await chooseKind(say("change_kind"));
      if (chosen) this.#replace("kind", path, chosen, keyOf([...path, chosen]), keyOf(path));
    };
    const { label = say("change_kind") } = session.kinds.find((x) => x.value === kind) ?? {};
    return button(label, change, {
      kind: "kind",
      title: say("change_kind"),
      "data-focus": `kind${keyOf(path)}`,
    });
  }

  #addButton({ type, adds, path, children }) {
    const add = async () => {
      let value = "";
      if (adds === "source") value = await chooseKind(say("add_source"));
      if (type === "named")
        value = await askText(say("add"), { label: say("entry_name"), confirm: say("add") });
      if (value === undefined) return;
      this.#selects = adds === "source";
      this.#act(
        "add",
        path,
        value,
        keyOf([...path, type === "named" ? value.trim() : children.length]),
      );
    };
    return button(say(adds === "source" ? "add_source" : "add"), add, {
      kind: "add",
      "data-focus": `add${keyOf(path)}`,
    });
  }

  #moreButton({ more, path }, text) {
    const add = async () => {
      const key = await choose(
        text,
        more.map(([key, label, help]) => ({ value: key, key, label, help })),
      );
      if (!key) return;
      this.#focus = [keyOf([...path, key])];
      this.draft.reveal([...path, key]);
    };
    return (
      more.length > 0 && button(text, add, { kind: "more", "data-focus": `more${keyOf(path)}` })
    );
  }

  async #rename({ path, label }) {
    const title = say("rename", { name: label });
    const name = await askText(title, {
      label: say("entry_name"),
      value: label,
      confirm: say("ok"),
    });
    if (name) this.#act("rename", path, name, keyOf([...path.slice(0, -1), name.trim()]));
  }

  /** Change a value's form or a source's kind, but ask first if that drops what was typed. */
  async #replace(action, path, value, ...focus) {
    const { draft } = this;
    await draft.settle();
    const trial = call("edit", { name: draft.name, text: draft.text, action, path, value });
    const { dropped } = await trial.catch(() => ({ dropped: [] })); // the edit itself will say why
    const content = [element("p", {}, say("drop_text")), element("pre", {}, dropped.join("\n"))];
    if (dropped.length && !(await ask(say("drop"), content, { drop: say("drop_them") }))) return;
    this.#act(action, path, value, ...focus);
  }

  #act(action, path, value, ...focus) {
    this.#focus = focus;
    return this.draft.edit({ action, path, value });
  }
}

function chooseKind(title) {
  return choose(
    title,
    session.kinds.map((kind) => ({ ...kind, key: kind.value })),
  );
}

/** Return the keys of the add buttons and sections around a control that may have gone. */
function holdersOf(key) {
  const path = JSON.parse(key.slice(key.indexOf("[")));
  const above = path.map((_, index) => keyOf(path.slice(0, path.length - index - 1)));
  return above.flatMap((each) => [`add${each}`, each, `more${each}`]);
}

function* everyField(field) {
  if (field) yield field;
  for (const child of field?.children ?? []) yield* everyField(child);
}

function entriesOf(form) {
  const named = [...everyField(form)].filter(({ type }) => type === "named");
  return named.flatMap(({ children }) => children.map(({ path }) => keyOf(path))).join();
}

function nearest(path, places) {
  const starts = path.map((_, index) => path.slice(0, path.length - index));
  return starts.map((start) => places.get(keyOf(start))).find(Boolean);
}
