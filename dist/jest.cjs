"use strict";
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// src/integrations/jest.ts
var jest_exports = {};
__export(jest_exports, {
  isolate: () => isolate
});
module.exports = __toCommonJS(jest_exports);
var import_node_module3 = require("node:module");
var import_node_util = require("node:util");

// src/support/environment.ts
function changeEnv(change) {
  const before = Object.fromEntries(Object.keys(change).map((name) => [name, process.env[name]]));
  for (const [name, value] of Object.entries(change)) {
    if (value === void 0) delete process.env[name];
    else process.env[name] = value;
  }
  return before;
}
var DECOY = "schema_janitor_gave_this_process_no_database";
var HIDDEN = "SCHEMA_JANITOR_HIDDEN";
var hiddenValues = () => JSON.parse(process.env[HIDDEN] || "{}");
function hideBehind(decoys) {
  const real = realEnv();
  const replaced = Object.fromEntries(Object.keys(decoys).map((name) => [name, real[name] ?? null]));
  return changeEnv({ ...decoys, [HIDDEN]: JSON.stringify({ ...hiddenValues(), ...replaced }) });
}
function realEnv() {
  const hidden = Object.entries(hiddenValues()).filter(
    ([name]) => process.env[name]?.includes(DECOY)
  );
  if (hidden.length === 0) return process.env;
  return {
    ...process.env,
    ...Object.fromEntries(hidden.map(([name, was]) => [name, was ?? void 0]))
  };
}

// src/support/errors.ts
var SchemaJanitorError = class extends Error {
  name = "SchemaJanitorError";
  code;
  constructor(code, message, options) {
    super(message, options);
    this.code = code;
  }
};
var FileError = class extends SchemaJanitorError {
  constructor(code, place, reason, options) {
    super(code, `${[place.file, place.line].filter(Boolean).join(":")}: ${reason}`, options);
    this.place = place;
    this.reason = reason;
  }
  place;
  reason;
};
function usageError(message) {
  return new SchemaJanitorError("usage", message);
}
function errno(error) {
  return error?.code;
}
function messageOf(error) {
  if (error instanceof AggregateError && !error.message) return messageOf(error.errors[0]);
  return error?.message ?? String(error);
}

// src/template/env-files.ts
var import_node_fs2 = require("node:fs");
var import_node_path = require("node:path");
var import_dotenv = require("dotenv");

// src/support/read-text.ts
var import_node_fs = require("node:fs");
function readText(file, maxMegabytes) {
  let bytes;
  try {
    const stats = (0, import_node_fs.statSync)(file);
    if (!stats.isFile()) throw new Error("it is not a regular file");
    if (stats.size > maxMegabytes * 2 ** 20)
      throw new Error(`it is over the limit of ${maxMegabytes} MB`);
    bytes = (0, import_node_fs.readFileSync)(file);
  } catch (error) {
    const reason = errno(error) === "ENOENT" ? "it does not exist" : messageOf(error);
    throw new FileError("usage", { file }, `cannot be read: ${reason}.`);
  }
  const encoding = encodingOf(bytes);
  const decode2 = (fatal) => new TextDecoder(encoding, { fatal }).decode(bytes).replace(/\r+\n?/g, (ends) => ends.endsWith("\n") ? "\n" : "\n".repeat(ends.length));
  try {
    const text2 = decode2(true);
    if (!text2.includes("\0")) return text2.replace(/^\ufeff+/, "").replace(/\cZ$/, "");
  } catch {
  }
  const text = decode2(false);
  const line = lineAt(text, text.search(/[\0\ufffd]/));
  throw new FileError(
    "usage",
    { file, line },
    "this is not valid UTF-8 or UTF-16 text. Save the file as UTF-8."
  );
}
function encodingOf([first, second]) {
  if (first === 255 && second === 254 || first && second === 0) return "utf-16le";
  if (first === 254 && second === 255 || first === 0 && second) return "utf-16be";
  return "utf-8";
}
function lineAt(text, offset) {
  let line = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1)) line++;
  return line;
}

