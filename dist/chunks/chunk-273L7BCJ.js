import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  SchemaJanitorError,
  messageOf,
  usageError
} from "./chunk-4QB7SJ55.js";
import {
  count,
  globMatcher,
  printable,
  showName
} from "./chunk-XJDCAHB4.js";
import {
  __callDispose,
  __commonJS,
  __toESM,
  __using
} from "./chunk-FXP4WNXL.js";

// node_modules/postgres-array/index.js
var require_postgres_array = __commonJS({
  "node_modules/postgres-array/index.js"(exports) {
    "use strict";
    exports.parse = function(source, transform) {
      return new ArrayParser(source, transform).parse();
    };
    var ArrayParser = class _ArrayParser {
      constructor(source, transform) {
        this.source = source;
        this.transform = transform || identity;
        this.position = 0;
        this.entries = [];
        this.recorded = [];
        this.dimension = 0;
      }
      isEof() {
        return this.position >= this.source.length;
      }
      nextCharacter() {
        var character = this.source[this.position++];
        if (character === "\\") {
          return {
            value: this.source[this.position++],
            escaped: true
          };
        }
        return {
          value: character,
          escaped: false
        };
      }
      record(character) {
        this.recorded.push(character);
      }
      newEntry(includeEmpty) {
        var entry;
        if (this.recorded.length > 0 || includeEmpty) {
          entry = this.recorded.join("");
          if (entry === "NULL" && !includeEmpty) {
            entry = null;
          }
          if (entry !== null) entry = this.transform(entry);
          this.entries.push(entry);
          this.recorded = [];
        }
      }
      consumeDimensions() {
        if (this.source[0] === "[") {
          while (!this.isEof()) {
            var char = this.nextCharacter();
            if (char.value === "=") break;
          }
        }
      }
      parse(nested) {
        var character, parser, quote;
        this.consumeDimensions();
        while (!this.isEof()) {
          character = this.nextCharacter();
          if (character.value === "{" && !quote) {
            this.dimension++;
            if (this.dimension > 1) {
              parser = new _ArrayParser(this.source.substr(this.position - 1), this.transform);
              this.entries.push(parser.parse(true));
              this.position += parser.position - 2;
            }
          } else if (character.value === "}" && !quote) {
            this.dimension--;
            if (!this.dimension) {
              this.newEntry();
              if (nested) return this.entries;
            }
          } else if (character.value === '"' && !character.escaped) {
            if (quote) this.newEntry(true);
            quote = !quote;
          } else if (character.value === "," && !quote) {
            this.newEntry();
          } else {
            this.record(character.value);
          }
        }
        if (this.dimension !== 0) {
          throw new Error("array dimension not balanced");
        }
        return this.entries;
      }
    };
    function identity(value) {
      return value;
    }
  }
});

// node_modules/pg-types/lib/arrayParser.js
var require_arrayParser = __commonJS({
  "node_modules/pg-types/lib/arrayParser.js"(exports, module) {
    var array = require_postgres_array();
    module.exports = {
      create: function(source, transform) {
        return {
          parse: function() {
            return array.parse(source, transform);
          }
        };
      }
    };
  }
});

// node_modules/postgres-date/index.js
var require_postgres_date = __commonJS({
  "node_modules/postgres-date/index.js"(exports, module) {
    "use strict";
    var DATE_TIME = /(\d{1,})-(\d{2})-(\d{2}) (\d{2}):(\d{2}):(\d{2})(\.\d{1,})?.*?( BC)?$/;
    var DATE = /^(\d{1,})-(\d{2})-(\d{2})( BC)?$/;
    var TIME_ZONE = /([Z+-])(\d{2})?:?(\d{2})?:?(\d{2})?/;
    var INFINITY = /^-?infinity$/;
    module.exports = function parseDate(isoDate) {
      if (INFINITY.test(isoDate)) {
        return Number(isoDate.replace("i", "I"));
      }
      var matches = DATE_TIME.exec(isoDate);
      if (!matches) {
        return getDate(isoDate) || null;
      }
      var isBC = !!matches[8];
      var year = parseInt(matches[1], 10);
      if (isBC) {
        year = bcYearToNegativeYear(year);
      }
      var month = parseInt(matches[2], 10) - 1;
      var day = matches[3];
      var hour = parseInt(matches[4], 10);
      var minute = parseInt(matches[5], 10);
      var second = parseInt(matches[6], 10);
      var ms = matches[7];
      ms = ms ? 1e3 * parseFloat(ms) : 0;
      var date;
      var offset = timeZoneOffset(isoDate);
      if (offset != null) {
        date = new Date(Date.UTC(year, month, day, hour, minute, second, ms));
        if (is0To99(year)) {
          date.setUTCFullYear(year);
        }
        if (offset !== 0) {
          date.setTime(date.getTime() - offset);
        }
      } else {
        date = new Date(year, month, day, hour, minute, second, ms);
        if (is0To99(year)) {
          date.setFullYear(year);
        }
      }
      return date;
    };
    function getDate(isoDate) {
      var matches = DATE.exec(isoDate);
      if (!matches) {
        return;
      }
      var year = parseInt(matches[1], 10);
      var isBC = !!matches[4];
      if (isBC) {
        year = bcYearToNegativeYear(year);
      }
      var month = parseInt(matches[2], 10) - 1;
      var day = matches[3];
      var date = new Date(year, month, day);
      if (is0To99(year)) {
        date.setFullYear(year);
      }
      return date;
    }
    function timeZoneOffset(isoDate) {
      if (isoDate.endsWith("+00")) {
        return 0;
      }
      var zone = TIME_ZONE.exec(isoDate.split(" ")[1]);
      if (!zone) return;
      var type = zone[1];
      if (type === "Z") {
        return 0;
      }
      var sign = type === "-" ? -1 : 1;
      var offset = parseInt(zone[2], 10) * 3600 + parseInt(zone[3] || 0, 10) * 60 + parseInt(zone[4] || 0, 10);
      return offset * sign * 1e3;
    }
    function bcYearToNegativeYear(year) {
      return -(year - 1);
    }
    function is0To99(num) {
      return num >= 0 && num < 100;
    }
  }
});

// node_modules/xtend/mutable.js
var require_mutable = __commonJS({
  "node_modules/xtend/mutable.js"(exports, module) {
    module.exports = extend;
    var hasOwnProperty = Object.prototype.hasOwnProperty;
    function extend(target) {
      for (var i = 1; i < arguments.length; i++) {
        var source = arguments[i];
        for (var key in source) {
          if (hasOwnProperty.call(source, key)) {
            target[key] = source[key];
          }
        }
      }
      return target;
    }
  }
});

// node_modules/postgres-interval/index.js
var require_postgres_interval = __commonJS({
  "node_modules/postgres-interval/index.js"(exports, module) {
    "use strict";
    var extend = require_mutable();
    module.exports = PostgresInterval;
    function PostgresInterval(raw) {
      if (!(this instanceof PostgresInterval)) {
        return new PostgresInterval(raw);
      }
      extend(this, parse(raw));
    }
    var properties = ["seconds", "minutes", "hours", "days", "months", "years"];
    PostgresInterval.prototype.toPostgres = function() {
      var filtered = properties.filter(this.hasOwnProperty, this);
      if (this.milliseconds && filtered.indexOf("seconds") < 0) {
        filtered.push("seconds");
      }
      if (filtered.length === 0) return "0";
      return filtered.map(function(property) {
        var value = this[property] || 0;
        if (property === "seconds" && this.milliseconds) {
          value = (value + this.milliseconds / 1e3).toFixed(6).replace(/\.?0+$/, "");
        }
        return value + " " + property;
      }, this).join(" ");
    };
    var propertiesISOEquivalent = {
      years: "Y",
      months: "M",
      days: "D",
      hours: "H",
      minutes: "M",
      seconds: "S"
    };
    var dateProperties = ["years", "months", "days"];
    var timeProperties = ["hours", "minutes", "seconds"];
    PostgresInterval.prototype.toISOString = PostgresInterval.prototype.toISO = function() {
      var datePart = dateProperties.map(buildProperty, this).join("");
      var timePart = timeProperties.map(buildProperty, this).join("");
      return "P" + datePart + "T" + timePart;
      function buildProperty(property) {
        var value = this[property] || 0;
        if (property === "seconds" && this.milliseconds) {
          value = (value + this.milliseconds / 1e3).toFixed(6).replace(/0+$/, "");
        }
        return value + propertiesISOEquivalent[property];
      }
    };
    var NUMBER = "([+-]?\\d+)";
    var YEAR = NUMBER + "\\s+years?";
    var MONTH = NUMBER + "\\s+mons?";
    var DAY = NUMBER + "\\s+days?";
    var TIME = "([+-])?([\\d]*):(\\d\\d):(\\d\\d)\\.?(\\d{1,6})?";
    var INTERVAL = new RegExp([YEAR, MONTH, DAY, TIME].map(function(regexString) {
      return "(" + regexString + ")?";
    }).join("\\s*"));
    var positions = {
      years: 2,
      months: 4,
      days: 6,
      hours: 9,
      minutes: 10,
      seconds: 11,
      milliseconds: 12
    };
    var negatives = ["hours", "minutes", "seconds", "milliseconds"];
    function parseMilliseconds(fraction) {
      var microseconds = fraction + "000000".slice(fraction.length);
      return parseInt(microseconds, 10) / 1e3;
    }
    function parse(interval) {
      if (!interval) return {};
      var matches = INTERVAL.exec(interval);
      var isNegative = matches[8] === "-";
      return Object.keys(positions).reduce(function(parsed, property) {
        var position = positions[property];
        var value = matches[position];
        if (!value) return parsed;
        value = property === "milliseconds" ? parseMilliseconds(value) : parseInt(value, 10);
        if (!value) return parsed;
        if (isNegative && ~negatives.indexOf(property)) {
          value *= -1;
        }
        parsed[property] = value;
        return parsed;
      }, {});
    }
  }
});

// node_modules/postgres-bytea/index.js
var require_postgres_bytea = __commonJS({
  "node_modules/postgres-bytea/index.js"(exports, module) {
    "use strict";
    var bufferFrom = Buffer.from || Buffer;
    module.exports = function parseBytea(input) {
      if (/^\\x/.test(input)) {
        return bufferFrom(input.substr(2), "hex");
      }
      var output = "";
      var i = 0;
      while (i < input.length) {
        if (input[i] !== "\\") {
          output += input[i];
          ++i;
        } else {
          if (/[0-7]{3}/.test(input.substr(i + 1, 3))) {
            output += String.fromCharCode(parseInt(input.substr(i + 1, 3), 8));
            i += 4;
          } else {
            var backslashes = 1;
            while (i + backslashes < input.length && input[i + backslashes] === "\\") {
              backslashes++;
            }
            for (var k = 0; k < Math.floor(backslashes / 2); ++k) {
              output += "\\";
            }
            i += Math.floor(backslashes / 2) * 2;
          }
        }
      }
      return bufferFrom(output, "binary");
    };
  }
});

// node_modules/pg-types/lib/textParsers.js
var require_textParsers = __commonJS({
  "node_modules/pg-types/lib/textParsers.js"(exports, module) {
    var array = require_postgres_array();
    var arrayParser = require_arrayParser();
    var parseDate = require_postgres_date();
    var parseInterval = require_postgres_interval();
    var parseByteA = require_postgres_bytea();
    function allowNull(fn) {
      return function nullAllowed(value) {
        if (value === null) return value;
        return fn(value);
      };
    }
    function parseBool(value) {
      if (value === null) return value;
      return value === "TRUE" || value === "t" || value === "true" || value === "y" || value === "yes" || value === "on" || value === "1";
    }
    function parseBoolArray(value) {
      if (!value) return null;
      return array.parse(value, parseBool);
    }
    function parseBaseTenInt(string) {
      return parseInt(string, 10);
    }
    function parseIntegerArray(value) {
      if (!value) return null;
      return array.parse(value, allowNull(parseBaseTenInt));
    }
    function parseBigIntegerArray(value) {
      if (!value) return null;
      return array.parse(value, allowNull(function(entry) {
        return parseBigInteger(entry).trim();
      }));
    }
    var parsePointArray = function(value) {
      if (!value) {
        return null;
      }
      var p = arrayParser.create(value, function(entry) {
        if (entry !== null) {
          entry = parsePoint(entry);
        }
        return entry;
      });
      return p.parse();
    };
    var parseFloatArray = function(value) {
      if (!value) {
        return null;
      }
      var p = arrayParser.create(value, function(entry) {
        if (entry !== null) {
          entry = parseFloat(entry);
        }
        return entry;
      });
      return p.parse();
    };
    var parseStringArray = function(value) {
      if (!value) {
        return null;
      }
      var p = arrayParser.create(value);
      return p.parse();
    };
    var parseDateArray = function(value) {
      if (!value) {
        return null;
      }
      var p = arrayParser.create(value, function(entry) {
        if (entry !== null) {
          entry = parseDate(entry);
        }
        return entry;
      });
      return p.parse();
    };
    var parseIntervalArray = function(value) {
      if (!value) {
        return null;
      }
      var p = arrayParser.create(value, function(entry) {
        if (entry !== null) {
          entry = parseInterval(entry);
        }
        return entry;
      });
      return p.parse();
    };
    var parseByteAArray = function(value) {
      if (!value) {
        return null;
      }
      return array.parse(value, allowNull(parseByteA));
    };
    var parseInteger = function(value) {
      return parseInt(value, 10);
    };
    var parseBigInteger = function(value) {
      var valStr = String(value);
      if (/^\d+$/.test(valStr)) {
        return valStr;
      }
      return value;
    };
    var parseJsonArray = function(value) {
      if (!value) {
        return null;
      }
      return array.parse(value, allowNull(JSON.parse));
    };
    var parsePoint = function(value) {
      if (value[0] !== "(") {
        return null;
      }
      value = value.substring(1, value.length - 1).split(",");
      return {
        x: parseFloat(value[0]),
        y: parseFloat(value[1])
      };
    };
    var parseCircle = function(value) {
      if (value[0] !== "<" && value[1] !== "(") {
        return null;
      }
      var point = "(";
      var radius = "";
      var pointParsed = false;
      for (var i = 2; i < value.length - 1; i++) {
        if (!pointParsed) {
          point += value[i];
        }
        if (value[i] === ")") {
          pointParsed = true;
          continue;
        } else if (!pointParsed) {
          continue;
        }
        if (value[i] === ",") {
          continue;
        }
        radius += value[i];
      }
      var result = parsePoint(point);
      result.radius = parseFloat(radius);
      return result;
    };
    var init2 = function(register) {
      register(20, parseBigInteger);
      register(21, parseInteger);
      register(23, parseInteger);
      register(26, parseInteger);
      register(700, parseFloat);
      register(701, parseFloat);
      register(16, parseBool);
      register(1082, parseDate);
      register(1114, parseDate);
      register(1184, parseDate);
      register(600, parsePoint);
      register(651, parseStringArray);
      register(718, parseCircle);
      register(1e3, parseBoolArray);
      register(1001, parseByteAArray);
      register(1005, parseIntegerArray);
      register(1007, parseIntegerArray);
      register(1028, parseIntegerArray);
      register(1016, parseBigIntegerArray);
      register(1017, parsePointArray);
      register(1021, parseFloatArray);
      register(1022, parseFloatArray);
      register(1231, parseFloatArray);
      register(1014, parseStringArray);
      register(1015, parseStringArray);
      register(1008, parseStringArray);
      register(1009, parseStringArray);
      register(1040, parseStringArray);
      register(1041, parseStringArray);
      register(1115, parseDateArray);
      register(1182, parseDateArray);
      register(1185, parseDateArray);
      register(1186, parseInterval);
      register(1187, parseIntervalArray);
      register(17, parseByteA);
      register(114, JSON.parse.bind(JSON));
      register(3802, JSON.parse.bind(JSON));
      register(199, parseJsonArray);
      register(3807, parseJsonArray);
      register(3907, parseStringArray);
      register(2951, parseStringArray);
      register(791, parseStringArray);
      register(1183, parseStringArray);
      register(1270, parseStringArray);
    };
    module.exports = {
      init: init2
    };
  }
});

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
function parseDuration(label2, text) {
  const match = /^(\d{1,9}(?:\.\d+)?)(ms|s|m|h|d)$/.exec(String(text).trim());
  if (!match) {
    throw usageError(
      `${label2} must be a number with a unit, such as 5s, 30m, 6h or 2d, not ${showValue(text)}.`
    );
  }
  return Math.ceil(Number(match[1]) * UNITS[match[2]]);
}
function parseTimeout(label2, text) {
  const timeout = parseDuration(label2, text);
  if (timeout < 1 || timeout > UNITS.h) throw usageError(`${label2} must be from 1ms to 1h.`);
  return timeout;
}
function showDuration(ms) {
  const [unit, size] = Object.entries(UNITS).find(([, size2]) => ms >= size2) ?? ["s", 1e3];
  return `${Math.max(0, Math.floor(ms / size))}${unit}`;
}

