import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  UNCLOSED_COMMENT,
  nextToken
} from "./chunk-KDVW4IBQ.js";
import {
  lineAt,
  readText
} from "./chunk-VNC6SXJH.js";
import {
  FileError,
  messageOf,
  usageError
} from "./chunk-4QB7SJ55.js";
import {
  globMatcher
} from "./chunk-XJDCAHB4.js";
import "./chunk-FXP4WNXL.js";

// src/sqltest/collect.ts
import { readdirSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";

// src/sqltest/scanner.ts
var Scanner = class {
  constructor(file, text) {
    this.file = file;
    this.text = text;
  }
  file;
  text;
  at = 0;
  unclosedComments = 0;
  /** The line at `at`. */
  line = 1;
  error(message, line = this.line) {
    return new FileError("usage", { file: this.file, line }, message);
  }
  atEnd() {
    while (this.take(/\s+|#.*/y) !== void 0) ;
    return this.at >= this.text.length;
  }
  /** The next word, on this line or a later one, if it matches. */
  optional(pattern) {
    this.atEnd();
    return this.take(pattern);
  }
  /** The next word on this line, if it matches. */
  optionalOnLine(pattern) {
    this.take(/[^\S\n]+/y);
    return this.take(pattern);
  }
  required(pattern, what) {
    const word = this.optionalOnLine(pattern);
    if (word === void 0) throw this.unexpected(what);
    return word;
  }
  unexpected(what) {
    const found = /^\S+/.exec(this.text.slice(this.at, this.at + 40))?.[0];
    return this.error(`Expected ${what}, but found ${found ? `"${found}"` : "nothing"}.`);
  }
  /** A block of expected output. Braces nest; `\{`, `\}` and `\\` stand for those characters. */
  textBlock() {
    return this.block((at) => {
      const special = /\\[{}\\]|[{}]/g;
      special.lastIndex = at;
      const match = special.exec(this.text);
      return match && { start: match.index, end: special.lastIndex, value: match[0].at(-1) };
    });
  }
  /** A block of SQL. Braces in its strings and comments do not count. */
  sqlBlock() {
    const { text } = this;
    return this.block((at) => {
      for (let token = nextToken(text, at); token; token = nextToken(text, token.end)) {
        const { start, end, value, kind } = token;
        if (kind !== "symbol") continue;
        if (value === UNCLOSED_COMMENT && this.unclosedComments++ < 20) token.end = start + 2;
        if (value === "{" || value === "}") return token;
        if (value === "\\" && /[{}]/.test(text[end] ?? ""))
          return { start, end: end + 1, value: text[end] };
        if (value === "#" && !/[>#-]/.test(text[end] ?? "") && startsLine(text, start)) {
          const lineEnd = text.indexOf("\n", start);
          return { start, end: lineEnd < 0 ? text.length : lineEnd, value: "" };
        }
      }
      return null;
    });
  }
  /** `next` finds the next brace, or the next piece of text that stands for something else. */
  block(next) {
    if (!this.optional(/\{/y)) throw this.unexpected('"{"');
    const { line } = this;
    let text = "";
    for (let depth = 1; ; ) {
      const mark = next(this.at);
      if (!mark)
        throw this.error("This block is never closed. Is a quote or a brace in it unmatched?", line);
      text += this.text.slice(this.at, mark.start);
      if (mark.end - mark.start === 1) depth += mark.value === "{" ? 1 : mark.value === "}" ? -1 : 0;
      this.advance(mark.end);
      if (depth === 0) return { text, line };
      text += mark.value;
    }
  }
  take(pattern) {
    pattern.lastIndex = this.at;
    const word = pattern.exec(this.text)?.[0];
    if (word !== void 0) this.advance(this.at + word.length);
    return word;
  }
  advance(to) {
    this.line += lineAt(this.text.slice(this.at, to), Infinity) - 1;
    this.at = to;
  }
};
function startsLine(text, offset) {
  let at = offset - 1;
  while (at >= 0 && text[at] !== "\n" && /\s/.test(text[at])) at--;
  return at < 0 || text[at] === "\n";
}

// src/sqltest/parser.ts
var NAME = /[A-Za-z_][\w-]*(?![^\s{#])/y;
var REASON = /"(?:[^"\\\n]|\\.)*"/y;
var CAPABILITIES = ["trigger", "materialized_views"];
var SQLITE_CASES = {
  snapshot: "snapshot cases record SQLite's query plans",
  "snapshot-eqp": "snapshot cases record SQLite's query plans",
  matrix: "matrix cases are checked against SQLite"
};
function parseTestFile(file, text) {
  return new Parser(file, text).parse();
}
var Parser = class {
  scanner;
  databases = [];
  setups = /* @__PURE__ */ new Map();
  tests = /* @__PURE__ */ new Map();
  decorators = { setups: [] };
  skipFile;
  constructor(file, text) {
    this.scanner = new Scanner(file, text);
  }
  parse() {
    const { scanner, databases, setups } = this;
    while (!scanner.atEnd()) {
      const word = scanner.required(
        /@[\w-]+|(?:setup|test|snapshot(?:-eqp)?|matrix)(?![\w-])/y,
        "test, setup or a directive such as @database"
      );
      if (word.startsWith("@")) this.directive(word);
      else if (word === "setup") this.setup();
      else this.test(word);
    }
    if (this.decorators.line)
      throw scanner.error("No test follows this decorator.", this.decorators.line);
    const [first] = databases;
    if (!first) throw scanner.error('The file has no @database line. Add "@database :temp:".', 1);
    const odd = databases.find(({ readonly }) => readonly !== first.readonly);
    if (odd) throw scanner.error("A file cannot mix read-only and writable databases.", odd.line);
    const [setup] = setups.values();
    if (first.readonly && setup)
      throw scanner.error("A file with a read-only database cannot have setups.", setup.line);
    const tests = [...this.tests.values()].map((test) => ({
      ...test,
      skip: this.skipFile ?? test.skip,
      setups: test.setups.map(({ name, line }) => {
        const block = setups.get(name);
        if (!block) throw scanner.error(`There is no setup named ${name}.`, line);
        return block;
      })
    }));
    return { databases, tests };
  }
  directive(word) {
    const { scanner, decorators } = this;
    if (word === "@database") return this.database();
    const name = (what) => scanner.required(NAME, what);
    const reason = () => scanner.optionalOnLine(REASON)?.slice(1, -1) ?? "no reason given";
    const isFileWide = word.includes("-file");
    if (!isFileWide) decorators.line ??= scanner.line;
    let skip;
    switch (word) {
      case "@setup":
        decorators.setups.push({ name: name("the name of a setup"), line: scanner.line });
        break;
      case "@skip":
      case "@skip-file":
        skip = reason();
        break;
      case "@skip-if":
      case "@skip-file-if":
        scanner.required(/(?:mvcc|sqlite)\b/y, "mvcc or sqlite");
        reason();
        break;
      case "@requires":
      case "@requires-file": {
        const capability = name("a capability");
        reason();
        if (!CAPABILITIES.includes(capability)) skip = `it requires SQLite's ${capability}`;
        break;
      }
      case "@backend": {
        const backend = name("a back end");
        if (!["pg", "postgres"].includes(backend)) skip = `it is for the ${backend} back end`;
        break;
      }
      case "@var":
        name("the name of a variable");
        scanner.textBlock();
        break;
      case "@cross-check-integrity":
        break;
      default:
        throw scanner.error(`Unknown directive ${word}.`);
    }
    if (isFileWide) this.skipFile ??= skip;
    else decorators.skip ??= skip;
  }
  database() {
    const { scanner } = this;
    const label = scanner.required(/\S+/y, ':temp:, :memory: or "<file.sql> readonly"');
    const marked = scanner.optionalOnLine(/readonly\b/y) !== void 0;
    const database = { label, line: scanner.line, readonly: true };
    if (label === ":memory:" || label === ":temp:") {
      if (marked) throw scanner.error(`${label} cannot be readonly.`);
      database.readonly = false;
    } else if (/^:default(-no-rowidalias)?:$/.test(label) || /\.(db|sqlite3?)$/.test(label)) {
      database.skip = `${label} is a SQLite database`;
    } else if (marked && /\.sql$/i.test(label)) {
      database.file = label;
    } else {
      throw scanner.error(
        `Unknown database ${label}. Use :temp:, :memory: or "<file.sql> readonly".`
      );
    }
    this.databases.push(database);
  }
  setup() {
    const { scanner } = this;
    const name = scanner.required(NAME, "the name of the setup");
    if (this.setups.has(name)) throw scanner.error(`There is already a setup named ${name}.`);
    this.setups.set(name, scanner.sqlBlock());
  }
  test(keyword) {
    const { scanner } = this;
    const { setups, skip } = this.decorators;
    this.decorators = { setups: [] };
    const name = scanner.required(NAME, `the name of the ${keyword}`);
    const { line } = scanner;
    if (this.tests.has(name)) throw scanner.error(`There is already a test named ${name}.`);
    const sql = scanner.sqlBlock();
    const expectation = keyword === "test" ? this.expectation(name, line) : void 0;
    const macros = /\{\{(repeat:|expr_depth_limit)/.test(sql.text) ? "its macros probe SQLite's limits" : void 0;
    this.tests.set(name, {
      name,
      line,
      setups,
      sql,
      expectation,
      skip: skip ?? SQLITE_CASES[keyword] ?? macros
    });
  }
  /** Blocks for one of Turso's back ends, as in `expect @js { … }`, are read and set aside. */
  expectation(test, line) {
    const { scanner } = this;
    let found;
    while (scanner.optional(/expect\b/y)) {
      const backend = scanner.optionalOnLine(/@\w+/y);
      const kind = scanner.optionalOnLine(/(?:raw|error|pattern|unordered)\b/y) ?? "rows";
      if (found && !backend) throw scanner.error(`The test ${test} has a second expect block.`);
      const block = scanner.textBlock();
      if (!backend) found = { ...block, kind };
    }
    if (!found) throw scanner.error(`The test ${test} has no expect block.`, line);
    return found;
  }
};

// src/sqltest/collect.ts
var MAX_MEGABYTES = 8;
function collect(paths, filter = "*") {
  const files = new Map(paths.flatMap(filesUnder).map((file) => [resolve(file), file]));
  const wanted = globMatcher(filter);
  const malformed = [];
  const cases = [...files.values()].flatMap((file) => {
    try {
      const { databases, tests } = parseTestFile(file, readText(file, MAX_MEGABYTES));
      return tests.filter(({ name }) => wanted(name)).flatMap(
        (test) => databases.map((database) => ({
          file,
          test,
          database,
          name: databases.length > 1 ? `${test.name} [${database.label}]` : test.name
        }))
      );
    } catch (error) {
      const located = error instanceof FileError ? error : void 0;
      malformed.push({
        file,
        line: located?.place.line ?? 1,
        name: basename(file),
        status: "errored",
        message: located?.reason ?? messageOf(error),
        seconds: 0
      });
      return [];
    }
  });
  if (cases.length + malformed.length === 0) {
    throw usageError(
      `No test ${filter === "*" ? "was found" : `matches ${filter}`} in ${paths.join(", ")}.`
    );
  }
  return { cases, malformed };
}
function filesUnder(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw usageError(`${path} does not exist.`);
  if (!stats.isDirectory()) return [path];
  return readdirSync(path, { withFileTypes: true }).filter(({ name }) => !name.startsWith(".") && name !== "node_modules").filter((entry) => entry.isDirectory() || /\.sqltest$/i.test(entry.name)).map(({ name }) => join(path, name)).sort().flatMap(filesUnder);
}
export {
  collect
};
