import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  MAJORS,
  MAX_NAME_BYTES,
  SchemaJanitorError,
  bounded,
  cached,
  checkOptionNames,
  connect,
  digest,
  disconnect,
  exec,
  findBinaries,
  formatUri,
  ident,
  isReachable,
  literal,
  majorVersion,
  messageOf,
  program,
  serverAccount,
  serverEnv,
  usageError,
  wholeNumber
} from "./chunk-RMMB75WI.js";
import {
  readPidFile,
  stopServer
} from "./chunk-ZI4DICD2.js";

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
  const passwordFile = join(folder, "password");
  const own = (path, owner = account) => {
    if (owner) fs.chownSync(path, owner.uid, owner.gid);
  };
  fs.mkdirSync(data, { mode: 448 });
  fs.writeFileSync(passwordFile, randomBytes(24).toString("hex"), { mode: 384 });
  for (const path of [data, passwordFile]) own(path);
  await exec(
    program(bin, "initdb"),
    [
      `--pgdata=${data}`,
      `--username=${username}`,
      `--pwfile=${passwordFile}`,
      `--locale=${locale}`,
      "--encoding=UTF8",
      "--auth=scram-sha-256",
      "--no-sync"
    ],
    { ...account, cwd: folder, env: serverEnv() }
  );
  for (const path of [data, passwordFile]) own(path, account && { uid: 0, gid: 0 });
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
async function startPostgres(options = {}) {
  const { target, version, stop } = await startServer(options, { lifetime: "process" });
  const { host, port } = target;
  return {
    url: formatUri(target),
    host,
    port: Number(port),
    version,
    stop,
    [Symbol.asyncDispose]: stop
  };
}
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

export {
  parseSettings,
  startPostgres,
  startServer
};
