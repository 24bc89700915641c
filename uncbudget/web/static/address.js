// The address of a budget's editor: the page's own, with the budget's name after #.

// A name that is not in UTF-8, as from a Windows archive, has halves of characters in it.
const escaped = (half) => `\\u${half.charCodeAt(0).toString(16)}`;
const unescaped = (_, code) => String.fromCharCode(parseInt(code, 16));

export function addressOf(name) {
  return `#${encodeURIComponent(name.replace(/\p{Surrogate}/gu, escaped))}`;
}

export function nameInAddress() {
  try {
    return decodeURIComponent(location.hash.slice(1)).replace(/\\u(d[c-f][0-9a-f]{2})/g, unescaped);
  } catch {
    return "";
  }
}
