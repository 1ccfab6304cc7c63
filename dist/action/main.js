import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  MAJORS,
  MAX_BATCH_SIZE,
  cached,
  checkOptionNames,
  exec,
  exportVariable,
  findBinaries,
  getBooleanInput,
  getInput,
  holdLeaseDetached,
  info,
  isReachable,
  passwordFile,
  program,
  readPidFile,
  refuseStrayPassword,
  saveState,
  serverAccount,
  serverEnv,
  setFailed,
  setOutput,
  setSecret,
  stopServer,
  warning,
  wholeNumber
} from "./chunks/chunk-M7BAEX6Q.js";
import {
  BEGIN,
  DEFAULT_BASE,
  EXTENSIONS_SCHEMA,
  MAX_NAME_BYTES,
  RUN_PART_BYTES,
  SchemaJanitorError,
  bounded,
  checkPlainPrefix,
  connect,
  describeTarget,
  digest,
  disconnect,
  formatUri,
  ident,
  literal,
  lockKey,
  majorVersion,
  messageOf,
  newRunPrefix,
  parseConnectionString,
  parseTarget,
  passwordLine,
  printable,
  printableLines,
  rows,
  showName,
  textArray,
  urlFor,
  usageError
} from "./chunks/chunk-5IZNHIFG.js";
import "./chunks/chunk-FXP4WNXL.js";

// src/run/begin.ts
import { writeFileSync as writeFileSync2 } from "node:fs";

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

// src/server/start.ts
import { spawn as spawn2 } from "node:child_process";
import { randomBytes as randomBytes2 } from "node:crypto";
import { appendFileSync, chownSync as chownSync2, mkdtempSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join as join3 } from "node:path";

// src/server/cluster.ts
import { randomBytes } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";
async function createCluster(data, options) {
  const { size, mtimeMs } = fs.statSync(program(options.bin, "postgres"));
  const key = digest(JSON.stringify([options, size, mtimeMs]), 16);
  const template = await cached(`cluster-${key}`, (folder) => initialise(folder, options));
  copyTree(join(template, "data"), data, options.account);
  return fs.readFileSync(join(template, "password"), "utf8");
}
async function initialise(folder, options) {
  const { bin, username, locale, account } = options;
  const data = join(folder, "data");
  const passwordFile2 = join(folder, "password");
  const own = (path, owner = account) => {
    if (owner) fs.chownSync(path, owner.uid, owner.gid);
  };
  fs.mkdirSync(data, { mode: 448 });
  fs.writeFileSync(passwordFile2, randomBytes(24).toString("hex"), { mode: 384 });
  for (const path of [data, passwordFile2]) own(path);
  await exec(
    program(bin, "initdb"),
    [
      `--pgdata=${data}`,
      `--username=${username}`,
      `--pwfile=${passwordFile2}`,
      `--locale=${locale}`,
      "--encoding=UTF8",
      "--auth=scram-sha-256",
      "--no-sync"
    ],
    { ...account, cwd: folder, env: serverEnv() }
  );
  for (const path of [data, passwordFile2]) own(path, account && { uid: 0, gid: 0 });
}
function copyTree(from, to, account) {
  fs.mkdirSync(to, { mode: 448 });
  if (account) fs.chownSync(to, account.uid, account.gid);
  for (const entry of fs.readdirSync(from, { withFileTypes: true })) {
    const [source, copy] = [join(from, entry.name), join(to, entry.name)];
    if (entry.isDirectory()) {
      copyTree(source, copy, account);
    } else {
      fs.writeFileSync(copy, fs.readFileSync(source), { flag: "wx", mode: 384 });
      if (account) fs.chownSync(copy, account.uid, account.gid);
    }
  }
}

