import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  reporter,
  strictness
} from "./chunks/chunk-4QHHGUYD.js";
import {
  Instance,
  isolationSettings
} from "./chunks/chunk-N7DU4LAF.js";
import {
  environmentFor,
  sendWarningsTo,
  urlAliases,
  warnOnce
} from "./chunks/chunk-QBVYQHOQ.js";
import "./chunks/chunk-KDVW4IBQ.js";
import "./chunks/chunk-VNC6SXJH.js";
import {
  logSighting
} from "./chunks/chunk-MX3LJI4H.js";
import {
  OWN_SOCKET,
  changeEnv,
  currentRunPrefix,
  runCloneNames,
  urlFor
} from "./chunks/chunk-273L7BCJ.js";
import {
  SchemaJanitorError,
  messageOf,
  usageError
} from "./chunks/chunk-4QB7SJ55.js";
import {
  printable,
  showName
} from "./chunks/chunk-XJDCAHB4.js";
import "./chunks/chunk-FXP4WNXL.js";

// src/integrations/host/app-sockets.ts
import { Socket } from "node:net";
function watchAppSockets(port) {
  const sockets = /* @__PURE__ */ new Set();
  const connect = Socket.prototype.connect;
  Socket.prototype.connect = function(...args) {
    const [first] = args.flat();
    const address = String(typeof first === "object" ? first.path ?? first.port : first);
    if (address === String(port) || address.endsWith(`.s.PGSQL.${port}`)) {
      sockets.add(this.once("close", () => sockets.delete(this)));
    }
    return connect.apply(this, args);
  };
  return () => {
    Socket.prototype.connect = connect;
    for (const socket of sockets) {
      if (OWN_SOCKET in socket) continue;
      socket.removeAllListeners().on("error", () => {
      });
      socket.destroy();
    }
  };
}

// src/integrations/host/watch-connections.ts
import { Socket as Socket2 } from "node:net";

