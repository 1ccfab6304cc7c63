import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);

// src/support/secrets.ts
var WINDOWS_OR_FILE_PATH = /^(?:[a-z]:[\\/]|file:)/i;
function holdsPassword(text) {
  if (/(?:password|pwd)['"]?\s*=/i.test(text)) return true;
  if (WINDOWS_OR_FILE_PATH.test(text)) return false;
  return [text, text.replace(/^[^]*?\/\//, "")].some((rest) => /^[^:/]*:(?!\/\/)[^]*@/.test(rest));
}

// src/support/errors.ts
var SchemaJanitorError = class extends Error {
  name = "SchemaJanitorError";
  code;
  constructor(code, message, options) {
    super(message, options);
    this.code = code;
  }
};
function usageError(message) {
  const safe = message.replace(
    /"((?:[^"\\]|\\.)*)"/g,
    (quoted, value) => holdsPassword(value) ? "(a connection string)" : quoted
  );
  return new SchemaJanitorError("usage", safe);
}
function errno(error) {
  return error?.code;
}
function messageOf(error) {
  if (error instanceof AggregateError && !error.message) return messageOf(error.errors[0]);
  return error?.message ?? String(error);
}

// src/support/text.ts
function printable(text) {
  return text.replace(
    /[\p{Cc}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]|(?<=##)\[/gu,
    (char) => char === "\n" ? "\\n" : `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`
  );
}
function printableLines(text) {
  const line = (part) => printable(part.replaceAll("	", " "));
  return text.split("\n").map((part) => line(part).replace(/^(\s*)::/, "$1\\::")).join("\n");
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

// src/support/durations.ts
var UNITS = { d: 864e5, h: 36e5, m: 6e4, s: 1e3, ms: 1 };
function parseDuration(label, text) {
  const match = /^(\d{1,9}(?:\.\d+)?)(ms|s|m|h|d)$/.exec(String(text).trim());
  if (!match) {
    throw usageError(
      `${label} must be a number with a unit, such as 5s, 30m, 6h or 2d, not ${JSON.stringify(text)}.`
    );
  }
  return Math.ceil(Number(match[1]) * UNITS[match[2]]);
}
function parseTimeout(label, text) {
  const timeout = parseDuration(label, text);
  if (timeout < 1 || timeout > UNITS.h) throw usageError(`${label} must be from 1ms to 1h.`);
  return timeout;
}
function showDuration(ms) {
  const [unit, size] = Object.entries(UNITS).find(([, size2]) => ms >= size2) ?? ["s", 1e3];
  return `${Math.max(0, Math.floor(ms / size))}${unit}`;
}

export {
  holdsPassword,
  SchemaJanitorError,
  usageError,
  errno,
  messageOf,
  parseDuration,
  parseTimeout,
  showDuration,
  printable,
  printableLines,
  showName,
  count,
  globMatcher,
  listSome
};
