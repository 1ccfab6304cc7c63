import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  parseSettings,
  startServer
} from "./chunks/chunk-IKXB7564.js";
import {
  DEFAULT_BASE,
  EXTENSIONS_SCHEMA,
  MAX_BATCH_SIZE,
  MAX_NAME_BYTES,
  REFUSED_ENV,
  RUN_PART_BYTES,
  bounded,
  checkPlainPrefix,
  connect,
  createIsolation,
  describeTarget,
  disconnect,
  endRun,
  findClientTools,
  holdLease,
  ident,
  installExtensions,
  majorVersion,
  newRunPrefix,
  parseTarget,
  passwordFile,
  passwordLine,
  refuseStrayPassword,
  urlFor,
  wholeNumber
} from "./chunks/chunk-UY7JQUVQ.js";
import "./chunks/chunk-JT7ARY6K.js";

// src/run/local.ts
import { delimiter } from "node:path";

// src/run/begin.ts
import { writeFileSync } from "node:fs";
var UUID_DIGITS = 32;
async function beginRun(options, hooks) {
  const { base, batchSize, keep, failOnLeak, url } = options;
  const prefix = newRunPrefix(base);
  const state = { format: 1, base, prefix, batchSize, keep, failOnLeak };
  for (const warning of warningsFor(options, prefix)) hooks.warn(warning);
  const server = url === void 0 ? await startServer(options.server, {
    lifetime: keep ? "kept" : hooks.lifetime,
    log: (line) => hooks.info(line),
    runProgram: hooks.runProgram,
    onBinaries: hooks.onBinaries,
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
      clientTools: findClientTools(version, server?.files.bin),
      sslRootCert: server?.sslRootCert,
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
  locale: "Its locale, always with UTF-8. Default: sorted as in C, with Unicode's upper and lower case",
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
      ssl: input.flag("ssl") || void 0,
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

// src/run/local.ts
var FOREIGN_ENV = [
  ...REFUSED_ENV,
  "PGSSLMODE",
  "PGSSLROOTCERT",
  "PGSSLNEGOTIATION",
  "PGCHANNELBINDING"
];
async function beginLocalRun(options, reporter) {
  const { state, lease, env, clientTools, sslRootCert, stopServer, leaveServer } = await beginRun(
    options,
    {
      ...reporter,
      lifetime: "process",
      holdLease
    }
  );
  const removed = Object.fromEntries(
    (state.server ? FOREIGN_ENV : []).map((name) => [name, void 0])
  );
  const before = changeEnv({
    ...removed,
    ...env,
    ...sslRootCert && { PGSSLROOTCERT: sslRootCert },
    ...clientTools && { PATH: [clientTools, process.env.PATH].filter(Boolean).join(delimiter) }
  });
  return {
    end(signal) {
      changeEnv(before);
      return endRun(state, {
        ...reporter,
        signal,
        stopServer,
        leaveServer,
        releaseLease: () => lease.release()
      });
    }
  };
}
function changeEnv(change) {
  const before = Object.fromEntries(Object.keys(change).map((name) => [name, process.env[name]]));
  for (const [name, value] of Object.entries(change)) {
    if (value === void 0) delete process.env[name];
    else process.env[name] = value;
  }
  return before;
}
function defaultRunOptions() {
  return readRunOptions({
    text: (name) => name === "database-url" && process.env.DATABASE_URL?.trim() || void 0,
    flag: (name) => name === "keep-schemas" && process.env.SCHEMA_JANITOR_KEEP === "true"
  });
}

// src/integrations/vitest.ts
async function setup() {
  if (process.env.TEST_SCHEMA_PREFIX) return void 0;
  const say = (line) => console.error(`schema-janitor: ${line}`);
  const run = await beginLocalRun(defaultRunOptions(), { info: say, warn: say });
  return async () => {
    for (const problem of (await run.end()).problems) say(`warning: ${problem}`);
  };
}
function schemaFixtures(options = {}) {
  let failed = false;
  const fixtures = {
    db: [
      // eslint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from this pattern.
      async ({}, use) => {
        const db = createIsolation(options);
        await use(db);
        await db.close();
      },
      { scope: "file" }
    ],
    schema: async ({ db, task }, use) => {
      const schema = await db.acquire();
      await use(schema);
      await release(schema, task.result?.state === "fail");
    },
    fileSchema: [
      async ({ db }, use) => {
        failed = false;
        const schema = await db.acquire();
        await use(schema);
        await release(schema, failed);
      },
      { scope: "file" }
    ],
    // Lets a file's schema be kept when one of its tests fails.
    noteFailure: [
      async ({ task }, use) => {
        await use();
        failed ||= task.result?.state === "fail";
      },
      { auto: true }
    ]
  };
  return fixtures;
}
async function release(schema, failed) {
  const whereKept = await schema.release({ failed });
  if (whereKept) console.error(whereKept);
}
export {
  schemaFixtures,
  setup
};
