import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  createIsolation
} from "./chunks/chunk-VKUJBPOT.js";
import {
  beginLocalRun,
  checkIsolateOptions,
  defaultRunOptions,
  startHost
} from "./chunks/chunk-7TBXE5ED.js";
import "./chunks/chunk-NNZK64DI.js";
import "./chunks/chunk-ODIHJXMP.js";
import "./chunks/chunk-L6IDLCBD.js";
import "./chunks/chunk-ICLS3XP3.js";
import "./chunks/chunk-RRGDQLK3.js";

// src/integrations/isolate/vitest-plugin.ts
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { resolve } from "node:path";
var fileOf = (name) => createRequire(import.meta.url).resolve(`#${name}`).replaceAll("\\", "/");
function isolate(options = {}) {
  checkIsolateOptions(options);
  const ours = fileOf("vitest-global-setup");
  const theirs = /* @__PURE__ */ new Set();
  return {
    name: "schema-janitor",
    // Vitest imports every global set-up before it runs the first. One that imports the app would
    // connect to the wrong database, so the user's are imported later, by us.
    config(config) {
      const test = config.test ??= {};
      for (const file of [test.globalSetup ?? []].flat()) if (file !== ours) theirs.add(file);
      test.globalSetup = [ours];
    },
    api: { setUp: (project) => setUp(options, project, [...theirs]) }
  };
}
async function setUp(options, project, globalSetups) {
  const { vitest } = project;
  const hasOwnPlugin = ({ vite }) => vite.config.plugins.some(({ name }) => name === "schema-janitor");
  const covered = vitest.projects.filter(
    (other) => !other.config.browser.enabled && (other === project || project.isRootProject() && !hasOwnPlugin(other))
  );
  const hasOwnFile = project.vite.config.configFile !== vitest.vite.config.configFile;
  const cwd = hasOwnFile && project.vite.config.configFile ? project.config.root : process.cwd();
  const host = await startHost(options, {
    cwd,
    watch: vitest.config.watch,
    hasGlobalSetup: globalSetups.length > 0
  });
  for (const each of covered) {
    configure(each, host);
    if (each === project || each.config.globalSetup.length === 0) continue;
    host.warnOnce(
      "early global set-up",
      `Vitest runs the global set-up of the project "${each.name}" before the root's isolate(), so it is not isolated. Put isolate() in the plugins of that project.`
    );
  }
  for (const path of [options.migrations, options.seed]) {
    if (typeof path !== "string") continue;
    const absolute = resolve(cwd, path).replaceAll("\\", "/");
    vitest.config.forceRerunTriggers.push(absolute, `${absolute}/**`);
  }
  project.onTestsRerun(() => host.refresh());
  const teardowns = [];
  const tearDown = async () => {
    try {
      for (const each of teardowns.reverse())
        if (typeof each === "function") await each();
    } finally {
      warnIfFilesShared(covered, host);
      await host.stop();
    }
  };
  try {
    for (const file of globalSetups) teardowns.push(await runGlobalSetup(project, file));
  } catch (error) {
    await tearDown();
    throw error;
  }
  return tearDown;
}
function warnIfFilesShared(projects, host) {
  const ran = projects.flatMap(
    ({ vitest, name }) => vitest.state.getFiles().filter(({ projectName }) => (projectName ?? "") === name)
  ).filter(({ setupDuration, meta }) => setupDuration !== void 0 && !("typecheck" in meta));
  if (ran.length <= host.filesOpened) return;
  host.warnOnce(
    "files shared",
    `Tests were not isolated: ${ran.length} files ran, and ${host.filesOpened} asked for a database. Use Vitest's pool 'forks' or 'threads'.`
  );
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

// src/integrations/vitest.ts
async function setup() {
  if (process.env.TEST_SCHEMA_PREFIX) return void 0;
  const say = (line) => console.error(`schema-janitor: ${line}`);
  const run = await beginLocalRun(defaultRunOptions(), { info: say, warn: say });
  return async () => {
    for (const problem of (await run.end()).problems) say(`warning: ${problem}`);
  };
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
