import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);

// src/support/errors.ts
var SchemaJanitorError = class extends Error {
  name = "SchemaJanitorError";
  code;
  constructor(code, message, options) {
    super(message, options);
    this.code = code;
  }
};
var FileError = class extends SchemaJanitorError {
  constructor(code, place, reason, options) {
    super(code, `${[place.file, place.line].filter(Boolean).join(":")}: ${reason}`, options);
    this.place = place;
    this.reason = reason;
  }
  place;
  reason;
};
function usageError(message) {
  return new SchemaJanitorError("usage", message);
}
function errno(error) {
  return error?.code;
}
function messageOf(error) {
  if (error instanceof AggregateError && !error.message) return messageOf(error.errors[0]);
  return error?.message ?? String(error);
}

// src/support/read-text.ts
import { readFileSync, statSync } from "node:fs";
var MAX_MEGABYTES = 64;
function readText(file, maxMegabytes) {
  let bytes;
  try {
    const stats = statSync(file);
    if (!stats.isFile()) throw new Error("it is not a regular file");
    if (stats.size > maxMegabytes * 2 ** 20)
      throw new Error(`it is over the limit of ${maxMegabytes} MB`);
    bytes = readFileSync(file);
  } catch (error) {
    const reason = errno(error) === "ENOENT" ? "it does not exist" : messageOf(error);
    throw new FileError("usage", { file }, `cannot be read: ${reason}.`);
  }
  const encoding = encodingOf(bytes);
  const decode = (fatal) => new TextDecoder(encoding, { fatal }).decode(bytes).replace(/\r+\n?/g, (ends) => ends.endsWith("\n") ? "\n" : "\n".repeat(ends.length));
  try {
    const text2 = decode(true);
    if (!text2.includes("\0")) return text2.replace(/^\ufeff+/, "").replace(/\cZ$/, "");
  } catch {
  }
  const text = decode(false);
  const line = lineAt(text, text.search(/[\0\ufffd]/));
  throw new FileError(
    "usage",
    { file, line },
    "this is not valid UTF-8 or UTF-16 text. Save the file as UTF-8."
  );
}
function encodingOf([first, second]) {
  if (first === 255 && second === 254 || first && second === 0) return "utf-16le";
  if (first === 254 && second === 255 || first === 0 && second) return "utf-16be";
  return "utf-8";
}
function lineAt(text, offset) {
  let line = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1)) line++;
  return line;
}

// src/sql-text/lexer.ts
var UNCLOSED_COMMENT = "/*";
var BLANK = /(?:[ \t\n\r\f\v]+|--[^\n]*)/y;
var WORD = /[A-Za-z_\u0080-\uffff][\w$\u0080-\uffff]*/y;
var DOLLAR_TAG = /\$(?:[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*)?\$/y;
var NUMBER_OR_CAST = /\d+(?:\.\d+)?|::|\|\|/y;
function matchAt(pattern, text, at) {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}
function nextToken(text, from) {
  const start = skipBlank(text, from);
  if (start >= text.length) return void 0;
  const token = (kind, end, value = text.slice(start, end)) => ({
    kind,
    value,
    start,
    end
  });
  if (text.startsWith("/*", start)) return token("symbol", text.length, UNCLOSED_COMMENT);
  const char = text[start];
  if (char === "'") return token("string", endOfQuote(text, start, false));
  if ((char === "e" || char === "E") && text[start + 1] === "'") {
    return token("string", endOfQuote(text, start + 1, true));
  }
  if (char === '"') {
    const end = endOfQuote(text, start, false);
    return token("quoted", end, text.slice(start + 1, end - 1).replaceAll('""', '"'));
  }
  const tag = matchAt(DOLLAR_TAG, text, start);
  if (tag) {
    const close = text.indexOf(tag, start + tag.length);
    return token("string", close < 0 ? text.length : close + tag.length);
  }
  const word = matchAt(WORD, text, start);
  if (word)
    return token(
      "word",
      start + word.length,
      word.replace(/[A-Z]+/g, (s) => s.toLowerCase())
    );
  return token("symbol", start + (matchAt(NUMBER_OR_CAST, text, start)?.length ?? 1));
}
function tokenize(text) {
  const tokens = [];
  for (let token = nextToken(text, 0); token; token = nextToken(text, token.end)) tokens.push(token);
  return tokens;
}
function headOf(sql) {
  const tokens = [];
  for (let token = nextToken(sql, 0); token && tokens.length < 12; token = nextToken(sql, token.end))
    tokens.push(token);
  return outline(tokens);
}
function skipBlank(text, from) {
  for (let at = from; ; ) {
    const end = text.startsWith("/*", at) ? endOfComment(text, at) : at + (matchAt(BLANK, text, at)?.length ?? 0);
    if (end === at) return at;
    at = end;
  }
}
function endOfComment(text, start) {
  const marks = /\/\*|\*\//g;
  marks.lastIndex = start;
  for (let depth = 0, mark = marks.exec(text); mark; mark = marks.exec(text)) {
    depth += mark[0] === "/*" ? 1 : -1;
    if (depth === 0) return marks.lastIndex;
  }
  return start;
}
function endOfQuote(text, open, backslashes) {
  for (let at = open + 1; at < text.length; at++) {
    if (backslashes && text[at] === "\\") at++;
    else if (text[at] === text[open] && text[++at] !== text[open]) return at;
  }
  return text.length;
}
function contentOf({ value, start }) {
  const tag = matchAt(DOLLAR_TAG, value, 0);
  if (tag)
    return { text: value.slice(tag.length, -tag.length), outer: (at) => start + tag.length + at };
  const backslashes = value[0] !== "'";
  const escapes = { n: "\n", t: "	", r: "\r" };
  const places = [];
  let text = "";
  for (let at = backslashes ? 2 : 1; at < value.length - 1; at++) {
    places.push(at);
    if (backslashes && value[at] === "\\") text += escapes[value[++at]] ?? value[at];
    else text += value[value[at] === "'" ? ++at : at];
  }
  return { text, outer: (at) => start + (places[at] ?? value.length - 1) };
}
function isName(token) {
  return token?.kind === "word" || token?.kind === "quoted";
}
function outline(tokens) {
  return tokens.map(
    ({ kind, value }) => kind === "quoted" ? '"' : kind === "string" ? "'" : value.slice(0, 64)
  ).join(" ");
}

export {
  SchemaJanitorError,
  FileError,
  usageError,
  errno,
  messageOf,
  UNCLOSED_COMMENT,
  nextToken,
  tokenize,
  headOf,
  contentOf,
  isName,
  outline,
  MAX_MEGABYTES,
  readText,
  lineAt
};
