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

// src/integrations/register-require.ts
var register_require_exports = {};
__export(register_require_exports, {
  reset: () => reset,
  snapshot: () => snapshot
});
module.exports = __toCommonJS(register_require_exports);

// src/support/errors.ts
var SchemaJanitorError = class extends Error {
  name = "SchemaJanitorError";
  code;
  constructor(code, message, options) {
    super(message, options);
    this.code = code;
  }
};
function usageError(message) {
  return new SchemaJanitorError("usage", message);
}

// src/integrations/register-hooks.ts
var REGISTERED = /* @__PURE__ */ Symbol.for("schema-janitor.registered");
function registered() {
  const sandbox = Reflect.get(process, REGISTERED);
  if (sandbox) return sandbox;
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

// src/integrations/register-require.ts
registered();
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  reset,
  snapshot
});
