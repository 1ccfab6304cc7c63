#!/usr/bin/env node
import {
  listSchemas
} from "./chunks/chunk-ZPCZSJD3.js";
import {
  SWITCH_INPUTS,
  TEXT_INPUTS,
  beginLocalRun,
  defaultRunOptions,
  readRunOptions,
  splitList
} from "./chunks/chunk-HLLTMVZD.js";
import "./chunks/chunk-R2YG7AOU.js";
import {
  DEFAULT_BASE,
  DEFAULT_JOBS,
  SchemaJanitorError,
  count,
  describeReport,
  describeTarget,
  errno,
  findTarget,
  messageOf,
  newRunPrefix,
  parseTimeout,
  printable,
  printableLines,
  randomId,
  showDuration,
  showName,
  sweepSettings,
  sweepTarget,
  usageError,
  wholeNumber
} from "./chunks/chunk-DZ7DQH6B.js";
import {
  __callDispose,
  __using
} from "./chunks/chunk-LDP544IM.js";

// src/cli/main.ts
import yargs from "yargs";

// src/cli/flags.ts
var text = (describe) => ({ type: "string", requiresArg: true, describe });
var toggle = (describe) => ({ type: "boolean", describe });
var DATABASE_URL = text("The server. Default: DATABASE_URL, else the PG* variables");
var PREFIXES = text(
  "A literal prefix; repeatable. Default: TEST_SCHEMA_PREFIX, else test_"
);
var JSON_OUTPUT = toggle("Print JSON on stdout");
var Args = class {
  constructor(argv) {
    this.argv = argv;
  }
  argv;
  all(name) {
    const value = this.argv[name];
    if (value === void 0) return void 0;
    const values = [value].flat();
    if (values.some((item) => typeof item !== "string"))
      throw usageError(`--${name} needs a value.`);
    return values;
  }
  text(name) {
    const values = this.all(name);
    if (values && values.length > 1) throw usageError(`--${name} was given more than once.`);
    return values?.[0];
  }
  flag(name) {
    return this.argv[name] === true;
  }
};

// src/cli/output.ts
function print(line) {
  process.stdout.write(`${line}
`);
}
function remark(line) {
  process.stderr.write(`${line}
`);
}
var reporter = {
  info: (line) => remark(`schema-janitor: ${line}`),
  warn: (line) => remark(`schema-janitor: warning: ${line}`)
};
function interruption() {
  const controller = new AbortController();
  const signals = ["SIGINT", "SIGTERM", "SIGHUP"];
  const abort = () => {
    controller.abort();
    setTimeout(() => signals.forEach((name) => process.off(name, abort)), 500).unref();
  };
  for (const name of signals) process.on(name, abort);
  return controller.signal;
}
function printJson(value) {
  print(JSON.stringify(value).replaceAll("##[", "##\\u005b"));
}

// src/cli/setup-flags.ts
var SETUP_FLAGS = {
  migrations: text("A folder of SQL migrations, or one file"),
  seed: text("A folder or a file of SQL to run after the migrations"),
  "source-schema": text(
    "The schema that the SQL names outright, usually public; mapped to the test's"
  ),
  extensions: text(TEXT_INPUTS.extensions)
};
function setupOptions(args) {
  return {
    migrations: args.text("migrations"),
    seed: args.text("seed"),
    sourceSchema: args.text("source-schema"),
    extensions: splitList(args.all("extensions")?.join())
  };
}

// src/cli/create.ts
var createCommand = {
  usage: "create",
  summary: "Make a migrated schema and print its URL",
  flags: {
    "database-url": DATABASE_URL,
    ...SETUP_FLAGS,
    worker: text("Give the run's schema for this worker, creating it only the first time"),
    fresh: toggle("Rebuild the worker's schema")
  },
  async run(args) {
    var _stack = [];
    try {
      const { createIsolation } = await import("./chunks/library-XDKQAV4B.js");
      const db = __using(_stack, createIsolation({
        ...setupOptions(args),
        url: args.text("database-url"),
        // The schema outlives this command, so the command must not be a run that sweeps at its end.
        prefix: process.env.TEST_SCHEMA_PREFIX || newRunPrefix(DEFAULT_BASE)
      }), true);
      const schema = await db.forWorker(args.text("worker") ?? randomId(16), {
        fresh: args.flag("fresh")
      });
      print(schema.url);
      return 0;
    } catch (_) {
      var _error = _, _hasError = true;
    } finally {
      var _promise = __callDispose(_stack, _error, _hasError);
      _promise && await _promise;
    }
  }
};

