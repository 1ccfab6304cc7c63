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

// src/integrations/jest/global-teardown.ts
var global_teardown_exports = {};
__export(global_teardown_exports, {
  default: () => global_teardown_default
});
module.exports = __toCommonJS(global_teardown_exports);

// src/integrations/jest/hooks.ts
var KEY = /* @__PURE__ */ Symbol.for("schema-janitor.jest");
function jestHooks() {
  return process[KEY] ??= {};
}

// src/integrations/jest/global-teardown.ts
var global_teardown_default = (globalConfig) => jestHooks().tearDown(globalConfig);
module.exports = module.exports.default
