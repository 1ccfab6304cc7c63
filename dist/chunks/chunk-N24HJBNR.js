import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  DECOY,
  checkOptionNames
} from "./chunk-XDAR7TLV.js";
import {
  usageError
} from "./chunk-3I7LUWGF.js";

// src/integrations/host/options.ts
function checkIsolateOptions(options) {
  const recipe = ["migrate", "migrations", "seed", "extensions", "variables"];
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
  checkIsolateOptions,
  givenUrl,
  strictness
};