// src/cli/list.ts
var listCommand = {
  usage: "list",
  summary: "Show the name, age, tables, size and state of each schema",
  flags: {
    "database-url": DATABASE_URL,
    prefix: PREFIXES,
    max: text("Exit 1 if there are more schemas than this"),
    json: JSON_OUTPUT
  },
  async run(args) {
    const max = wholeNumber("max", args.text("max") ?? 1e9, 0, 1e9);
    const schemas = await listSchemas({
      url: args.text("database-url"),
      prefix: args.all("prefix")
    });
    if (args.flag("json")) printJson(schemas);
    else [...table(schemas), `${count(schemas.length, "schema")}.`].forEach(print);
    if (schemas.length <= max) return 0;
    remark(`That is more than the ${max} that --max allows.`);
    return 1;
  }
};
function table(schemas) {
  if (schemas.length === 0) return [];
  const rows = [
    ["NAME", "AGE", "TABLES", "SIZE", "STATE"],
    ...schemas.map(({ name, ageSeconds, tables, bytes, state }) => [
      showName(name),
      ageSeconds === null ? "?" : showDuration(ageSeconds * 1e3),
      String(tables),
      bytes < 1e7 ? `${Math.round(bytes / 1024)} kB` : `${Math.round(bytes / 2 ** 20)} MB`,
      state
    ])
  ];
  const widths = rows[0].map(
    (_, i) => rows.reduce((most, row) => Math.max(most, row[i].length), 0)
  );
  return rows.map(
    (row) => row.map((cell, i) => cell.padEnd(widths[i])).join("  ").trimEnd()
  );
}

// src/cli/run.ts
import { constants } from "node:os";
import spawn from "cross-spawn";
var SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"];
var runCommand = {
  usage: "run",
  summary: "Run the command after -- with a server and a schema prefix, then sweep",
  flags: Object.fromEntries([
    ...Object.entries(TEXT_INPUTS).map(([name, about]) => [name, text(about)]),
    ...Object.entries(SWITCH_INPUTS).map(([name, about]) => [name, toggle(about)])
  ]),
  async run(args) {
    const [program, ...programArgs] = args.all("--") ?? [];
    if (!program) throw usageError("Name a command, as in: schema-janitor run -- npm test");
    const options = optionsFrom(args);
    let received;
    let onSignal = (signal) => received ??= signal;
    for (const name of SIGNALS) process.on(name, () => onSignal(name));
    const run = await beginLocalRun(options, reporter);
    let code = received && exitCodeOf(received);
    if (code === void 0) {
      const child = spawn(program, programArgs, {
        stdio: "inherit"
      });
      onSignal = (signal) => child.kill(signal);
      code = await exitOf(child, program);
    }
    const cancel = new AbortController();
    const endedAt = Date.now();
    onSignal = () => Date.now() - endedAt > 500 && cancel.abort();
    const { problems } = await run.end(cancel.signal);
    for (const problem of problems) reporter[options.failOnLeak ? "info" : "warn"](problem);
    return code || (options.failOnLeak && problems.length > 0 ? 1 : 0);
  }
};
function optionsFrom(args) {
  const inherited = args.text("postgres-version") === void 0 ? process.env.DATABASE_URL?.trim() : "";
  return readRunOptions({
    text(name) {
      if (name === "settings" || name === "extensions") return args.all(name)?.join("\n");
      return args.text(name) ?? (name === "database-url" && inherited || void 0);
    },
    flag: (name) => args.flag(name)
  });
}
function exitCodeOf(signal) {
  return 128 + constants.signals[signal];
}
function exitOf(child, program) {
  return new Promise((resolve) => {
    child.on("exit", (code, signal) => resolve(code ?? exitCodeOf(signal)));
    child.on("error", (error) => {
      reporter.info(printable(`Could not run ${program}: ${messageOf(error)}`));
      resolve(errno(error) === "ENOENT" ? 127 : 126);
    });
  });
}

