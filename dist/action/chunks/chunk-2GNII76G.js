import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  SchemaJanitorError,
  encode,
  parseTimeout,
  printableLines,
  showDuration
} from "./chunk-I6OQQGY6.js";

// src/template/migrate-command.ts
import { spawn } from "node:child_process";
import { once } from "node:events";
import { delimiter, resolve } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";

// src/template/tool-output.ts
import { stripVTControlCharacters } from "node:util";

// src/postgres/missing-extension.ts
import { existsSync } from "node:fs";
var DEBIAN = [
  [/^vector$/, "pgvector"],
  [
    /^(postgis(_(raster|topology|sfcgal|tiger_geocoder))?|address_standardizer(_data_us)?)$/,
    "postgis-3"
  ],
  [/^pg_(cron|partman|repack)$/, "$1"],
  [/^(pgtap|pgrouting|pgaudit|hypopg|ip4r|hll|rum|semver|orafce|timescaledb)$/, "$1"],
  [/^(plpgsql)_check$/, "$1-check"]
];
var ELSEWHERE = {
  pgvector: {
    darwin: "brew install pgvector",
    alpine: "apk add postgresql-pgvector",
    redhat: "sudo dnf install pgvector_VERSION"
  },
  "postgis-3": {
    darwin: "brew install postgis",
    alpine: "apk add postgis",
    redhat: "sudo dnf install postgis35_VERSION"
  },
  cron: {
    darwin: "brew install pg_cron",
    alpine: "apk add postgresql-pg_cron",
    redhat: "sudo dnf install pg_cron_VERSION"
  },
  partman: { darwin: "brew install pg_partman", redhat: "sudo dnf install pg_partman_VERSION" }
};
var ADD_APT_REPOSITORY = "/usr/share/postgresql-common/pgdg/apt.postgresql.org.sh";
function packageOf(extension) {
  const [pattern, name] = DEBIAN.find(([pattern2]) => pattern2.test(extension)) ?? [];
  return pattern && extension.replace(pattern, name);
}
function aptPackage(extension, major) {
  const name = packageOf(extension);
  return name && `postgresql-${major}-${name}`;
}
function thisPlatform() {
  const marks = { debian: "debian_version", alpine: "alpine-release", redhat: "redhat-release" };
  return Object.entries(marks).find(([, file]) => existsSync(`/etc/${file}`))?.[0] ?? process.platform;
}
var CRON_ELSEWHERE = "pg_cron can be in one database of a server only, and so not in a template. Leave it out of `extensions`, and have the migration skip it and its jobs unless current_database() = current_setting('cron.database_name', true). Or do without a template, with one database for all tests: schema-janitor run --extensions pg_cron -- sh -c '<migrate> && <test>'.";
var NOT_PRELOADED = /\b(\w{1,63})\\{0,4}"? (?:must be|can only be) (?:preloaded|loaded via \\*"?shared_preload_libraries)|unrecognized configuration parameter \\*"(cron)\./;
function loadingAdvice(text) {
  if (text.includes("can only create extension in database")) return CRON_ELSEWHERE;
  const [found, name = "pg_cron"] = NOT_PRELOADED.exec(text) ?? [];
  return found && `The server must load ${name} as it starts. One that the run starts does so if ${name} is in \`extensions\`; on any other, add it to shared_preload_libraries.${name === "pg_cron" ? ` ${CRON_ELSEWHERE}` : ""}`;
}
function missingExtensionAdvice(text, major, platform = thisPlatform()) {
  const found = /extension \\*"([\w-]+)\\*" is not available/.exec(text) ?? /could not open extension control file \\*"[^"\n]{0,1000}[/\\]([\w-]+)\.control/.exec(text);
  const extension = found?.[1];
  if (!extension) return loadingAdvice(text);
  const otherWay = "Or give database-url (in the library, url) the URL of a server that has it.";
  const command = installCommand(extension, major, platform);
  if (!command) {
    return `PostgreSQL ${major} does not have ${extension} here. Check the name, or install PostgreSQL and the extension on the server's machine: a downloaded server has only the standard extensions. ${otherWay}`;
  }
  const onRunner = platform === "debian" && process.env.RUNNER_ENVIRONMENT === "github-hosted" ? " On GitHub's Ubuntu runners the Action does that itself, if the extension is in `extensions` and `postgres-version` is left out." : "";
  return `To add ${extension} to PostgreSQL ${major}, run this on the server's machine: ${command}.${onRunner} ${otherWay}`;
}
function installCommand(extension, major, platform) {
  const name = packageOf(extension);
  if (!name) return void 0;
  if (platform === "debian") {
    return `\`sudo apt-get install ${aptPackage(extension, major)}\` (if apt has no such package, first \`sudo apt-get install postgresql-common && sudo ${ADD_APT_REPOSITORY} -y\`)`;
  }
  const command = ELSEWHERE[name]?.[platform]?.replace("VERSION", String(major));
  return command && `\`${command}${platform === "darwin" ? ` postgresql@${major}` : ""}\``;
}

