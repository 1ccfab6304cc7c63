import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);

// src/support/text.ts
function printable(text) {
  return text.replace(
    /[\p{Cc}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]|(?<=##)\[/gu,
    (char) => char === "\n" ? "\\n" : `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`
  );
}
function printableLines(text) {
  const line = (part) => printable(part.replaceAll("	", " "));
  return text.split(/\r?\n/).map((part) => line(part).replace(/^(\s*)::/, "$1\\::")).join("\n");
}
function showName(name) {
  return /^\w+$/.test(name) ? name : printable(JSON.stringify(name));
}
function count(n, noun) {
  return `${n} ${noun}${n === 1 ? "" : "s"}`;
}
function globMatcher(glob) {
  const source = glob.replace(/[\\^$.+()[\]{}|]/g, "\\$&").replaceAll("?", ".").replace(/\*+/g, ".*");
  const pattern = new RegExp(`^${source}$`, "su");
  return (text) => pattern.test(text);
}
function listSome(items, most = 5) {
  const shown = items.slice(0, most).map(printable).join(", ");
  return items.length > most ? `${shown} and ${items.length - most} more` : shown;
}

export {
  printable,
  printableLines,
  showName,
  count,
  globMatcher,
  listSome
};