// src/postgres/pg-internals.ts
var internals = (client) => client;
function socketOf(client) {
  return client.connection.stream;
}
function announcedPid(client) {
  return internals(client).processID;
}
function isBusy(client) {
  return !internals(client).readyForQuery;
}
function isBroken(client) {
  return !internals(client)._queryable || socketOf(client).destroyed;
}
function ignoreDefaults(client, options) {
  Object.assign(internals(client).connectionParameters, {
    options,
    replication: void 0,
    statement_timeout: false,
    lock_timeout: false,
    idle_in_transaction_session_timeout: false,
    query_timeout: false
  });
}
function canBindChannel(client) {
  return internals(client).enableChannelBinding === true;
}
function onSaslOffer(client, listener) {
  client.connection.on(
    "authenticationSASL",
    ({ mechanisms }) => listener(mechanisms)
  );
}
function onAnswer(client, listener) {
  client.connection.prependListener(
    "readyForQuery",
    ({ status }) => listener(status !== "I")
  );
}
function onCommand(client, listener) {
  client.connection.on("commandComplete", ({ text }) => listener(text));
}
function onNotice(client, listener) {
  client.connection.on("notice", listener);
}
function forgetPreparedStatements(client) {
  Object.assign(client.connection, { parsedStatements: {}, submittedNamedStatements: {} });
}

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

