import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  createIsolation
} from "./chunks/chunk-SG5A7TJZ.js";
import {
  hideDatabase,
  startHost
} from "./chunks/chunk-IB7R7MGM.js";
import {
  checkAtEnd,
  checkIsolateOptions,
  reporter
} from "./chunks/chunk-4QHHGUYD.js";
import "./chunks/chunk-N7DU4LAF.js";
import {
  joinOrBeginRun
} from "./chunks/chunk-OL7YDVHW.js";
import "./chunks/chunk-IQHMIHD3.js";
import "./chunks/chunk-QBVYQHOQ.js";
import "./chunks/chunk-KDVW4IBQ.js";
import "./chunks/chunk-VNC6SXJH.js";
import "./chunks/chunk-63JZIGVJ.js";
import "./chunks/chunk-DVAGVBE5.js";
import "./chunks/chunk-62ODIR52.js";
import "./chunks/chunk-MX3LJI4H.js";
import "./chunks/chunk-273L7BCJ.js";
import "./chunks/chunk-4QB7SJ55.js";
import {
  listSome
} from "./chunks/chunk-XJDCAHB4.js";
import "./chunks/chunk-4RTUTHYR.js";
import "./chunks/chunk-FXP4WNXL.js";

// src/integrations/vitest/plugin.ts
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";

// src/integrations/vitest/check-files.ts
import { relative } from "node:path";

// src/integrations/vitest/names.ts
var PLUGIN_NAME = "schema-janitor";
var ISOLATED_MARK = "schemaJanitorIsolated";

// src/integrations/vitest/check-files.ts
function findUnisolatedFiles(vitest, isMeant) {
  const exempt = vitest.projects.filter((project) => project.config.browser.enabled || !isMeant(project)).map(({ name }) => name);
  const files = vitest.state.getFiles().filter((file) => !exempt.includes(file.projectName ?? "") && !(ISOLATED_MARK in file.meta)).filter(hasPassedTest);
  if (files.length === 0) return void 0;
  const names = listSome(files.map(({ filepath }) => relative(".", filepath)));
  return `The tests were not isolated: ${names} ran without being given a database. Keep isolate() among the plugins, and let no other plugin replace globalSetup or setupFiles. If that is so, isolate() does not know Vitest ${vitest.version} in this mode: try the pool 'forks', or a newer schema-janitor.`;
}
function hasPassedTest(task) {
  if ("typecheck" in task.meta || "benchmark" in task.meta) return false;
  return "tasks" in task ? task.tasks.some(hasPassedTest) : task.result?.state === "pass";
}

// src/integrations/vitest/separate-files.ts
import { availableParallelism } from "node:os";
function separateFiles({ config, vitest }, host) {
  const isVitest3 = parseInt(vitest.version) < 4;
  if (config.pool.startsWith("vm")) {
    const workers = config.maxWorkers ?? vitest.config.maxWorkers ?? availableParallelism() / 2;
    if (!isVitest3 && workers < 2) config.isolate = true;
    return;
  }
  const configs = isVitest3 ? [config, vitest.config] : [config];
  const pools = configs.flatMap(
    (each) => each.poolOptions?.[config.pool] ?? []
  );
  const warn = (setting) => host.warnOnce(
    "module cache",
    `With Vitest's ${setting}, the app's client would keep the first file's database. Each file is run with modules of its own instead.`
  );
  for (const each of [...configs, ...pools]) {
    if (each.isolate !== false) continue;
    each.isolate = true;
    warn("isolate: false");
  }
  for (const pool of isVitest3 ? pools : []) {
    if (!pool.singleFork && !pool.singleThread) continue;
    warn(pool.singleFork ? "singleFork" : "singleThread");
    const one = { minForks: 1, maxForks: 1, minThreads: 1, maxThreads: 1 };
    Object.assign(pool, { singleFork: false, singleThread: false }, one);
    Object.assign(vitest.config, { minWorkers: 1, maxWorkers: 1 });
  }
}

