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

// src/integrations/jest/setup.ts
var setup_exports = {};
__export(setup_exports, {
  default: () => setUpFile
});
module.exports = __toCommonJS(setup_exports);

// src/integrations/jest/hooks.ts
var KEY = /* @__PURE__ */ Symbol.for("schema-janitor.jest");
function jestHooks() {
  return process[KEY] ??= {};
}
var PROJECT_GLOBAL = "__schemaJanitorProject";

// src/integrations/jest/setup.ts
async function setUpFile() {
  const { openFile } = jestHooks();
  if (!openFile) {
    throw new Error(
      "Tests are not isolated: pass testRunner to isolate() instead of replacing its own."
    );
  }
  Object.assign(
    process.env,
    await openFile(Reflect.get(globalThis, PROJECT_GLOBAL), process.env)
  );
}
module.exports = module.exports.default
