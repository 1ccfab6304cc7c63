import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);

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

// src/support/text.ts
function printable(text) {
  return text.replace(
    /[\p{Cc}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]|(?<=##)\[/gu,
    (char) => char === "\n" ? "\\n" : `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`
  );
}
function printableLines(text) {
  const line = (part) => printable(part.replaceAll("	", " "));
  return text.split(/\r?\n/).map((part) => line(part).replace(/^(\s*)::/, "$1\\::")).join("\n");
}
function showName(name) {
  return /^\w+$/.test(name) ? name : printable(JSON.stringify(name));
}
function count(n, noun) {
  return `${n} ${noun}${n === 1 ? "" : "s"}`;
}
function globMatcher(glob) {
  const source = glob.replace(/[\\^$.+()[\]{}|]/g, "\\$&").replaceAll("?", ".").replace(/\*+/g, ".*");
  const pattern = new RegExp(`^${source}$`, "su");
  return (text) => pattern.test(text);
}
function listSome(items, most = 5) {
  const shown = items.slice(0, most).map(printable).join(", ");
  return items.length > most ? `${shown} and ${items.length - most} more` : shown;
}

// src/support/secrets.ts
var WINDOWS_OR_FILE_PATH = /^(?:[a-z]:[\\/]|file:)/i;
function holdsPassword(text) {
  if (/(?:password|pwd)['"]?\s*=/i.test(text)) return true;
  if (WINDOWS_OR_FILE_PATH.test(text)) return false;
  return [text, text.replace(/^[^]*?\/\//, "")].some((rest) => /^[^:/]*:(?!\/\/)[^]*@/.test(rest));
}
function showValue(value) {
  const shown = String(JSON.stringify(value));
  const texts = typeof value === "string" ? [value] : shown.split('"');
  return texts.some(holdsPassword) ? "(a connection string)" : shown;
}

// src/support/durations.ts
var UNITS = { d: 864e5, h: 36e5, m: 6e4, s: 1e3, ms: 1 };
function parseDuration(label, text) {
  const match = /^(\d{1,9}(?:\.\d+)?)(ms|s|m|h|d)$/.exec(String(text).trim());
  if (!match) {
    throw usageError(
      `${label} must be a number with a unit, such as 5s, 30m, 6h or 2d, not ${showValue(text)}.`
    );
  }
  return Math.ceil(Number(match[1]) * UNITS[match[2]]);
}
function parseTimeout(label, text) {
  const timeout = parseDuration(label, text);
  if (timeout < 1 || timeout > UNITS.h) throw usageError(`${label} must be from 1ms to 1h.`);
  return timeout;
}
function showDuration(ms) {
  const [unit, size] = Object.entries(UNITS).find(([, size2]) => ms >= size2) ?? ["s", 1e3];
  return `${Math.max(0, Math.floor(ms / size))}${unit}`;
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

export {
  SchemaJanitorError,
  FileError,
  usageError,
  errno,
  messageOf,
  holdsPassword,
  showValue,
  parseDuration,
  parseTimeout,
  showDuration,
  printable,
  printableLines,
  showName,
  count,
  globMatcher,
  listSome,
  SUPPORTED,
  squash,
  libpqName,
  unsupported,
  unwrap,
  isUri,
  parseConnectionString,
  splitUri,
  joinUri,
  encode,
  uriParts,
  formatUri
};