// src/cli/confirm.ts
import { createInterface } from "node:readline";
var MOST_NAMES = 40;
async function confirm(target, names, signal) {
  remark(`On ${describeTarget(target)}, ${count(names.length, "schema")} would be dropped.`);
  for (const name of names.slice(0, MOST_NAMES)) remark(`  ${showName(name)}`);
  if (names.length > MOST_NAMES)
    remark(`  and ${names.length - MOST_NAMES} more; --dry-run lists them all`);
  if (!process.stdin.isTTY) {
    throw usageError(
      "Nothing was dropped: there is no terminal to ask on. Pass --force, or --dry-run to look."
    );
  }
  if (names.length === 0) return;
  const prompt = createInterface({ input: process.stdin, output: process.stderr, signal });
  const answer = await new Promise((resolve) => {
    prompt.on("close", () => resolve("")).question("Drop them? [y/N] ", resolve);
  });
  prompt.close();
  if (!/^y(es)?$/i.test(answer.trim())) throw usageError("Nothing was dropped: not confirmed.");
}

// src/cli/progress.ts
import { SingleBar } from "cli-progress";
function showProgress() {
  if (process.stderr.isTTY) return bar();
  let shown = 0;
  return {
    update({ done, total }) {
      const tenths = Math.floor(done / total * 10);
      if (tenths > shown) remark(`Swept ${done} of ${total}.`);
      shown = tenths;
    },
    note: remark,
    stop() {
    }
  };
}
function bar() {
  const bar2 = new SingleBar({ format: "Sweeping [{bar}] {value}/{total}", linewrap: true });
  return {
    update: ({ done, total }) => bar2.isActive ? bar2.update(done) : bar2.start(total, done),
    note(line) {
      bar2.stop();
      remark(line);
    },
    stop: () => bar2.stop()
  };
}

// src/cli/sweep.ts
var sweepCommand = {
  usage: "sweep",
  summary: "Drop orphaned schemas",
  flags: {
    "database-url": DATABASE_URL,
    prefix: PREFIXES,
    exclude: text("Spare names that match this glob; repeatable"),
    "older-than": text("Spare schemas younger than this, such as 30m, 6h or 2d"),
    force: toggle("Do not ask. CI=true counts as yes too"),
    "dry-run": toggle("Show what would go, and write nothing"),
    "batch-size": text(TEXT_INPUTS["batch-size"]),
    jobs: text(`Connections that drop at once, 1 to 32. Default: ${DEFAULT_JOBS}`),
    "lock-timeout": text("How long to wait for locks, shared by all blocked schemas. Default: 5s"),
    terminate: toggle("End the connections that block a drop"),
    "cascade-outside": toggle("Drop a schema even if that removes or alters objects outside it"),
    vacuum: toggle("Vacuum the system catalogs afterwards"),
    "fail-on-leak": toggle("Exit 1 if a leaked schema was found, even though it was dropped"),
    json: JSON_OUTPUT,
    quiet: toggle("Print nothing unless something is wrong")
  },
  async run(args) {
    const progress = args.flag("quiet") ? void 0 : showProgress();
    const signal = interruption();
    const notes = [];
    const settings = sweepSettings({
      prefix: args.all("prefix"),
      exclude: args.all("exclude"),
      olderThan: args.text("older-than"),
      dryRun: args.flag("dry-run"),
      batchSize: args.text("batch-size"),
      jobs: args.text("jobs"),
      lockTimeout: args.text("lock-timeout"),
      terminate: args.flag("terminate"),
      cascadeOutside: args.flag("cascade-outside"),
      vacuum: args.flag("vacuum"),
      signal,
      onProgress: (state) => progress?.update(state),
      onNote: (note) => progress ? progress.note(note) : notes.push(note)
    });
    const target = findTarget(args.text("database-url"));
    if (!args.flag("force") && process.env.CI !== "true") {
      settings.confirm = (names) => confirm(target, names, signal);
    }
    const report = await sweepTarget(target, settings).finally(() => progress?.stop());
    const leaks = args.flag("fail-on-leak") && report.leaked > 0;
    const wrong = leaks || (settings.dryRun ? report.failed.length > 0 : !report.verified);
    if (wrong) notes.forEach(remark);
    if (args.flag("json")) printJson(report);
    else if (wrong || progress) describeReport(report).forEach(print);
    if (leaks) remark(`Failing, as --fail-on-leak asks: ${count(report.leaked, "schema")} leaked.`);
    return wrong ? 1 : 0;
  }
};