// src/template/tool-output.ts
function cleanLine(text, password = "") {
  let line = stripVTControlCharacters(text);
  const isWord = password.length < 6 || /^[a-z]{6,8}$/.test(password);
  const inJson = JSON.stringify(password).slice(1, -1);
  for (const form of password ? [encode(password), encodeURIComponent(password), inJson, password] : []) {
    line = isWord ? line.replaceAll(`:${form}@`, ":***@") : line.replaceAll(form, "***");
  }
  return line.replace(/(:\/\/[^\s:/@]{0,200}:)[^\s/]{1,1000}@/g, "$1***@").replace(
    password && isWord ? /((?:password|pwd)['"]?\s*(?:=>?|:)\s*)\S+/gi : /([?&]\w{0,3}password=)[^\s&]+/gi,
    "$1***"
  );
}
var REMEDIES = [
  [
    /invalid interpolation syntax/,
    `Alembic's settings take no bare %, and the URL has one. In env.py, pass it as os.environ["DATABASE_URL"].replace("%", "%%").`
  ],
  [
    /Can't load plugin: sqlalchemy\.dialects:postgres$/,
    "SQLAlchemy does not know postgres://. Begin the database URL with postgresql://."
  ],
  [
    /password authentication failed|ECONNREFUSED|onnection refused/,
    "It may have gone to another server. Its settings must take the host, the port and the password from the variables; Sequelize, for one, needs port: process.env.PGPORT."
  ]
];
function adviceFor(line, serverVersion) {
  return missingExtensionAdvice(line, serverVersion) ?? REMEDIES.find(([failure]) => failure.test(line))?.[1];
}

// src/template/migrate-command.ts
var LINES_IN_ERROR = 40;
var LONGEST_LINE = 2e3;
var LAST_OUTPUT_WAIT = 200;
var KILL_WAIT = 5e3;
var GUARDED = '(read -r ok <&3 || kill -KILL 0) >/dev/null 2>&1 & exec /bin/sh -c "$1" 3<&-';
async function runMigrateCommand(options) {
  const { signal, onLine } = options;
  const limit = "SCHEMA_JANITOR_MIGRATE_TIMEOUT";
  const timeout = parseTimeout(limit, process.env[limit] || "10m");
  signal?.throwIfAborted();
  const child = start(options);
  const lines = [];
  let advice;
  const readers = [child.stdout, child.stderr].map(
    (input) => createInterface({ input, crlfDelay: Infinity }).on("line", (text) => {
      const line = printableLines(cleanLine(text, options.env.PGPASSWORD).slice(0, LONGEST_LINE));
      onLine?.(line);
      advice ??= adviceFor(line, options.serverVersion);
      if (lines.push(line) > LINES_IN_ERROR) lines.shift();
    })
  );
  const allRead = Promise.all(readers.map((reader) => once(reader, "close")));
  let failure;
  const abandon = new AbortController();
  const stop = (reason) => {
    failure ??= reason;
    killAll(child);
    setTimeout(() => abandon.abort(), KILL_WAIT).unref();
  };
  const interrupt = () => stop("was interrupted");
  const timer = setTimeout(
    () => stop(`did not finish in ${showDuration(timeout)}, which ${limit} can raise`),
    timeout
  );
  signal?.addEventListener("abort", interrupt);
  try {
    const [code, killedBy] = await once(child, "exit", { signal: abandon.signal });
    if (code !== 0) stop(code === null ? `was killed by ${killedBy}` : `exited with code ${code}`);
    else child.stdio[3]?.end("ok\n");
    await Promise.race([allRead, sleep(LAST_OUTPUT_WAIT, void 0, { ref: false })]);
  } catch (error) {
    if (!abandon.signal.aborted) throw error;
    child.kill("SIGKILL");
    child.unref();
    failure += `. It could not be stopped, so what PID ${child.pid} started may still be running`;
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", interrupt);
    for (const stream of [child.stdout, child.stderr]) stream?.destroy();
  }
  if (failure === void 0) return;
  const output = onLine || lines.length === 0 ? "" : ` Its last output:
${lines.join("\n")}`;
  throw new SchemaJanitorError(
    "migration",
    `The migrate command ${failure}.${advice ? ` ${advice}` : ""}${output}`
  );
}
function start({ command, env: added, cwd }) {
  const path = Object.keys(process.env).find((name) => name.toUpperCase() === "PATH") ?? "PATH";
  const { PATH = process.env[path], ...others } = added;
  const tools = [resolve(cwd ?? ".", "node_modules/.bin"), PATH].join(delimiter);
  const env = { ...process.env, ...others, [path]: tools };
  env.NODE_OPTIONS &&= env.NODE_OPTIONS.replace(/--import[= ]schema-janitor\/register/g, "");
  if (process.platform === "win32") {
    return spawn(command, {
      cwd,
      env,
      shell: true,
      windowsHide: true,
      stdio: ["ignore", "pipe", "pipe"]
    });
  }
  const child = spawn("/bin/sh", ["-c", GUARDED, "sh", command], {
    cwd,
    env,
    detached: true,
    stdio: ["ignore", "pipe", "pipe", "pipe"]
  });
  child.stdio[3]?.on("error", () => {
  }).resume();
  return child;
}
function killAll({ pid }) {
  if (pid === void 0) return;
  if (process.platform === "win32") {
    spawn("taskkill", ["/pid", String(pid), "/t", "/f"], { windowsHide: true, stdio: "ignore" }).on("error", () => {
    }).unref();
    return;
  }
  try {
    process.kill(-pid, "SIGKILL");
  } catch {
  }
}

export {
  ADD_APT_REPOSITORY,
  aptPackage,
  missingExtensionAdvice,
  runMigrateCommand
};