// src/server/launch.ts
import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync, readFileSync as readFileSync2, rmSync } from "node:fs";
import { createServer } from "node:net";
import { join as join2 } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
var START_TIMEOUT = 6e4;
async function launch(options) {
  for (let attempt = 1; ; attempt++) {
    const port = options.port ?? await freePort();
    const log = await tryLaunch(options, port);
    if (log === void 0) return port;
    if (!/could not bind/.test(log)) {
      throw new SchemaJanitorError("server", `PostgreSQL did not start. Its log says:
${log}`);
    }
    if (options.port !== void 0 || attempt === 5) {
      const reason = /could not bind.*: (.*)/.exec(log)?.[1];
      throw new SchemaJanitorError(
        "server",
        `Port ${port} is not available (${reason}). Choose another, or leave the port out to get a free one.`
      );
    }
  }
}
async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await new Promise((resolve) => probe.close(resolve));
  return port;
}
async function tryLaunch(options, port) {
  const { bin, folder, account } = options;
  const data = join2(folder, "data");
  const logFile = join2(folder, "server.log");
  rmSync(logFile, { force: true });
  const log = openSync(logFile, "wx");
  const env = serverEnv();
  if (options.keep) delete env.RUNNER_TRACKING_ID;
  const [name, ...args] = process.platform === "win32" ? ["pg_ctl", "start", "-w", "-D", data, "-o", `-p ${port}`] : ["postgres", "-D", data, "-p", String(port)];
  const child = spawn(program(bin, name), args, {
    ...account,
    cwd: folder,
    env,
    detached: true,
    windowsHide: true,
    stdio: ["ignore", log, log]
  });
  closeSync(log);
  child.unref();
  let failure;
  child.on("error", (error) => failure = messageOf(error));
  child.on("exit", (code) => {
    if (code !== 0 || name === "postgres") failure = "";
  });
  const deadline = Date.now() + START_TIMEOUT;
  while (readPidFile(folder)?.status !== "ready") {
    if (Date.now() > deadline) failure = "It was not ready after a minute.";
    if (failure !== void 0) {
      return `${readFileSync2(logFile, "utf8")}${failure}`.trim().split("\n").slice(-10).join("\n");
    }
    await sleep(4);
  }
  return void 0;
}

// src/server/settings.ts
var TUNED = {
  fsync: "off",
  synchronous_commit: "off",
  full_page_writes: "off",
  wal_init_zero: "off",
  max_wal_size: "2GB",
  checkpoint_timeout: "1h",
  max_connections: "200",
  max_locks_per_transaction: "256",
  jit: "off",
  timezone: "UTC"
};
var FIXED = {
  listen_addresses: "127.0.0.1",
  unix_socket_directories: "",
  logging_collector: "off",
  log_destination: "stderr",
  lc_messages: "C"
};
var RESERVED = [...Object.keys(FIXED), "port", "data_directory", "hba_file"];
function parseSettings(text) {
  const settings = {};
  for (const [index, raw] of text.split(/\r\n?|\n/).entries()) {
    const line = raw.trim();
    if (!line || line.startsWith("#")) continue;
    const match = /^([\w.]+)\s*=\s*(?:'((?:[^']|'')*)'\s*|"([^"]*)"\s*|([^#]*))(?:#.*)?$/.exec(line);
    if (!match) throw usageError(`Line ${index + 1} of settings must look like "name = value".`);
    settings[match[1]] = match[2]?.replaceAll("''", "'") ?? match[3] ?? match[4].trim();
  }
  return settings;
}
function configText(settings) {
  for (const name of Object.keys(settings)) {
    if (!/^[a-z_][\w.]*$/i.test(name)) throw usageError(`${JSON.stringify(name)} is not a setting.`);
    if (RESERVED.includes(name.toLowerCase())) {
      const hint = name.toLowerCase() === "port" ? "use the port option" : "the server stays private";
      throw usageError(`${name} cannot be changed through settings: ${hint}.`);
    }
  }
  const quote = (value) => `'${value.replace(/['\\]/g, "$&$&").replaceAll("\n", "\\n")}'`;
  return [TUNED, settings, FIXED].flatMap((group) => Object.entries(group)).map(([name, value]) => `${name} = ${quote(String(value))}
`).join("");
}