// src/cli/test.ts
import { setMaxListeners } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dirname } from "node:path";
var MOST_JOBS = 64;
var testCommand = {
  usage: "test <paths..>",
  summary: "Run .sqltest files, each test in its own schema",
  flags: {
    "database-url": text("The server. Default: DATABASE_URL, else one is started"),
    ...SETUP_FLAGS,
    jobs: {
      ...text(`Tests to run at once, 1 to ${MOST_JOBS}. Default: the number of cores`),
      alias: "j"
    },
    filter: text("Run only the tests whose names match this glob"),
    timeout: text("How long one test may take. Default: 30s"),
    junit: text("Also write the results to this file, as JUnit XML")
  },
  async run(args) {
    const { collect, describeResult, describeTotals, githubAnnotation, junitXml, runCases } = await import("./chunks/sqltest-34XXOS6S.js");
    const jobs = wholeNumber(
      "jobs",
      args.text("jobs") ?? Math.min(availableParallelism(), MOST_JOBS),
      1,
      MOST_JOBS
    );
    const timeout = parseTimeout("timeout", args.text("timeout") ?? "30s");
    const { cases, malformed } = collect(args.all("paths") ?? [], args.text("filter"));
    const signal = interruption();
    setMaxListeners(0, signal);
    const results = [];
    const onResult = (result) => {
      results.push(result);
      const annotation = process.env.GITHUB_ACTIONS === "true" ? githubAnnotation(result) : void 0;
      for (const line of [describeResult(result), annotation]) if (line) print(line);
    };
    malformed.forEach(onResult);
    let verified = true;
    if (cases.length > 0) {
      const defaults = defaultRunOptions();
      const url = args.text("database-url") ?? defaults.url;
      const isInsideRun = process.env.TEST_SCHEMA_PREFIX && url !== void 0 && url === defaults.url;
      const log = [];
      const run = isInsideRun ? void 0 : await beginLocalRun({ ...defaults, url }, { ...reporter, info: (line) => log.push(line) });
      try {
        await runCases(cases, { isolation: setupOptions(args), jobs, timeout, signal, onResult });
      } finally {
        const end = await run?.end();
        verified = !end || defaults.keep || end.report?.verified === true;
        log.push(...end?.problems ?? []);
        if (!verified || defaults.keep) log.forEach(remark);
      }
    }
    const junit = args.text("junit");
    if (junit) {
      mkdirSync(dirname(junit), { recursive: true });
      writeFileSync(junit, junitXml(results));
    }
    print(describeTotals(results));
    const passed = results.every(({ status }) => status === "passed" || status === "skipped");
    return passed && verified && !signal.aborted ? 0 : 1;
  }
};

// src/cli/main.ts
var COMMANDS = [sweepCommand, listCommand, runCommand, createCommand, testCommand];
var EXIT_CODES = { usage: 2, connection: 3, server: 3 };
async function main(argv) {
  const cli = yargs(argv).scriptName("schema-janitor").version("1.0.0").locale("en").strict().exitProcess(false).parserConfiguration({
    "populate--": true,
    "parse-numbers": false,
    "parse-positional-numbers": false,
    "camel-case-expansion": false,
    "dot-notation": false
  }).fail((message, error) => {
    const safe = message?.replace(/(:\/\/[^:]*:).*@/s, "$1***@").replace(/(password\s*=).*/is, "$1***");
    throw safe ? usageError(`${safe}. See schema-janitor --help.`) : error;
  });
  for (const command of COMMANDS) {
    const names = command === sweepCommand ? [command.usage, "$0"] : command.usage;
    cli.command(names, command.summary, command.flags, async (parsed) => {
      checkArguments(command, argv);
      process.exitCode = await command.run(new Args(parsed));
    });
  }
  await cli.parseAsync();
}
function checkArguments(command, argv) {
  const end = argv.indexOf("--");
  if (end >= 0 && end < argv.length - 1 && command !== runCommand) {
    throw usageError("Only run takes arguments after --.");
  }
  for (const argument of end < 0 ? argv : argv.slice(0, end)) {
    const [, name = "", value] = /^--([\w-]+)=(.*)$/s.exec(argument) ?? [];
    if (command.flags[name]?.type === "boolean" && value !== "true" && value !== "false") {
      throw usageError(`--${name} takes no value other than true or false.`);
    }
  }
}
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {
});
await main(process.argv.slice(2)).catch((error) => {
  remark(`schema-janitor: ${printableLines(messageOf(error))}`);
  process.exitCode = error instanceof SchemaJanitorError && EXIT_CODES[error.code] || 1;
});
