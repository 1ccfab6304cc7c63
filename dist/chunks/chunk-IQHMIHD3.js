import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  missingExtensionAdvice
} from "./chunk-QBVYQHOQ.js";
import {
  NEWEST_MAJOR,
  OLDEST_MAJOR,
  ProgramError,
  SettingsError,
  cacheEntry,
  checksum,
  exec,
  fillEntry,
  findInstallation,
  isReachable,
  program,
  removeAbandonedDrafts,
  serverAccount,
  serverEnv
} from "./chunk-62ODIR52.js";
import {
  MAX_NAME_BYTES,
  bounded,
  checkOptionNames,
  connect,
  digest,
  disconnect,
  findDatabase,
  formatUri,
  ident,
  literal,
  showValue,
  wholeNumber
} from "./chunk-273L7BCJ.js";
import {
  SchemaJanitorError,
  messageOf,
  usageError
} from "./chunk-4QB7SJ55.js";
import {
  readPidFile,
  removeFolder,
  stopServer
} from "./chunk-4RTUTHYR.js";

// src/server/start.ts
import { spawn as spawn2 } from "node:child_process";
import { randomBytes as randomBytes3 } from "node:crypto";
import { appendFileSync, chownSync as chownSync4, mkdtempSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join as join5 } from "node:path";

