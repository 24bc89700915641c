// Keeps unsaved work in the browser, so that it outlives the server, the tab and the computer.

import { session } from "./server.js";

const prefix = () => `uncbudget:${session.folder}\n`;

/** A browser may refuse to store anything. The page then works, and `keep` returns false. */
function attempt(action) {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export function keep(name, work) {
  return Boolean(attempt(() => (localStorage.setItem(prefix() + name, JSON.stringify(work)), true)));
}

export function kept(name) {
  return attempt(() => JSON.parse(localStorage.getItem(prefix() + name)));
}

export function forget(name) {
  attempt(() => localStorage.removeItem(prefix() + name));
}

/** Return the names of this folder's budgets that have unsaved work. */
export function keptNames() {
  const keys = attempt(() => Object.keys(localStorage)) ?? [];
  return keys.filter((key) => key.startsWith(prefix())).map((key) => key.slice(prefix().length));
}

export function chosenLanguage() {
  return attempt(() => localStorage.getItem("uncbudget-language"));
}

export function keepLanguage(language) {
  attempt(() => localStorage.setItem("uncbudget-language", language));
}