// src/server/start.ts
async function startServer(options, hooks) {
  const { major, port, username, password, database, locale, config } = checkOptions(options);
  const account = serverAccount();
  const bin = await findBinaries(major, hooks.log ?? (() => {
  }));
  const folder = mkdtempSync(join3(isReachable(tmpdir()) ? tmpdir() : "/tmp", "schema-janitor-"));
  const files = { bin, folder };
  hooks.onFiles?.(files);
  const dismissWatchdog = hooks.lifetime === "process" ? startWatchdog(files) : void 0;
  const stop = async () => {
    await stopServer(files);
    dismissWatchdog?.();
  };
  try {
    const data = join3(folder, "data");
    const firstPassword = await createCluster(data, { bin, username, locale, account });
    appendFileSync(join3(data, "postgresql.conf"), config);
    if (account) chownSync2(folder, account.uid, account.gid);
    const bound = await launch({ ...files, port, account, keep: hooks.lifetime === "kept" });
    const target = {
      host: "127.0.0.1",
      port: String(bound),
      user: username,
      password,
      dbname: database
    };
    return {
      target,
      version: await personalise(target, firstPassword),
      files,
      stop,
      leave: () => dismissWatchdog?.()
    };
  } catch (error) {
    await stop();
    if (error instanceof SchemaJanitorError) throw error;
    const message = `Could not start PostgreSQL: ${messageOf(error)}`;
    throw new SchemaJanitorError("server", message, { cause: error });
  }
}
function checkOptions(options) {
  checkOptionNames(options, [
    "version",
    "port",
    "username",
    "password",
    "database",
    "locale",
    "settings"
  ]);
  const { version, port, username = "postgres", database = "test", locale = "C" } = options;
  for (const [label, name] of Object.entries({ username, database })) {
    if (!name || Buffer.byteLength(name) > MAX_NAME_BYTES || new RegExp("\\p{Cc}", "u").test(name)) {
      throw usageError(`${label} must be 1 to ${MAX_NAME_BYTES} bytes of text on one line.`);
    }
  }
  return {
    major: version === void 0 ? void 0 : wholeNumber("postgres-version", version, Math.min(...MAJORS), MAJORS[0]),
    port: port === void 0 ? void 0 : wholeNumber("port", port, 1, 65535),
    username,
    password: options.password || randomBytes2(16).toString("hex"),
    database,
    locale,
    config: configText(options.settings ?? {})
  };
}
async function personalise(target, firstPassword) {
  const first = { ...target, password: firstPassword, dbname: "template1", sslmode: "disable" };
  const client = await connect(first, "schema-janitor");
  try {
    const server = bounded(client, 6e4);
    const major = await majorVersion(server);
    await server.query("set log_statement = none; set log_min_duration_statement = -1");
    await server.query(`set password_encryption = 'scram-sha-256';
      alter role current_user password ${literal(target.password)}`);
    if (!["postgres", "template1"].includes(target.dbname)) {
      const strategy = major >= 15 ? "strategy file_copy" : "";
      await server.query(`create database ${ident(target.dbname)} ${strategy}`);
    }
    return major;
  } finally {
    await disconnect(client);
  }
}
function startWatchdog(files) {
  const script = createRequire(import.meta.url).resolve("#watchdog");
  const watchdog = spawn2(process.execPath, [script, JSON.stringify(files)], {
    detached: true,
    windowsHide: true,
    env: { ...process.env, NODE_OPTIONS: "" },
    stdio: ["pipe", "ignore", "ignore"]
  });
  watchdog.on("error", () => {
  }).unref();
  return () => watchdog.kill();
}

// src/run/begin.ts
var UUID_DIGITS = 32;
async function beginRun(options, hooks) {
  const { base, batchSize, keep, failOnLeak, url } = options;
  const prefix = newRunPrefix(base);
  const state = { format: 1, base, prefix, batchSize, keep, failOnLeak };
  for (const warning2 of warningsFor(options, prefix)) hooks.warn(warning2);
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
      writeFileSync2(passwordFile(server.files), passwordLine(target), { mode: 384, flag: "wx" });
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
      stopServer: server?.stop,
      leaveServer: server?.leave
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
function exportsOf({ target, prefix, keep, server }, { exportPgEnv }) {
  return {
    DATABASE_URL: urlFor(target, { asTyped: true }),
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
function splitList(text) {
  return text?.split(/[\s,]+/).filter(Boolean) ?? [];
}
function readRunOptions(input) {
  for (const name of Object.keys(TEXT_INPUTS)) {
    refuseStrayPassword(name, input.text(name), "database-url");
  }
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

// src/action/mask.ts
function maskPassword({ password, user, dbname, sslpassword }) {
  if (sslpassword) setSecret(sslpassword);
  if (!password) return;
  const encoded = /:([^:]*)@/.exec(formatUri({ user: "u", password }))[1];
  const isWord = password.length < 6 || [user, dbname, "postgres", "password"].includes(password);
  for (const form of /* @__PURE__ */ new Set([password, encoded])) setSecret(isWord ? `:${form}@` : form);
}
function maskUrl(url) {
  if (!url) return;
  try {
    maskPassword(parseConnectionString(url));
    const typed = /\/\/[^/:]*:([^/]*%[^/]*)@/.exec(url)?.[1];
    const inQuery = /[?&]password=([^&]*%[^&]*)/i.exec(url)?.[1];
    for (const form of [typed, inQuery]) if (form) setSecret(form);
  } catch {
    setSecret(url);
  }
}

// src/action/main.ts
async function main() {
  maskUrl(getInput("database-url"));
  const options = readRunOptions({
    text: (name) => getInput(name) || void 0,
    flag: (name) => getInput(name) !== "" && getBooleanInput(name)
  });
  const { state, env, version } = await beginRun(options, {
    lifetime: "job",
    info,
    warn: warning,
    holdLease: holdLeaseDetached,
    save(state2) {
      if (state2.target) maskPassword(state2.target);
      saveState("run", JSON.stringify(state2));
    }
  });
  for (const [name, value] of Object.entries(env)) exportVariable(name, value);
  setOutput("database-url", env.DATABASE_URL);
  setOutput("schema-prefix", state.prefix);
  setOutput("postgres-version", version);
  setOutput("host", state.target.host);
  setOutput("port", state.target.port);
}
await main().catch((error) => setFailed(printableLines(messageOf(error))));