// src/integrations/vitest/plugin.ts
var fileOf = (name) => createRequire(import.meta.url).resolve(`#${name}`).replaceAll("\\", "/");
function isolate(options = {}) {
  checkIsolateOptions(options);
  if (process.env.VITEST) hideDatabase(options.variables);
  const api = { options, setUp, globalSetups: /* @__PURE__ */ new Set() };
  return {
    name: PLUGIN_NAME,
    api,
    config: (config) => takeOverGlobalSetup(config.test ??= {}, api),
    configureVitest({ vitest, project }) {
      checkFilesAtEnd(vitest);
      const hasOwnOptions = pluginsOf(project).length > inheritedPlugins(project);
      if (hasOwnOptions && !hasOwnHost(project)) takeOverGlobalSetup(project.config, api);
    }
  };
}
function takeOverGlobalSetup(test, api) {
  const ours = fileOf("vitest-global-setup");
  for (const file of [test.globalSetup ?? []].flat()) if (file !== ours) api.globalSetups.add(file);
  test.globalSetup = [ours];
}
var pluginsOf = ({ vite }) => vite.config.plugins.filter(({ name }) => name === PLUGIN_NAME).map(({ api }) => api);
var hasOwnHost = ({ config }) => config.globalSetup.includes(fileOf("vitest-global-setup"));
function inheritedPlugins({ vitest, vite }) {
  return vite.config.configFile === vitest.vite.config.configFile ? pluginsOf(vitest).length : 0;
}
var fileChecks = /* @__PURE__ */ new WeakMap();
function checkFilesAtEnd(vitest) {
  const isMeant = (project) => [project, vitest].some((each) => pluginsOf(each).length > 0);
  const check = fileChecks.get(vitest) ?? checkAtEnd(() => findUnisolatedFiles(vitest, isMeant));
  fileChecks.set(vitest, check);
  return check;
}
async function setUp(project) {
  const { vitest } = project;
  const checkFiles = checkFilesAtEnd(vitest);
  const plugins = pluginsOf(project);
  const own = project.isRootProject() ? plugins : plugins.slice(inheritedPlugins(project));
  const { options } = own[0] ?? plugins[0];
  const globalSetups = [...new Set(plugins.flatMap((plugin) => [...plugin.globalSetups]))];
  if (!process.env.VITEST) hideDatabase(options.variables);
  const covered = vitest.projects.filter(
    (other) => !other.config.browser.enabled && (other === project || project.isRootProject() && !hasOwnHost(other))
  );
  const hasOwnFile = project.vite.config.configFile !== vitest.vite.config.configFile;
  const cwd = hasOwnFile && project.vite.config.configFile ? project.config.root : process.cwd();
  const host = await startHost(options, { cwd, watch: vitest.config.watch });
  if (own.length > 1) {
    host.warnOnce(
      "second plugin",
      "isolate() is among the plugins more than once, and only the first counts. A project has one template and one database for each file: merge the options, or make two projects."
    );
  }
  for (const each of covered) {
    configure(each, host);
    if (each === project || each.config.globalSetup.length === 0) continue;
    host.warnOnce(
      "early global set-up",
      `Vitest runs the global set-up of the project "${each.name}" before the root's isolate(), so it is not isolated. Put isolate() in the plugins of that project.`
    );
  }
  const watching = new AbortController();
  if (vitest.config.watch) host.watchFiles((path) => rerunAll(vitest, path), watching.signal);
  project.onTestsRerun(() => host.refresh());
  const teardowns = [];
  const tearDown = async () => {
    watching.abort();
    try {
      for (const each of teardowns.reverse())
        if (typeof each === "function") await each();
    } finally {
      await host.stop().finally(() => {
        checkFiles();
        fileChecks.delete(vitest);
      });
    }
  };
  try {
    if (globalSetups.length > 0) {
      await host.runGlobalSetup(async () => {
        for (const file of globalSetups) teardowns.push(await runGlobalSetup(project, file));
      });
    }
  } catch (error) {
    await tearDown();
    throw error;
  }
  return tearDown;
}
function rerunAll({ config, vite }, changed) {
  const path = `${changed.replaceAll("\\", "/")} (template)`;
  if (!config.forceRerunTriggers.includes(path)) config.forceRerunTriggers.push(path);
  vite.watcher.emit("change", path);
}
async function runGlobalSetup(project, file) {
  const path = resolve(project.config.root, file);
  const module = await project.import(
    file.startsWith(".") || existsSync(path) ? path : file
  );
  if (module.default) return module.default(project);
  const returned = await module.setup?.(project);
  return module.teardown ?? returned;
}
function configure(project, host) {
  const { config } = project;
  project.provide("schemaJanitorHost", host.address);
  project.provide(
    "schemaJanitorParallelHooks",
    config.sequence.hooks === "parallel"
  );
  config.setupFiles = [.../* @__PURE__ */ new Set([fileOf("vitest-setup"), ...config.setupFiles])];
  config.sequence.setupFiles = "list";
  separateFiles(project, host);
}

// src/integrations/vitest.ts
async function setup() {
  const run = await joinOrBeginRun({}, reporter);
  return run && (async () => void await run.end());
}
function schemaFixtures(options = {}) {
  let failed = false;
  const fixtures = {
    db: [
      // eslint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from this pattern.
      async ({}, use) => {
        const db = createIsolation(options);
        await use(db);
        await db.close();
      },
      { scope: "file" }
    ],
    schema: async ({ db, task }, use) => {
      const schema = await db.acquire();
      await use(schema);
      await release(schema, task.result?.state === "fail");
    },
    fileSchema: [
      async ({ db }, use) => {
        failed = false;
        const schema = await db.acquire();
        await use(schema);
        await release(schema, failed);
      },
      { scope: "file" }
    ],
    // Lets a file's schema be kept when one of its tests fails.
    noteFailure: [
      async ({ task }, use) => {
        await use();
        failed ||= task.result?.state === "fail";
      },
      { auto: true }
    ]
  };
  return fixtures;
}
async function release(schema, failed) {
  const whereKept = await schema.release({ failed });
  if (whereKept) console.error(whereKept);
}
export {
  isolate,
  schemaFixtures,
  setup
};
