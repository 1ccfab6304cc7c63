import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  require_npm_conf
} from "./chunk-PSTOYK6G.js";
import {
  __commonJS
} from "./chunk-FXP4WNXL.js";

// node_modules/registry-auth-token/registry-url.js
var require_registry_url = __commonJS({
  "node_modules/registry-auth-token/registry-url.js"(exports, module) {
    var npmConf = require_npm_conf();
    module.exports = function getRegistryUrl(scope, npmrc) {
      const rc = npmrc ? { config: { get: (key) => npmrc[key] } } : npmConf();
      const url = rc.config.get(scope + ":registry") || rc.config.get("registry") || npmConf.defaults.registry;
      return url.slice(-1) === "/" ? url : url + "/";
    };
  }
});
export default require_registry_url();