// src/postgres/target.ts
import { existsSync } from "node:fs";
import { isIPv6 } from "node:net";
import { userInfo } from "node:os";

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
function findTarget(url, env = realEnv()) {
  if (url !== void 0) return parseTarget(url, env);
  if (env.DATABASE_URL?.trim()) return parseTarget(env.DATABASE_URL, env);
  const byUser = env.DATABASE_URL === void 0 && env.RUNNER_OS !== "Windows" ? ["PGUSER"] : [];
  if (["PGHOST", "PGPORT", "PGDATABASE", ...byUser, ...REFUSED_ENV].some((name) => env[name])) {
    return resolve({}, env);
  }
  throw usageError("No database given. Pass its URL, or set DATABASE_URL or the PG* variables.");
}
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
  const { port = "5432", user = userInfo().username, host = defaultHost(port) } = params;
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
  if (key === "host" && !/^\/|^[\p{L}\p{N}_.-]+$/u.test(value) && !isIPv6(value)) {
    throw usageError(`${source} is not a host name, an IP address or the folder of a socket.`);
  }
  return value;
}
function defaultHost(port) {
  const folders = ["/var/run/postgresql", "/tmp"];
  return folders.find((folder) => existsSync(`${folder}/.s.PGSQL.${port}`)) ?? "localhost";
}
function describeTarget({ user, host, port, dbname }) {
  return printable(`${user}@${host}:${port}/${dbname}`);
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
function psqlCommand(target) {
  const open = Object.entries(target).filter(([key]) => Object.hasOwn(SUPPORTED, key) && !key.endsWith("password")).map(([key, value]) => [
    key,
    key === "sslmode" && value === "no-verify" ? "require" : value
  ]);
  return `psql '${formatUri(Object.fromEntries(open))}'`;
}

// src/postgres/sql.ts
import pg from "pg";

// src/postgres/type-parsers.ts
var import_textParsers = __toESM(require_textParsers(), 1);
var parsers = /* @__PURE__ */ new Map();
var { init } = import_textParsers.default;
init((oid, parser) => parsers.set(oid, parser));
var types = { getTypeParser: (oid) => parsers.get(oid) ?? String };
function ownQuery(text) {
  return { text, types };
}

// src/postgres/sql.ts
var ident = pg.escapeIdentifier;
var literal = pg.escapeLiteral;
function textArray(values) {
  return `array[${values.map(literal).join(",")}]::text[]`;
}
function oidArray(oids) {
  return `'{${[...oids].join(",")}}'::oid[]`;
}
async function rows(client, sql) {
  const answer = client instanceof pg.Client ? client.query(ownQuery(sql)) : client.query(sql);
  const results = [await answer].flat();
  return results.findLast((result) => result.fields.length > 0)?.rows ?? [];
}
async function oneRow(client, sql) {
  const [row] = await rows(client, sql);
  if (!row) throw new Error("A catalog query returned no row.");
  return row;
}
var BEGIN = `begin isolation level read committed;
  set local search_path = pg_catalog; set local jit = off; set local client_min_messages = warning;`;
function chunks(items, size) {
  return Array.from(
    { length: Math.ceil(items.length / size) },
    (_, i) => items.slice(i * size, (i + 1) * size)
  );
}
async function majorVersion(client) {
  const sql = `select current_setting('server_version_num')::int / 10000 as major`;
  return (await oneRow(client, sql)).major;
}

// src/postgres/names.ts
import { createHash, randomInt } from "node:crypto";
var DEFAULT_BASE = "test_";
var EXTENSIONS_SCHEMA = "extensions";
var MAX_NAME_BYTES = 63;
var RUN_PART_BYTES = 20;
function randomId(length) {
  return Array.from({ length }, () => randomInt(36).toString(36)).join("");
}
function digest(text, length) {
  return createHash("sha256").update(text).digest("hex").slice(0, length);
}
function isProtected(name) {
  return ["public", "information_schema", EXTENSIONS_SCHEMA].includes(name) || name.startsWith("pg_");
}
function checkPlainPrefix(label2, prefix, maxBytes) {
  const shown = `${label2} ${showValue(prefix)}`;
  if (!/^[a-z_][a-z0-9_]*$/.test(prefix) || prefix.startsWith("pg_")) {
    throw usageError(
      `${shown} must be lower-case letters, digits and _, and not start with a digit or pg_.`
    );
  }
  if (prefix.length > maxBytes) {
    throw usageError(
      `${shown} is ${prefix.length} bytes long; at most ${maxBytes} leave room in PostgreSQL's ${MAX_NAME_BYTES}-byte names.`
    );
  }
  return prefix;
}
function timeDigits(time) {
  return time.toISOString().replace(/\D/g, "").slice(2, 14);
}
function newRunPrefix(base) {
  return `${base}${timeDigits(/* @__PURE__ */ new Date())}_${randomId(6)}_`;
}
function runsOf(name) {
  return [...name.matchAll(/(?=((\d{12})_[a-z0-9]{6}_))/g)].flatMap((match) => {
    const digits = match[2];
    const time = new Date(digits.replace(/(..)(..)(..)(..)(..)(..)/, "20$1-$2-$3T$4:$5:$6Z"));
    if (Number.isNaN(time.getTime()) || timeDigits(time) !== digits) return [];
    return [{ prefix: name.slice(0, match.index + RUN_PART_BYTES), startedAt: time.getTime() }];
  });
}
var LIBRARY_PART_BYTES = 23;
var workerPart = (id) => `${id.toLowerCase().replace(/\W/g, "").slice(0, 6)}_${digest(id, 11)}`;
var libraryName = {
  held: (prefix, id) => `${prefix}sj1h_${id}`,
  idle: (prefix, setup, id) => `${prefix}sj1i_${setup}${id}`,
  spent: (prefix) => `${prefix}sj1x_${randomId(8)}`,
  worker: (prefix, id) => `${prefix}sj1w_${workerPart(id)}`,
  /** Holds the reset's functions and snapshots. Named as a spent schema, which no release calls a leak. */
  reset: (prefix, hash) => `${prefix}sj1x_reset1_${hash}`
};
var LIBRARY_MARK = "sj1[hiwx]_";
function isLeak(name) {
  return !/sj1[iwx]_[a-z0-9_]{8,18}$/.test(name);
}
var KEY_LENGTH = 10;
function baseOf(prefix) {
  return runsOf(prefix).at(-1)?.prefix === prefix ? prefix.slice(0, -RUN_PART_BYTES) : prefix;
}
function keptKeyOf(name) {
  return /sd1c_[0-9a-f]{8}([0-9a-f]{10})$/.exec(name)?.[1];
}
var databaseName = {
  template: (prefix, key) => `${prefix}sd1t_${key}`,
  /** A copy of a template that outlives its run, and so has only the base of the run's prefix. */
  kept: (prefix, project, key) => `${baseOf(prefix)}sd1c_${project.slice(0, 8)}${key.slice(0, KEY_LENGTH)}`,
  /** A template that is not complete yet. */
  building: (prefix) => `${prefix}sd1b_${randomId(8)}_test`,
  /** The clone that a run's `DATABASE_URL` names. */
  run: (prefix) => `${prefix}sd1r_run_test`,
  /** Release 1.1 knows a leak only by a mark before the last word, so the mark comes twice. */
  held: (prefix, id) => `${prefix}sd1h_${id}_sd1h_test`,
  idle: (prefix, key, id) => `${prefix}sd1i_${key}${id}`,
  spent: (prefix) => `${prefix}sd1x_${randomId(8)}`,
  worker: (prefix, id) => `${prefix}sd1w_${digest(id, 13)}_test`
};
var formerDatabaseName = {
  run: (prefix) => `${prefix}sd1r_run`,
  worker: (prefix, id) => `${prefix}sd1w_${workerPart(id)}`
};
function runCloneNames(prefix) {
  return [databaseName.run(prefix), formerDatabaseName.run(prefix)];
}
function databaseState(name) {
  if (keptKeyOf(name)) return "expected";
  if (/sd1(?:[tbiwx]_[a-z0-9_]{8,18}|r_run(?:_test)?)$/.test(name)) return "expected";
  return /sd1h_[a-z0-9]+$/.test(name) ? "held" : void 0;
}
function markedRun(name) {
  const mark2 = name.search(/(?:sj1[hiwx]|sd1[tbhiwx])_[a-z0-9_]{8}|sd1r_run/);
  return mark2 < 0 ? void 0 : runsOf(name.slice(0, mark2)).at(-1)?.prefix;
}
function currentRunPrefix() {
  return process.env.TEST_SCHEMA_PREFIX || void 0;
}

// src/support/options.ts
function wholeNumber(label2, value, min, max) {
  const number = typeof value === "string" && /^\d+$/.test(value.trim()) ? Number(value) : value;
  if (typeof number === "number" && Number.isInteger(number) && number >= min && number <= max) {
    return number;
  }
  throw usageError(
    `${label2} must be a whole number from ${min} to ${max}, not ${showValue(value)}.`
  );
}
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

// src/postgres/comments.ts
var mark = (key) => `schema-janitor:v1 ${key}=`;
function readNote(comment, key) {
  const line = comment?.split("\n").find((text) => text.startsWith(mark(key)));
  try {
    return line === void 0 ? void 0 : JSON.parse(line.slice(mark(key).length));
  } catch {
    return void 0;
  }
}
function withNote(comment, key, value) {
  const others = comment?.split("\n").filter((text) => !text.startsWith(mark(key))) ?? [];
  return [...others, mark(key) + JSON.stringify(value)].join("\n");
}

// src/postgres/sqlstate.ts
import pg2 from "pg";
var SQLSTATE = {
  queryCanceled: "57014",
  lockNotAvailable: "55P03",
  objectInUse: "55006",
  deadlock: "40P01",
  outOfSharedMemory: "53200",
  noSuchDatabase: "3D000",
  duplicateDatabase: "42P04",
  noSuchSchema: "3F000",
  duplicateSchema: "42P06",
  uniqueViolation: "23505",
  insufficientPrivilege: "42501",
  // "tuple concurrently updated" and "cache lookup failed": another client changed the catalog.
  catalogRace: "XX000"
};
function sqlState(error2) {
  return error2 instanceof pg2.DatabaseError ? error2.code : void 0;
}

// src/janitor/age.ts
var STAMP = "first-seen";
var LAST_USE = "last-use";
function timeIn(comment, key) {
  const note = readNote(comment, key);
  return typeof note === "string" && Date.parse(note) || void 0;
}
function lastUseOf({ name, comment }) {
  return keptKeyOf(name) ? timeIn(comment, LAST_USE) : void 0;
}
function bornAt({ name, comment }) {
  return lastUseOf({ name, comment }) ?? runsOf(name).at(-1)?.startedAt ?? timeIn(comment, STAMP);
}
async function stampAgeless(server, { kind, found, ledger }, now) {
  const ageless = found.filter((entry) => {
    const outcome = ledger.outcomes.get(entry.oid);
    const isYoung = typeof outcome === "object" && outcome.reason === "young";
    return isYoung && entry.owned && bornAt(entry) === void 0;
  });
  const notes = [];
  for (const { name, comment } of ageless) {
    const stamped = withNote(comment, STAMP, new Date(now).toISOString());
    try {
      await server.query(`set local lock_timeout = '50ms'; set local synchronous_commit = off;
        comment on ${kind} ${ident(name)} is ${literal(stamped)}`);
    } catch (error2) {
      if (!sqlState(error2)) throw error2;
      notes.push(`Could not stamp ${showName(name)}: ${printable(messageOf(error2))}.`);
    }
  }
  return notes;
}

// src/postgres/databases.ts
function listDatabases(server, condition) {
  return rows(
    server,
    `select oid, datname as name, pg_catalog.pg_get_userbyid(datdba) as owner,
       pg_catalog.pg_has_role(datdba, 'usage') as owned,
       pg_catalog.shobj_description(oid, 'pg_database') as comment,
       datallowconn as "allowsConnections", datistemplate as "isTemplate"
     from pg_catalog.pg_database where ${condition} order by datname`
  );
}
async function findDatabase(server, name) {
  return (await listDatabases(server, `datname = ${literal(name)}`))[0];
}

// src/janitor/kept.ts
var KEPT = "kept";
var hasMark = `${literal(withNote(null, KEPT, true))} = any(string_to_array(description, chr(10)))`;
var KEPT_SCHEMAS = `select nspname::text from pg_namespace n, lateral (
  select from pg_description where objoid = n.oid and classoid = n.tableoid and ${hasMark} offset 0) d
  order by 1`;
async function commentOf(server, kind, name) {
  if (kind === "database") return (await findDatabase(server, name))?.comment ?? null;
  const sql = `${BEGIN} select obj_description(to_regnamespace(${literal(ident(name))}), 'pg_namespace') as comment; commit`;
  return (await oneRow(server, sql)).comment;
}
async function wasKept(server, kind, name) {
  return isKept({ comment: await commentOf(server, kind, name) });
}
async function markKept(server, kind, name) {
  const comment = await commentOf(server, kind, name);
  await server.query(`set local lock_timeout = '5s';
    comment on ${kind} ${ident(name)} is ${literal(withNote(comment, KEPT, true))}`);
}
function isKept({ comment }) {
  return readNote(comment, KEPT) === true;
}
async function findKept(server) {
  const schemas = await rows(
    server,
    `select current_database() as database, nspname as schema from (${KEPT_SCHEMAS}) kept`
  );
  const databases = (await listDatabases(server, "true")).filter(isKept);
  return [...schemas, ...databases.map(({ name }) => ({ database: name, schema: void 0 }))];
}

// src/janitor/ledger.ts
var Ledger = class {
  constructor(matched, known) {
    this.matched = matched;
    this.outcomes = new Map(known);
  }
  matched;
  outcomes;
  transactions = 0;
  onChange = () => {
  };
  get unsettled() {
    return this.matched.size - this.outcomes.size;
  }
  settle(entries, outcome) {
    for (const { oid } of entries) this.outcomes.set(oid, outcome);
    this.onChange();
  }
  /** Gives everything that has no outcome yet this one. */
  abandon(stay) {
    for (const oid of this.matched) if (!this.outcomes.has(oid)) this.outcomes.set(oid, stay);
  }
};

// src/janitor/report.ts
function isSpared(outcome) {
  return typeof outcome === "object" && ["live", "young", "excluded", "kept", "other-role", "unproven"].includes(outcome.reason);
}
function sectionsOf(report) {
  const section = (kind, tally2) => ({
    ...tally2,
    kind,
    spared: tally2.spared.map((entry) => ({ ...entry, name: entry[kind] })),
    failed: tally2.failed.map((entry) => ({ ...entry, name: entry[kind] }))
  });
  const { databases } = report;
  return [section("schema", report), ...databases ? [section("database", databases)] : []];
}

// src/postgres/connect.ts
import pg3 from "pg";

// src/support/own-socket.ts
var OWN_SOCKET = /* @__PURE__ */ Symbol.for("schema-janitor.socket");

// src/postgres/credentials.ts
import { existsSync as existsSync2, readFileSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
var WINDOWS = process.platform === "win32";
function configFile(name) {
  return WINDOWS ? join(process.env.APPDATA ?? "", "postgresql", name) : join(homedir(), ".postgresql", name);
}
function passwordFor(target) {
  if (target.password) return target.password;
  const file = target.passfile ?? (WINDOWS ? configFile("pgpass.conf") : join(homedir(), ".pgpass"));
  const missing = "the server asks for a password, and none is in the URL, PGPASSWORD or";
  if (!existsSync2(file)) throw new Error(`${missing} ${file}`);
  if (!WINDOWS && statSync(file).mode & 63) {
    throw new Error(`${file} is ignored because others can read it; run chmod 600 on it`);
  }
  const hosts = target.host.startsWith("/") ? [target.host, "localhost"] : [target.host];
  const wanted = [hosts, [target.port], [target.dbname], [target.user]];
  const unescape = (field) => field.replace(/\\(.)/g, "$1");
  for (const line of readFileSync(file, "utf8").split(/\r?\n/)) {
    const fields = [...`${line}:`.matchAll(/((?:[^:\\]|\\.)*):/g)].map((match) => match[1]);
    if (line.startsWith("#") || fields.length < 5) continue;
    if (wanted.every((values, i) => fields[i] === "*" || values.includes(unescape(fields[i])))) {
      return unescape(fields[4]);
    }
  }
  throw new Error(`${missing} ${file}`);
}
function passwordLine({ host, port, user, password = "" }) {
  const escape = (field) => field.replace(/[:\\]/g, "\\$&");
  return `${[host, port, "*", user, password].map(escape).join(":")}
`;
}
function sslMode(target) {
  if (target.host.startsWith("/")) return "disable";
  return target.sslmode ?? (target.sslrootcert === "system" ? "verify-full" : "prefer");
}
function tlsOptions(target) {
  const read = (param, fallback) => {
    const file = target[param] ?? configFile(fallback);
    if (existsSync2(file)) return readFileSync(file);
    if (target[param]) throw usageError(`The ${param} file ${file} does not exist.`);
    return void 0;
  };
  const mode = sslMode(target);
  const system = target.sslrootcert === "system";
  const ca = system || mode === "no-verify" ? void 0 : read("sslrootcert", "root.crt");
  if (mode === "verify-ca" && !ca) throw usageError("sslmode=verify-ca needs an sslrootcert file.");
  return {
    ca,
    cert: read("sslcert", "postgresql.crt"),
    key: read("sslkey", "postgresql.key"),
    passphrase: target.sslpassword,
    host: target.host,
    minVersion: target.ssl_min_protocol_version,
    maxVersion: target.ssl_max_protocol_version,
    rejectUnauthorized: mode === "verify-full" || system || ca !== void 0,
    ...mode === "verify-full" || system ? {} : { checkServerIdentity: () => void 0 }
  };
}

// src/postgres/connect.ts
var CONNECT_TIMEOUT_SECONDS = 10;
var NO_TLS = "The server does not support SSL connections";
async function connect(target, application) {
  const mode = sslMode(target);
  const orders = {
    disable: [false],
    allow: [false, true],
    prefer: [true, false]
  };
  const timeout = (Number(target.connect_timeout) || CONNECT_TIMEOUT_SECONDS) * 1e3;
  const deadline = Date.now() + timeout;
  let failure;
  for (const tls of orders[mode] ?? [true]) {
    try {
      return await attempt(target, application, tls, Math.max(1, deadline - Date.now()));
    } catch (error2) {
      if (error2 instanceof SchemaJanitorError) throw error2;
      const noTls = messageOf(error2) === NO_TLS;
      if (!noTls || !failure) failure = error2;
      const handshake = tls && !sqlState(error2) && /ssl|tls|certificate/i.test(messageOf(error2));
      if (!handshake && sqlState(error2) !== "28000") break;
    }
  }
  const reason = messageOf(failure).replace(
    "timeout expired",
    `no answer in ${showDuration(timeout)}`
  );
  throw new SchemaJanitorError(
    "connection",
    `Could not connect to ${describeTarget(target)}: ${printable(reason)}.`,
    { cause: failure }
  );
}
async function attempt(target, application, tls, timeout) {
  let bound = false;
  const checkBinding = () => {
    if (target.channel_binding === "require" && !bound) {
      const lacking = !tls || canBindChannel(client) ? "the server" : "pg before 8.14";
      throw new Error(`channel_binding=require, but ${lacking} does not offer it`);
    }
  };
  const client = new pg3.Client({
    host: target.host,
    port: Number(target.port),
    user: target.user,
    database: target.dbname,
    password: () => (checkBinding(), passwordFor(target)),
    ssl: tls && tlsOptions(target),
    sslnegotiation: tls && target.sslnegotiation === "direct" ? "direct" : "postgres",
    enableChannelBinding: tls && target.channel_binding !== "disable",
    application_name: application,
    connectionTimeoutMillis: timeout,
    keepAlive: true,
    keepAliveInitialDelayMillis: 1e4
  });
  ignoreDefaults(client, target.options);
  Object.assign(socketOf(client), { [OWN_SOCKET]: true });
  client.on("error", () => {
  });
  onSaslOffer(client, (mechanisms) => {
    bound = canBindChannel(client) && mechanisms.includes("SCRAM-SHA-256-PLUS");
  });
  try {
    await client.connect();
    checkBinding();
    return client;
  } catch (error2) {
    socketOf(client).destroy();
    throw error2;
  }
}
async function disconnect(client) {
  const timer = setTimeout(() => socketOf(client).destroy(), 1e3);
  await client.end().catch(() => {
  });
  clearTimeout(timer);
}
var NoAnswerError = class extends Error {
};
function bounded(client, timeout) {
  return {
    async query(sql) {
      const timer = setTimeout(() => {
        socketOf(client).destroy(
          new NoAnswerError(`no answer from the server in ${showDuration(timeout)}`)
        );
      }, timeout);
      try {
        return await client.query(ownQuery(sql));
      } finally {
        clearTimeout(timer);
      }
    }
  };
}
function isConnectionLoss(error2) {
  const state = sqlState(error2);
  if (state) return /^(08|57P|25P03|25P04)/.test(state);
  if (error2 instanceof NoAnswerError) return true;
  if (error2 instanceof SchemaJanitorError) return error2.code === "connection";
  return /connection|socket|ECONN|EPIPE|ETIMEDOUT|not queryable/i.test(messageOf(error2));
}
function wasCut(error2) {
  return isConnectionLoss(error2) && !(error2 instanceof NoAnswerError);
}

// src/janitor/session.ts
import { setTimeout as sleep } from "node:timers/promises";
var JANITOR_APPLICATION = "schema-janitor sweep";
var MAX_ATTEMPTS = 5;
var ANSWER_TIMEOUT = 6e4;
var RECONNECT_WINDOW = 15e3;
var Session = class {
  constructor(target, signal) {
    this.target = target;
    this.signal = signal;
  }
  target;
  signal;
  client;
  connectedAt = 0;
  /** Set once reconnecting has failed, so that the window is waited out only once. */
  lost;
  queue = Promise.resolve();
  /** Never retried: the caller knows what a lost connection means for its transaction. */
  async query(sql, timeout = ANSWER_TIMEOUT) {
    const client = await this.open();
    try {
      return await bounded(client, timeout).query(sql);
    } catch (error2) {
      if (isConnectionLoss(error2)) await this.close();
      if (error2 instanceof NoAnswerError) this.lost = error2;
      throw error2;
    }
  }
  async rollback() {
    if (this.client) await this.query("rollback").catch(() => {
    });
  }
  /** Runs each query in its own transaction, in turn, and again if it is cut off. */
  retrying = {
    query: (sql) => {
      const result = this.queue.then(() => this.retry(sql));
      this.queue = result.catch(() => {
      });
      return result;
    }
  };
  async retry(sql) {
    for (let attempt2 = 1; ; attempt2++) {
      try {
        return await this.query(`${BEGIN} set local statement_timeout = '50s'; ${sql}; commit`);
      } catch (error2) {
        await this.rollback();
        const passing = isConnectionLoss(error2) || sqlState(error2) === SQLSTATE.catalogRace;
        if (!passing || !this.connectedAt || attempt2 === MAX_ATTEMPTS) throw error2;
      }
    }
  }
  async open() {
    const deadline = this.connectedAt ? Date.now() + RECONNECT_WINDOW : 0;
    while (!this.client) {
      if (this.lost) throw this.lost;
      try {
        this.client = await connect(this.target, JANITOR_APPLICATION);
        this.connectedAt = Date.now();
      } catch (error2) {
        if (Date.now() > deadline || this.signal?.aborted) this.lost = error2;
        else await sleep(200);
      }
    }
    return this.client;
  }
  async close() {
    const { client } = this;
    this.client = void 0;
    if (client) await disconnect(client);
  }
  [Symbol.asyncDispose]() {
    return this.close();
  }
};
async function shareOut(jobs, queue, signal, work) {
  const openFirst = jobs.toSorted((a, b) => Number(!a.client) - Number(!b.client));
  let failure;
  const results = await Promise.allSettled(
    openFirst.slice(0, queue.length).map(async (session) => {
      try {
        await session.open();
      } catch (error2) {
        failure = { error: error2 };
        return;
      }
      while (queue.length > 0 && !signal?.aborted) await work(session, queue.pop());
    })
  );
  for (const result of results) if (result.status === "rejected") throw result.reason;
  if (failure && queue.length > 0 && !signal?.aborted) throw failure.error;
}
function isAccident(error2) {
  const state = sqlState(error2);
  return isConnectionLoss(error2) || state === SQLSTATE.deadlock || state === SQLSTATE.catalogRace;
}

// src/janitor/databases/contents.ts
function isGone(error2) {
  return sqlState(error2.cause) === SQLSTATE.noSuchDatabase;
}
function contentsReader(target, { jobs, signal, terminate: terminate2 }, { pooled }) {
  const known = /* @__PURE__ */ new Map();
  return async (databases) => {
    if (pooled && terminate2 === "none") return known;
    const queue = databases.filter(
      ({ oid, allowsConnections }) => allowsConnections && !known.has(oid)
    );
    const visit = async () => {
      for (let next = queue.pop(); next && !signal?.aborted; next = queue.pop()) {
        known.set(next.oid, await readContents(target, next.name));
      }
    };
    await Promise.all(Array.from({ length: jobs }, visit));
    return known;
  };
}
async function readContents(target, dbname) {
  var _stack = [];
  try {
    const session = __using(_stack, new Session({ ...target, dbname }), true);
    try {
      return await oneRow(
        session,
        `set local search_path = pg_catalog; set local statement_timeout = '5s';
       select exists (
           select from pg_proc where proname = 'reset'
             and pronamespace = (select oid from pg_namespace where nspname = 'schema_janitor')
         ) as "isClone", array(${KEPT_SCHEMAS}) as "keptSchemas"`
      );
    } catch (error2) {
      const wasDropped = isGone(error2) || session.connectedAt > 0 && isConnectionLoss(error2);
      return wasDropped ? { isClone: false, keptSchemas: [], isGone: true } : void 0;
    }
  } catch (_) {
    var _error = _, _hasError = true;
  } finally {
    var _promise = __callDispose(_stack, _error, _hasError);
    _promise && await _promise;
  }
}

// src/janitor/databases/drop-all.ts
import { setTimeout as sleep3 } from "node:timers/promises";

// src/postgres/backends.ts
var MOST_NAMED = 10;
var BACKEND_COLUMNS = `pid, application_name as application, usename as role, state,
  coalesce(usename = session_user, false) as "ownRole"`;
function findBackends(server, condition) {
  return rows(
    server,
    `select ${BACKEND_COLUMNS} from pg_catalog.pg_stat_activity
     where usesysid is not null and ${condition} order by pid`
  );
}
function describeBackend({ pid, application, role, state }) {
  if (pid === 0) return "a prepared transaction (see pg_prepared_xacts)";
  const facts = [
    application && `application "${application}"`,
    role ? `role ${role}` : "a server process",
    state
  ];
  return printable(`PID ${pid} (${facts.filter(Boolean).join(", ")})`);
}
function describeBackends(backends) {
  const more = backends.length - MOST_NAMED;
  const named = backends.slice(0, MOST_NAMED).map(describeBackend).join(", ");
  return more > 0 ? `${named} and ${more} more` : named;
}

// src/janitor/blockers.ts
function isJanitor(backend) {
  return backend.application === JANITOR_APPLICATION;
}
function describeBlocked(blockers, { terminate: terminate2 }, refusal) {
  if (blockers.length === 0) return "A lock on it was not granted in time.";
  let advice = terminate2 === "none" ? "End it, or pass --terminate." : "Sweep again later.";
  if (refusal) advice = `It could not be terminated: ${refusal}.`;
  return `Blocked by ${describeBackends(blockers)}. ${advice}`;
}

// src/janitor/leases.ts
import { setTimeout as sleep2 } from "node:timers/promises";

// src/postgres/advisory-keys.ts
var LOCK_CLASS = {
  lease: 1397358849,
  extensions: 1397358850,
  worker: 1397358851,
  template: 1397358852,
  reset: 1397358853
};
function lockId(name) {
  return parseInt(digest(name, 8), 16) >>> 1;
}
function lockKey(purpose, name) {
  return `${LOCK_CLASS[purpose]}, ${lockId(name)}`;
}

// src/janitor/leases.ts
var GRACE = { reconnect: 250, restart: 2e3 };
var RECENT_START = 6e4;
function guardingRuns(name, prefixes) {
  const isGiven = (run) => prefixes.some((prefix) => {
    const at = name.indexOf(prefix);
    const end = run.prefix.length;
    return at >= 0 && at <= end - RUN_PART_BYTES && at + prefix.length >= end;
  });
  return runsOf(name).filter((run) => !isGiven(run));
}
async function readLeases(server) {
  const held = await rows(
    server,
    `select objid, database from pg_locks
     where locktype = 'advisory' and classid = ${LOCK_CLASS.lease} and objsubid = 2`
  );
  const ids = new Set(held.map((row) => row.objid));
  const databases = new Set(held.map((row) => row.database));
  const isHeld = (prefix) => prefix.length > RUN_PART_BYTES && (ids.has(lockId(prefix)) || isHeld(prefix.slice(1)));
  return {
    isLive: (run) => ids.size > 0 && isHeld(run.prefix),
    isHeldIn: (oid) => databases.has(oid)
  };
}
function isPooled(session, facts) {
  return session.client !== void 0 && announcedPid(session.client) !== facts.pid;
}
async function awaitGrace(session, facts, runs) {
  if (runs.length === 0) return;
  const restarted = facts.now - facts.startedAt < RECENT_START && runs.some((run) => run.startedAt + 1e3 < facts.startedAt);
  const reconnected = session.connectedAt > facts.readAt;
  const grace = restarted || reconnected ? GRACE.restart : GRACE.reconnect;
  const wait = Math.max(session.connectedAt, facts.readAt) + grace - Date.now();
  if (wait > 0) await sleep2(wait);
}

// src/janitor/prepared.ts
function preparedIn(server, database) {
  return gidsWhere(server, `database = ${literal(database)}`);
}
async function rollBackInDatabase({ target, inspector, settings }, { name, allowsConnections }, gids) {
  const allow = (value) => inspector.retrying.query(
    `set local lock_timeout = '5s'; alter database ${ident(name)} allow_connections ${value}`
  );
  if (!allowsConnections) await allow(true);
  try {
    var _stack = [];
    try {
      const inside = __using(_stack, new Session({ ...target, dbname: name }), true);
      await rollBack(inside, gids, settings.onNote);
    } catch (_) {
      var _error = _, _hasError = true;
    } finally {
      var _promise = __callDispose(_stack, _error, _hasError);
      _promise && await _promise;
    }
  } finally {
    if (!allowsConnections) await allow(false);
  }
}
async function rollBackInSchemas({ inspector, settings }, schemas) {
  const gids = await gidsWhere(
    inspector.retrying,
    `database = current_database() ${settings.terminate === "all" ? "" : "and owner = session_user"}
     and (select bool_and(n.oid = any(${oidArray(schemas)}))
       from pg_locks own join pg_locks held using (virtualtransaction)
         left join pg_class c on c.oid = held.relation
         join pg_namespace n on n.oid = case held.classid when n.tableoid then held.objid else relnamespace end
       where own.pid is null and held.pid is null and own.transactionid = transaction
         and nspname not in ('pg_catalog', 'pg_toast'))`
  );
  await rollBack(inspector, gids, settings.onNote);
}
async function gidsWhere(server, condition) {
  const sql = `select gid from pg_catalog.pg_prepared_xacts where ${condition} order by gid`;
  return (await rows(server, sql)).map(({ gid }) => gid);
}
async function rollBack(inside, gids, note) {
  for (const gid of gids) {
    await inside.query(`rollback prepared ${literal(gid)}`);
    note(`Rolled back the prepared transaction ${showGid(gid)}, which blocked a drop.`);
  }
}
var showGid = (gid) => printable(JSON.stringify(gid));

// src/janitor/triage.ts
var POOLED_RUN_LIFETIME = 6 * 36e5;
var POOLER_NOTE = `This connection goes through a pooler, which can cost a live run its lease. Runs younger than ${showDuration(POOLED_RUN_LIFETIME)} are spared; connect directly, or pass --older-than, to sweep them sooner.`;
function liveReason({ kind, oid, name, usedBy = [] }, { prefixes, final }, leases) {
  const run = [...guardingRuns(name, prefixes), ...usedBy].find(leases.isLive);
  if (run) return { reason: "live", detail: `The run ${showName(run.prefix)} holds its lease.` };
  if (kind === "database" && !final && leases.isHeldIn(oid)) {
    return { reason: "live", detail: "A run holds its lease in it." };
  }
  return void 0;
}
function triage(rules, { facts: { now }, pooled, leases }) {
  const { prefixes, exclude, olderThan, allDatabases, final } = rules;
  const globs = exclude.map((glob) => ({ glob, matches: globMatcher(glob) }));
  return (entry) => {
    if (final && isKept(entry)) return { reason: "kept", detail: "A test failed in it." };
    const excluded = globs.find(({ matches }) => matches(entry.name));
    if (excluded) return { reason: "excluded", detail: `It matches ${excluded.glob}.` };
    const live = liveReason(entry, rules, leases);
    if (live) return live;
    if (pooled && olderThan === void 0 && guardingRuns(entry.name, prefixes).some((run) => now - run.startedAt < POOLED_RUN_LIFETIME)) {
      return { reason: "live", detail: "Its run may be alive: a pooler makes leases unreliable." };
    }
    if (olderThan !== void 0) {
      const born = bornAt(entry);
      if (born === void 0) {
        const detail2 = entry.owned ? "Its name has no timestamp, so it ages from the first sweep that sees it." : `Its name has no timestamp, and only its owner ${entry.owner} can stamp it.`;
        return { reason: "young", detail: detail2 };
      }
      if (now - born < olderThan) {
        const age = showDuration(now - born);
        const detail2 = lastUseOf(entry) ? `It was last used ${age} ago.` : `It is ${age} old.`;
        return { reason: "young", detail: detail2 };
      }
    }
    if (entry.owned) return void 0;
    const detail = `It belongs to ${entry.owner}. Sweep as that role or as a member of it.`;
    const isExpected = entry.kind === "database" && !allDatabases && !final;
    return { reason: isExpected ? "other-role" : "not-owner", detail };
  };
}

// src/janitor/databases/blockers.ts
function findBlockers(server, database) {
  return rows(
    server,
    `select * from (
       select ${BACKEND_COLUMNS}, datid is not distinct from ${database} as "isConnected", pid in (
         select pid from pg_locks
         where classid = 'pg_database'::regclass and objid = ${database} and granted) is true as "holdsLock"
       from pg_stat_activity where usesysid is not null) backends
     where "isConnected" or "holdsLock" order by pid`
  );
}
function mayTerminate(blocker, { terminate: terminate2 }) {
  if (terminate2 === "none" || isJanitor(blocker) && blocker.state !== "idle") return false;
  return terminate2 === "all" || blocker.isConnected || blocker.ownRole;
}

// src/janitor/databases/drop.ts
var LOCK_WAIT = 1e4;
var DROP_WAIT = 5e4;
async function dropDatabase(server, name) {
  await server.query(
    `set lock_timeout = ${LOCK_WAIT}; set statement_timeout = ${LOCK_WAIT + DROP_WAIT}`
  );
  try {
    const database = await findDatabase(server, name);
    if (database) await runDrop(server, database, { force: true });
  } catch (error2) {
    if (sqlState(error2) !== SQLSTATE.noSuchDatabase) throw error2;
  } finally {
    await server.query("reset lock_timeout; reset statement_timeout").catch(() => {
    });
  }
}
async function runDrop(server, { name, isTemplate }, { force }) {
  const markTemplate = (value) => server.query(`alter database ${ident(name)} is_template ${value}`);
  if (isTemplate) await markTemplate(false);
  try {
    if (force) await dropByForce(server, name);
    else await server.query(`drop database ${ident(name)}`);
  } catch (error2) {
    if (isTemplate) await markTemplate(true).catch(() => {
    });
    throw error2;
  }
}
async function dropByForce(server, name) {
  await server.query(`select pg_catalog.pg_terminate_backend(active_pid, 5000) from pg_catalog.pg_replication_slots
    where database = ${literal(name)} and active`);
  try {
    await server.query(`drop database ${ident(name)} with (force)`);
  } catch (error2) {
    if (sqlState(error2) !== SQLSTATE.insufficientPrivilege) throw error2;
    await server.query(
      `select pg_catalog.pg_terminate_backend(pid) from pg_catalog.pg_stat_activity
       where datname = ${literal(name)} and usename is not null`
    );
    await server.query(`drop database ${ident(name)}`);
  }
}

// src/janitor/databases/drop-all.ts
var JANITOR_WAIT = 6e4;
var LOCK_GLANCE = 200;
async function dropAll(context, databases) {
  const { ledger, settings, jobs } = context;
  let left = [...databases];
  let deadline = Infinity;
  for (let round = 1; left.length > 0 && !settings.signal?.aborted; round++) {
    const late = Date.now() - deadline;
    await shareOut(jobs, left.toReversed(), settings.signal, async (session, database) => {
      const result = await tryDrop(context, session, database).catch(
        (error2) => explain(context, session, error2)
      );
      if (typeof result === "string" || !("cause" in result)) {
        if (result === "dropped") ledger.transactions++;
        return ledger.settle([database], result);
      }
      const isOver = {
        "in-use": late >= 0,
        janitor: late >= JANITOR_WAIT,
        accident: round >= MAX_ATTEMPTS
      };
      if (isOver[result.cause]) ledger.settle([database], result.stay);
    });
    left = left.filter(({ oid }) => !ledger.outcomes.has(oid));
    deadline = Math.min(deadline, Date.now() + settings.lockTimeout);
    if (left.length > 0) await sleep3(Math.min(20 * round, 200));
  }
}
async function tryDrop(context, session, database) {
  const { settings, survey, inspector } = context;
  const server = inspector.retrying;
  await awaitGrace(inspector, survey.facts, guardingRuns(database.name, settings.prefixes));
  const live = liveReason(database, settings, await readLeases(server));
  if (live) return live;
  const [current] = await listDatabases(server, `oid = ${database.oid}`);
  if (current?.name !== database.name) return "vanished";
  const blockers = await findBlockers(server, database.oid);
  const staying = blockers.filter((blocker) => !mayTerminate(blocker, settings));
  if (staying.length > 0) {
    const isDropping = staying.every((blocker) => isJanitor(blocker) && blocker.holdsLock);
    return inUse(describeBlocked(staying, settings), isDropping ? "janitor" : "in-use");
  }
  const prepared = await preparedIn(server, current.name);
  if (prepared.length > 0 && settings.terminate === "none") {
    return inUse(
      `Blocked by the prepared transaction ${showGid(prepared[0])}. Roll it back, or pass --terminate.`
    );
  }
  try {
    await terminateLockHolders(server, database, blockers);
    if (prepared.length > 0) await rollBackInDatabase(context, current, prepared);
    const force = settings.terminate !== "none";
    await runDrop(withoutLockWaits(session, inspector), current, { force });
  } catch (error2) {
    if (blockers.length === 0 || sqlState(error2) !== SQLSTATE.insufficientPrivilege) throw error2;
    return inUse(describeBlocked(blockers, settings, messageOf(error2)));
  }
  if (blockers.length > 0) {
    const ended = describeBackends(blockers);
    settings.onNote(`Terminated ${ended}, which used the database ${showName(current.name)}.`);
  }
  return "dropped";
}
function inUse(detail, cause = "in-use") {
  return { stay: { reason: "locked", detail }, cause };
}
async function terminateLockHolders(server, { oid }, blockers) {
  for (const { pid } of blockers.filter(({ holdsLock }) => holdsLock)) {
    await server.query(`select pg_terminate_backend(${pid}) where exists (
      select from pg_locks where pid = ${pid} and classid = 'pg_database'::regclass and objid = ${oid})`);
  }
}
function withoutLockWaits(session, inspector) {
  return {
    async query(sql) {
      const tag = `/* ${randomId(12)} */`;
      const timer = setInterval(() => {
        inspector.retrying.query(
          `select pg_cancel_backend(pid) from pg_stat_activity
             where starts_with(query, '${tag}') and wait_event_type = 'Lock'`
        ).catch(() => {
        });
      }, LOCK_GLANCE);
      return session.query(`${tag} ${sql}`).finally(() => clearInterval(timer));
    }
  };
}
async function explain({ settings }, session, error2) {
  const state = sqlState(error2);
  const detail = `${messageOf(error2)}.`;
  if (state === SQLSTATE.noSuchDatabase) return "vanished";
  if (state === SQLSTATE.objectInUse) return inUse(detail);
  if (state === SQLSTATE.lockNotAvailable || state === SQLSTATE.queryCanceled) {
    return inUse(describeBlocked([], settings));
  }
  if (isConnectionLoss(error2)) await session.open();
  if (isAccident(error2)) {
    return { stay: { reason: "error", detail }, cause: "accident" };
  }
  return { reason: state === SQLSTATE.insufficientPrivilege ? "not-owner" : "error", detail };
}

// src/janitor/databases/ownership.ts
function runsKnownByName(prefixes, names) {
  const marked = new Set(names.flatMap((name) => markedRun(name) ?? []));
  return [
    ...prefixes.filter((prefix) => runsOf(prefix).length > 0),
    ...[...marked].filter((run) => prefixes.some((prefix) => run.startsWith(prefix)))
  ];
}
function isProvenByName(name, runs) {
  return (markedRun(name) ?? keptKeyOf(name)) !== void 0 || runs.some((run) => name.includes(run));
}
async function checkOwnership(databases, runs, read) {
  const doubtful = databases.filter(({ name }) => !isProvenByName(name, runs));
  const contents = await read(doubtful);
  const clones = doubtful.filter(({ oid }) => contents.get(oid)?.isClone);
  const proven = clones.map(({ name }) => runOf(name));
  return { clones, unproven: doubtful.filter(({ name }) => !isProvenByName(name, proven)) };
}
function unprovenReason({ name }) {
  return {
    reason: "unproven",
    detail: `Only the shape of its name suggests a test run. If one did make it, --prefix ${showName(runOf(name))} drops it, and so does --databases.`
  };
}
function runOf(name) {
  return markedRun(name) ?? runsOf(name).at(-1).prefix;
}

// src/janitor/databases/find.ts
async function findDatabases(server, { prefixes, allDatabases, inClone, final }, seen) {
  if (inClone) return { databases: [], runs: [] };
  const all = (await listDatabases(
    server,
    `datname not in (current_database(), 'postgres', 'template0', 'template1')`
  )).map((database) => ({ kind: "database", ...database }));
  const runs = runsKnownByName(
    prefixes,
    [...all, ...seen].map(({ name }) => name)
  );
  const isFound = ({ name }) => runs.some((run) => name.includes(run)) || prefixes.some((prefix) => name.startsWith(prefix)) && (allDatabases || runsOf(name).length > 0 || !final && keptKeyOf(name) !== void 0);
  return { databases: all.filter(isFound).map((each) => withUsers(each, all)), runs };
}
function withUsers(database, all) {
  const key = keptKeyOf(database.name);
  if (!key) return database;
  const copies = all.filter(({ name }) => name.includes(`sd1t_${key}`));
  return { ...database, usedBy: copies.flatMap(({ name }) => runsOf(name)) };
}

// src/janitor/databases/prepare.ts
async function planDatabases(context) {
  const { target, settings, inspector, survey, judge } = context;
  const { databases: found, runs } = survey;
  const known = /* @__PURE__ */ new Map();
  for (const database of found) {
    const stay = judge(database);
    if (stay) known.set(database.oid, stay);
  }
  const unspared = () => found.filter(({ oid }) => !isSpared(known.get(oid)));
  const read = contentsReader(target, settings, survey);
  const needsProof = !settings.final && !settings.allDatabases;
  const { clones, unproven } = await checkOwnership(needsProof ? unspared() : [], runs, read);
  for (const database of unproven) known.set(database.oid, unprovenReason(database));
  const mayBeClone = ({ name }) => databaseState(name) === void 0 && runsOf(name).length > 0 && !isDerived(name, runs);
  const contents = await read(
    unspared().filter((each) => settings.final || settings.countsLeaks && mayBeClone(each))
  );
  const kept = [];
  for (const { oid, name } of settings.final ? found : []) {
    const schemas = contents.get(oid)?.keptSchemas ?? [];
    kept.push(...schemas.map((schema) => ({ database: name, schema })));
    if (schemas[0] === void 0) continue;
    known.set(oid, { reason: "kept", detail: `It holds the schema ${showName(schemas[0])}.` });
  }
  const passesForClone = ({ oid, name }) => {
    const inside = contents.get(oid);
    if (inside) return inside.isClone || inside.isGone === true;
    return survey.pooled && mayBeClone({ name }) && hasTemplate(name, found);
  };
  const isProof = ({ oid, name }) => markedRun(name) !== void 0 && !isDerived(name, runs) || clones.some((clone) => clone.oid === oid);
  const ledger = new Ledger(new Set(found.map(({ oid }) => oid)), known);
  const drop = (databases) => dropAll(
    { ...context, ledger },
    databases.filter(({ oid }) => !ledger.outcomes.has(oid))
  );
  return {
    kind: "database",
    found,
    ledger,
    kept,
    isProof,
    isLeak: (database) => databaseState(database.name) !== "expected" && !passesForClone(database) && !isDerived(database.name, runs) && !isKept(database),
    dropDependents: () => drop(found.filter((database) => !isProof(database))),
    drop: () => drop(found),
    findAgain: async () => (await findDatabases(inspector.retrying, settings, [...survey.schemas, ...found])).databases
  };
}
function isDerived(name, runs) {
  return runs.some((run) => name.indexOf(run) > 0) || markedRun(name) !== void 0 && databaseState(name) === void 0;
}
function hasTemplate(name, found) {
  return runsOf(name).some(
    ({ prefix }) => found.some((other) => other.name.startsWith(`${prefix}sd1t_`))
  );
}
function keepProof(databases, plans) {
  const proofs = plans.flatMap(
    ({ found, ledger, isProof }) => found.filter((entry) => isProof(entry) && !ledger.outcomes.has(entry.oid)).map((entry) => ({ entry, ledger }))
  );
  const stays = ({ oid }) => {
    const outcome = databases.ledger.outcomes.get(oid);
    return typeof outcome === "object" && ["locked", "error"].includes(outcome.reason);
  };
  for (const { name } of databases.found.filter(stays)) {
    const proof = proofs.findLast(({ entry }) => name.includes(runOf(entry.name)));
    proof?.ledger.settle([proof.entry], {
      reason: "depended-on",
      detail: `It proves that a test run made the database ${showName(name)}, and can go once that has gone.`
    });
  }
}

// src/janitor/options.ts
var MAX_BATCH_SIZE = 50;
var DEFAULT_JOBS = 2;
var SWEEP_OPTIONS = [
  "url",
  "prefix",
  "databases",
  "exclude",
  "olderThan",
  "dryRun",
  "batchSize",
  "jobs",
  "lockTimeout",
  "terminate",
  "cascadeOutside",
  "vacuum",
  "signal",
  "onProgress",
  "onNote"
];
function sweepSettings(options) {
  const { olderThan, batchSize = MAX_BATCH_SIZE, jobs = DEFAULT_JOBS } = options;
  return {
    ...scopeOf(options),
    exclude: [options.exclude ?? []].flat(),
    olderThan: olderThan === void 0 ? void 0 : parseDuration("older-than", olderThan),
    dryRun: Boolean(options.dryRun),
    batchSize: wholeNumber("batch-size", batchSize, 1, MAX_BATCH_SIZE),
    jobs: wholeNumber("jobs", jobs, 1, 32),
    lockTimeout: parseTimeout("lock-timeout", options.lockTimeout ?? "5s"),
    terminate: options.terminate === true ? "all" : "none",
    cascadeOutside: options.cascadeOutside === true,
    vacuum: Boolean(options.vacuum),
    final: false,
    countsLeaks: true,
    signal: options.signal,
    onProgress: options.onProgress ?? (() => {
    }),
    onNote: options.onNote ?? (() => {
    })
  };
}
function scopeOf(selection) {
  return {
    prefixes: prefixesOf(selection),
    allDatabases: selection.databases === true,
    inClone: false
  };
}
function prefixesOf({ prefix }) {
  const given = [prefix ?? currentRunPrefix() ?? DEFAULT_BASE].flat();
  if (given.length === 0) throw usageError("The list of prefixes is empty.");
  return given.map((text) => {
    const bare = text.replace(/[%*]+$/, "");
    const refuse = (why) => usageError(`The prefix ${showValue(text)} ${why}.`);
    if (!bare) throw refuse("is empty, and would match every schema");
    if (bare.startsWith("pg_")) throw refuse("names PostgreSQL's own schemas");
    if (Buffer.byteLength(bare) > MAX_NAME_BYTES || bare.includes("\0")) {
      throw refuse(`cannot start a name, which is at most ${MAX_NAME_BYTES} bytes of text`);
    }
    return bare;
  });
}

// src/janitor/schemas/find.ts
async function findSchemas(server, scope) {
  const found = await rows(
    server,
    `select 'schema' as kind, n.oid, nspname as name, pg_get_userbyid(nspowner) as owner,
       pg_has_role(nspowner, 'usage') as owned, description as comment,
       n.oid < (select oid from pg_database where datname = current_database()) as inherited
     from pg_namespace n
     left join pg_description d on d.objoid = n.oid and d.classoid = n.tableoid
     where exists (select from unnest(${textArray(scope.prefixes)}) prefix where starts_with(nspname, prefix))
     order by nspname`
  );
  return found.filter(
    ({ name, inherited }) => !isProtected(name) && !(scope.inClone && inherited && runsOf(name).length === 0)
  );
}
async function nearMisses(server, prefixes, found) {
  const unmatched = prefixes.filter((prefix) => !found.some(({ name }) => name.startsWith(prefix)));
  if (unmatched.length === 0) return [];
  const misses = await rows(
    server,
    `select prefix, min(nspname::text) as name
     from unnest(${textArray(unmatched)}) prefix
     join pg_namespace on starts_with(lower(nspname), lower(prefix)) and not starts_with(nspname, prefix)
     group by prefix`
  );
  return misses.filter(({ name }) => !isProtected(name)).map(
    ({ prefix, name }) => `No schema starts with ${showName(prefix)}, but ${showName(name)} is there. Prefixes are case-sensitive: did you mean ${showName(name.slice(0, prefix.length))}?`
  );
}

// src/janitor/schemas/transaction.ts
import { setTimeout as sleep4 } from "node:timers/promises";

// src/janitor/schemas/footprint.ts
var SCHEMAS_PER_QUERY = 200;
var NAMESPACE = `'pg_namespace'::regclass::oid`;
var FIXED_PLAN = `set local enable_nestloop = off; set local enable_mergejoin = off;
  set local enable_bitmapscan = off; set local work_mem = '32MB';`;
var IS_PART = `(d.deptype <> 'n' and d.objsubid = 0 or w.classid = ${NAMESPACE}
  or (d.classid = 'pg_cast'::regclass and w.classid = 'pg_type'::regclass))`;
var DEPENDING_ON_W = `lateral (
  select * from pg_depend where refclassid = w.classid and refobjid = w.objid offset 0) d`;
var footprintSql = (oids) => `${FIXED_PLAN}
  with recursive walk(schema, classid, objid, part, objsubid, refclassid, refobjid) as (
    select oid, ${NAMESPACE}, oid, true, 0, 0::oid, 0::oid from pg_namespace where oid = any(${oidArray(oids)})
    union
    select w.schema, d.classid, d.objid, is_part, case when is_part then 0 else d.objsubid end,
      case when is_part then 0 else w.classid end, case when is_part then 0 else w.objid end
    from walk w, ${DEPENDING_ON_W}, lateral (select ${IS_PART} as is_part) p
    where w.part
  ), tie as (
    select schema, classid as otherclass, objid as other, 'uses' as verb,
      classid, objid, objsubid, refclassid, refobjid
    from walk where not part
    union all
    select w.schema, d.refclassid, d.refobjid, 'belongs to',
      w.classid, w.objid, 0, d.refclassid, d.refobjid
    from walk w, lateral (
      select refclassid, refobjid from pg_depend
      where classid = w.classid and objid = w.objid and objsubid = 0
        and (deptype in ('a', 'i', 'e', 'P') or refclassid = ${NAMESPACE}) offset 0) d
    where w.part
  ), outside as materialized (
    select * from tie t where not exists (
      select from walk w
      where w.part and w.schema = t.schema and w.classid = t.otherclass and w.objid = t.other)
  ), described as (
    select schema, jsonb_agg(distinct jsonb_build_object(
      'description', concat_ws(' ',
        (select type || ' ' || identity from pg_identify_object(classid, objid, objsubid)), verb,
        (select type || ' ' || identity from pg_identify_object(refclassid, refobjid, 0))),
      'home', (
        with recursive up(classid, objid) as (
          select otherclass, other
          union
          select d.refclassid, d.refobjid from up, lateral (
            select refclassid, refobjid from pg_depend
            where classid = up.classid and objid = up.objid and up.classid <> ${NAMESPACE}
              and (deptype in ('a', 'i') or refclassid = ${NAMESPACE}) offset 0) d)
        select objid::bigint from up where classid = ${NAMESPACE} limit 1))) as dependents
    from outside group by schema
  )
  select schema as oid, (select nspname from pg_namespace where oid = schema) as name, locks,
    coalesce(dependents, '[]') as dependents
  from (select schema, count(*)::int as locks from walk where part group by schema) sizes
  left join described using (schema)`;
async function readFootprints(server, oids) {
  const footprints = /* @__PURE__ */ new Map();
  for (const chunk of chunks(oids, SCHEMAS_PER_QUERY)) {
    for (const row of await rows(server, footprintSql(chunk))) {
      footprints.set(row.oid, row);
    }
  }
  return footprints;
}
function describeDependents(dependents) {
  const sentences = dependents.slice(0, 5).map(({ description }) => {
    const plain = description.replace(/^rule "_RETURN" on/, "view").replace(/^table (?=column|constraint)/, "");
    return `${plain.charAt(0).toUpperCase()}${plain.slice(1)}.`;
  });
  if (dependents.length > 5) sentences.push(`And ${dependents.length - 5} more.`);
  return sentences.join(" ");
}

// src/janitor/schemas/uncommitted.ts
var ENTRIES_READ = `pg_stat_get_xact_tuples_returned('pg_depend_reference_index'::regclass)::float8`;
async function findUncommitted(server, schemas, dropper) {
  if (schemas.length === 0 || (await findWriters(server, dropper)).length === 0) return /* @__PURE__ */ new Map();
  const suspects = await withUnseenDependents(server, await findUnlockedMembers(server, schemas));
  const writers = suspects.length > 0 ? await findWriters(server, dropper) : [];
  return new Map(writers.length > 0 ? suspects.map((oid) => [oid, writers]) : []);
}
function uncommittedReason(writers) {
  const who = writers.length > 0 ? `: ${describeBackends(writers)}` : "";
  return {
    reason: "locked",
    detail: `An open transaction may be adding something that depends on it${who}. Sweep again when that has ended.`
  };
}
function findWriters(server, dropper) {
  return rows(
    server,
    `select ${BACKEND_COLUMNS}
     from pg_stat_activity
     where backend_xid is not null and datname = current_database() and usesysid is not null
       and pid <> ${dropper} and application_name <> '${JANITOR_APPLICATION}'
     union all
     select 0, null, owner, null, false from pg_prepared_xacts where database = current_database()`
  );
}
function findUnlockedMembers(server, schemas) {
  return rows(
    server,
    `${FIXED_PLAN}
     with recursive w(schema, classid, objid) as (
       select oid, tableoid, oid from pg_namespace where oid = any(${oidArray(schemas)})
       union
       select w.schema, d.classid, d.objid from w, ${DEPENDING_ON_W}
       where w.classid = 'pg_namespace'::regclass or d.deptype = 'i' and d.classid <> 'pg_rewrite'::regclass
     )
     select schema, json_agg(classid::bigint) as classids, json_agg(objid::bigint) as objids from w
     where classid <> 'pg_namespace'::regclass and (classid <> 'pg_class'::regclass
       or (select relkind = 'S' from pg_class where oid = objid))
     group by schema`
  );
}
async function withUnseenDependents(server, members) {
  const scans = members.map(
    ({ classids, objids }) => `select count(d.deptype)::float8 as n
      from unnest(${oidArray(classids)}, ${oidArray(objids)}) w(classid, objid), ${DEPENDING_ON_W};`
  );
  const read = `select ${ENTRIES_READ} as n`;
  const results = await server.query(
    `${FIXED_PLAN} set local enable_seqscan = off;
     ${scans.map((scan) => `${scan} ${read}; ${scan} ${read};`).join("")} select`
  );
  const numbers = [results].flat().flatMap((result) => result.rows);
  return members.filter((_, i) => {
    const [before, visible, after] = numbers.slice(4 * i + 1, 4 * i + 4).map(({ n }) => n);
    return after - before > visible;
  }).map(({ schema }) => schema);
}

// src/janitor/schemas/transaction.ts
function begin(session, lockTimeout) {
  return oneRow(
    session,
    `${BEGIN} set local lock_timeout = ${Math.ceil(lockTimeout)};
     set local statement_timeout = ${Math.ceil(lockTimeout) + 5e4};
     set local idle_in_transaction_session_timeout = '2min';
     select pg_backend_pid() as pid, pg_current_xact_id()::text as xid`
  );
}
function dropStatement(unit) {
  return `drop schema ${unit.schemas.map(({ name }) => ident(name)).join(", ")} cascade`;
}
async function commitIfHarmless(context, session, transaction, units) {
  if (!await isHarmless(context, units, transaction)) {
    await session.rollback();
    return false;
  }
  try {
    await session.query("commit");
  } catch (error2) {
    if (!isConnectionLoss(error2) || !await didCommit(context, transaction)) throw error2;
  }
  context.ledger.transactions++;
  return true;
}
async function isHarmless(context, units, { pid }) {
  const { inspector, ledger, settings, facts } = context;
  const schemas = units.flatMap((unit) => unit.schemas);
  const runs = schemas.flatMap(({ name }) => guardingRuns(name, settings.prefixes));
  await awaitGrace(inspector, facts, runs);
  const oids = schemas.map(({ oid }) => oid);
  const uncommitted = await findUncommitted(inspector.retrying, oids, pid);
  const footprints = await readFootprints(inspector.retrying, oids);
  const leases = runs.length > 0 ? await readLeases(inspector.retrying) : void 0;
  let harmless = true;
  for (const unit of units) {
    for (const schema of unit.schemas) {
      const current = footprints.get(schema.oid);
      const live = leases && liveReason({ ...schema, kind: "schema" }, settings, leases);
      schema.dependents = current?.dependents ?? [];
      schema.isUnsure = uncommitted.has(schema.oid);
      if (current?.name !== schema.name) ledger.settle([schema], "vanished");
      else if (live) ledger.settle([schema], live);
      else if (!schema.isUnsure && ledger.obstacles(schema, unit, units).length === 0) continue;
      harmless = false;
    }
  }
  return harmless;
}
async function didCommit({ inspector }, { xid }) {
  for (let waited = 0; waited < 5e3; waited += 100) {
    const { status } = await oneRow(
      inspector.retrying,
      `select pg_xact_status('${xid}') as status`
    );
    if (status !== "in progress") return status === "committed";
    await sleep4(100);
  }
  return false;
}
function recordDropped({ ledger, settings }, units) {
  const schemas = units.flatMap((unit) => unit.schemas);
  for (const { name, dependents } of schemas) {
    const outside = dependents.filter(({ home }) => !ledger.matched.has(home ?? 0));
    if (outside.length === 0) continue;
    settings.onNote(
      `Dropping ${showName(name)} cascaded outside. ${printable(describeDependents(outside))}`
    );
  }
  ledger.settle(schemas, "dropped");
}

// src/janitor/schemas/drop-batches.ts
var BRIEF_WAIT = 10;
async function dropBatches(context, sessions, batches) {
  const queue = batches.toReversed();
  await shareOut(sessions, queue, context.settings.signal, async (session, batch) => {
    const rest = await dropBatch(context, session, batch);
    if (rest.length > 0) queue.push(rest);
  });
}
async function dropBatch(context, session, batch) {
  const { ledger, settings } = context;
  const dropped = [];
  const isReady = (unit) => unit.schemas.every(
    (schema) => !ledger.outcomes.has(schema.oid) && !schema.isUnsure && ledger.obstacles(schema, unit, dropped).length === 0
  );
  let rest = [];
  try {
    const transaction = await begin(session, Math.min(BRIEF_WAIT, settings.lockTimeout));
    for (const [index, unit] of batch.entries()) {
      if (settings.signal?.aborted) break;
      if (!isReady(unit)) continue;
      try {
        await session.query(`savepoint one; ${dropStatement(unit)}; release one`);
        dropped.push(unit);
      } catch (error2) {
        if (isConnectionLoss(error2)) throw error2;
        await session.query("rollback to one; release one");
        if (sqlState(error2) !== SQLSTATE.outOfSharedMemory) continue;
        rest = batch.slice(Math.max(index, 1));
        break;
      }
    }
    if (dropped.length === 0) await session.rollback();
    else if (await commitIfHarmless(context, session, transaction, dropped))
      recordDropped(context, dropped);
    else return shorter(batch, batch.filter(isReady));
  } catch (error2) {
    await session.rollback();
    if (isConnectionLoss(error2)) await session.open();
  }
  return rest;
}
function shorter(batch, rest) {
  return rest.length < batch.length ? rest : [];
}

// src/janitor/schemas/drop-waiting.ts
import { setTimeout as sleep6 } from "node:timers/promises";

// src/janitor/schemas/lock-waits.ts
import { setTimeout as sleep5 } from "node:timers/promises";

// src/janitor/schemas/blockers.ts
function findBlockers2(server, waiter, schemas) {
  return rows(
    server,
    `with locks as materialized (
       select pid, granted, relation, relnamespace = any(${oidArray(schemas)}) as inside
       from pg_locks join pg_class c on c.oid = relation
       where database = (select oid from pg_database where datname = current_database())
         and relnamespace <> 'pg_toast'::regnamespace)
     select distinct ${BACKEND_COLUMNS},
       (select relation::regclass::text from locks
        where pid = ${waiter} and not granted and not inside
          and not exists (select from locks where pid = b.pid and inside)) as "outsideTable"
     from unnest(pg_blocking_pids(${waiter})) b(pid) left join pg_stat_activity using (pid)`
  );
}
function mayTerminate2(blocker, { terminate: terminate2 }) {
  if (blocker.role === null || blocker.outsideTable !== null || isJanitor(blocker)) return false;
  return terminate2 === "all" || terminate2 === "own-role" && blocker.ownRole;
}
async function terminate(server, waiter, blocker, note) {
  try {
    const [row] = await rows(
      server,
      `select pg_terminate_backend(${blocker.pid}) as ended
       where ${blocker.pid} = any(pg_blocking_pids(${waiter}))`
    );
    if (row?.ended) note(`Terminated ${describeBackends([blocker])}, which blocked a drop.`);
    return void 0;
  } catch (error2) {
    if (!sqlState(error2)) throw error2;
    return messageOf(error2);
  }
}
function describeBlockers(blockers, settings) {
  const outside = blockers.find((blocker) => blocker.outsideTable)?.outsideTable;
  return outside ? `Blocked by ${describeBackends(blockers)}. The lock is on ${outside}, outside the schema, so its holder is left alone.` : describeBlocked(blockers, settings, blockers.find((blocker) => blocker.refusal)?.refusal);
}

// src/janitor/schemas/lock-waits.ts
var GLANCE = 30;
var AUTOVACUUM_WAIT = 1500;
var TERMINATE = { grace: 200, wait: 2e3 };
var MOST_EXTRA_WAIT = 6e4;
var LockWaits = class {
  constructor(context) {
    this.context = context;
    this.patience = context.settings.lockTimeout;
  }
  context;
  /** Spent by waits that end in nothing, so that many blocked schemas cost one timeout in all. */
  patience;
  startedAt = Date.now();
  blockers = [];
  first() {
    return Math.max(this.patience, GLANCE);
  }
  /** How long to wait once more, if the blockers are of a kind that will go away. */
  afterTimeout(waited, attempt2) {
    const { blockers } = this;
    const { settings } = this.context;
    this.patience -= waited;
    if (blockers.length === 0) return attempt2 <= 2 ? GLANCE * 5 : void 0;
    if (this.patience < -MOST_EXTRA_WAIT) return void 0;
    if (blockers.every((each) => isJanitor(each) && each.state === "active"))
      return settings.lockTimeout;
    if (attempt2 > 2) return void 0;
    if (blockers.every(({ role, pid }) => role === null && pid !== 0)) return AUTOVACUUM_WAIT;
    const endable = blockers.every(
      (blocker) => this.mayRollBack(blocker) || mayTerminate2(blocker, settings) && !blocker.refusal
    );
    return endable ? TERMINATE.wait : void 0;
  }
  describeBlockers() {
    return describeBlockers(this.blockers, this.context.settings);
  }
  /** Runs a drop on the connection with that PID, and watches it meanwhile. */
  async watching(pid, unit, drop) {
    this.blockers = [];
    const done = new AbortController();
    const watching = this.watch(pid, unit, done.signal).catch(() => {
    });
    try {
      await drop();
    } finally {
      done.abort();
      await watching;
    }
  }
  /** Notes the drop's blockers, ends those that may be ended, and obeys Ctrl-C. */
  async watch(pid, unit, done) {
    const { settings } = this.context;
    const server = this.context.inspector.retrying;
    const refusals = /* @__PURE__ */ new Map();
    for (let pause = 8; ; pause = Math.min(pause * 1.5, 100)) {
      await sleep5(pause, void 0, { signal: done });
      if (settings.signal?.aborted) await server.query(`select pg_cancel_backend(${pid})`);
      const blockers = await findBlockers2(server, pid, unit.reach);
      if (blockers.length > 0) this.blockers = blockers;
      if (Date.now() - this.startedAt < TERMINATE.grace || settings.signal?.aborted) continue;
      for (const blocker of blockers.filter((blocker2) => mayTerminate2(blocker2, settings))) {
        if (!refusals.has(blocker.pid)) {
          refusals.set(blocker.pid, await terminate(server, pid, blocker, settings.onNote));
        }
        blocker.refusal = refusals.get(blocker.pid);
      }
      if (blockers.some((blocker) => this.mayRollBack(blocker))) {
        await rollBackInSchemas(this.context, unit.reach).catch(() => {
        });
      }
    }
  }
  mayRollBack({ pid }) {
    return pid === 0 && this.context.settings.terminate !== "none";
  }
};

// src/janitor/schemas/pieces.ts
function readPieces(server, schema) {
  return rows(
    server,
    `${FIXED_PLAN}
     with recursive member as (
       select classid, objid from pg_depend m
       where refclassid = 'pg_namespace'::regclass and refobjid = ${schema} and deptype = 'n'
         and not exists (
           select from pg_depend where classid = m.classid and objid = m.objid and objsubid = 0
             and (deptype in ('i', 'e') and refobjid <> objid
               or deptype = 'a' and refobjsubid > 0) offset 0)
     ), walk(rootclass, root, classid, objid) as (
       select classid, objid, classid, objid from member
       union
       select rootclass, root, d.classid, d.objid from walk w, ${DEPENDING_ON_W} where ${IS_PART}
     )
     select format('drop %s if exists %s cascade', replace(replace(type, 'composite ', ''), ' object', ''), identity) as statement, locks
     from (select rootclass, root, count(*)::int as locks from walk group by 1, 2) sizes,
       pg_identify_object(rootclass, root, 0)
     where identity is not null
     -- A partitioned table counts its partitions, and goes after them.
     order by exists (select from pg_partitioned_table where partrelid = root offset 0), root desc`
  );
}
function piecesThatFit(pieces, budget) {
  let locks = 0;
  const over = pieces.findIndex((piece) => (locks += piece.locks) > budget);
  return over < 0 ? pieces.length : Math.max(1, over);
}
function dropPieces(pieces) {
  return pieces.map((piece) => piece.statement).join(";");
}

// src/janitor/schemas/cycles.ts
function components(nodes, edges) {
  const result = [];
  const pending = [];
  const place = /* @__PURE__ */ new Map();
  const enter = (node) => {
    const at = pending.push(node) - 1;
    place.set(node, at);
    return { at, low: at, next: edges(node) };
  };
  for (const root of nodes) {
    const path = place.has(root) ? [] : [enter(root)];
    for (let frame = path.at(-1); frame; frame = path.at(-1)) {
      const next = frame.next.pop();
      if (next !== void 0) {
        if (place.has(next)) frame.low = Math.min(frame.low, place.get(next));
        else path.push(enter(next));
        continue;
      }
      path.pop();
      if (frame.low < frame.at) {
        path.at(-1).low = Math.min(path.at(-1).low, frame.low);
      } else {
        result.push(pending.splice(frame.at));
        for (const node of result.at(-1)) place.set(node, Infinity);
      }
    }
  }
  return result;
}

// src/janitor/schemas/plan.ts
function planSweep(candidates, matched, limits) {
  const byOid = new Map(candidates.map((schema) => [schema.oid, schema]));
  const dependingOn = (schema) => schema.dependents.flatMap(({ home }) => byOid.get(home ?? 0) ?? []);
  const plan = { batches: [], alone: [], stays: /* @__PURE__ */ new Map() };
  const share = Math.floor(limits.lockBudget / limits.jobs);
  const late = /* @__PURE__ */ new Set();
  let open = { schemas: Infinity, locks: 0 };
  for (const cycle of components(candidates, dependingOn)) {
    const staysPut = (home) => !byOid.has(home ?? 0) || plan.stays.has(home);
    const held = (schema) => obstacles(schema, staysPut, matched, limits.cascadeOutside);
    if (cycle.some((schema) => held(schema).length > 0)) {
      for (const schema of cycle) plan.stays.set(schema.oid, dependedOn([], matched));
      for (const schema of cycle) plan.stays.set(schema.oid, dependedOn(held(schema), matched));
      continue;
    }
    for (const unit of unitsOf(cycle, limits)) {
      if (unit.locks > share || unit.schemas.flatMap(dependingOn).some((schema) => late.has(schema))) {
        plan.alone.push(unit);
        for (const schema of unit.schemas) late.add(schema);
        continue;
      }
      open = { schemas: open.schemas + unit.schemas.length, locks: open.locks + unit.locks };
      if (open.schemas > limits.batchSize || open.locks > share) {
        plan.batches.push([]);
        open = { schemas: unit.schemas.length, locks: unit.locks };
      }
      plan.batches.at(-1).push(unit);
    }
  }
  return plan;
}
function unitOf(schemas, reach) {
  return { schemas, reach, locks: schemas.reduce((sum, schema) => sum + schema.locks, 0) };
}
function unitsOf(cycle, { batchSize, lockBudget }) {
  const whole = unitOf(cycle, new Set(cycle.map((schema) => schema.oid)));
  if (cycle.length <= batchSize && whole.locks <= lockBudget) return [whole];
  return cycle.map((schema) => unitOf([schema], whole.reach));
}
function obstacles(schema, staysPut, matched, cascadeOutside) {
  return schema.dependents.filter(
    ({ home }) => staysPut(home) && (!cascadeOutside || matched.has(home ?? 0))
  );
}
function dependedOn(dependents, matched) {
  const advice = dependents.every(({ home }) => matched.has(home ?? 0)) ? "It can go once the schema that depends on it goes." : "Remove that dependency (an extension moves with ALTER EXTENSION \u2026 SET SCHEMA extensions), or pass --cascade-outside.";
  return { reason: "depended-on", detail: `${describeDependents(dependents)} ${advice}` };
}

// src/janitor/schemas/drop-waiting.ts
var REASONS = {
  [SQLSTATE.insufficientPrivilege]: "not-owner",
  [SQLSTATE.deadlock]: "locked"
};
var WaitingDropper = class {
  constructor(context, session) {
    this.context = context;
    this.session = session;
    this.waits = new LockWaits(context);
  }
  context;
  session;
  waits;
  async dropAll(units) {
    const { ledger, settings } = this.context;
    let left = this.unsettled(units);
    for (let before = -1; before !== ledger.outcomes.size; left = this.unsettled(left)) {
      before = ledger.outcomes.size;
      for (const unit of left) if (!settings.signal?.aborted) await this.drop(unit);
    }
    if (settings.signal?.aborted) return;
    for (const schema of left.flatMap((unit) => unit.schemas)) {
      const held = ledger.obstacles(schema, unitOf([schema], /* @__PURE__ */ new Set()), []);
      ledger.settle([schema], dependedOn(held, ledger.matched));
    }
  }
  unsettled(units) {
    const { outcomes } = this.context.ledger;
    return units.map(
      (unit) => unitOf(
        unit.schemas.filter(({ oid }) => !outcomes.has(oid)),
        unit.reach
      )
    ).filter((unit) => unit.schemas.length > 0);
  }
  async drop(unit) {
    const { ledger, settings, facts } = this.context;
    if (unit.schemas.some((schema) => ledger.obstacles(schema, unit, []).length > 0)) return;
    let next = {
      number: 1,
      lockBudget: facts.lockBudget,
      wait: this.waits.first()
    };
    while (next && !settings.signal?.aborted) {
      const attempt2 = next;
      const changes = await this.tryToDrop(unit, attempt2).catch(
        (error2) => this.recover(unit, attempt2, error2)
      );
      next = changes && { ...attempt2, ...changes, number: attempt2.number + 1 };
    }
  }
  async tryToDrop(unit, { number, lockBudget, wait }) {
    const fits = unit.locks <= lockBudget || await this.empty(unit, lockBudget, wait);
    if (fits && await this.commit(unit, dropStatement(unit), wait)) {
      return void recordDropped(this.context, [unit]);
    }
    return await this.outlastWriters(unit, number) ? {} : void 0;
  }
  /** Decides what an error means for the unit, and settles it unless it is worth another try. */
  async recover(unit, attempt2, error2) {
    const { ledger, settings } = this.context;
    await this.session.rollback();
    if (settings.signal?.aborted) return void 0;
    if (isConnectionLoss(error2)) await this.session.open();
    const state = sqlState(error2);
    const mayRetry = attempt2.number < MAX_ATTEMPTS;
    if (state === SQLSTATE.noSuchSchema) return void await this.dropSurvivors(unit);
    if (state === SQLSTATE.lockNotAvailable || state === SQLSTATE.queryCanceled) {
      const wait = this.waits.afterTimeout(attempt2.wait, attempt2.number);
      if (mayRetry && wait) return { wait };
      return void ledger.settle(unit.schemas, {
        reason: "locked",
        detail: this.waits.describeBlockers()
      });
    }
    if (mayRetry && state === SQLSTATE.outOfSharedMemory) {
      return { lockBudget: Math.min(attempt2.lockBudget, unit.locks) / 3 };
    }
    if (mayRetry && isAccident(error2)) return sleep6(Math.random() * 50 * attempt2.number, {});
    const reason = REASONS[state ?? ""] ?? "error";
    return void ledger.settle(unit.schemas, { reason, detail: `${messageOf(error2)}.` });
  }
  /** Somebody else has dropped one of the unit's schemas. */
  async dropSurvivors({ schemas, reach }) {
    if (schemas.length === 1) return this.context.ledger.settle(schemas, "vanished");
    for (const schema of schemas) await this.drop(unitOf([schema], reach));
  }
  /** If an uncommitted object may depend on the unit, waits to know. True if it is worth another try. */
  async outlastWriters(unit, attempt2) {
    const { ledger, settings, inspector } = this.context;
    const oids = unit.schemas.filter(({ isUnsure }) => isUnsure).map(({ oid }) => oid);
    if (oids.length === 0 || unit.schemas.some(({ oid }) => ledger.outcomes.has(oid))) return false;
    const deadline = Date.now() + this.waits.patience;
    while (!settings.signal?.aborted) {
      const [writers] = (await findUncommitted(inspector.retrying, oids, 0)).values();
      if (!writers && attempt2 < MAX_ATTEMPTS) return true;
      if (!writers || Date.now() >= deadline) {
        this.waits.patience = Math.min(this.waits.patience, deadline - Date.now());
        ledger.settle(unit.schemas, uncommittedReason(writers ?? []));
        break;
      }
      await sleep6(GLANCE);
    }
    return false;
  }
  /** Drops the members of a unit that is too big to go at once. False if that would do harm. */
  async empty(unit, budget, wait) {
    for (const { oid } of unit.schemas) {
      const pieces = await readPieces(this.context.inspector.retrying, oid);
      while (pieces.length > 0) {
        const next = pieces.splice(0, piecesThatFit(pieces, budget));
        if (this.context.settings.signal?.aborted) return false;
        if (!await this.commit(unit, dropPieces(next), wait)) return false;
      }
    }
    return true;
  }
  async commit(unit, sql, wait) {
    const transaction = await begin(this.session, wait);
    await this.waits.watching(transaction.pid, unit, () => this.session.query(sql, wait + 6e4));
    return commitIfHarmless(this.context, this.session, transaction, [unit]);
  }
};

// src/janitor/schemas/ledger.ts
var SchemaLedger = class extends Ledger {
  constructor(matched, known, cascadeOutside) {
    super(matched, known);
    this.cascadeOutside = cascadeOutside;
  }
  cascadeOutside;
  /** What forbids dropping a schema of `unit` now, in a transaction that also drops `alongside`. */
  obstacles(schema, unit, alongside) {
    const staysPut = (home) => {
      const outcome = this.outcomes.get(home ?? 0);
      if (home === null || isSpared(outcome)) return true;
      if (outcome !== void 0) return typeof outcome === "object";
      const isHome = ({ oid }) => oid === home;
      return !unit.reach.has(home) && !alongside.some((other) => other.schemas.some(isHome));
    };
    return obstacles(schema, staysPut, this.matched, this.cascadeOutside);
  }
};

// src/janitor/schemas/prepare.ts
async function planSchemas(context) {
  const { settings, inspector, jobs, judge } = context;
  const { schemas: found, facts } = context.survey;
  const known = /* @__PURE__ */ new Map();
  for (const schema of found) {
    const stay = judge(schema);
    if (stay) known.set(schema.oid, stay);
  }
  const free = found.filter(({ oid }) => !known.has(oid));
  const footprints = await readFootprints(
    inspector.retrying,
    free.map(({ oid }) => oid)
  );
  const candidates = [];
  for (const { oid, name } of free) {
    const footprint = footprints.get(oid);
    if (footprint?.name === name) candidates.push({ ...footprint, oid });
    else known.set(oid, "vanished");
  }
  const matched = new Set(found.map(({ oid }) => oid));
  const plan = planSweep(candidates, matched, { ...settings, lockBudget: facts.lockBudget });
  const ledger = new SchemaLedger(matched, [...known, ...plan.stays], settings.cascadeOutside);
  const dropping = { settings, facts, ledger, inspector };
  return {
    kind: "schema",
    found,
    ledger,
    isLeak: (schema) => isLeak(schema.name) && !isKept(schema),
    isProof: ({ name }) => markedRun(name) !== void 0,
    async drop() {
      await dropBatches(dropping, jobs, plan.batches);
      const session = jobs.find(({ client }) => client) ?? jobs[0];
      await new WaitingDropper(dropping, session).dropAll([...plan.batches.flat(), ...plan.alone]);
    },
    findAgain: () => findSchemas(inspector.retrying, settings)
  };
}

// src/janitor/schemas/vacuum.ts
async function vacuumCatalogs(session) {
  try {
    const tables = await rows(
      session.retrying,
      `select 'pg_catalog.' || relname as name from pg_class
       where relnamespace = 'pg_catalog'::regnamespace and relkind = 'r' and not relisshared
         and pg_has_role((select datdba from pg_database where datname = current_database()), 'usage')`
    );
    if (tables.length === 0)
      return "Not vacuumed: only the owner of the database may vacuum its catalogs.";
    for (const { name } of tables)
      await session.query(`vacuum (analyze, skip_locked, truncate false) ${name}`);
    return "Vacuumed the system catalogs.";
  } catch (error2) {
    return `Not vacuumed: ${printable(messageOf(error2))}.`;
  }
}

// src/janitor/facts.ts
async function readServerFacts(server) {
  const facts = await oneRow(
    server,
    `select date_part('epoch', now()) * 1000 as now,
       date_part('epoch', pg_postmaster_start_time()) * 1000 as "startedAt", pg_backend_pid() as pid,
       pg_is_in_recovery() as "isStandby",
       greatest(100, (current_setting('max_locks_per_transaction')::int
         * (current_setting('max_connections')::int + current_setting('max_prepared_transactions')::int)
         - (select count(*)::int from pg_locks where not fastpath)) / 2) as "lockBudget"`
  );
  return { ...facts, readAt: Date.now() };
}

// src/janitor/survey.ts
async function surveyServer(target, session, scope) {
  const server = session.retrying;
  const schemas = await findSchemas(server, scope);
  const { databases, runs } = await findDatabases(server, scope, schemas);
  const leases = await readLeases(server);
  const facts = await readServerFacts(server);
  if (facts.isStandby) {
    throw usageError(
      `${describeTarget(target)} is a hot standby. It cannot drop anything, nor see which runs are alive: connect to the primary.`
    );
  }
  return { schemas, databases, runs, leases, facts, pooled: isPooled(session, facts) };
}
function surveyError(target, cause) {
  if (cause instanceof SchemaJanitorError) return cause;
  const message = `Could not read the catalog of ${describeTarget(target)}: ${printable(messageOf(cause))}.`;
  return new SchemaJanitorError(isConnectionLoss(cause) ? "connection" : "sweep", message, {
    cause
  });
}

// src/janitor/verify.ts
var error = (detail) => ({ reason: "error", detail });
async function verify(plans, settings) {
  try {
    for (const plan of plans) {
      const remaining = await plan.findAgain();
      reconcile(plan, remaining);
      if (settings.final) addNewcomers(plan, remaining);
    }
    return true;
  } catch (cause) {
    settings.onNote(`Could not verify the sweep: ${printable(messageOf(cause))}`);
    return false;
  }
}
function reconcile({ found, ledger: { outcomes } }, remaining) {
  const oids = new Set(remaining.map(({ oid }) => oid));
  const names = new Set(remaining.map(({ name }) => name));
  for (const { oid, name } of found) {
    const outcome = outcomes.get(oid);
    if (isSpared(outcome)) continue;
    if (!oids.has(oid) && !names.has(name)) {
      if (outcome !== "dropped") outcomes.set(oid, "vanished");
    } else if (typeof outcome !== "object") {
      outcomes.set(oid, error("It was renamed or created again during the sweep."));
    }
  }
}
function addNewcomers({ found, ledger }, remaining) {
  const seen = new Set(found.flatMap(({ oid, name }) => [oid, name]));
  for (const entry of remaining.filter(({ oid, name }) => !seen.has(oid) && !seen.has(name))) {
    found.push(entry);
    ledger.outcomes.set(entry.oid, error("It appeared during the sweep: a test is still running."));
  }
}
function tally(kind, plan) {
  const { found, ledger } = plan;
  const result = {
    found: found.length,
    dropped: 0,
    vanished: 0,
    leaked: 0,
    transactions: ledger.transactions,
    spared: [],
    failed: []
  };
  for (const entry of found) {
    const outcome = ledger.outcomes.get(entry.oid);
    const named = { [kind]: entry.name };
    if (isSpared(outcome)) {
      result.spared.push({ ...named, ...outcome });
      continue;
    }
    if (plan.isLeak(entry)) result.leaked++;
    if (typeof outcome === "string") result[outcome]++;
    else if (outcome) result.failed.push({ ...named, ...outcome });
  }
  return result;
}

// src/janitor/sweep.ts
async function sweep(options = {}) {
  checkOptionNames(options, SWEEP_OPTIONS);
  const settings = sweepSettings(options);
  return (await sweepTarget(findTarget(options.url), settings)).report;
}
async function sweepTarget(target, settings) {
  const inspector = new Session(target, settings.signal);
  const jobs = Array.from({ length: settings.jobs }, () => new Session(target, settings.signal));
  try {
    const prepared = await prepare({ target, settings, inspector, jobs }).catch(
      (error2) => {
        throw surveyError(target, error2);
      }
    );
    if (settings.dryRun) return resultOf(prepared, { catalogRead: false });
    await settings.confirm?.(namesWith(void 0, prepared));
    await execute(prepared);
    const catalogRead = await verify(prepared.plans, settings);
    if (settings.vacuum && !settings.signal?.aborted)
      settings.onNote(await vacuumCatalogs(inspector));
    return resultOf(prepared, { catalogRead });
  } finally {
    await Promise.all([inspector, ...jobs].map((session) => session.close()));
  }
}
async function prepare(start) {
  const { target, settings, inspector } = start;
  const server = inspector.retrying;
  const survey = await surveyServer(target, inspector, settings);
  if (survey.pooled && !settings.final && settings.olderThan === void 0) {
    settings.onNote(POOLER_NOTE);
  }
  const found = [...survey.schemas, ...survey.databases];
  for (const note of await nearMisses(server, settings.prefixes, found)) settings.onNote(note);
  const context = { ...start, survey, judge: triage(settings, survey) };
  const databases = await planDatabases(context);
  const schemas = await planSchemas(context);
  const kept = settings.final ? [...await findKept(server), ...databases.kept] : [];
  return { ...context, plans: [schemas, databases], kept };
}
async function execute(prepared) {
  const { settings, inspector, survey, plans } = prepared;
  const unsettled = () => plans.reduce((sum, { ledger }) => sum + ledger.unsettled, 0);
  const total = unsettled();
  for (const { ledger } of plans) {
    ledger.onChange = () => settings.onProgress({ done: total - unsettled(), total });
  }
  let detail = "The sweep was interrupted.";
  try {
    const going = Object.values(namesWith(void 0, prepared)).flat();
    const runs = going.flatMap((name) => guardingRuns(name, settings.prefixes));
    await awaitGrace(inspector, survey.facts, runs);
    await plans[1].dropDependents();
    if (!settings.allDatabases) keepProof(plans[1], plans);
    for (const plan of plans) await plan.drop();
    if (settings.olderThan !== void 0 && !settings.signal?.aborted) {
      for (const plan of plans) {
        const notes = await stampAgeless(inspector.retrying, plan, survey.facts.now);
        for (const note of notes) settings.onNote(note);
      }
    }
  } catch (error2) {
    detail = `The sweep stopped early: ${messageOf(error2)}`;
  }
  for (const { ledger } of plans) ledger.abandon({ reason: "error", detail });
}
function namesWith(outcome, { plans }) {
  const names = ({ found, ledger }) => found.filter(({ oid }) => ledger.outcomes.get(oid) === outcome).map(({ name }) => name);
  return { schema: names(plans[0]), database: names(plans[1]) };
}
function resultOf(prepared, { catalogRead }) {
  const { settings, plans, kept } = prepared;
  const schemas = tally("schema", plans[0]);
  const databases = tally("database", plans[1]);
  if (settings.dryRun) {
    const going = namesWith(void 0, prepared);
    schemas.wouldDrop = going.schema;
    databases.wouldDrop = going.database;
  }
  const report = {
    ...schemas,
    verified: catalogRead && schemas.failed.length + databases.failed.length === 0,
    ...(databases.found > 0 || settings.allDatabases) && { databases }
  };
  return { report, dropped: namesWith("dropped", prepared), kept };
}

// src/template/connection.ts
var APPLICATION = "schema-janitor template";
var ANSWER_TIMEOUT2 = 6e5;
async function withConnection(target, work) {
  const client = await connect(target, APPLICATION);
  try {
    return await work(bounded(client, ANSWER_TIMEOUT2), client);
  } finally {
    await disconnect(client);
  }
}

// src/janitor/describe.ts
var MOST_SPARED_LINES = 20;
var MOST_DROPPED = { all: 20, ofOneRun: 3, lines: 60 };
var label = (kind, name) => `${kind === "database" ? "database " : ""}${showName(name)}`;
function countKinds(report, howMany) {
  return sectionsOf(report).filter((section) => howMany(section) > 0).map((section) => count(howMany(section), section.kind)).join(" and ");
}
function describeDrops(target, prefixes, { report, dropped }) {
  const starts = prefixes.filter(
    (prefix, i) => prefixes.every((other, j) => other === prefix ? i <= j : !prefix.startsWith(other))
  );
  return [
    `${report.wouldDrop ? "Searched" : "Swept"} ${describeTarget(target)} for names that start with ${starts.map(showName).join(" or ")}`,
    ...droppedLines("schema", dropped.schema),
    ...droppedLines("database", dropped.database)
  ];
}
function droppedLines(kind, names) {
  const groups = /* @__PURE__ */ new Map([["", []]]);
  for (const name of names) {
    const run = runsOf(name)[0]?.prefix ?? "";
    if (!groups.has(run)) groups.set(run, []);
    groups.get(run).push(name);
  }
  const lines = [...groups].flatMap(([run, members]) => {
    const shown = run && names.length > MOST_DROPPED.all ? MOST_DROPPED.ofOneRun : Infinity;
    const more = members.length - shown;
    const rest = `${count(more, `more ${kind}`)} of the run ${showName(run)}`;
    return [
      ...members.slice(0, shown).map((name) => ({ text: label(kind, name), covers: 1 })),
      ...more > 0 ? [{ text: rest, covers: more }] : []
    ];
  });
  const untold = lines.splice(MOST_DROPPED.lines).reduce((sum, { covers }) => sum + covers, 0);
  return [
    ...lines.map(({ text }) => `Dropped: ${text}`),
    ...untold > 0 ? [`Dropped: ${count(untold, `more ${kind}`)}`] : []
  ];
}
function describeReport(report) {
  const sections = sectionsOf(report);
  return [
    ...sections.flatMap(describeStays),
    ...sections.map(describeCounts),
    describeVerification(report)
  ];
}
function describeStays({ kind, spared, failed, wouldDrop = [] }) {
  const line = (start, entry) => `${start}: ${label(kind, entry.name)} (${entry.reason}). ${printable(entry.detail)}`;
  const unlisted = spared.length - MOST_SPARED_LINES;
  return [
    ...wouldDrop.map((name) => `Would drop: ${label(kind, name)}`),
    ...spared.slice(0, MOST_SPARED_LINES).map((entry) => line("Spared", entry)),
    ...unlisted > 0 ? [`Spared: ${unlisted} more.`] : [],
    ...failed.map((entry) => line("Not dropped", entry))
  ];
}
function describeCounts(section) {
  const { kind, found, dropped, vanished, spared, failed, transactions, wouldDrop } = section;
  const batches = kind === "schema" ? ` in ${count(transactions, "transaction")}` : "";
  const parts = [
    wouldDrop ? `would drop ${wouldDrop.length}` : `dropped ${dropped}${batches}`,
    ...vanished ? [`${vanished} vanished`] : [],
    `spared ${spared.length}`,
    `failed ${failed.length}`
  ];
  return `Found ${count(found, kind)}: ${parts.join(", ")}.`;
}
function describeVerification(report) {
  if (report.wouldDrop) return "Dry run: nothing was changed.";
  if (report.verified) {
    const gone = countKinds(report, ({ dropped, vanished }) => dropped + vanished);
    return gone ? `Verified: the catalog was read again, and no longer lists the ${gone} that had to go.` : "Verified: the catalog was read again; nothing that was found had to go.";
  }
  const stayed = countKinds(report, ({ failed }) => failed.length);
  return stayed ? `Not verified: ${stayed} that should have gone did not.` : "Not verified: the catalog could not be read afterwards.";
}

// src/run/final-sweep.ts
import { isDeepStrictEqual } from "node:util";
function finalSettings(options) {
  return { ...sweepSettings(options), terminate: "own-role", final: true };
}
async function finalSweep(target, options) {
  return (await sweepTarget(target, finalSettings(options))).report;
}
async function sweepRun(target, clone, options) {
  const settings = finalSettings(options);
  const problems = [];
  if (clone === void 0) return { ...await sweepTarget(target, settings), problems };
  const inside = await sweepTarget(
    { ...target, dbname: clone },
    { ...settings, inClone: true }
  ).catch((error2) => {
    if (!isGone(error2)) problems.push(`Could not look for leaks in ${clone}. ${messageOf(error2)}`);
  });
  const result = await sweepTarget(target, settings);
  if (inside) addSchemas(result, inside, { cloneWent: result.dropped.database.includes(clone) });
  return { ...result, problems };
}
function addSchemas({ report, dropped, kept }, inside, { cloneWent }) {
  const { spared, failed, verified } = inside.report;
  for (const key of ["found", "dropped", "vanished", "leaked", "transactions"]) {
    report[key] += inside.report[key];
  }
  dropped.schema.push(...inside.dropped.schema);
  if (cloneWent) {
    report.dropped += spared.length + failed.length;
    dropped.schema.push(...[...spared, ...failed].map(({ schema }) => schema));
  } else {
    report.spared.push(...spared);
    report.failed.push(...failed);
    report.verified &&= verified;
    kept.push(
      ...inside.kept.filter((entry) => !kept.some((seen) => isDeepStrictEqual(seen, entry)))
    );
  }
}

export {
  holdsPassword,
  showValue,
  parseTimeout,
  showDuration,
  OWN_SOCKET,
  passwordLine,
  socketOf,
  announcedPid,
  isBusy,
  isBroken,
  onAnswer,
  onCommand,
  onNotice,
  forgetPreparedStatements,
  SQLSTATE,
  sqlState,
  changeEnv,
  DECOY,
  hideBehind,
  realEnv,
  SUPPORTED,
  encode,
  uriParts,
  formatUri,
  REFUSED_ENV,
  findTarget,
  parseTarget,
  describeTarget,
  withSearchPath,
  urlFor,
  psqlCommand,
  connect,
  disconnect,
  bounded,
  isConnectionLoss,
  wasCut,
  ident,
  literal,
  textArray,
  oidArray,
  rows,
  oneRow,
  BEGIN,
  chunks,
  majorVersion,
  DEFAULT_BASE,
  EXTENSIONS_SCHEMA,
  MAX_NAME_BYTES,
  RUN_PART_BYTES,
  randomId,
  digest,
  isProtected,
  checkPlainPrefix,
  newRunPrefix,
  LIBRARY_PART_BYTES,
  libraryName,
  LIBRARY_MARK,
  KEY_LENGTH,
  databaseName,
  formerDatabaseName,
  runCloneNames,
  currentRunPrefix,
  sectionsOf,
  countKinds,
  describeDrops,
  describeReport,
  readNote,
  withNote,
  listDatabases,
  findDatabase,
  wasKept,
  markKept,
  Session,
  contentsReader,
  wholeNumber,
  checkOptionNames,
  refuseStrayPassword,
  MAX_BATCH_SIZE,
  DEFAULT_JOBS,
  sweepSettings,
  scopeOf,
  LAST_USE,
  lastUseOf,
  bornAt,
  BACKEND_COLUMNS,
  findBackends,
  describeBackends,
  lockKey,
  preparedIn,
  showGid,
  triage,
  dropDatabase,
  checkOwnership,
  readFootprints,
  unitOf,
  WaitingDropper,
  SchemaLedger,
  readServerFacts,
  surveyServer,
  surveyError,
  sweep,
  sweepTarget,
  finalSweep,
  sweepRun,
  withConnection
};
