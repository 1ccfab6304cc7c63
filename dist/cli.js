#!/usr/bin/env node
import {
  BEGIN,
  DEFAULT_BASE,
  DEFAULT_JOBS,
  EXTENSIONS_SCHEMA,
  MAX_BATCH_SIZE,
  MAX_NAME_BYTES,
  REFUSED_ENV,
  RUN_PART_BYTES,
  SchemaJanitorError,
  announcedPid,
  bounded,
  checkPlainPrefix,
  connect,
  count,
  describeTarget,
  disconnect,
  errno,
  findTarget,
  formatUri,
  ident,
  isUri,
  listSchemas,
  literal,
  lockKey,
  majorVersion,
  messageOf,
  newRunPrefix,
  oneRow,
  parseSettings,
  parseTarget,
  passwordLine,
  printable,
  printableLines,
  program,
  psqlCommand,
  rows,
  showDuration,
  showName,
  socketOf,
  startServer,
  sweepSettings,
  sweepTarget,
  textArray,
  unwrap,
  usageError,
  wholeNumber
} from "./chunks/chunk-Q22NQ4KA.js";
import {
  stopServer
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
  const rows2 = [
    ["NAME", "AGE", "TABLES", "SIZE", "STATE"],
    ...schemas.map(({ name, ageSeconds, tables, bytes, state }) => [
      showName(name),
      ageSeconds === null ? "?" : showDuration(ageSeconds * 1e3),
      String(tables),
      bytes < 1e7 ? `${Math.round(bytes / 1024)} kB` : `${Math.round(bytes / 2 ** 20)} MB`,
      state
    ])
  ];
  const widths = rows2[0].map(
    (_, i) => rows2.reduce((most, row) => Math.max(most, row[i].length), 0)
  );
  return rows2.map(
    (row) => row.map((cell, i) => cell.padEnd(widths[i])).join("  ").trimEnd()
  );
}

// src/cli/run.ts
import { constants } from "node:os";
import spawn from "cross-spawn";

// src/run/inputs.ts
var TEXT_INPUTS = {
  "database-url": "Use this server instead of starting one",
  "postgres-version": "Major version to start, 14 to 18. Default: the newest installed, else 18",
  port: "Port of the started server. Default: a free one",
  username: "Its superuser. Default: postgres",
  password: "Its password. Default: a random one",
  database: "Its database. Default: test",
  locale: "Its locale, always with UTF-8. Default: C",
  settings: 'Its settings as "name = value" lines, over test-tuned defaults',
  extensions: 'Extensions to install in the shared schema "extensions", separated by commas or spaces',
  "schema-prefix": "The base of the run's prefix. Default: test_",
  "batch-size": "Most schemas per transaction, 1 to 50. Default: 50"
};
var SWITCH_INPUTS = {
  "export-pg-env": "Also export PGHOST, PGPORT, PGUSER, PGPASSWORD and PGDATABASE",
  "keep-schemas": "Skip the final sweep, leave the server up, and say how to reach and stop it",
  "fail-on-leak": "Fail on a leaked schema or an unverified sweep, which otherwise only warn"
};
function splitList(text2) {
  return text2?.split(/[\s,]+/).filter(Boolean) ?? [];
}
function readRunOptions(input) {
  const settings = input.text("settings");
  const base = input.text("schema-prefix") ?? DEFAULT_BASE;
  return {
    url: input.text("database-url"),
    server: {
      version: input.text("postgres-version"),
      port: input.text("port"),
      username: input.text("username"),
      password: input.text("password"),
      database: input.text("database"),
      locale: input.text("locale"),
      settings: settings === void 0 ? void 0 : parseSettings(settings)
    },
    extensions: splitList(input.text("extensions")),
    base: checkPlainPrefix("schema-prefix", base, MAX_NAME_BYTES - RUN_PART_BYTES - 1),
    batchSize: wholeNumber(
      "batch-size",
      input.text("batch-size") ?? MAX_BATCH_SIZE,
      1,
      MAX_BATCH_SIZE
    ),
    exportPgEnv: input.flag("export-pg-env"),
    keep: input.flag("keep-schemas"),
    failOnLeak: input.flag("fail-on-leak")
  };
}

// src/run/begin.ts
import { writeFileSync } from "node:fs";