// src/template/env-files.ts
var URL_ALIASES = [
  "DIRECT_URL",
  "DIRECT_DATABASE_URL",
  "DATABASE_DIRECT_URL",
  "DATABASE_URL_DIRECT",
  "DATABASE_URL_UNPOOLED",
  "DATABASE_URL_NON_POOLING",
  "DATABASE_PUBLIC_URL",
  "DATABASE_PRIVATE_URL",
  "MIGRATION_DATABASE_URL",
  "POSTGRES_URL",
  "POSTGRES_PRISMA_URL",
  "POSTGRES_URL_NON_POOLING",
  "POSTGRES_URL_NO_SSL",
  "SUPABASE_DB_URL",
  "NETLIFY_DATABASE_URL",
  "NETLIFY_DATABASE_URL_UNPOOLED"
];
var POSTGRES_URL = /^(jdbc:|prisma\+)?postg\w+(\+\w+)?:\/\//i;
var OTHER_URL = /^[\w+]+:\/\//;
function readEnvFiles(cwd) {
  const inFolder = (0, import_node_fs2.existsSync)(cwd) ? (0, import_node_fs2.readdirSync)(cwd).sort() : [];
  const files = inFolder.filter(
    (name) => /^\.env(?!.*(example|sample|template|dist))(\.|$)/.test(name)
  );
  return [...files, "prisma/.env"].flatMap((file) => {
    try {
      const settings = (0, import_dotenv.parse)(readText((0, import_node_path.join)(cwd, file), 1));
      return Object.entries(settings).map(([name, value]) => ({ file, name, value }));
    } catch {
      return [];
    }
  });
}
function urlAliases(cwd, which) {
  const env = realEnv();
  const settings = readEnvFiles(cwd);
  const names = URL_ALIASES.filter((name) => {
    const inFiles = settings.filter((setting) => setting.name === name).map(({ value }) => value);
    const values = [env[name], ...inFiles].filter((value) => value !== void 0);
    if (values.some((value) => OTHER_URL.test(value) && !POSTGRES_URL.test(value))) return false;
    return which === "all" || values.length > 0;
  });
  return Object.fromEntries(names.map((name) => [name, "{url}"]));
}

// src/postgres/parameters.ts
var SUPPORTED = {
  host: "PGHOST",
  port: "PGPORT",
  user: "PGUSER",
  dbname: "PGDATABASE",
  password: "PGPASSWORD",
  passfile: "PGPASSFILE",
  options: "PGOPTIONS",
  connect_timeout: "PGCONNECT_TIMEOUT",
  sslmode: "PGSSLMODE",
  sslrootcert: "PGSSLROOTCERT",
  sslcert: "PGSSLCERT",
  sslkey: "PGSSLKEY",
  sslpassword: void 0,
  sslnegotiation: "PGSSLNEGOTIATION",
  ssl_min_protocol_version: "PGSSLMINPROTOCOLVERSION",
  ssl_max_protocol_version: "PGSSLMAXPROTOCOLVERSION",
  channel_binding: "PGCHANNELBINDING",
  gssencmode: "PGGSSENCMODE",
  target_session_attrs: "PGTARGETSESSIONATTRS"
};
var squash = (name) => name.toLowerCase().replace(/[_-]/g, "");
var ALIASES = new Map([
  ...Object.keys(SUPPORTED).filter((name) => name !== "connect_timeout").map((name) => [squash(name), name]),
  ["database", "dbname"],
  ["username", "user"],
  ["hostname", "host"],
  ["sslca", "sslrootcert"],
  ["targetservertype", "target_session_attrs"]
]);
var SOCKET = /^(socket(dir)?|unixsock(et)?(path)?)$/;
var TLS_SWITCH = /^(ssl|requiressl|sslaccept)$/;
var HARMLESS = /^(sslcompression|sslsni|sslresponsetimeout)$|^sslcertmode=allow$/;
var CHOOSES_SERVER = /^(hostaddr|hosts|service(file)?|server(name)?|portnumber|db|databasename|pg(host|port|dbname)|dsn|url|socketfactory|cloudsqlinstance|instanceconnectionname)$/;
var VOUCHES_FOR_SERVER = /^(ssl|tls)\w{0,24}$|^require(peer|auth)$/;
var TUNING = /^((current)?schema|searchpath|(fallback)?applicationname|clientencoding|keepalives\w*|tcpusertimeout|connectionlimit|pool\w+|pgbouncer|(socket|connect|statement|lock)timeout|\w+cache(size|capacity|mode)|defaultqueryexecmode|binaryparameters|uselibpqcompat|timezone|datestyle|krbsrvname|gss(lib|delegation)|loadbalancehosts)$/;
function libpqName(name) {
  if (Object.hasOwn(SUPPORTED, name)) return name;
  return SOCKET.test(squash(name)) ? "host" : ALIASES.get(squash(name));
}
function checkKeywords(names) {
  const known = [TUNING, CHOOSES_SERVER, VOUCHES_FOR_SERVER];
  const unknown = names.findIndex(
    (name) => !libpqName(name) && !known.some((pattern) => pattern.test(squash(name)))
  );
  if (unknown < 0) return;
  throw usageError(
    `Keyword number ${unknown + 1} of the connection string is not one that PostgreSQL knows. Put a value that has spaces in 'quotes'.`
  );
}
function translate(place, pairs, jdbc = false) {
  const params = { ...place };
  const tls = {};
  let checksCertificate = jdbc;
  for (const [name, value] of pairs) {
    const [key, word] = [libpqName(name), squash(name)];
    if (SOCKET.test(word)) {
      const [, folder = value, port] = /^(.*)\/\.s\.PGSQL\.(\d+)$/.exec(value) ?? [];
      Object.assign(params, { host: folder }, port && { port });
    } else if (key) {
      if (key !== name && (params[key] ?? value) !== value) {
        throw usageError(`The database URL gives its ${key} twice, once as ${name}. Remove one.`);
      }
      params[key] = value;
    } else if (TLS_SWITCH.test(word)) {
      tls[word] = value.toLowerCase();
    } else if (word === "sslfactory" && value.endsWith(".NonValidatingFactory")) {
      checksCertificate = false;
    } else if (HARMLESS.test(word) || HARMLESS.test(`${word}=${value}`)) {
      continue;
    } else if (CHOOSES_SERVER.test(word)) {
      throw unsupported(name);
    } else if (VOUCHES_FOR_SERVER.test(word)) {
      throw usageError(
        `The connection parameter ${name} is not supported, and to ignore it could weaken the connection's security. Remove it; sslmode, sslrootcert, sslcert and sslkey work as in psql.`
      );
    }
  }
  return withTlsSwitches(params, tls, checksCertificate);
}
function unsupported(name) {
  return usageError(
    `The connection parameter ${name} is not supported. Remove it, and name the host, port and database in the URL.`
  );
}
function withTlsSwitches(params, { ssl, requiressl, sslaccept }, checksCertificate) {
  if (requiressl === "1") params.sslmode ??= "require";
  if (ssl === "true" || ssl === "1")
    params.sslmode ??= checksCertificate ? "verify-full" : "require";
  else if (ssl === "false" || ssl === "0") params.sslmode ??= "disable";
  else if (ssl !== void 0) params.sslmode ??= ssl;
  if (sslaccept === "strict" && params.sslmode !== "disable") {
    params.sslmode = "verify-full";
    if (params.sslcert && !params.sslkey) {
      params.sslrootcert ??= params.sslcert;
      delete params.sslcert;
    }
  }
  return params;
}

