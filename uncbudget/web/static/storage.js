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

// Each tab keeps its own work, so a key ends with its owner.
const keyOf = (name, owner) => `${prefix()}${name}\n${owner}`;

export function keep(name, work) {
  const text = JSON.stringify({ ...work, name, time: Date.now() });
  return Boolean(attempt(() => (localStorage.setItem(keyOf(name, work.owner), text), true)));
}

export function forget(name, owner) {
  attempt(() => localStorage.removeItem(keyOf(name, owner)));
}

/** Return all the unsaved work of this folder, the newest first. */
export function kept() {
  const keys = (attempt(() => Object.keys(localStorage)) ?? []).filter((key) =>
    key.startsWith(prefix()),
  );
  const works = keys.map((key) => attempt(() => JSON.parse(localStorage.getItem(key))));
  return works.filter(Boolean).sort((a, b) => b.time - a.time);
}

export function chosenLanguage() {
  return attempt(() => localStorage.getItem("uncbudget-language"));
}

export function keepLanguage(language) {
  attempt(() => localStorage.setItem("uncbudget-language", language));
}