// src/postgres/extensions.ts
async function installExtensions(client, names) {
  if (names.length === 0) return [];
  const present = await rows(client, "select extname as name from pg_extension");
  for (const name of names) {
    if (!present.some((row) => row.name === name)) await install(client, name);
  }
  const homes = await rows(
    client,
    `with recursive needed(oid) as (
       select oid from pg_extension where extname = any(${textArray(names)})
       union
       select refobjid from pg_depend join needed on objid = needed.oid
       where classid = 'pg_extension'::regclass and refclassid = classid)
     select distinct nspname as name
     from needed join pg_extension e using (oid) join pg_namespace n on n.oid = e.extnamespace
     where nspname not in ('pg_catalog', '${EXTENSIONS_SCHEMA}') order by 1`
  );
  return homes.map((row) => row.name);
}
async function install(client, name) {
  try {
    await lockExtensions(client);
    const [fixed] = await rows(
      client,
      `select 1 from pg_available_extension_versions where name = ${literal(name)} and schema is not null`
    );
    const place = fixed ? "" : `schema ${EXTENSIONS_SCHEMA}`;
    await client.query(`set local search_path = ${EXTENSIONS_SCHEMA};
      create extension if not exists ${ident(name)} ${place} cascade; commit`);
  } catch (cause) {
    await client.query("rollback").catch(() => {
    });
    const message = `Could not install the extension ${showName(name)}: ${printable(messageOf(cause))}.`;
    throw new SchemaJanitorError("migration", message, { cause });
  }
}
async function lockExtensions(client) {
  await client.query(`${BEGIN} set local lock_timeout = '45s';
    select pg_advisory_xact_lock(${lockKey("extensions", "")});
    do $$ begin
      if not exists (select from pg_namespace where nspname = '${EXTENSIONS_SCHEMA}') then
        create schema ${EXTENSIONS_SCHEMA};
        grant usage on schema ${EXTENSIONS_SCHEMA} to public;
      end if;
    end $$`);
}

// src/run/end.ts
import { join } from "node:path";

// src/janitor/describe.ts
var MOST_SPARED_LINES = 20;
function describeCounts(report) {
  const { found, dropped, vanished, spared, failed, transactions, wouldDrop } = report;
  const parts = [
    wouldDrop ? `would drop ${wouldDrop.length}` : `dropped ${dropped} in ${count(transactions, "transaction")}`,
    ...vanished ? [`${vanished} vanished`] : [],
    `spared ${spared.length}`,
    `failed ${failed.length}`
  ];
  return `Found ${count(found, "schema")}: ${parts.join(", ")}.`;
}
function describeVerification({ verified, wouldDrop, failed }) {
  if (wouldDrop) return "Dry run: nothing was changed.";
  if (verified) return "Verified: the catalog holds nothing that should have gone.";
  return failed.length > 0 ? `Not verified: ${count(failed.length, "schema")} that should have gone did not.` : "Not verified: the catalog could not be read afterwards.";
}
function describeReport(report) {
  const { spared, failed, wouldDrop = [] } = report;
  const line = (label, entry) => `${label}: ${showName(entry.schema)} (${entry.reason}). ${printable(entry.detail)}`;
  const unlisted = spared.length - MOST_SPARED_LINES;
  return [
    ...wouldDrop.map((name) => `Would drop: ${showName(name)}`),
    ...spared.slice(0, MOST_SPARED_LINES).map((entry) => line("Spared", entry)),
    ...unlisted > 0 ? [`Spared: ${unlisted} more.`] : [],
    ...failed.map((entry) => line("Not dropped", entry)),
    describeCounts(report),
    describeVerification(report)
  ];
}