// src/postgres/connection-string.ts
var URI = /^((?:jdbc:|r2dbc:(?:pool:)?)?([a-z][\w-]*)(?:\+\w+)?):\/\/(.*)$/is;
var POSTGRES = /^(postgres(ql)?(_postgis)?|postgis|(pdo[-_])?pgsql|psql|pg|pgx\d?|ecto|asyncpg|psycopg|timescale(db|gis)?)$/i;
var ENCODING_HINT = "Percent-encode @, /, ? and % in the user name and password (%40, %2F, %3F, %25).";
var FORMS = 'postgresql://user:password@host:port/database or "host=\u2026 dbname=\u2026"';
var MAY_HOLD_AT = /^(user(name)?|password|passfile|dbname|host|options|ssl\w+|(current)?schema|search_path|\w*application_?name)$/i;
function unwrap(text) {
  return text.trim().replace(/^(["'])(.*)\1$/s, "$2").trim();
}
function isUri(text) {
  return URI.test(unwrap(text));
}
function parseConnectionString(input) {
  const text = unwrap(input);
  return isUri(text) ? readUri(splitUri(text)) : translate({}, parseKeywords(text));
}
function splitUri(text) {
  const [, scheme = "", product = "", afterScheme = ""] = URI.exec(text);
  if (!POSTGRES.test(product)) {
    throw usageError(`The database URL starts with ${product}://; only PostgreSQL is supported.`);
  }
  const [, login, rest = ""] = /^(?:([^/]*)@)?(.*)$/s.exec(afterScheme);
  const [, server = "", path = "", search = ""] = /^([^/?]*)(?:\/([^?]*))?(?:\?(.*))?$/s.exec(rest);
  const query = search.split("&").filter(Boolean).map((pair) => {
    const [, name, value] = /^([\w.[\]%-]+)=(.*)$/s.exec(pair) ?? [];
    if (name !== void 0 && value !== void 0) return [name, value];
    throw usageError(`A parameter of the database URL is not name=value. ${ENCODING_HINT}`);
  });
  const strayAt = path.includes("@") || query.some(([name, value]) => value.includes("@") && !MAY_HOLD_AT.test(name)) || /^(?:\[[^\]]*\]|[^:?]*)(?::\d*)?\?\w+=|[?&;\s]password=/i.test(login ?? "");
  if (strayAt) throw unreadableAddress();
  return { scheme, login, server, path, query };
}
function joinUri({ scheme, login, server, path, query }) {
  const search = query.map((pair) => pair.join("=")).join("&");
  return `${scheme}://${login ? `${login}@` : ""}${server}/${path}${search && `?${search}`}`;
}
function unreadableAddress() {
  return usageError(`The host or port of the database URL cannot be read. ${ENCODING_HINT}`);
}
function readUri({ scheme, login = "", server, path, query }) {
  if (server.includes(",")) throw usageError("Several hosts in one database URL are not supported.");
  const address = /^(?:\[([^\]]*)\]|([^:]*))(?::(\d*))?$/.exec(server);
  if (!address) throw unreadableAddress();
  const [, user, password] = /^([^:]*)(?::(.*))?$/s.exec(login);
  const [, socket, dbname = path] = !server && /^(\/.+)\/([^/]*)$/.exec(path) || [];
  const place = {
    user,
    password,
    host: socket ?? address[1] ?? address[2],
    port: address[3],
    dbname
  };
  const jdbc = /^jdbc:/i.test(scheme);
  const spaced = (value) => jdbc || value.startsWith("-c+") ? value.replaceAll("+", " ") : value;
  return translate(
    Object.fromEntries(
      Object.entries(place).flatMap(([key, value]) => value ? [[key, decode(value)]] : [])
    ),
    query.map(([name, value]) => [decode(name), decode(spaced(value))]),
    jdbc
  );
}
function decode(text) {
  try {
    if (!text.includes("%00")) return decodeURIComponent(text);
  } catch {
  }
  throw usageError(`The database URL has an invalid % sequence. ${ENCODING_HINT}`);
}
function parseKeywords(text) {
  const unquoted = text.replace(/'(?:[^'\\]|\\.)*'/gs, "");
  if (/;\s*(host|server|port|database|user ?(name|id)?|uid|password|pwd)\s*=/i.test(unquoted)) {
    throw usageError(
      `Connection strings with semicolons, as in .NET, are not supported. Write ${FORMS}.`
    );
  }
  const pairs = [];
  const pair = /(\w+)\s*=\s*(?:'((?:[^'\\]|\\.)*)'|((?!')(?:[^\s\\]|\\.)*))\s*/sy;
  do {
    const match = pair.exec(text);
    if (!match) throw usageError(`The database URL must look like ${FORMS}.`);
    pairs.push([match[1], (match[2] ?? match[3]).replace(/\\(.)/gs, "$1")]);
  } while (pair.lastIndex < text.length);
  checkKeywords(pairs.map(([name]) => name));
  return pairs;
}
function encode(text) {
  return encodeURIComponent(text).replace(/[!'()*]/g, (c) => `%${c.charCodeAt(0).toString(16)}`);
}
function uriParts(params) {
  const { user = "", password, host = "", port, dbname = "", ...rest } = params;
  delete rest.typed;
  return {
    scheme: "postgresql",
    login: encode(user) + (password ? `:${encode(password)}` : ""),
    server: (host.includes(":") && !host.includes("/") ? `[${host}]` : encode(host)) + (port ? `:${port}` : ""),
    // `pg` decodes a path with decodeURI, which leaves these characters encoded.
    path: encode(dbname).replace(/%(24|26|2B|2C|3A|3B|3D)/g, decodeURIComponent),
    query: Object.entries(rest).map(([key, value]) => [key, encode(value)])
  };
}
function formatUri(params) {
  return joinUri(uriParts(params));
}

// src/postgres/target.ts
var import_node_fs3 = require("node:fs");
var import_node_net = require("node:net");
var import_node_os = require("node:os");

// src/support/secrets.ts
var WINDOWS_OR_FILE_PATH = /^(?:[a-z]:[\\/]|file:)/i;
function holdsPassword(text) {
  if (/(?:password|pwd)['"]?\s*=/i.test(text)) return true;
  if (WINDOWS_OR_FILE_PATH.test(text)) return false;
  return [text, text.replace(/^[^]*?\/\//, "")].some((rest) => /^[^:/]*:(?!\/\/)[^]*@/.test(rest));
}

// src/postgres/target.ts
var TLS_VERSIONS = ["TLSv1", "TLSv1.1", "TLSv1.2", "TLSv1.3"];
var CHOICES = {
  // no-verify is pg's.
  sslmode: ["disable", "allow", "prefer", "no-verify", "require", "verify-ca", "verify-full"],
  sslnegotiation: ["postgres", "direct"],
  ssl_min_protocol_version: TLS_VERSIONS,
  ssl_max_protocol_version: TLS_VERSIONS,
  channel_binding: ["disable", "prefer", "require"],
  gssencmode: ["disable", "prefer"],
  // With one host there is nothing to choose, and we need a server that can be written to anyway.
  target_session_attrs: ["any", "read-write", "primary", "prefer-standby"]
};
var REFUSED_ENV = ["PGSERVICE", "PGHOSTADDR", "PGREQUIREPEER", "PGREQUIREAUTH", "PGSSLCRL"];
var MAX_URL_LENGTH = 16384;
function parseTarget(url, env) {
  if (typeof url !== "string") throw usageError("The database URL must be a string.");
  if (!url.trim()) throw usageError("The database URL is empty.");
  if (url.length > MAX_URL_LENGTH) {
    throw usageError(`The database URL is longer than ${MAX_URL_LENGTH} characters.`);
  }
  return { ...resolve(parseConnectionString(url), env), ...isUri(url) && { typed: unwrap(url) } };
}
function resolve(given, env) {
  const refused = REFUSED_ENV.find((name) => env[name]);
  if (refused) throw unsupported(refused);
  const params = {};
  for (const [key, variable] of Object.entries(SUPPORTED)) {
    const value = given[key] ?? (variable && env[variable]);
    if (value)
      params[key] = checkValue(
        key,
        value,
        key in given ? `The ${key} in the database URL` : variable
      );
  }
  const { port = "5432", user = (0, import_node_os.userInfo)().username, host = defaultHost(port) } = params;
  return { ...params, host, port, user, dbname: params.dbname ?? user };
}
function checkValue(key, value, source) {
  if (key.endsWith("password")) return value;
  const choices = CHOICES[key];
  if (choices) {
    const choice = choices.find((name) => squash(name) === squash(value));
    if (choice) return choice;
    throw usageError(`${source} is not one of ${choices.join(", ")}.`);
  }
  if (key === "port" && !(/^\d+$/.test(value) && Number(value) >= 1 && Number(value) <= 65535)) {
    throw usageError("The port of the database must be a number from 1 to 65535.");
  }
  if (key === "connect_timeout" && !/^\d+$/.test(value)) {
    throw usageError("connect_timeout must be a whole number of seconds.");
  }
  if (key === "options" ? /(?<![\w.])(password|pwd)\s*=/i.test(value) : holdsPassword(value)) {
    throw usageError(
      `${source} has a password or a whole connection string in it. Write the URL as postgresql://user:password@host:port/database?name=value&name=value, and give it as DATABASE_URL.`
    );
  }
  if (key === "host" && value.includes(",")) {
    throw usageError("Several hosts in one database URL are not supported.");
  }
  if (key === "host" && !/^\/|^[\p{L}\p{N}_.-]+$/u.test(value) && !(0, import_node_net.isIPv6)(value)) {
    throw usageError(`${source} is not a host name, an IP address or the folder of a socket.`);
  }
  return value;
}
function defaultHost(port) {
  const folders = ["/var/run/postgresql", "/tmp"];
  return folders.find((folder) => (0, import_node_fs3.existsSync)(`${folder}/.s.PGSQL.${port}`)) ?? "localhost";
}
function withSearchPath(target, path) {
  const setting = `-csearch_path=${path.join(",").replace(/[\\\s]/g, "\\$&")}`;
  return { ...target, options: [target.options, setting].filter(Boolean).join(" ") };
}
function urlFor(target, changes = {}) {
  const { database = target.dbname, searchPath, asTyped } = changes;
  const wanted = {
    ...searchPath ? withSearchPath(target, searchPath) : target,
    dbname: database
  };
  const typed = target.typed ? splitUri(target.typed) : void 0;
  if (!typed || !(asTyped || /^postgres(ql)?$/i.test(typed.scheme))) return formatUri(wanted);
  const given = parseTarget(target.typed, {});
  if (asTyped && !searchPath && database === given.dbname) return target.typed;
  const inQuery = typed.query.map(([name]) => libpqName(name));
  const keepsAddress = asTyped || inQuery.includes("host");
  const belongsInQuery = (key) => asTyped ? key === "options" && searchPath !== void 0 : key !== "dbname" && (keepsAddress || inQuery.includes(key) || !IN_ADDRESS.includes(key));
  const added = Object.keys(SUPPORTED).filter(
    (key) => belongsInQuery(key) && wanted[key] !== void 0 && wanted[key] !== given[key]
  );
  const kept = typed.query.filter((_, i) => !["dbname", ...added].includes(inQuery[i] ?? ""));
  const plain = uriParts(wanted);
  const socketFolder = keepsAddress && !typed.server ? /^\/.+\//.exec(typed.path)?.[0] : void 0;
  return joinUri({
    ...plain,
    ...asTyped && { scheme: typed.scheme },
    ...keepsAddress && { login: typed.login && escapeStrays(typed.login), server: typed.server },
    path: (socketFolder ?? "") + plain.path,
    query: [
      ...kept.map((pair) => followSearchPath(pair, searchPath)),
      ...added.map((key) => [key, encode(wanted[key])])
    ]
  });
}
var IN_ADDRESS = ["user", "password", "host", "port", "dbname"];
function escapeStrays(text) {
  return text.replace(/[\s#?]/g, encodeURIComponent);
}
function followSearchPath([name, value], path) {
  if (path && name === "schema") return [name, encode(path[0])];
  if (path && /^(currentschema|(schema)?searchpath)$/.test(squash(name))) {
    return [name, encode(path.join(","))];
  }
  return [name, escapeStrays(value)];
}

// src/template/variables.ts
var PLACEHOLDERS = ["url", "host", "port", "user", "password", "database"];
var PLACEHOLDER = /\{(\w+)\}/g;
var IS_URL = /^[a-z][\w+.:-]*:\/\//i;
function checkVariables(variables) {
  if (typeof variables !== "object" || variables === null || Array.isArray(variables)) {
    throw usageError("variables must be an object such as { DB_URL: '{url}' }.");
  }
  for (const [name, value] of Object.entries(variables)) {
    if (!/^[a-z_]\w*$/i.test(name)) {
      throw usageError("The name of a variable is letters, digits and _, with no digit first.");
    }
    if (typeof value !== "string" || value.includes("\0")) {
      throw usageError(`The variable ${name} must be a string such as '{url}'.`);
    }
    for (const [, word] of value.matchAll(PLACEHOLDER)) {
      if (PLACEHOLDERS.includes(word)) continue;
      const known = PLACEHOLDERS.map((each) => `{${each}}`).join(", ");
      throw usageError(`The variable ${name} has the placeholder {${word}}. Use ${known}.`);
    }
  }
  return variables;
}
function inheritedVariables() {
  return checkVariables(JSON.parse(process.env.SCHEMA_JANITOR_VARIABLES || "{}"));
}
function fillVariables(variables, target) {
  const values = {
    url: urlFor(target, { asTyped: true }),
    host: target.host,
    port: target.port,
    user: target.user,
    password: target.password ?? "",
    database: target.dbname
  };
  const inUrl = {
    ...values,
    host: uriParts({ host: target.host }).server,
    user: encode(target.user),
    password: encode(target.password ?? ""),
    database: uriParts(target).path
  };
  const fill = (value) => value.replaceAll("{url}?", values.url.includes("?") ? "{url}&" : "{url}?").replace(PLACEHOLDER, (_, word) => (IS_URL.test(value) ? inUrl : values)[word]);
  return Object.fromEntries(Object.entries(variables).map(([name, value]) => [name, fill(value)]));
}

// src/integrations/host/decoys.ts
var NOWHERE = { host: `/${DECOY}`, port: "5432", user: "nobody", dbname: DECOY };
function hideDatabase(variables = {}) {
  const all = {
    DATABASE_URL: "{url}",
    PGDATABASE: "{database}",
    ...urlAliases(".", "in use"),
    ...inheritedVariables(),
    ...checkVariables(variables)
  };
  const naming = Object.entries(all).filter(([, value]) => /\{(url|database)\}/.test(value));
  return hideBehind(fillVariables(Object.fromEntries(naming), NOWHERE));
}

// src/support/options.ts
function checkOptionNames(options, known) {
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown) throw usageError(`Unknown option ${unknown}. The options are ${known.join(", ")}.`);
  for (const [name, value] of Object.entries(options)) refuseStrayPassword(name, value, "url");
}
var SECRET = /^(--)?((database-)?url|password|settings|migrate|variables|cacheKey)$/;
function refuseStrayPassword(name, value, rightPlace) {
  if (SECRET.test(name)) return;
  if ([value].flat().some((item) => typeof item === "string" && holdsPassword(item))) {
    throw usageError(
      `${name} has a connection string or a password in it. A server's URL goes in ${rightPlace}.`
    );
  }
}

// src/integrations/host/options.ts
function checkIsolateOptions(options) {
  const recipe = ["migrate", "migrations", "seed", "extensions", "variables", "cache"];
  checkOptionNames(options, [...recipe, "url", "server", "reset", "keep", "strict", "allow"]);
  if (![void 0, "test", "file"].includes(options.reset)) {
    throw usageError("reset must be 'test' or 'file'.");
  }
  const { strict = false, allow = [] } = options;
  if (typeof strict !== "boolean") throw usageError("strict must be true or false.");
  if (!Array.isArray(allow) || allow.some((name) => typeof name !== "string")) {
    throw usageError("allow must be an array of databases' names, such as ['reports'].");
  }
}
function givenUrl({ url }) {
  return typeof url === "string" && url.includes(DECOY) ? void 0 : url;
}

// src/integrations/jest/global-hooks.ts
var import_node_path3 = require("node:path");

// src/integrations/host/verdict.ts
var reporter = {
  info: (line) => console.error(`schema-janitor: ${line}`),
  warn: (line) => console.error(`schema-janitor: warning: ${line}`)
};
var said = /* @__PURE__ */ new Set();
function failRun(reason) {
  if (said.has(reason)) return;
  const fail = () => void (Number(process.exitCode) || (process.exitCode = 1));
  if (said.size === 0) process.prependOnceListener("exit", fail);
  said.add(reason);
  fail();
  reporter.info(`error: ${reason}`);
}
function checkAtEnd(check) {
  let isDone = false;
  const run = () => {
    if (isDone) return;
    isDone = true;
    process.off("exit", run);
    try {
      const reason = check();
      if (reason) failRun(reason);
    } catch (error) {
      failRun(`Could not tell whether the tests were isolated: ${messageOf(error)}`);
    }
  };
  process.prependOnceListener("exit", run);
  return run;
}

// src/integrations/jest/from-jest.ts
var import_node_module = require("node:module");
var import_node_path2 = require("node:path");
function fromJest(name) {
  const main = (0, import_node_path2.join)("@jest", "core", "build");
  const loaded = Object.keys((0, import_node_module.createRequire)(__filename).cache).find(
    (file) => file.includes(main)
  );
  const core = loaded ?? (0, import_node_module.createRequire)((0, import_node_path2.join)(process.cwd(), "package.json")).resolve("@jest/core");
  return (0, import_node_module.createRequire)((0, import_node_path2.join)(core.slice(0, core.lastIndexOf(main)), main, "index.js"))(
    name
  );
}

// src/integrations/jest/hooks.ts
var KEY = /* @__PURE__ */ Symbol.for("schema-janitor.jest");
function jestHooks() {
  return process[KEY] ??= {};
}
var isOurSetupFile = (path) => /runners.jest-setup\.cjs$/.test(path);
var PROJECTS_VARIABLE = "SCHEMA_JANITOR_JEST";
var PROJECT_GLOBAL = "__schemaJanitorProject";

// src/integrations/jest/users-hooks.ts
var import_node_module2 = require("node:module");
var import_promises = require("node:timers/promises");
async function usersHookRunner() {
  const { extensions } = (0, import_node_module2.createRequire)(__filename);
  const withTransforms = extensions[".js"];
  await (0, import_promises.setImmediate)();
  const areStillOn = extensions[".js"] === withTransforms;
  return async (path, globalConfig, config) => {
    if (!path) return;
    const transformer = await fromJest("@jest/transform").createScriptTransformer(
      areStillOn ? { ...config, transform: [] } : config
    );
    await transformer.requireAndTranspileModule(path, (hook) => hook(globalConfig, config));
  };
}

// src/integrations/jest/global-hooks.ts
var HOST_MODULE = "#isolate-host";
var started = [];
var checkFiles;
var watching;
var NO_FILE_ASKED = "The tests were not isolated: they ran without being given a database. Pass Jest's configuration to isolate(), and replace nothing in the result: its runner must be Jest's own.";
async function setUp(all, globalConfig, project) {
  const runUsersHook = await usersHookRunner();
  const config = project ?? await configOfJest27(all, globalConfig);
  config.setupFiles.sort((a, b) => Number(isOurSetupFile(b)) - Number(isOurSetupFile(a)));
  watching?.abort();
  const { startHost } = await import(HOST_MODULE);
  try {
    const projects = [];
    for (const { options, given } of all) {
      if (all.length > 1) requireOwnRoot(given);
      const { globalSetup, globalTeardown, testRunner } = await findReplaced(given, config);
      const host = await startHost(options, { watch: isWatching(globalConfig) });
      started.push({ host, usersTeardown: (run) => run(globalTeardown, globalConfig, config) });
      projects.push({ host: host.address, testRunner });
      if (globalSetup)
        await host.runGlobalSetup(() => runUsersHook(globalSetup, globalConfig, config));
    }
    process.env[PROJECTS_VARIABLE] = JSON.stringify(projects);
    const hosts = started.map(({ host }) => host);
    checkFiles = checkAtEnd(
      () => hosts.some((host) => host.filesOpened > 0) ? void 0 : NO_FILE_ASKED
    );
  } catch (error) {
    await stopHosts(globalConfig);
    throw error;
  }
}
async function tearDown(globalConfig) {
  try {
    const runUsersHook = await usersHookRunner();
    for (const { usersTeardown } of started) await usersTeardown(runUsersHook);
  } finally {
    await stopHosts(globalConfig).finally(checkFiles);
  }
}
async function stopHosts(globalConfig) {
  const hosts = started.splice(0).map(({ host }) => host);
  for (const host of hosts.toReversed()) await host.stop();
  if (!isWatching(globalConfig)) return;
  const key = globalConfig.onlyChanged ? "a" : "\r";
  watching = new AbortController();
  for (const host of hosts) host.watchFiles(() => process.stdin.emit("data", key), watching.signal);
}
function isWatching(globalConfig) {
  const { watch, watchAll } = globalConfig;
  return watch || watchAll;
}
async function configOfJest27(all, globalConfig) {
  const { given } = all[0];
  const config = await normalize({ ...given, rootDir: globalConfig.rootDir });
  if (all.length === 1 && !given.projects && config.setupFiles.length === 0) return config;
  throw usageError(
    "With setupFiles or projects, isolate() needs Jest 28 or newer. Upgrade, or move the files to setupFilesAfterEnv."
  );
}
function requireOwnRoot({
  rootDir,
  preset,
  globalSetup,
  globalTeardown,
  testRunner
}) {
  const paths = [preset, globalSetup, globalTeardown, testRunner];
  const relative = paths.find((path) => path && /^(<rootDir>|\.)/.test(path));
  if (!relative || rootDir && (0, import_node_path3.isAbsolute)(rootDir)) return;
  throw usageError(
    `isolate() is called for several projects, and cannot tell whose "${relative}" is meant. Give that project an absolute rootDir, such as __dirname.`
  );
}
function findReplaced(given, config) {
  const { preset, globalSetup, globalTeardown, testRunner } = given;
  const { resolver, testEnvironment } = config;
  const rootDir = given.rootDir && (0, import_node_path3.isAbsolute)(given.rootDir) ? given.rootDir : config.rootDir;
  const parts = {
    preset,
    globalSetup,
    globalTeardown,
    testRunner,
    rootDir,
    resolver,
    testEnvironment
  };
  return normalize(Object.fromEntries(Object.entries(parts).filter(([, value]) => value)));
}
async function normalize(config) {
  return (await fromJest("jest-config").normalize(config, {})).options;
}

// src/integrations/jest.ts
var isolated = [];
function isolate(options = {}, config) {
  checkIsolateOptions(options);
  if (typeof config === "function" || config instanceof Promise) {
    throw usageError(
      "isolate() takes Jest's configuration as an object: async () => isolate(options, await config())."
    );
  }
  const { projects, ...given } = config ?? {};
  const hooks = [given.globalSetup, given.globalTeardown, given.testRunner];
  if (["global-setup", "global-teardown", "runner"].some(
    (name) => hooks.includes(fileOf(`jest-${name}`))
  )) {
    throw usageError(
      "This configuration builds on one that calls isolate() already. Remove one of the two calls."
    );
  }
  Object.assign(jestHooks(), {
    setUp: (globalConfig, project) => setUp(isolated, globalConfig, project),
    tearDown
  });
  hideDatabase(options.variables);
  const index = indexOf({ options, given: config ?? {} });
  return {
    ...projects ? { ...given, projects: projects.map((each) => isolateProject(each, index)) } : forFiles(given, index),
    globalSetup: fileOf("jest-global-setup"),
    globalTeardown: fileOf("jest-global-teardown")
  };
}
function indexOf(call) {
  const describe = ({ options, given }) => (0, import_node_util.inspect)([{ ...options, url: givenUrl(options) ?? realEnv().DATABASE_URL }, given], { depth: 8 });
  const same = isolated.findIndex(
    (other) => describe(other) === describe(call) && sourceOf(other) === sourceOf(call)
  );
  return same >= 0 ? same : isolated.push(call) - 1;
}
var sourceOf = ({ options }) => [options.migrations, options.seed].map(String).join();
function isolateProject(project, index) {
  if (typeof project === "object" && !project.globalSetup && !project.testRunner)
    return forFiles(project, index);
  throw usageError(
    "For a project that is a path, or has a globalSetup or testRunner of its own, call isolate() in the configuration of that project."
  );
}
function forFiles(config, index) {
  return {
    ...config,
    testRunner: fileOf("jest-runner"),
    setupFiles: [fileOf("jest-setup"), ...config.setupFiles ?? []],
    globals: { ...config.globals, [PROJECT_GLOBAL]: index }
  };
}
function fileOf(name) {
  return (0, import_node_module3.createRequire)(__filename).resolve(`#${name}`);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  isolate
});
