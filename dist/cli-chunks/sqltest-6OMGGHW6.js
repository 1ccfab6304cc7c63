import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  Destination,
  GuardedSession,
  Instance,
  OutsideGuard,
  isolationSettings
} from "./chunk-THFKCCDI.js";
import {
  STATEMENT,
  SchemaJanitorError,
  UNCLOSED_COMMENT,
  applyAsWritten,
  applyEdits,
  applyScripts,
  count,
  editsForRoles,
  esm_default,
  globMatcher,
  headOf,
  isConnectionLoss,
  lineAt,
  loadScripts,
  messageOf,
  namedOutside,
  nextToken,
  oneRow,
  originalOffset,
  printable,
  printableLines,
  readText,
  send,
  showDuration,
  splitStatements,
  usageError,
  warnOnce
} from "./chunk-FFAC5IVY.js";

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
    return usageError(`${this.file}:${line}: ${message}`);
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
      const [, line = 1, message = messageOf(error)] = /^:(?:(\d+):)? (.*)/s.exec(messageOf(error).slice(file.length)) ?? [];
      malformed.push({
        file,
        line: Number(line),
        name: basename(file),
        status: "errored",
        message,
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

// src/sqltest/reporters.ts
var LABELS = { failed: "FAIL", errored: "ERROR", skipped: "SKIP" };
var tally = (results, status) => results.filter((result) => result.status === status).length;
function describeResult({
  status,
  file,
  line,
  name,
  message = ""
}) {
  if (status === "passed") return void 0;
  const head = printable(`${LABELS[status]} ${file}:${line} ${name}`);
  if (status === "skipped") return `${head}: ${printable(message)}`;
  return `${head}
${printableLines(message.replace(/^/gm, "    "))}`;
}
function describeTotals(results) {
  const totals = ["passed", "failed", "skipped"].map(
    (status) => `${tally(results, status)} ${status}`
  );
  const errors = tally(results, "errored");
  return [...totals, ...errors > 0 ? [count(errors, "error")] : []].join(", ");
}
function githubAnnotation({
  status,
  file,
  line,
  name,
  message = ""
}) {
  if (status !== "failed" && status !== "errored") return void 0;
  const data = printableLines(message).replace(/[%\n]/g, encodeURIComponent);
  const property = (text) => printable(text).replace(/[%:,]/g, encodeURIComponent);
  return `::error file=${property(file)},line=${line},title=${property(name)}::${data}`;
}
function junitXml(results) {
  const escape = (text) => printableLines(text).replace(/[\ufffe\uffff]/g, "?").replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);
  const counts = (group) => `tests="${group.length}" failures="${tally(group, "failed")}" errors="${tally(group, "errored")}" skipped="${tally(group, "skipped")}"`;
  const testCase = ({ file, line, name, status, message = "", seconds }) => {
    const tag = { failed: "failure", errored: "error", skipped: "skipped", passed: "" }[status];
    const body = tag && `<${tag} message="${escape(message.split("\n")[0])}">${escape(message)}</${tag}>`;
    return `    <testcase name="${escape(name)}" classname="${escape(file)}" file="${escape(file)}" line="${line}" time="${seconds.toFixed(3)}">${body}</testcase>`;
  };
  const byFile = new Map(results.map(({ file }) => [file, []]));
  for (const result of results) byFile.get(result.file).push(result);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${counts(results)}>`,
    ...[...byFile].flatMap(([file, group]) => [
      `  <testsuite name="${escape(file)}" ${counts(group)}>`,
      ...group.map(testCase),
      "  </testsuite>"
    ]),
    "</testsuites>\n"
  ].join("\n");
}

// src/sqltest/runner.ts
import { existsSync } from "node:fs";
import { dirname, resolve as resolve2 } from "node:path";

// src/sqltest/compare.ts
import { runInNewContext } from "node:vm";

// node_modules/diff/libesm/diff/base.js
var Diff = class {
  diff(oldStr, newStr, options = {}) {
    let callback;
    if (typeof options === "function") {
      callback = options;
      options = {};
    } else if ("callback" in options) {
      callback = options.callback;
    }
    const oldString = this.castInput(oldStr, options);
    const newString = this.castInput(newStr, options);
    const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
    const newTokens = this.removeEmpty(this.tokenize(newString, options));
    return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
  }
  diffWithOptionsObj(oldTokens, newTokens, options, callback) {
    var _a;
    const done = (value) => {
      value = this.postProcess(value, options);
      if (callback) {
        setTimeout(function() {
          callback(value);
        }, 0);
        return void 0;
      } else {
        return value;
      }
    };
    const newLen = newTokens.length, oldLen = oldTokens.length;
    let editLength = 1;
    let maxEditLength = newLen + oldLen;
    if (options.maxEditLength != null) {
      maxEditLength = Math.min(maxEditLength, options.maxEditLength);
    }
    const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
    const abortAfterTimestamp = Date.now() + maxExecutionTime;
    const bestPath = [{ oldPos: -1, lastComponent: void 0 }];
    let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
    if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
      return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
    }
    let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
    const execEditLength = () => {
      for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
        let basePath;
        const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
        if (removePath) {
          bestPath[diagonalPath - 1] = void 0;
        }
        let canAdd = false;
        if (addPath) {
          const addPathNewPos = addPath.oldPos - diagonalPath;
          canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
        }
        const canRemove = removePath && removePath.oldPos + 1 < oldLen;
        if (!canAdd && !canRemove) {
          bestPath[diagonalPath] = void 0;
          continue;
        }
        if (!canRemove || canAdd && removePath.oldPos < addPath.oldPos) {
          basePath = this.addToPath(addPath, true, false, 0, options);
        } else {
          basePath = this.addToPath(removePath, false, true, 1, options);
        }
        newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
        if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
          return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
        } else {
          bestPath[diagonalPath] = basePath;
          if (basePath.oldPos + 1 >= oldLen) {
            maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
          }
          if (newPos + 1 >= newLen) {
            minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
          }
        }
      }
      editLength++;
    };
    if (callback) {
      (function exec() {
        setTimeout(function() {
          if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
            return callback(void 0);
          }
          if (!execEditLength()) {
            exec();
          }
        }, 0);
      })();
    } else {
      while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
        const ret = execEditLength();
        if (ret) {
          return ret;
        }
      }
    }
  }
  addToPath(path, added, removed, oldPosInc, options) {
    const last = path.lastComponent;
    if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
      return {
        oldPos: path.oldPos + oldPosInc,
        lastComponent: { count: last.count + 1, added, removed, previousComponent: last.previousComponent }
      };
    } else {
      return {
        oldPos: path.oldPos + oldPosInc,
        lastComponent: { count: 1, added, removed, previousComponent: last }
      };
    }
  }
  extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
    const newLen = newTokens.length, oldLen = oldTokens.length;
    let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
    while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
      newPos++;
      oldPos++;
      commonCount++;
      if (options.oneChangePerToken) {
        basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
      }
    }
    if (commonCount && !options.oneChangePerToken) {
      basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
    }
    basePath.oldPos = oldPos;
    return newPos;
  }
  equals(left, right, options) {
    if (options.comparator) {
      return options.comparator(left, right);
    } else {
      return left === right || !!options.ignoreCase && left.toLowerCase() === right.toLowerCase();
    }
  }
  removeEmpty(array) {
    const ret = [];
    for (let i = 0; i < array.length; i++) {
      if (array[i]) {
        ret.push(array[i]);
      }
    }
    return ret;
  }
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  castInput(value, options) {
    return value;
  }
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  tokenize(value, options) {
    return Array.from(value);
  }
  join(chars) {
    return chars.join("");
  }
  postProcess(changeObjects, options) {
    return changeObjects;
  }
  get useLongestToken() {
    return false;
  }
  buildValues(lastComponent, newTokens, oldTokens) {
    const components = [];
    let nextComponent;
    while (lastComponent) {
      components.push(lastComponent);
      nextComponent = lastComponent.previousComponent;
      delete lastComponent.previousComponent;
      lastComponent = nextComponent;
    }
    components.reverse();
    const componentLen = components.length;
    let componentPos = 0, newPos = 0, oldPos = 0;
    for (; componentPos < componentLen; componentPos++) {
      const component = components[componentPos];
      if (!component.removed) {
        if (!component.added && this.useLongestToken) {
          let value = newTokens.slice(newPos, newPos + component.count);
          value = value.map(function(value2, i) {
            const oldValue = oldTokens[oldPos + i];
            return oldValue.length > value2.length ? oldValue : value2;
          });
          component.value = this.join(value);
        } else {
          component.value = this.join(newTokens.slice(newPos, newPos + component.count));
        }
        newPos += component.count;
        if (!component.added) {
          oldPos += component.count;
        }
      } else {
        component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
        oldPos += component.count;
      }
    }
    return components;
  }
};

// node_modules/diff/libesm/diff/array.js
var ArrayDiff = class extends Diff {
  tokenize(value) {
    return value.slice();
  }
  join(value) {
    return value;
  }
  removeEmpty(value) {
    return value;
  }
};
var arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
  return arrayDiff.diff(oldArr, newArr, options);
}

// src/sqltest/compare.ts
var MOST_DIFF_LINES = 60;
var CONTEXT_LINES = 3;
var MATCH_TIMEOUT = 2e3;
function compare({ kind, text }, { rows, error }) {
  if (kind === "error") return compareError(text, error);
  if (error) return `Line ${error.line} raised an error: ${error.message}`;
  const tidy = (lines) => kind === "raw" ? lines : lines.map((line) => line.trim());
  const expected = tidy(linesOf(text));
  const actual = tidy(rows.flatMap((row) => row.split(/\r?\n/)));
  if (kind === "pattern") {
    const pattern = expected.join("\n").trim();
    if (matches(pattern, "", rows.join("\n"))) return void 0;
    return `The output does not match the pattern ${pattern}
${clip(actual.map((line) => `+ ${line}`))}`;
  }
  if (actual.length === 0 && expected.every((line) => !line)) return void 0;
  return kind === "unordered" ? diff(expected.sort(), actual.sort()) : diff(expected, actual);
}
function linesOf(block) {
  const lines = block.split("\n");
  if (!lines[0].trim()) lines.shift();
  if (lines.at(-1)?.trim() === "") lines.pop();
  return lines;
}
function compareError(expected, error) {
  if (!error) return "Expected an error, but the SQL succeeded.";
  const [wanted, message] = [expected, error.message].map(
    (text) => text.trim().replace(/\s+/g, " ")
  );
  if (wanted === error.code || message.toLowerCase().includes(wanted.toLowerCase()))
    return void 0;
  try {
    if (matches(wanted, "i", message)) return void 0;
  } catch {
  }
  return `The error is not the one expected.
- ${wanted}
+ ${message}`;
}
function matches(pattern, flags, text) {
  const [, inline = "", source] = /^(?:\(\?([ims]+)\))?(.*)$/s.exec(pattern);
  const regex = new RegExp(source, [...new Set(flags + inline)].join(""));
  return runInNewContext("regex.test(text)", { regex, text }, { timeout: MATCH_TIMEOUT });
}
function diff(expected, actual) {
  if (expected.length === actual.length && expected.every((line, i) => line === actual[i]))
    return void 0;
  const changes = diffArrays(expected, actual, { maxEditLength: 1e3 }) ?? [
    { value: expected.slice(0, MOST_DIFF_LINES / 2), removed: true, added: false },
    { value: actual, removed: false, added: true }
  ];
  const lines = changes.flatMap(({ value, added, removed }) => {
    if (added || removed) return value.map((line) => `${added ? "+" : "-"} ${line}`);
    const long = value.length > 2 * CONTEXT_LINES + 1;
    return (long ? [...value.slice(0, CONTEXT_LINES), "\u2026", ...value.slice(-CONTEXT_LINES)] : value).map((line) => `  ${line}`);
  });
  return `The rows differ (- expected, + actual).
${clip(lines)}`;
}
function clip(lines) {
  const more = lines.length - MOST_DIFF_LINES;
  const shown = lines.slice(0, MOST_DIFF_LINES).map((line) => line.length > 500 ? `${line.slice(0, 500)}\u2026` : line);
  return [...shown, ...more > 0 ? [`\u2026 and ${more} more lines`] : []].join("\n");
}

// src/sqltest/execute.ts
var AS_TEXT = { getTypeParser: () => (value) => value };
async function execute(client, block, { fence, isSetup = false }) {
  const output = { rows: [] };
  for (const { sql, start, copyData } of splitStatements(block.text)) {
    const edits = isSetup ? editsForRoles(sql) : [];
    const lineOf = (offset) => block.line - 1 + lineAt(block.text, start + offset);
    try {
      const rows = await fence(sql, async () => {
        if (copyData !== void 0) return send(client, sql, copyData).then(() => []);
        const query = { text: applyEdits(sql, edits), rowMode: "array", types: AS_TEXT };
        return (await client.query(query)).rows;
      });
      for (const row of rows) output.rows.push(row.map((value) => value ?? "NULL").join("|"));
    } catch (error) {
      if (error instanceof SchemaJanitorError && error.code === "migration")
        throw new Error(`Line ${lineOf(0)}: ${error.message}`, { cause: error });
      if (!(error instanceof esm_default.DatabaseError) || isConnectionLoss(error)) throw error;
      const line = lineOf(originalOffset(Number(error.position ?? 1) - 1, edits));
      return { ...output, error: { message: error.message, code: error.code, line } };
    }
  }
  return output;
}

// src/sqltest/fence.ts
var noFence = (_, work) => work();
function readOnlyFence(client) {
  return async (_, work) => {
    await client.query("begin read only; select");
    try {
      return await work();
    } finally {
      await client.query("commit");
    }
  };
}
async function schemaFence(client) {
  const { destination, guard } = await currentSchema(client, void 0);
  let inTransaction = false;
  const session = new GuardedSession(client, guard, () => inTransaction);
  return async (sql, work) => {
    const outside = namedOutside(sql, destination);
    if (outside) {
      warnOnce(
        "sqltest-outside",
        `A SQL test changes something outside its schema, which every test shares and nothing undoes: ${printable(sql.slice(0, 100))}. To give each test a database, pass --isolate database.`
      );
    }
    const result = await session.run({
      statements: [sql],
      send: work,
      deliberate: outside !== void 0
    });
    const head = headOf(sql);
    if (STATEMENT.begin.test(head)) inTransaction = true;
    else if (STATEMENT.end.test(head) || head.startsWith("prepare transaction"))
      inTransaction &&= head.endsWith("and chain");
    return result;
  };
}
async function currentSchema(client, sourceSchema) {
  const { name, oid, homes } = await oneRow(
    client,
    `select current_schema() as name, current_schema()::regnamespace::oid as oid,
       array_remove((current_schemas(false))[2:], 'extensions')::text[] as homes`
  );
  const destination = new Destination(name, sourceSchema);
  destination.extensionHomes.push(...homes);
  await destination.lookAround(client);
  return { destination, guard: new OutsideGuard(destination, oid) };
}

// src/sqltest/runner.ts
var SPARE_CONNECTIONS = 3;
async function runCases(cases, options) {
  const runner = new Runner(options);
  const results = [];
  let [next, reported] = [0, 0];
  const work = async () => {
    for (let i = next++; i < cases.length; i = next++) {
      results[i] = await runner.run(cases[i]);
      while (results[reported]) options.onResult(results[reported++]);
    }
  };
  try {
    if (cases.some((item) => !skipReason(item))) await runner.db.warm(1);
    await Promise.all(Array.from({ length: options.jobs }, work));
  } finally {
    await runner.close();
  }
}
function skipReason({ test, database }) {
  return test.skip ?? database.skip;
}
var Runner = class {
  constructor(options) {
    this.options = options;
    this.db = new Instance(
      isolationSettings({
        ...options.isolation,
        maxConnections: options.jobs + SPARE_CONNECTIONS
      })
    );
  }
  options;
  db;
  shared = /* @__PURE__ */ new Map();
  async run(item) {
    const { file, name, test, database } = item;
    const startedAt = performance.now();
    const result = (status, message) => ({
      file,
      line: test.line,
      name,
      status,
      message,
      seconds: (performance.now() - startedAt) / 1e3
    });
    const skip = this.options.signal.aborted ? "the run was interrupted" : skipReason(item);
    if (skip !== void 0) return result("skipped", skip);
    try {
      const check = (schema) => this.check(schema, item);
      const difference = database.file ? await check(await this.sharedSchema(file, database.file)) : await this.inOwnSchema(check);
      return difference === void 0 ? result("passed") : result("failed", difference);
    } catch (error) {
      return result("errored", messageOf(error));
    }
  }
  async close() {
    const loaded = await Promise.allSettled(this.shared.values());
    for (const schema of loaded) if (schema.status === "fulfilled") await schema.value.release();
    await this.db.close();
  }
  async inOwnSchema(check) {
    return this.db.withSandbox(async (schema) => {
      const difference = await check(schema);
      const whereKept = difference && await schema.release({ failed: true });
      return whereKept ? `${difference}
${whereKept}` : difference;
    });
  }
  /** Returns how the test failed, if it did. Throws if it could not be judged. */
  async check(schema, { test, database }) {
    const client = await schema.pool.connect();
    const run = async () => {
      const fence = await this.fence(client, database.readonly);
      for (const setup of test.setups) {
        const { error } = await execute(client, setup, { fence, isSetup: true });
        if (error)
          throw new Error(`Its setup raised an error on line ${error.line}: ${error.message}`);
      }
      const output = await execute(client, test.sql, { fence });
      if (database.readonly) await client.query("discard all");
      return compare(test.expectation, output);
    };
    try {
      const difference = await this.inTime(run());
      client.release();
      return difference;
    } catch (error) {
      client.release(true);
      throw error;
    }
  }
  get ownsDatabase() {
    return this.options.isolation.isolate === "database";
  }
  async fence(client, readonly) {
    if (readonly) return readOnlyFence(client);
    return this.ownsDatabase ? noFence : schemaFence(client);
  }
  inTime(work) {
    const { timeout, signal } = this.options;
    return new Promise((resolve3, reject) => {
      const timer = setTimeout(
        () => reject(new Error(`It timed out after ${showDuration(timeout)}.`)),
        timeout
      );
      const interrupt = () => reject(new Error("The run was interrupted."));
      signal.addEventListener("abort", interrupt);
      void work.then(resolve3, reject).finally(() => {
        clearTimeout(timer);
        signal.removeEventListener("abort", interrupt);
      });
    });
  }
  sharedSchema(testFile, sqlFile) {
    const beside = resolve2(dirname(testFile), sqlFile);
    const path = existsSync(beside) || !existsSync(sqlFile) ? beside : resolve2(sqlFile);
    if (!this.shared.has(path)) this.shared.set(path, this.load(path));
    return this.shared.get(path);
  }
  async load(path) {
    const scripts = loadScripts(path);
    const schema = await this.db.acquire();
    let client;
    try {
      client = await schema.pool.connect();
      if (this.ownsDatabase) {
        await applyAsWritten(client, scripts, schema);
      } else {
        const { destination, guard } = await currentSchema(
          client,
          this.options.isolation.sourceSchema
        );
        await applyScripts(client, scripts, destination, guard);
      }
      client.release(true);
      return schema;
    } catch (error) {
      await schema.release();
      throw error;
    }
  }
};
export {
  collect,
  describeResult,
  describeTotals,
  githubAnnotation,
  junitXml,
  runCases
};