// src/integrations/host/describe-outside.ts
import { relative } from "node:path";
function describeOutside(database, path, given2, env) {
  const start = `${relative(".", path) || path} connected to the database ${showName(database)}, not to the one that it was given.`;
  const onPurpose = "If tests use that database on purpose, list it in `allow`.";
  return printable(`${start} ${adviceFor(database, given2, env)} ${onPurpose}`);
}
function describeWrongPort(path, port) {
  return printable(
    `${relative(".", path) || path} looked for its database on port ${port}, where the run's server is not. Have the app read its port from PGPORT, or set DATABASE_URL so that the run uses the server on that port.`
  );
}
var PARTS = { host: /HOST(NAME)?/, port: /PORT/, user: /USER(NAME)?/, password: /PASS(WORD)?/ };
function adviceFor(database, given2, env) {
  const names = Object.keys(env).filter((name) => /^(?!SCHEMA_JANITOR_)[a-z_]\w*$/i.test(name));
  const urls = names.filter((name) => databaseIn(env[name]) === database);
  const plain = names.filter(
    (name) => env[name] === database && /(DB|DATABASE|NAME)$/i.test(name) && /DB|DATABASE|PG|POSTGRES/i.test(name) && !/USER_?NAME$/i.test(name)
  );
  const source = urls.find((name) => !(name in given2));
  const replaced = names.find(
    (name) => databaseIn(given2[name]) && databaseIn(env[name]) !== databaseIn(given2[name])
  );
  const holder = source ?? [...urls, ...plain].find((name) => name in given2) ?? plain[0] ?? replaced;
  if (!holder && database === "postgres") {
    return "If the app goes there only to create its database, add allow: ['postgres'] to isolate(), or --allow postgres to run. Otherwise have it read DATABASE_URL.";
  }
  if (!holder) {
    return "No variable holds that name: have the app's configuration read DATABASE_URL.";
  }
  if (holder in given2) {
    return `Something replaced ${holder}: set it only if it is missing, and load .env files without overriding.`;
  }
  const variables2 = urls.includes(holder) ? urls.filter((name) => !(name in given2)).map((name) => [name, "url"]) : partsOf(holder, names);
  const asOption = variables2.map(([name, part]) => `${name}: '{${part}}'`).join(", ");
  const asFlags = variables2.map(([name, part]) => `--variables '${name}={${part}}'`).join(" ");
  return `Its name is in ${holder}. Add variables: { ${asOption} } to isolate(), or ${asFlags} to run.`;
}
function partsOf(holder, names) {
  const stem = holder.replace(/(DB_?NAME|DATABASE(_?NAME)?|NAME|DB)$/i, "");
  const stems = [holder.replace(/NAME$/i, ""), stem].filter(Boolean);
  const others = Object.entries(PARTS).flatMap(([part, { source }]) => {
    const found = names.find(
      (name) => new RegExp(`^(${stems.join("|") || "DB_"})${source}$`, "i").test(name)
    );
    return found ? [[found, part]] : [];
  });
  return [[holder, "database"], ...others];
}
function databaseIn(url = "") {
  const path = /^(?:jdbc:)?postg[\w+]+:\/\/(?:[^/]*@)?[^/]*\/([^?#]*)/i.exec(url)?.[1];
  try {
    return path && decodeURIComponent(path);
  } catch {
    return path;
  }
}

// src/integrations/host/startup-message.ts
var PROTOCOL_3 = 3;
var NEGOTIATION = 1234;
var HEADER_BYTES = 8;
function readStartupMessage(data) {
  if (!ArrayBuffer.isView(data) || data.byteLength < HEADER_BYTES) return void 0;
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.byteLength);
  const [length, version] = [bytes.readUInt32BE(0), bytes.readUInt16BE(4)];
  if (length === HEADER_BYTES && version === NEGOTIATION) return "not yet";
  if (version !== PROTOCOL_3 || length > bytes.length || bytes[length - 1] !== 0) return void 0;
  const words = bytes.toString("utf8", HEADER_BYTES, length).split("\0");
  const parameters = /* @__PURE__ */ new Map();
  for (let at = 0; words[at]; at += 2) parameters.set(words[at], words[at + 1] ?? "");
  return parameters.has("user") ? parameters : void 0;
}

// src/integrations/host/watch-connections.ts
var HANDED_OUT = /s[dj]1[hw]_\w{8}/;
var USUAL_PORT = 5432;
function watchConnections(rules, file, given2) {
  const noted = /* @__PURE__ */ new Set();
  const warn = (database, message) => {
    if (noted.has(database)) return;
    noted.add(database);
    if (!logSighting(rules.log, { saw: "outside", database, message }))
      warnOnce(`outside:${database}`, message);
  };
  const judge = (parameters, port) => {
    const database = parameters.get("database") || parameters.get("user");
    const place = placeOf(database, parameters, rules, given2);
    if (place === "permitted") return void 0;
    if (place === "outside") {
      const message = describeOutside(database, file.path, given2, file.env);
      warn(database, message);
      return rules.strict ? message : void 0;
    }
    if (!noted.has(database)) logSighting(rules.log, { saw: "own" });
    noted.add(database);
    if (port === USUAL_PORT && port !== Number(given2.PGPORT ?? USUAL_PORT))
      warn(`on port ${port}`, describeWrongPort(file.path, port));
    return void 0;
  };
  const past = /* @__PURE__ */ new WeakSet();
  const write = Socket2.prototype.write;
  Socket2.prototype.write = function(...args) {
    const message = past.has(this) ? "not yet" : readStartupMessage(args[0]);
    if (message === "not yet") return write.apply(this, args);
    past.add(this);
    const refusal = message && judge(message, this.remotePort);
    if (!refusal) return write.apply(this, args);
    this.destroy(new SchemaJanitorError("connection", refusal));
    return false;
  };
  logSighting(rules.log, { saw: "watcher" });
  return () => void (Socket2.prototype.write = write);
}
function placeOf(database, parameters, { prefix: prefix2, shared, allow }, given2) {
  const isLibrary = parameters.get("application_name")?.startsWith("schema-janitor");
  if (isLibrary) return "permitted";
  if (database === given2.PGDATABASE) return "own";
  const isRuns = (text = "") => text.includes(prefix2) || HANDED_OUT.test(text);
  const inSchema = isRuns(parameters.get("options")) || isRuns(parameters.get("search_path"));
  const inRun = isRuns(database) && !shared.includes(database);
  return inSchema || inRun || allow.includes(database) ? "permitted" : "outside";
}

// src/integrations/register-hooks.ts
var REGISTERED = /* @__PURE__ */ Symbol.for("schema-janitor.registered");
function registered() {
  const sandbox2 = Reflect.get(process, REGISTERED);
  if (sandbox2) return sandbox2;
  throw usageError(
    "This process has no database of its own. Start Node with --import schema-janitor/register, or Mocha with --require schema-janitor/register."
  );
}
async function reset() {
  await registered().reset();
}
async function snapshot() {
  await registered().snapshot();
}

// src/integrations/register.ts
if (!process.env.TEST_DATABASE_TEMPLATE || !currentRunPrefix()) {
  throw usageError(
    "schema-janitor/register needs a run with a template. Start the tests with: schema-janitor run --migrate '<command>' -- <tests>"
  );
}
sendWarningsTo(reporter);
var settings = { ...isolationSettings({ isolate: "database" }), heldIsLeak: false };
var { target, prefix, variables } = settings;
var instance = new Instance(settings);
var sandbox = await instance.acquire();
var given = environmentFor(
  { ...target, dbname: sandbox.name },
  { ...urlAliases(".", "in use"), ...variables }
);
changeEnv({ ...given, SCHEMA_JANITOR_URL: urlFor(target, { asTyped: true }) });
watchConnections(
  {
    ...strictness({}),
    prefix,
    shared: runCloneNames(prefix),
    log: process.env.SCHEMA_JANITOR_CONNECTIONS ?? ""
  },
  { path: process.argv[1] ?? "A test process", env: process.env },
  given
);
Reflect.set(process, /* @__PURE__ */ Symbol.for("schema-janitor.registered"), sandbox);
var closeAppSockets = watchAppSockets(Number(target.port));
function releaseLast() {
  setImmediate(() => process.once("beforeExit", release));
}
function release() {
  closeAppSockets();
  sandbox.release({ failed: Boolean(process.exitCode) }).then((whereKept) => whereKept && console.error(whereKept)).finally(() => instance.close()).catch((error) => reporter.warn(messageOf(error)));
}
process.once("beforeExit", releaseLast);
export {
  reset,
  snapshot
};
