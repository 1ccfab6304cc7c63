import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);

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
  UNCLOSED_COMMENT,
  nextToken,
  tokenize,
  headOf,
  contentOf,
  isName,
  outline
};
