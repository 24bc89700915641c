// Calls the server's functions, holds the words of the language, and notices a stopped server.

const API = new URL("../api/", import.meta.url); // this path starts with the token
const RETRY_MILLISECONDS = 2000;

export const session = { language: "en", folder: "", words: {}, kinds: [], isConnected: true };
/** Sends "change" when `session.isConnected` changes. */
export const connection = new EventTarget();

/** The server has refused what was asked. The message is for the user. */
export class Refusal extends Error {}
/** The server does not answer, or it is a new one with another token. */
export class Offline extends Error {}

/** Return a message in the page's language. */
export function say(key, values = {}) {
  return session.words[`page.${key}`].replace(/\{(\w+)\}/g, (_, name) => values[name]);
}

export async function useLanguage(language) {
  Object.assign(session, await call("words", { language }), { language });
  document.documentElement.lang = language === "zh" ? "zh-CN" : "en";
}

/** Return a function's answer. A `file` is sent as the body, and the arguments as the query. */
export async function call(name, values = {}, { signal, file } = {}) {
  const address = new URL(name, API);
  address.search = new URLSearchParams({ language: session.language, ...(file && values) });
  let response, answer;
  try {
    response = await fetch(address, {
      method: "POST",
      body: file ?? JSON.stringify(values),
      signal,
    });
    const isJson = response.headers.get("Content-Type") === "application/json";
    answer = await (isJson ? response.json() : response.blob());
  } catch (error) {
    if (signal?.aborted) throw error;
  }
  setConnected(Boolean(answer) && response.status !== 403);
  if (!session.isConnected) throw new Offline(session.words["page.offline"]);
  if (!response.ok) throw new Refusal(answer.errors?.join("\n") ?? response.statusText);
  return answer;
}

function setConnected(isConnected) {
  if (isConnected === session.isConnected) return;
  session.isConnected = isConnected;
  connection.dispatchEvent(new Event("change"));
}

setInterval(() => session.isConnected || call("words").catch(() => {}), RETRY_MILLISECONDS);

/** A series of requests of which only the last one counts: a slow answer replaces no newer one. */
export class Latest {
  #controller = new AbortController();
  #timer = 0;

  /** End the request before this one. `show` gets the answer, and `fail` the error. */
  ask(name, values, show, fail, delay = 0) {
    this.cancel();
    const { signal } = this.#controller;
    const unlessEnded = (handler) => (value) => signal.aborted || handler(value);
    const send = () => call(name, values, { signal }).then(unlessEnded(show), unlessEnded(fail));
    this.#timer = setTimeout(send, delay);
  }

  cancel() {
    clearTimeout(this.#timer);
    this.#controller.abort();
    this.#controller = new AbortController();
  }
}
