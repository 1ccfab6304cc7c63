import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  DECOY,
  checkOptionNames
} from "./chunk-273L7BCJ.js";
import {
  messageOf,
  usageError
} from "./chunk-4QB7SJ55.js";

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
function strictness({ strict, allow = [] }) {
  const { SCHEMA_JANITOR_STRICT, SCHEMA_JANITOR_ALLOW } = process.env;
  return {
    strict: strict ?? SCHEMA_JANITOR_STRICT === "true",
    allow: [...JSON.parse(SCHEMA_JANITOR_ALLOW || "[]"), ...allow]
  };
}

export {
  reporter,
  failRun,
  checkAtEnd,
  checkIsolateOptions,
  givenUrl,
  strictness
};
