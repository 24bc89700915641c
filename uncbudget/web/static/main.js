// The page: its language, its top bar, and the view that the address names.
//
// `register` and `editor` are the two views. The editor holds a `draft`, which `form` (with
// `fields`) and `text_view` change, `results` evaluates, and `saving` writes. `server` makes every
// request, `storage` keeps unsaved work, `address` names a budget, and
// `dom` and `dialogs` build the elements.

import { addressOf, nameInAddress } from "./address.js";
import { tell } from "./dialogs.js";
import { button, download, element, fill } from "./dom.js";
import { editor, openDraft } from "./editor.js";
import { register } from "./register.js";
import { mayLeave } from "./saving.js";
import { connection, say, session, useLanguage } from "./server.js";
import { chosenLanguage, keepLanguage } from "./storage.js";

const OTHER_LANGUAGE = { en: ["zh", "中文"], zh: ["en", "English"] };

let draft = null; // of the budget that is open
let view = new AbortController();
let navigation = Promise.resolve();

function show() {
  view.abort();
  view = new AbortController();
  const shown = draft ? editor(draft, view.signal) : register(view.signal);
  const [other, label] = OTHER_LANGUAGE[session.language];
  const language = button(label, () => switchTo(other), { kind: "language", lang: other });
  fill(document.getElementById("bar"), element("span.brand", {}, "uncbudget"), shown.bar, language);
  fill(document.getElementById("view"), shown.view);
  draft?.addEventListener("state", showName, { signal: view.signal });
}

/** Keep the address in step with a draft that was saved under another name. */
function showName() {
  if (draft.name !== history.state?.name && nameInAddress() === history.state?.name) setAddress();
}

function setAddress() {
  history.replaceState({ name: draft?.name }, "", draft ? addressOf(draft.name) : "#");
}

async function followAddress() {
  const name = nameInAddress();
  if (draft && name === draft.name) return;
  if (draft && !(await mayLeave(draft))) return setAddress();
  view.abort();
  fill(document.getElementById("view"));
  draft = null;
  try {
    if (name) draft = await openDraft(name);
  } catch (error) {
    tell(name, error.message);
  }
  setAddress();
  show();
}

async function switchTo(language) {
  try {
    await useLanguage(language);
  } catch {
    return; // the page says by itself that the server does not answer
  }
  keepLanguage(language);
  const address = new URL(location);
  address.searchParams.delete("lang");
  history.replaceState(history.state, "", address);
  show();
  document.querySelector("button.language").focus();
}

function firstLanguage() {
  const wishes = [
    new URLSearchParams(location.search).get("lang"),
    chosenLanguage(),
    ...navigator.languages,
  ];
  return (
    wishes.map((tag) => tag?.slice(0, 2).toLowerCase()).find((code) => code in OTHER_LANGUAGE) ??
    "en"
  );
}

function showConnection() {
  const rescue = () => download(draft.fileName, draft.rescued());
  const advice = draft ? say(draft.isKept ? "work_kept" : "work_not_kept") : say("start_again");
  const content = [
    element("b", {}, say("offline")),
    advice,
    draft && button(say("download_text"), rescue),
  ];
  fill(document.getElementById("connection"), !session.isConnected && content);
}

await useLanguage(firstLanguage());
connection.addEventListener("change", showConnection);
addEventListener("hashchange", () => (navigation = navigation.then(followAddress)));
navigation = followAddress();