// src/server/certificate.ts
import { generateKeyPair, randomBytes } from "node:crypto";
import { chownSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
var DAY = 864e5;
async function installCertificates(folder, account) {
  const { root, server, serverKey } = await createCertificates();
  for (const [name, text] of Object.entries({ "server.crt": server, "server.key": serverKey })) {
    const file = join(folder, "data", name);
    writeFileSync(file, text, { mode: 384, flag: "wx" });
    if (account) chownSync(file, account.uid, account.gid);
  }
  const rootFile = join(folder, "root.crt");
  writeFileSync(rootFile, root, { flag: "wx" });
  return rootFile;
}
async function newKeys() {
  return promisify(generateKeyPair)("rsa", {
    modulusLength: 2048,
    publicKeyEncoding: { type: "spki", format: "pem" },
    privateKeyEncoding: { type: "pkcs8", format: "pem" }
  });
}
async function createCertificates() {
  const [{ default: forge }, rootKeys, serverKeys] = await Promise.all([
    import("node-forge"),
    newKeys(),
    newKeys()
  ]);
  const issuer = [{ name: "commonName", value: `schema-janitor ${randomBytes(4).toString("hex")}` }];
  const issue = (subject, publicKey, extensions) => {
    const certificate = forge.pki.createCertificate();
    certificate.publicKey = forge.pki.publicKeyFromPem(publicKey);
    certificate.serialNumber = `01${randomBytes(15).toString("hex")}`;
    certificate.validity.notBefore = new Date(Date.now() - DAY);
    certificate.validity.notAfter = new Date(Date.now() + 365 * DAY);
    certificate.setSubject(subject);
    certificate.setIssuer(issuer);
    certificate.setExtensions([{ name: "subjectKeyIdentifier" }, ...extensions]);
    certificate.sign(forge.pki.privateKeyFromPem(rootKeys.privateKey), forge.md.sha256.create());
    return certificate;
  };
  const root = issue(issuer, rootKeys.publicKey, [
    { name: "basicConstraints", critical: true, cA: true },
    { name: "keyUsage", critical: true, keyCertSign: true }
  ]);
  const server = issue([{ name: "commonName", value: "127.0.0.1" }], serverKeys.publicKey, [
    {
      name: "authorityKeyIdentifier",
      keyIdentifier: root.generateSubjectKeyIdentifier().getBytes()
    },
    { name: "keyUsage", critical: true, digitalSignature: true, keyEncipherment: true },
    { name: "extKeyUsage", serverAuth: true },
    {
      name: "subjectAltName",
      // libpq before 15 compares an address with the DNS names only.
      altNames: [
        { type: 2, value: "localhost" },
        { type: 2, value: "127.0.0.1" },
        { type: 7, ip: "127.0.0.1" }
      ]
    }
  ]);
  return {
    root: forge.pki.certificateToPem(root),
    server: forge.pki.certificateToPem(server),
    serverKey: serverKeys.privateKey
  };
}

// src/server/cluster.ts
import { randomBytes as randomBytes2 } from "node:crypto";
import * as fs2 from "node:fs";
import { dirname, join as join3 } from "node:path";

// src/server/image.ts
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { join as join2, sep } from "node:path";
var HEADER = 8;
var ZERO_PAGE = Buffer.alloc(8192);
function writeImage(file, data, password) {
  const index = { password, folders: [], files: [] };
  const starts = /* @__PURE__ */ new Map();
  const contents = [];
  let length = 0;
  const add = (folder) => {
    index.folders.push(folder);
    for (const entry of fs.readdirSync(join2(data, folder), { withFileTypes: true })) {
      const path = join2(folder, entry.name);
      if (entry.isDirectory()) add(path);
      if (!entry.isFile()) continue;
      const whole = fs.readFileSync(join2(data, path));
      const content = withoutZerosAtEnd(whole);
      const hash = createHash("sha256").update(content).digest("hex");
      if (!starts.has(hash)) {
        starts.set(hash, length);
        contents.push(content);
        length += content.length;
      }
      index.files.push([path, starts.get(hash), content.length, whole.length]);
    }
  };
  add(".");
  const json = Buffer.from(JSON.stringify(index));
  const image = Buffer.concat([Buffer.alloc(HEADER), json, ...contents]);
  image.writeUInt32BE(json.length, 4);
  image.writeUInt32BE(checksum(image.subarray(4)), 0);
  fs.writeFileSync(file, image, { mode: 384 });
}
function withoutZerosAtEnd(content) {
  let end = content.length;
  const page = ZERO_PAGE.length;
  while (end >= page && ZERO_PAGE.equals(content.subarray(end - page, end))) end -= page;
  return content.subarray(0, end);
}
function readImage(file) {
  try {
    const image = fs.readFileSync(file);
    if (image.readUInt32BE(0) !== checksum(image.subarray(4))) return void 0;
    const end = HEADER + image.readUInt32BE(4);
    const index = JSON.parse(image.toString("utf8", HEADER, end));
    return { ...index, contents: image.subarray(end) };
  } catch {
    return void 0;
  }
}
function unpackImage(image, data, owner) {
  for (const folder of image.folders) fs.mkdirSync(join2(data, folder), { mode: 448 });
  for (const [path, start, stored, size] of image.files) {
    const file = fs.openSync(data + sep + path, "wx", 384);
    try {
      for (let done = 0; done < stored; ) {
        done += fs.writeSync(file, image.contents, start + done, stored - done);
      }
      if (size > stored) fs.ftruncateSync(file, size);
      if (owner) fs.fchownSync(file, owner.uid, owner.gid);
    } finally {
      fs.closeSync(file);
    }
  }
  if (!owner) return;
  for (const folder of image.folders) fs.chownSync(join2(data, folder), owner.uid, owner.gid);
}

// src/server/locale.ts
var UNICODE = ["C.UTF-8", "en_US.UTF-8", "en-US"];
function localeChoices(locale, major) {
  const unicode = UNICODE.map((ctype) => ["--locale=C", `--lc-ctype=${ctype}`]);
  const builtin = major >= 17 ? [["--locale=C", "--locale-provider=builtin", "--builtin-locale=C.UTF-8"]] : [];
  if (locale === void 0) return [...unicode, ...builtin, ["--locale=C"]];
  const own = [`--locale=${locale}`];
  if (/^C\.UTF-?8$/i.test(locale)) return [own, ...unicode, ...builtin];
  const tag = languageTag(locale);
  if (!tag || major < 15) return [own];
  const icu = ["--locale-provider=icu", `--icu-locale=${tag}`];
  return [own, ...[...unicode, ["--locale=C"]].map((flags) => [...flags, ...icu])];
}
function languageTag(locale) {
  const [, language, region] = /^([a-z]{2,3})(?:[_-]([A-Z]{2}))?(?:\.UTF-?8|\.utf-?8)?$/.exec(locale) ?? [];
  return language && Intl.Collator.supportedLocalesOf(region ? `${language}-${region}` : language)[0];
}
function isLocaleRefusal(output) {
  return /invalid locale|encoding mismatch|ICU is not supported|suitable encoding/.test(output);
}
function noSuchLocale(locale, major, cause) {
  const ways = languageTag(locale) ? `Install it (on Ubuntu: sudo locale-gen ${locale})` + (major < 15 ? ", or use PostgreSQL 15 or newer, which takes it from ICU" : "") : "Name one that `locale -a` lists, such as en_US.UTF-8, or leave the locale out";
  const message = `This machine has no UTF-8 locale ${JSON.stringify(locale)}. ${ways}.`;
  return new SettingsError("server", message, { cause });
}

// src/server/cluster.ts
async function createCluster(data, options) {
  const entry = cacheEntry(`cluster-image1-${clusterKey(options)}`);
  const file = join3(entry, "image");
  let image = options.fresh ? void 0 : readImage(file);
  if (!image) {
    const first = `${data}-first`;
    const password = await initialise(first, options);
    await fillEntry(entry, (folder) => writeImage(join3(folder, "image"), first, password));
    await removeFolder(first);
    image = readImage(file);
  }
  if (!image) throw new Error(`${file} cannot be read back. Delete it.`);
  unpackImage(image, data, options.account);
  return image.password;
}
function clusterKey({ bin, username, locale }) {
  const { size, mtimeMs } = fs2.statSync(program(bin, "postgres"));
  return digest(JSON.stringify([bin, size, mtimeMs, username, locale]), 16);
}
async function initialise(data, options) {
  const { bin, major, username, locale, account } = options;
  const folder = dirname(data);
  const password = randomBytes2(24).toString("hex");
  const passwordFile = join3(folder, "first-password");
  fs2.mkdirSync(data, { mode: 448 });
  fs2.writeFileSync(passwordFile, password, { mode: 384, flag: "wx" });
  if (account) {
    for (const path of [data, passwordFile]) fs2.chownSync(path, account.uid, account.gid);
    fs2.chmodSync(folder, 457);
  }
  const asServer = { ...account, cwd: data, env: serverEnv() };
  const flags = [
    `--pgdata=${data}`,
    `--username=${username}`,
    `--pwfile=${passwordFile}`,
    "--encoding=UTF8",
    "--auth=scram-sha-256",
    "--no-sync"
  ];
  const choices = localeChoices(locale, major);
  for (const choice of choices) {
    try {
      await exec(program(bin, "initdb"), [...flags, ...choice], asServer);
      break;
    } catch (error) {
      if (!(error instanceof ProgramError && isLocaleRefusal(error.output))) throw error;
      if (choice === choices.at(-1)) throw noSuchLocale(locale ?? "C", major, error);
    }
  }
  fs2.rmSync(passwordFile);
  fs2.chmodSync(folder, 448);
  return password;
}

// src/server/launch.ts
import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync as closeSync2, openSync as openSync2, readFileSync as readFileSync2, rmSync as rmSync2 } from "node:fs";
import { createServer } from "node:net";
import { join as join4 } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
var START_TIMEOUT = 6e4;
var WINDOWS = process.platform === "win32";
var REFUSED_SETTING = /(?:unrecognized configuration|value for|range for) parameter "(?!lc_)/;
async function launch(options) {
  for (let attempt = 1; ; attempt++) {
    const port = options.port ?? await freePort();
    const log = await tryLaunch(options, port);
    if (log === void 0) return port;
    if (!/could not bind/.test(log)) {
      const Failure = REFUSED_SETTING.test(log) ? SettingsError : SchemaJanitorError;
      throw new Failure("server", `PostgreSQL did not start. Its log says:
${log}`);
    }
    if (options.port !== void 0 || attempt === 5) {
      const reason = /could not bind.*: (.*)/.exec(log)?.[1];
      throw new SettingsError(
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
  const data = join4(folder, "data");
  const logFile = join4(folder, "server.log");
  rmSync2(logFile, { force: true });
  const env = serverEnv();
  if (options.keep) delete env.RUNNER_TRACKING_ID;
  const common = { ...account, cwd: folder, env };
  const log = openSync2(logFile, "wx");
  let child;
  if (WINDOWS) {
    closeSync2(log);
    const args = ["start", "-w", "-D", data, "-l", logFile, "-o", `-p ${port}`];
    child = spawn(program(bin, "pg_ctl"), args, { ...common, windowsHide: true, stdio: "ignore" });
  } else {
    const args = ["-D", data, "-p", String(port)];
    child = spawn(program(bin, "postgres"), args, {
      ...common,
      detached: true,
      stdio: ["ignore", log, log]
    });
    closeSync2(log);
  }
  child.unref();
  let failure;
  child.on("error", (error) => failure = messageOf(error));
  child.on("exit", (code) => {
    if (code !== 0 || !WINDOWS) failure = "";
  });
  const deadline = Date.now() + START_TIMEOUT;
  while (readPidFile(folder)?.status !== "ready") {
    if (Date.now() > deadline) failure = "It was not ready after a minute.";
    if (failure !== void 0) {
      return `${readFileSync2(logFile, "utf8")}${failure}`.trim().split(/\r?\n/).slice(-10).join("\n");
    }
    await sleep(2);
  }
  return void 0;
}

// src/server/preload.ts
var PRELOADED = ["timescaledb", "pg_cron", "pgaudit", "pg_stat_statements"];
var SETTING = "shared_preload_libraries";
function withPreloads(settings, extensions, database) {
  const needed = PRELOADED.filter((name) => extensions.includes(name));
  if (needed.length === 0) return settings;
  const key = Object.keys(settings).findLast((name) => name.toLowerCase() === SETTING) ?? SETTING;
  const listed = String(settings[key] ?? "").split(",");
  const libraries = /* @__PURE__ */ new Set([...needed, ...listed.map((name) => name.trim()).filter(Boolean)]);
  return {
    // Without background workers a job would log in, and it has no password.
    ...needed.includes("pg_cron") && {
      "cron.database_name": database,
      "cron.use_background_workers": "on"
    },
    ...settings,
    [key]: [...libraries].join(",")
  };
}
function missingPreload(cause, major) {
  const name = PRELOADED.find((each) => messageOf(cause).includes(`access file "${each}"`));
  if (!name) return void 0;
  const advice = missingExtensionAdvice(`extension "${name}" is not available`, major);
  return new SettingsError("server", `Could not load the extension ${name}. ${advice}`, { cause });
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
    if (!/^[a-z_][\w.]*$/i.test(name)) throw usageError(`${showValue(name)} is not a setting.`);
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
  const { target, version, sslRootCert, stop } = await startServer(options, { lifetime: "process" });
  const { host, port } = target;
  return {
    url: formatUri(target),
    host,
    port: Number(port),
    version,
    ...sslRootCert && { sslRootCert },
    stop,
    [Symbol.asyncDispose]: stop
  };
}
async function startServer(options, hooks) {
  const checked = checkOptions(options, hooks.extensions ?? []);
  const find = (suspect) => findInstallation(checked.major, hooks.log ?? (() => {
  }), { run: hooks.runProgram, suspect });
  await removeAbandonedDrafts();
  const binaries = await find(false);
  await hooks.onBinaries?.(binaries);
  try {
    return await startFrom(binaries, checked, hooks, false);
  } catch (error) {
    if (error instanceof SettingsError) throw error;
    const mended = await find(true).catch((cause) => {
      throw new SchemaJanitorError("server", `${messageOf(error)}
${messageOf(cause)}`, { cause });
    });
    return startFrom(mended, checked, hooks, true);
  }
}
async function startFrom({ bin, major }, { port, username, password, database, locale, ssl, config }, hooks, fresh) {
  const account = serverAccount();
  const folder = mkdtempSync(join5(isReachable(tmpdir()) ? tmpdir() : "/tmp", "schema-janitor-"));
  const files = { bin, folder };
  hooks.onFiles?.(files);
  const dismissWatchdog = hooks.lifetime === "process" ? startWatchdog(files) : void 0;
  const stop = async () => {
    await stopServer(files);
    dismissWatchdog?.();
  };
  try {
    const data = join5(folder, "data");
    const firstPassword = await (hooks.makeCluster ?? createCluster)(data, {
      bin,
      major,
      username,
      locale,
      account,
      fresh
    });
    const sslRootCert = ssl ? await installCertificates(folder, account) : void 0;
    appendFileSync(join5(data, "postgresql.conf"), config);
    if (account) chownSync4(folder, account.uid, account.gid);
    const bound = await launch({ ...files, port, account, keep: hooks.lifetime === "kept" });
    const target = {
      host: "127.0.0.1",
      port: String(bound),
      user: username,
      password,
      dbname: database
    };
    await personalise(target, firstPassword);
    return { target, version: major, files, sslRootCert, stop, leave: () => dismissWatchdog?.() };
  } catch (error) {
    await stop();
    if (error instanceof SchemaJanitorError) throw missingPreload(error, major) ?? error;
    const message = `Could not start PostgreSQL: ${messageOf(error)}`;
    throw new SchemaJanitorError("server", message, { cause: error });
  }
}
function checkOptions(options, extensions) {
  checkOptionNames(options, [
    "version",
    "port",
    "username",
    "password",
    "database",
    "locale",
    "ssl",
    "settings"
  ]);
  const { version, port, username = "postgres", database = "test", locale, ssl = false } = options;
  if (typeof ssl !== "boolean") throw usageError("ssl must be true or false.");
  for (const [label, name] of Object.entries({ username, database })) {
    if (!name || Buffer.byteLength(name) > MAX_NAME_BYTES || new RegExp("\\p{Cc}", "u").test(name)) {
      throw usageError(`${label} must be 1 to ${MAX_NAME_BYTES} bytes of text on one line.`);
    }
  }
  return {
    major: version === void 0 ? void 0 : wholeNumber("postgres-version", version, OLDEST_MAJOR, NEWEST_MAJOR),
    port: port === void 0 ? void 0 : wholeNumber("port", port, 1, 65535),
    username,
    password: options.password || randomBytes3(16).toString("hex"),
    database,
    locale,
    ssl,
    config: configText({
      ...ssl && { ssl: "on" },
      ...withPreloads(options.settings ?? {}, extensions, database)
    })
  };
}
async function personalise(target, firstPassword) {
  const first = { ...target, password: firstPassword, dbname: "template1", sslmode: "disable" };
  const client = await connect(first, "schema-janitor");
  try {
    const server = bounded(client, 6e4);
    await server.query("set log_statement = none; set log_min_duration_statement = -1");
    await server.query(`set password_encryption = 'scram-sha-256';
      alter role current_user password ${literal(target.password)}`);
    if (target.dbname !== "test") await server.query("drop database if exists test");
    if (!await findDatabase(server, target.dbname))
      await server.query(`create database ${ident(target.dbname)}`);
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
  writeImage,
  readImage,
  unpackImage,
  createCluster,
  clusterKey,
  parseSettings,
  startPostgres,
  startServer
};