// src/run/end.ts
var SWEEP_DEADLINE = 2e5;
function passwordFile({ folder }) {
  return join(folder, "pgpass");
}
function finalSweep(target, options) {
  return sweepTarget(target, { ...sweepSettings(options), terminate: "own-role", final: true });
}
async function endRun(state, hooks) {
  const { target, server } = state;
  const end = { problems: [] };
  const kept = state.keep && target;
  if (kept) {
    for (const line of keepInstructions(state, target)) hooks.info(line);
  } else if (target) {
    try {
      end.report = await sweepRun(state, target, hooks);
      for (const line of describeReport(end.report)) hooks.info(line);
      end.problems.push(...problemsIn(end.report));
    } catch (error) {
      end.problems.push(`The sweep is not verified. ${messageOf(error)}`);
    }
  }
  await hooks.releaseLease();
  if (server && !kept) {
    try {
      await (hooks.stopServer?.() ?? stopServer(server));
      hooks.info("Stopped PostgreSQL and deleted its files.");
    } catch (error) {
      end.problems.push(`Could not remove the server in ${server.folder}: ${messageOf(error)}`);
    }
  }
  return end;
}
async function sweepRun(state, target, hooks) {
  const stop = new AbortController();
  const timer = setTimeout(() => stop.abort(), SWEEP_DEADLINE);
  hooks.signal?.addEventListener("abort", () => stop.abort());
  try {
    return await finalSweep(target, {
      // Naming the run's own prefix is what lets the sweep past the run's lease.
      prefix: state.server ? [state.base, state.prefix] : state.prefix,
      batchSize: state.batchSize,
      signal: stop.signal,
      onNote: (note) => hooks.info(note)
    });
  } finally {
    clearTimeout(timer);
  }
}
function problemsIn({ leaked, verified, failed }) {
  return [
    ...leaked > 0 ? [`The tests leaked ${count(leaked, "schema")}.`] : [],
    ...verified ? [] : [`The sweep is not verified: ${count(failed.length, "schema")} could not be dropped.`]
  ];
}
function keepInstructions({ prefix, server }, target) {
  const reach = psqlCommand(server ? { ...target, passfile: passwordFile(server) } : target);
  const lines = [`Kept the schemas that start with ${prefix}`, `Reach them:  ${reach}`];
  if (!server) return [...lines, `Drop them:   npx schema-janitor --force --prefix ${prefix}`];
  const stop = process.platform === "win32" ? `"${program(server.bin, "pg_ctl")}" stop -D "${join(server.folder, "data")}", then delete ${server.folder}` : `kill -QUIT "$(head -1 '${server.folder}/data/postmaster.pid')"; rm -rf '${server.folder}'`;
  return [...lines, `Stop the server:  ${stop}`];
}

// src/run/begin.ts
var UUID_DIGITS = 32;
async function beginRun(options, hooks) {
  const { base, batchSize, keep, failOnLeak, url } = options;
  const prefix = newRunPrefix(base);
  const state = { format: 1, base, prefix, batchSize, keep, failOnLeak };
  for (const warning of warningsFor(options, prefix)) hooks.warn(warning);
  const server = url === void 0 ? await startServer(options.server, {
    lifetime: keep ? "kept" : hooks.lifetime,
    log: (line) => hooks.info(line),
    onFiles(files) {
      state.server = files;
      hooks.save?.(state);
    }
  }) : void 0;
  try {
    const target = server?.target ?? parseTarget(url, process.env);
    const isReady = server && options.extensions.length === 0;
    const version = isReady ? server.version : await prepare(target, options.extensions, !!server);
    const lease = await hooks.holdLease(target, prefix);
    const begun = { ...state, target };
    hooks.save?.(begun);
    if (keep && server)
      writeFileSync(passwordFile(server.files), passwordLine(target), { mode: 384, flag: "wx" });
    hooks.info(
      `${server ? "Started" : "Using"} PostgreSQL ${version} at ${describeTarget(target)}; the schema prefix is ${prefix}`
    );
    if (lease.pooled) {
      hooks.warn(
        "The server is behind a pooler. The run holds its lease in an open transaction, which takes one pooled connection, and which the pooler may cut."
      );
    }
    return {
      state: begun,
      lease,
      version,
      env: exportsOf(begun, options),
      stopServer: server?.stop
    };
  } catch (error) {
    await server?.stop();
    throw error;
  }
}
function warningsFor({ url, server }, prefix) {
  const warnings = [];
  const room = MAX_NAME_BYTES - prefix.length;
  if (room < UUID_DIGITS) {
    warnings.push(
      `The prefix leaves ${room} bytes for the rest of a schema's name, too few for a ${UUID_DIGITS}-digit UUID. PostgreSQL cuts longer names short; choose a shorter schema-prefix.`
    );
  }
  const unused = Object.entries(server).filter(([, value]) => value !== void 0);
  if (url !== void 0 && unused.length > 0) {
    warnings.push(
      `Ignored, because the run uses a given server: ${unused.map(([name]) => name).join(", ")}.`
    );
  }
  return warnings;
}
async function prepare(target, extensions, own) {
  const client = await connect(target, "schema-janitor");
  const server = bounded(client, 6e4);
  try {
    await installExtensions(server, extensions);
    if (own) {
      await server.query(
        `alter database ${ident(target.dbname)} set search_path = "$user", public, ${EXTENSIONS_SCHEMA}`
      );
    }
    return await majorVersion(server);
  } finally {
    await disconnect(client);
  }
}
function exportsOf({ target, prefix, keep, server }, { url, exportPgEnv }) {
  return {
    // A given URL may speak to the user's own driver (postgresql+psycopg://), so it stays as it is.
    DATABASE_URL: url !== void 0 && isUri(url) ? unwrap(url) : formatUri(target),
    TEST_SCHEMA_PREFIX: prefix,
    ...keep && { SCHEMA_JANITOR_KEEP: "true" },
    ...keep && server && { SCHEMA_JANITOR_PASSFILE: passwordFile(server) },
    ...exportPgEnv && {
      PGHOST: target.host,
      PGPORT: target.port,
      PGUSER: target.user,
      PGPASSWORD: target.password ?? "",
      PGDATABASE: target.dbname
    }
  };
}

