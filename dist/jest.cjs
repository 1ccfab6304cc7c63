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
var import_node_module = require("node:module");
var import_node_path = require("node:path");

// src/integrations/isolate/jest-hooks.ts
var KEY = /* @__PURE__ */ Symbol.for("schema-janitor.jest");
function jestHooks() {
  return process[KEY] ??= {};
}
var isOurSetupFile = (path) => /runners.jest-setup\.cjs$/.test(path);
var PROJECTS_VARIABLE = "SCHEMA_JANITOR_JEST";
var PROJECT_GLOBAL = "__schemaJanitorProject";

// src/integrations/isolate/jest-global-hooks.ts
var HOST_MODULE = "#isolate-host";
var started = [];
async function setUp(all, globalConfig, project) {
  const config = project ?? await configOfJest27(all, globalConfig);
  config.setupFiles.sort((a, b) => Number(isOurSetupFile(b)) - Number(isOurSetupFile(a)));
  const { startHost } = await import(HOST_MODULE);
  try {
    const projects = [];
    for (const { options, given } of all) {
      if (all.length > 1) requireOwnRoot(given);
      const { globalSetup, globalTeardown, testRunner } = await findReplaced(given, config);
      const host = await startHost(options, { watch: false, hasGlobalSetup: !!globalSetup });
      started.push({
        host,
        usersTeardown: () => runUsersHook(globalTeardown, globalConfig, config)
      });
      projects.push({ host: host.address, testRunner });
      await runUsersHook(globalSetup, globalConfig, config);
    }
    process.env[PROJECTS_VARIABLE] = JSON.stringify(projects);
  } catch (error) {
    await stopHosts();
    throw error;
  }
}
async function tearDown() {
  try {
    for (const { usersTeardown } of started) await usersTeardown();
  } finally {
    await stopHosts();
  }
}
async function stopHosts() {
  for (const { host } of started.splice(0).reverse()) await host.stop();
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
  if (!relative || rootDir && (0, import_node_path.isAbsolute)(rootDir)) return;
  throw usageError(
    `isolate() is called for several projects, and cannot tell whose "${relative}" is meant. Give that project an absolute rootDir, such as __dirname.`
  );
}
function findReplaced(given, config) {
  const { preset, globalSetup, globalTeardown, testRunner } = given;
  const { resolver, testEnvironment } = config;
  const rootDir = given.rootDir && (0, import_node_path.isAbsolute)(given.rootDir) ? given.rootDir : config.rootDir;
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
async function runUsersHook(path, globalConfig, config) {
  if (!path) return;
  const { createScriptTransformer } = fromJest("@jest/transform");
  const transformer = await createScriptTransformer(config);
  await transformer.requireAndTranspileModule(path, (hook) => hook(globalConfig, config));
}
function fromJest(name) {
  const main = (0, import_node_path.join)("@jest", "core", "build");
  const loaded = Object.keys((0, import_node_module.createRequire)(__filename).cache).find(
    (file) => file.includes(main)
  );
  const core = loaded ?? (0, import_node_module.createRequire)((0, import_node_path.join)(process.cwd(), "package.json")).resolve("@jest/core");
  return (0, import_node_module.createRequire)((0, import_node_path.join)(core.slice(0, core.lastIndexOf(main)), main, "index.js"))(
    name
  );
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
    tearDown
  });
  const index = isolated.push({ options, given: config ?? {} }) - 1;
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
