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
var import_node_module2 = require("node:module");

// src/support/secrets.ts
var WINDOWS_OR_FILE_PATH = /^(?:[a-z]:[\\/]|file:)/i;
function holdsPassword(text) {
  if (/(?:password|pwd)['"]?\s*=/i.test(text)) return true;
  if (WINDOWS_OR_FILE_PATH.test(text)) return false;
  return [text, text.replace(/^[^]*?\/\//, "")].some((rest) => /^[^:/]*:(?!\/\/)[^]*@/.test(rest));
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
function usageError(message) {
  const safe = message.replace(
    /"((?:[^"\\]|\\.)*)"/g,
    (quoted, value) => holdsPassword(value) ? "(a connection string)" : quoted
  );
  return new SchemaJanitorError("usage", safe);
}

// src/integrations/isolate/jest-global-hooks.ts
var import_node_fs = require("node:fs");
var import_node_module = require("node:module");
var import_node_path = require("node:path");

// src/integrations/isolate/jest-hooks.ts
var KEY = /* @__PURE__ */ Symbol.for("schema-janitor.jest");
function jestHooks() {
  return process[KEY] ??= {};
}
var PROJECTS_VARIABLE = "SCHEMA_JANITOR_JEST";
var PROJECT_GLOBAL = "__schemaJanitorProject";

// src/integrations/isolate/jest-global-hooks.ts
var hosts = [];
async function setUp(all, globalConfig, config) {
  const { rootDir } = config;
  const { startHost } = await import(HOST_MODULE);
  try {
    const projects = [];
    for (const { options, globalSetup, testRunner } of all) {
      hosts.push(await startHost(options, { watch: false, hasGlobalSetup: !!globalSetup }));
      const runner = testRunner && !/^jest-circus\b/.test(testRunner);
      projects.push({
        host: hosts.at(-1).address,
        testRunner: runner ? locate(testRunner, rootDir) : fromJest("jest-config").resolve("jest-circus/runner")
      });
      await runUsersHook(globalSetup, globalConfig, config);
    }
    process.env[PROJECTS_VARIABLE] = JSON.stringify(projects);
  } catch (error) {
    await stopHosts();
    throw error;
  }
}
async function tearDown(all, globalConfig, config) {
  try {
    for (const { globalTeardown } of all) {
      await runUsersHook(globalTeardown, globalConfig, config);
    }
  } finally {
    await stopHosts();
  }
}
var HOST_MODULE = "#isolate-host";
async function stopHosts() {
  for (const host of hosts.splice(0).reverse()) await host.stop();
}
async function runUsersHook(path, globalConfig, config) {
  if (!path) return;
  const { createScriptTransformer } = fromJest("@jest/core")("@jest/transform");
  const transformer = await createScriptTransformer(config);
  await transformer.requireAndTranspileModule(
    locate(path, config.rootDir),
    (hook) => hook(globalConfig, config)
  );
}
function locate(path, rootDir) {
  const file = (0, import_node_path.resolve)(rootDir, path.replace("<rootDir>", "."));
  const typed = [".ts", ".mts", ".cts", ".mjs", ".cjs"].map((end) => file + end).find(import_node_fs.existsSync);
  const isFile = /^(<rootDir>|\.)/.test(path) || (0, import_node_fs.existsSync)(file);
  return typed ?? (0, import_node_module.createRequire)((0, import_node_path.join)(rootDir, "package.json")).resolve(isFile ? file : path);
}
function fromJest(name) {
  const inside = (0, import_node_path.join)("node_modules", name, "build");
  const loaded = Object.keys((0, import_node_module.createRequire)(__filename).cache).find(
    (file) => file.includes(inside)
  );
  return (0, import_node_module.createRequire)(loaded ?? (0, import_node_path.join)(process.cwd(), "package.json"));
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

// src/integrations/isolate/options.ts
function checkIsolateOptions(options) {
  const recipe = ["migrate", "migrations", "seed", "extensions", "variables"];
  checkOptionNames(options, [...recipe, "url", "server", "reset", "keep"]);
  if (![void 0, "test", "file"].includes(options.reset)) {
    throw usageError("reset must be 'test' or 'file'.");
  }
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
  Object.assign(jestHooks(), {
    setUp: (globalConfig, project) => setUp(isolated, globalConfig, project),
    tearDown: (globalConfig, project) => tearDown(isolated, globalConfig, project)
  });
  const { globalSetup, globalTeardown, testRunner } = given;
  const index = isolated.push({ options, globalSetup, globalTeardown, testRunner }) - 1;
  return {
    ...projects ? { ...given, projects: projects.map((each) => isolateProject(each, index)) } : forFiles(given, index),
    globalSetup: fileOf("jest-global-setup"),
    globalTeardown: fileOf("jest-global-teardown")
  };
}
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
  return (0, import_node_module2.createRequire)(__filename).resolve(`#${name}`);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  isolate
});