// src/run/lease.ts
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
var HEARTBEAT = 5e3;
var RETRY = 100;
var ANSWER_TIMEOUT = 15e3;
async function holdLease(target, prefix) {
  let held = await take(target, prefix);
  let released = false;
  const heartbeat = setInterval(() => {
    bounded(held.client, ANSWER_TIMEOUT).query("select").catch(() => socketOf(held.client).destroy());
  }, HEARTBEAT).unref();
  const keep = async () => {
    while (!released) {
      socketOf(held.client).unref();
      if (!socketOf(held.client).destroyed)
        await once(socketOf(held.client), "close").catch(() => {
        });
      if (released) return;
      try {
        held = await take(target, prefix);
      } catch {
        await sleep(RETRY, void 0, { ref: false });
      }
    }
    await disconnect(held.client);
  };
  void keep();
  return {
    pooled: held.pooled,
    async release() {
      released = true;
      clearInterval(heartbeat);
      socketOf(held.client).ref();
      await disconnect(held.client);
    }
  };
}
async function take(target, prefix) {
  const client = await connect(target, "schema-janitor lease");
  const server = bounded(client, ANSWER_TIMEOUT);
  const key = lockKey("lease", prefix);
  try {
    const { pid } = await oneRow(server, "select pg_backend_pid() as pid");
    const pooled = pid !== announcedPid(client);
    await server.query(`${pooled ? BEGIN : ""}
      select set_config(name, value, ${pooled}) from pg_settings join (values
        ('idle_session_timeout', '0'), ('idle_in_transaction_session_timeout', '0'),
        ('transaction_timeout', '0'), ('tcp_keepalives_idle', '60')) wanted(name, value) using (name);
      select pg_advisory${pooled ? "_xact" : ""}_lock_shared(${key})`);
    return { client, pooled };
  } catch (cause) {
    await disconnect(client);
    const message = `Could not take the run's lease: ${printable(messageOf(cause))}.`;
    throw new SchemaJanitorError("connection", message, { cause });
  }
}

// src/run/local.ts
async function beginLocalRun(options, reporter2) {
  const { state, lease, env, stopServer: stopServer2 } = await beginRun(options, {
    ...reporter2,
    lifetime: "process",
    holdLease
  });
  const foreign = state.server ? [...REFUSED_ENV, "PGSSLMODE", "PGSSLROOTCERT", "PGSSLNEGOTIATION", "PGCHANNELBINDING"] : [];
  return {
    env: { ...Object.fromEntries(foreign.map((name) => [name, void 0])), ...env },
    end: (signal) => endRun(state, { ...reporter2, signal, stopServer: stopServer2, releaseLease: () => lease.release() })
  };
}

// src/cli/run.ts
var SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"];
var runCommand = {
  usage: "run",
  summary: "Run the command after -- with a server and a schema prefix, then sweep",
  flags: Object.fromEntries([
    ...Object.entries(TEXT_INPUTS).map(([name, about]) => [name, text(about)]),
    ...Object.entries(SWITCH_INPUTS).map(([name, about]) => [name, toggle(about)])
  ]),
  async run(args) {
    const [program2, ...programArgs] = args.all("--") ?? [];
    if (!program2) throw usageError("Name a command, as in: schema-janitor run -- npm test");
    const options = optionsFrom(args);
    let received;
    let onSignal = (signal) => received ??= signal;
    for (const name of SIGNALS) process.on(name, () => onSignal(name));
    const run = await beginLocalRun(options, reporter);
    let code = received && exitCodeOf(received);
    if (code === void 0) {
      const child = spawn(program2, programArgs, {
        stdio: "inherit",
        env: { ...process.env, ...run.env }
      });
      onSignal = (signal) => child.kill(signal);
      code = await exitOf(child, program2);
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
function exitOf(child, program2) {
  return new Promise((resolve) => {
    child.on("exit", (code, signal) => resolve(code ?? exitCodeOf(signal)));
    child.on("error", (error) => {
      reporter.info(printable(`Could not run ${program2}: ${messageOf(error)}`));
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

// src/cli/main.ts
var COMMANDS = [sweepCommand, listCommand, runCommand];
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
