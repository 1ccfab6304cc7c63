import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  readText
} from "./chunk-VNC6SXJH.js";
import {
  messageOf,
  usageError
} from "./chunk-4QB7SJ55.js";
import {
  listSome
} from "./chunk-XJDCAHB4.js";
import "./chunk-FXP4WNXL.js";

// src/init/propose.ts
import { posix as posix6 } from "node:path";

// src/init/conventions.ts
var RUNNERS = [
  {
    id: "vitest",
    title: "Vitest",
    command: /(?<=^|[\s/])vitest(\.mjs)?(?=\s|$)/,
    since: 3,
    config: [/^vitest\.config\.[cm]?[jt]s$/, /^vite\.config\.[cm]?[jt]s$/]
  },
  {
    id: "jest",
    title: "Jest",
    command: /(?<=^|[\s/])jest(\.js)?(?=\s|$)/,
    since: 28,
    config: [/^jest\.config\.([cm]?[jt]s|json)$/],
    obstacle: /--(setupFiles|globalSetup|globalTeardown|testRunner|globals|projects)\b|\bprojects(?=["']?\s*:\s*(?!\s|\[\s*\{))/,
    oldMajors: {
      before: 27,
      flag: "--env=node",
      unless: /testEnvironment|--env\b/,
      why: "the pg that comes with this package does not load in jsdom, their default"
    }
  },
  {
    id: "mocha",
    title: "Mocha",
    command: /(?<=^|[\s/])(_|ts-)?mocha(\.js)?(?=\s|$)/,
    since: 9,
    preload: "--require"
  },
  {
    id: "node",
    title: "node:test",
    command: /(?<=^|\s)(node|tsx)(?=\s(.*\s)?--test(\s|$))/,
    preload: "--import"
  }
];
var SERIAL = /--runInBand|(?<=jest\b.*\s)-i\b|--no-file-parallelism|--test-concurrency[= ]1\b|fileParallelism\W+false|single(Fork|Thread)\W+true|(--)?max(Workers|Forks|Threads)\W+1\b/;
var MIGRATION_TOOLS = [
  {
    package: "prisma",
    program: /\bprisma\s/,
    verb: "migrate deploy",
    applies: /migrate deploy/,
    push: "db push",
    config: /(^|\/)(schema\.prisma|prisma\.config\.\w+)$/,
    migrations: { usually: ["migrations"], setting: /migrations:[^}]*?\bpath/ }
  },
  {
    package: "drizzle-kit",
    program: /\bdrizzle-kit\s/,
    verb: "migrate",
    applies: /kit migrate/,
    push: "push",
    config: /(^|\/)drizzle\.config\.\w+$/,
    configFlag: "--config",
    migrations: { usually: ["drizzle"], setting: /\bout/ }
  },
  {
    package: "knex",
    program: /\bknex(\/bin\/cli\.js)?\s/,
    verb: "migrate:latest",
    applies: /migrate:latest/,
    config: /(^|\/)knexfile\.\w+$/,
    configFlag: "--knexfile",
    migrations: { usually: ["migrations"], setting: /migrations\W+\{[^}]*?(directory|Source)/ },
    seeds: { verb: "seed:run", usually: ["seeds"], setting: /seeds\W+\{[^}]*?(directory|Source)/ }
  },
  {
    package: "typeorm",
    program: /\btypeorm(-ts-node-\w+|\/cli(\.js)?)?\s/,
    verb: "migration:run",
    applies: /migration:run/,
    config: /(^|\/)(app-?)?(data-?source|ormconfig|typeorm\.config)\.[cm]?[jt]s$/i,
    configFlag: "-d",
    migrations: { usually: [], setting: /\bmigrations/ }
  },
  {
    package: "sequelize-cli",
    program: /\bsequelize(-cli)?\s/,
    verb: "db:migrate",
    applies: /db:migrate\s/,
    config: /(^|\/)config\/(config|database)\.(c?js|json)$|^\.sequelizerc$/,
    migrations: { usually: ["migrations"], setting: /migrations-path/ },
    seeds: { verb: "db:seed", usually: ["seeders"], setting: /seeders-path/ }
  },
  {
    package: "@mikro-orm/cli",
    program: /\bmikro-orm(-esm)?\s/,
    command: "mikro-orm",
    verb: "migration:up",
    applies: /migration:up/,
    config: /(^|\/)mikro-orm\.config\.\w+$/,
    migrations: { usually: ["migrations"], setting: /\b(path(Ts)?|migrationsList)/ }
  },
  {
    package: "kysely-ctl",
    program: /\bkysely\s/,
    command: "kysely",
    verb: "migrate:latest",
    applies: /migrate[: ]latest/,
    config: /(^|\/)kysely\.config\.\w+$/,
    migrations: { usually: ["migrations"], setting: /\b(migrationFolder|provider|migrator)/ }
  },
  {
    package: "node-pg-migrate",
    program: /\bnode-pg-migrate(\.m?js)?\s/,
    verb: "up",
    applies: /\sup\s/,
    migrations: { usually: ["migrations"] }
  },
  {
    package: "dbmate",
    program: /\bdbmate\s/,
    command: "dbmate --no-dump-schema",
    verb: "up",
    applies: /\s(up|migrate)\s/,
    migrations: { usually: ["db/migrations"] }
  }
];
var MIGRATION_FILE = /(^|\/)(migrations?|drizzle)\/.*\d.*\.(sql|[cm]?[jt]s)$|meta\/_journal\.json$/i;
var OTHER_PROJECTS = [
  { file: /^alembic\.ini$/, title: "Python", test: "pytest", migrate: "alembic upgrade head" },
  {
    file: /^manage\.py$/,
    title: "Django",
    test: "python manage.py test",
    migrate: "python manage.py migrate"
  },
  { file: /^(pyproject\.toml|requirements\.txt)$/, title: "Python", test: "pytest" },
  { file: /^bin\/rails$/, title: "Rails", test: "bin/rails test", migrate: "bin/rails db:migrate" },
  { file: /^go\.mod$/, title: "Go", test: "go test -p 1 ./..." },
  { file: /^Cargo\.toml$/, title: "Rust", test: "cargo test" },
  { file: /^pom\.xml$/, title: "Maven", test: "mvn test" }
];

// src/init/scripts.ts
var STEP = /(?:"(?:[^"\\]|\\.)*"|'[^']*'|\\.|\$\([^)]*\)|[<>]&|&>|[^&|;\n])+/g;
var CALL = /(?<=^|\s)(?:npm|pnpm|yarn|bun)\s+(?:(?:run|run-script|-s|--silent)\s+)*([\w:.-]+)/;
var ELSEWHERE = /\s(-w|-C|--workspaces?|--filter|--prefix|--cwd)\b/;
function stepsOf(script, text) {
  return [...text.matchAll(STEP)].map(({ 0: step, index }) => ({ script, text: step.trim(), start: index + step.search(/\S/) })).filter((step) => step.text);
}
function stepsWithHooks({ scripts }, script) {
  return [`pre${script}`, script, `post${script}`].flatMap(
    (name) => stepsOf(name, scripts.get(name) ?? "")
  );
}
function calledScript({ scripts }, command) {
  const name = CALL.exec(command)?.[1];
  return name !== void 0 && scripts.has(name) && !ELSEWHERE.test(command.split(" -- ")[0]) ? name : void 0;
}
function expand(project, command, seen = /* @__PURE__ */ new Set()) {
  const name = calledScript(project, command);
  if (name === void 0 || seen.has(name)) return [command];
  seen.add(name);
  const call = CALL.exec(command);
  const passed = command.slice(call.index + call[0].length).replace(/\s--(?=\s)/, "");
  const called = stepsWithHooks(project, name).flatMap(
    ({ script, text }) => expand(project, script === name ? text + passed : text, seen)
  );
  return [command, ...called];
}
function programsOf(project, command) {
  return stepsOf("", command).flatMap(({ text }) => expand(project, text)).filter((text) => !calledScript(project, text));
}
function replaceSteps(text, changed) {
  const steps = stepsOf("", text);
  let result = "";
  for (const [index, { start, text: step }] of steps.entries()) {
    const now = changed.find((each) => each.start === start)?.text ?? step;
    const previous = steps[index - 1];
    const separator = previous ? text.slice(previous.start + previous.text.length, start) : "";
    if (now) result += (result && separator) + now;
  }
  return result;
}
function shellWord(text) {
  if (/^[\w:./=@{}-]+$/.test(text) && !text.includes("..")) return text;
  return /["$`\\!]/.test(text) ? `'${text.replaceAll("'", `'\\''`)}'` : `"${text}"`;
}

// src/init/options.ts
var LONGEST_LINE = 80;
var RESET_COMMENT = "// 'test' also undoes each test, so that their own clean-up can go";
function optionsCode(options, quote = "'", tab = "  ") {
  const { migrate, migrations, cache, variables, ssl } = options;
  const text = (value) => quote + JSON.stringify(value).slice(1, -1).replace(/\\.|'/g, requoted) + quote;
  const requoted = (found) => quote === '"' ? found : { "'": "\\'", '\\"': '"' }[found] ?? found;
  const list = (open, items, close) => {
    const line = `${open}${items.join(", ")}${close},`;
    if (line.length <= LONGEST_LINE) return items.length > 0 ? [line] : [];
    return [open.trim(), ...items.map((item) => `${tab}${item},`), `${close.trim()},`];
  };
  const pairs = Object.entries(variables).map(([name, value]) => `${name}: ${text(value)}`);
  const lines = [
    migrate && `migrate: ${text(migrate)},`,
    migrations && `migrations: ${text(migrations)},`,
    ...cache === true ? ["cache: true,"] : list("cache: [", cache?.map(text) ?? [], "]"),
    ...list("variables: { ", pairs, " }"),
    ssl && "server: { ssl: true },",
    `reset: ${text("file")}, ${RESET_COMMENT}`,
    "strict: true,"
  ].filter(Boolean);
  return `{
${lines.map((line) => `${tab}${line}
`).join("")}}`;
}
function inputsOf(options, switches) {
  const { migrate, migrations, cache, ssl } = options;
  const variables = Object.entries(options.variables).map((pair) => pair.join("="));
  const given = Object.entries({ migrate, migrations, cache, variables }).map(([name, value]) => [name, [value ?? []].flat().map(String)]).filter(([, values]) => values.length > 0);
  const on = ssl ? ["ssl", ...switches] : switches;
  return [...given, ...on.map((name) => [name, []])];
}
function runCommand(options, switches) {
  const flags = inputsOf(options, switches).flatMap(
    ([name, values]) => values.length > 0 ? values.map((value) => `--${name} ${shellWord(value)}`) : `--${name}`
  );
  return `schema-janitor run ${flags.join(" ")} --`;
}
function actionStep(options, switches) {
  const lines = inputsOf(options, switches).map(
    ([name, values]) => values.length > 1 ? [`${name}: |`, ...values].join("\n      ") : `${name}: ${JSON.stringify(values[0] ?? true)}`
  );
  return ["- uses: org/schema-isolation@v1\n  with:", ...lines].join("\n    ");
}

// src/init/suite.ts
import { posix as posix2 } from "node:path";

// src/init/project.ts
import { existsSync, readdirSync } from "node:fs";
import { dirname, join, posix, resolve } from "node:path";
var MOST_MEGABYTES = 1;
var DEEPEST_FOLDER = 5;
var MOST_FILES = 5e4;
var NOT_SOURCE = /^(\.(?!config$).*|node_modules|dist|build|coverage|vendor|target|venv)$/;
var IMPORT = /(?:^(?:import|export|\})(?! type )(?:[^\n="'`(]*from)?\s*|\brequire\()["']([^"']+)/gm;
var Project = class {
  /** `inner` is a folder below package.json's that the tests run in. Paths start from there. */
  constructor(root, inner = "") {
    this.inner = inner;
    this.folder = resolve(root, inner);
    if (!existsSync(this.folder)) throw usageError(`${join(root, inner)} does not exist.`);
    this.manifestFile = posix.relative(posix.join("/", inner), "/package.json");
    this.files = listFiles(this.folder);
    this.manifest = readManifest(resolve(root)) ?? {};
    this.scripts = new Map(
      Object.entries(this.manifest.scripts ?? {}).filter(
        (entry) => typeof entry[1] === "string"
      )
    );
  }
  inner;
  folder;
  /** From the folder, with forward slashes, the shallowest first. */
  files;
  manifest;
  manifestFile;
  scripts;
  find(name) {
    return this.findAll(name)[0];
  }
  findAll(name) {
    return this.files.filter((file) => name?.test(file));
  }
  /** Whether that is a file, or a folder with files in it. */
  holds(path) {
    return this.files.some((file) => `${file}/`.startsWith(`${path}/`));
  }
  /** The names of packages, and paths that start from the project with `./`. */
  importsOf(file) {
    return [...this.readCode(file).matchAll(IMPORT)].map(
      ([, name]) => name.startsWith(".") ? `./${posix.join(posix.dirname(file), name)}` : name
    );
  }
  /** The project's own files among them. */
  filesImportedBy(file) {
    return this.importsOf(file).flatMap((path) => this.moduleAt(path) ?? []);
  }
  /** The file that such a path stands for. */
  moduleAt(path) {
    const stem = (file) => file.replace(/(\/index)?\.([cm]?[jt]s|json)$/, "");
    return this.files.find((file) => `./${stem(file)}` === stem(path) && this.isReadable(file));
  }
  read(file) {
    return readText(resolve(this.folder, file), MOST_MEGABYTES);
  }
  /** Without the lines that are comments. */
  readCode(file) {
    return this.read(file).replace(/^[ \t]*(\/\/|\/?\*).*/gm, "");
  }
  isReadable(file) {
    try {
      return this.read(file) !== "";
    } catch {
      return false;
    }
  }
  has(name) {
    return this.rangeOf(name) !== void 0 || this.majorOf(name) !== void 0;
  }
  /** The major version of a package that is installed here or further up, or else is asked for. */
  majorOf(name) {
    const installed = foldersUp(this.folder).map((folder) => readManifest(join(folder, "node_modules", name))).find(Boolean);
    const digits = /\d+/.exec(installed?.version ?? this.rangeOf(name) ?? "");
    return digits ? Number(digits[0]) : void 0;
  }
  rangeOf(name) {
    return this.manifest.devDependencies?.[name] ?? this.manifest.dependencies?.[name];
  }
  /** This folder, or one above it, if that is the root of a monorepo. */
  get monorepoRoot() {
    return foldersUp(this.folder).find(
      (folder) => existsSync(join(folder, "pnpm-workspace.yaml")) || readManifest(folder)?.workspaces
    );
  }
  get repositoryRoot() {
    return foldersUp(this.folder).find((folder) => existsSync(join(folder, ".git")));
  }
  /** npm comes with Node, and runs any project's scripts unless the project forbids it. */
  get scriptRunner() {
    if (foldersUp(this.folder).some((folder) => existsSync(join(folder, ".pnp.cjs")))) return "yarn";
    const wanted = this.manifest.devEngines?.packageManager?.name;
    return ["pnpm", "yarn", "bun"].find((name) => name === wanted) ?? "npm";
  }
};
function foldersUp(folder) {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUp(dirname(folder))];
}
function readManifest(folder) {
  const file = join(folder, "package.json");
  if (!existsSync(file)) return void 0;
  const text = readText(file, MOST_MEGABYTES);
  try {
    const manifest = JSON.parse(text);
    if (manifest?.constructor === Object) return manifest;
  } catch {
  }
  throw usageError(`${file} is not a valid JSON object.`);
}
function listFiles(root) {
  const files = [];
  const folders = [""];
  for (const folder of folders) {
    if (files.length > MOST_FILES) break;
    for (const entry of entriesOf(join(root, folder))) {
      const path = folder + entry.name;
      if (!entry.isDirectory()) files.push(path);
      else if (!NOT_SOURCE.test(entry.name) && path.split("/").length <= DEEPEST_FOLDER)
        folders.push(`${path}/`);
    }
  }
  return files;
}
function entriesOf(folder) {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => a.name < b.name ? -1 : 1);
  } catch {
    return [];
  }
}

// src/init/suite.ts
var Choice = class {
  constructor(found, flag, values) {
    this.found = found;
    this.flag = flag;
    this.values = values;
  }
  found;
  flag;
  values;
};
var SPREADS = /\.\.\.[\w$]+\s*[,}]|\.\.\.require\(/;
var Suite = class {
  constructor(project, runner, script, steps = [], starts = []) {
    this.project = project;
    this.runner = runner;
    this.script = script;
    this.steps = steps;
    this.starts = starts;
    const flags = starts[0]?.text.slice(starts[0].text.search(runner.command)) ?? "";
    const named = runner.config && /\s(?:--config|-c)[= ]["']?([^\s"']+)/.exec(flags)?.[1];
    const usual = runner.config?.flatMap((name) => project.findAll(name))[0];
    const inManifest = runner.id === "jest" && project.manifest.jest ? "package.json" : void 0;
    this.config = named ? posix2.normalize(named) : usual ?? inManifest;
  }
  project;
  runner;
  script;
  steps;
  starts;
  /** Its configuration file, if it takes `isolate` and has one. */
  config;
  /** The runner's configuration and command lines, as one text. */
  get setUp() {
    const { project, config = "" } = this;
    const inFile = project.files.includes(config) ? project.readCode(config) : "";
    const text = config === "package.json" ? JSON.stringify(project.manifest.jest) : inFile;
    return [text, ...this.starts.map((step) => step.text)].join("\n");
  }
  /** The files that its configuration imports and extends. */
  get bases() {
    const { project, config = "" } = this;
    const code = project.files.includes(config) ? project.readCode(config) : "";
    const isExtension = /\bmergeConfig\(/.test(code) || SPREADS.test(code) && !/\bplugins\b/.test(code);
    return isExtension ? project.filesImportedBy(config) : [];
  }
  get isIsolated() {
    const texts = [this.setUp, ...this.bases.map((file) => this.project.readCode(file))];
    return texts.some((text) => /schema-janitor(\/| run )/.test(text));
  }
  get hasGlobalSetup() {
    return /\bglobalSetup\b(?!["']?:\s*(undefined|null))/.test(this.setUp);
  }
  get major() {
    return this.runner.since && this.project.majorOf(this.runner.id);
  }
  /** The runner's row for older majors, if it holds for this suite. */
  get oldMajor() {
    const row = this.runner.oldMajors;
    const isOld = row && (this.major ?? Infinity) < row.before;
    return isOld && !row.unless.test(this.setUp) ? row : void 0;
  }
  sharesSetUp(other) {
    return this.runner === other.runner && this.config === other.config;
  }
};
var ENTERS = /^cd\s+((?:\.\/)?\w[\w/-]*)$/;
var runnerIn = (text) => RUNNERS.find(({ command }) => command.test(text));
function findSuite(project, wanted) {
  if (wanted.runner !== void 0 && !RUNNERS.some(({ id }) => id === wanted.runner))
    throw usageError(`--runner must be one of ${RUNNERS.map(({ id }) => id).join(", ")}.`);
  if (wanted.script !== void 0 && !project.scripts.has(wanted.script))
    throw usageError(`package.json has no script "${wanted.script}".`);
  const isWanted = ({ id }) => id === (wanted.runner ?? id);
  const suitesOf = (script) => suitesIn(project, script).filter(({ runner }) => isWanted(runner));
  const packages = packagesWithTests(project);
  const isRoot = project.monorepoRoot === project.folder;
  const hasOwn = suitesOf("test").length > 0;
  if (packages.length > 0 && !wanted.runner && !wanted.script && (isRoot || !hasOwn)) {
    const own = hasOwn ? " For the tests of this folder itself, pass --script test." : "";
    return new Choice(`There are packages with tests of their own.${own}`, "folder", packages);
  }
  const scripts = wanted.script ? [wanted.script] : hasOwn ? ["test"] : testScripts(project);
  let suites = distinct(scripts.flatMap(suitesOf));
  if (suites.length === 0 && wanted.script === void 0) {
    const installed = RUNNERS.filter((each) => each.config && project.rangeOf(each.id));
    suites = installed.filter(isWanted).map((runner) => new Suite(project, runner));
  }
  const runners = [...new Set(suites.map(({ runner }) => runner.id))];
  if (runners.length > 1) return new Choice("There are several runners.", "runner", runners);
  const names = [...new Set(suites.flatMap(({ starts }) => starts[0]?.script ?? []))];
  if (names.length > 1) return new Choice("There are several suites.", "script", names);
  return suites[0] && fromItsFolder(suites[0]);
}
function fromItsFolder(suite) {
  const [first, ...rest] = suite.steps;
  const inner = ENTERS.exec(first?.text ?? "")?.[1];
  if (!inner || rest.some(({ script }) => script !== first.script)) return suite;
  const project = new Project(suite.project.folder, inner);
  return new Suite(project, suite.runner, suite.script, rest, suite.starts);
}
function otherScripts(suite, byConfig) {
  const isReached = (other) => other.isIsolated || (byConfig ? other.sharesSetUp(suite) || other.bases.includes(suite.config ?? "") : other.starts.every((step) => suite.starts.some(({ script }) => script === step.script)));
  const { project } = suite;
  return testScripts(project).filter((name) => !suitesIn(project, name).every(isReached));
}
var testScripts = ({ scripts }) => [...scripts.keys()].filter((name) => /^(?!pre|post).*(test|e2e|spec|cov)/i.test(name));
function distinct(suites) {
  const same = (a, b) => a.sharesSetUp(b) && (!!a.runner.config || a.script === b.script);
  return suites.filter((suite) => suites.find((other) => same(suite, other)) === suite);
}
function suitesIn(project, script) {
  const steps = follow(project, script, /* @__PURE__ */ new Set());
  const all = steps.flatMap((step) => {
    const runner = !calledScript(project, step.text) && runnerIn(step.text);
    return runner ? [new Suite(project, runner, script, steps, [step])] : [];
  });
  return distinct(all).map((suite) => {
    const starts = all.filter((other) => other.sharesSetUp(suite)).flatMap((each) => each.starts);
    return new Suite(project, suite.runner, script, steps, starts);
  });
}
function follow(project, script, seen) {
  if (seen.has(script)) return [];
  seen.add(script);
  return stepsWithHooks(project, script).flatMap((step) => {
    const called = calledScript(project, step.text);
    const leadsToTests = programsOf(project, step.text).some(runnerIn);
    return called && leadsToTests ? follow(project, called, seen) : [step];
  });
}
function packagesWithTests(project) {
  const hasTests = /"(vitest|jest|mocha)"|\b(vitest|jest|mocha) |--test/;
  return project.findAll(/^([^/]+\/){1,2}package\.json$/).filter((file) => hasTests.test(project.read(file))).map((file) => posix2.dirname(file));
}
var DATABASE_WORK = /migrat|seed|\bdb[:_-]|([:_-]|create|drop)(db|database)s?\b(?!=)|\b(psql|dbmate)\b|kit push|db push/i;
var OTHER_WORK = /docker|compose|generate|\b(tsc|build|\w*lint|wait|prettier)/i;
var MAYBE_DATABASE_WORK = /migrat|seed|(^|\s)(node|tsx|ts-node|sh|bash)\s|^\.\/(?!node_modules)/i;
var OTHER_TESTS = /\b(ava|tap|tape|jasmine|playwright|cypress|cucumber-js)\b/;
function databaseSteps(suite) {
  const { project, steps, starts } = suite;
  const others = steps.filter((step) => !starts.includes(step));
  const does = (work, { text }) => expand(project, text).some((each) => !/^(echo|export|set)\s/.test(each) && work.test(each));
  const isTests = (step) => [OTHER_TESTS, ...RUNNERS.map(({ command }) => command)].some((runner) => does(runner, step));
  const gone = others.some(isTests) ? [] : others.filter((step) => does(DATABASE_WORK, step) && !does(OTHER_WORK, step));
  return {
    gone,
    before: gone.filter((step) => steps.indexOf(step) < steps.indexOf(starts[0])),
    staying: others.filter((step) => !gone.includes(step) && does(MAYBE_DATABASE_WORK, step))
  };
}

// src/init/edit/source.ts
import { readFileSync } from "node:fs";
import { resolve as resolve2 } from "node:path";
import { parse, parseExpression } from "@babel/parser";
var CannotEdit = class extends Error {
};
var Source = class _Source {
  constructor(file, text) {
    this.file = file;
    this.text = text;
    this.body = parseFile(file, text);
  }
  file;
  text;
  body;
  edits = [];
  static open(project, file) {
    if (![...project.files, project.manifestFile].includes(file))
      throw new CannotEdit(`${file} is not in this project`);
    project.read(file);
    const text = readFileSync(resolve2(project.folder, file), "utf8");
    if (text.includes("\0")) throw new CannotEdit(`${file} is not saved as UTF-8`);
    return new _Source(file, text);
  }
  /** The object that a JSON file holds. */
  get json() {
    const [first] = this.body;
    if (first?.type === "ExpressionStatement" && first.expression.type === "ObjectExpression")
      return first.expression;
    throw new CannotEdit(`${this.file} does not hold an object`);
  }
  /** One level of the file's indentation. */
  get tab() {
    return /^(\t| {2,4})(?=[^\s*])/m.exec(this.text)?.[1] ?? "  ";
  }
  get quote() {
    return /(?:from |require\(|: )(["'])/.exec(this.text)?.[1] ?? "'";
  }
  textOf(node) {
    return this.text.slice(node.start, node.end);
  }
  indentAt(offset) {
    return /^[ \t]*/.exec(this.text.slice(this.text.lastIndexOf("\n", offset - 1) + 1))[0];
  }
  replace(start, end, text) {
    this.edits.push({ start, end, text });
  }
  /** Later lines of the text are indented like the line that it goes into. */
  insert(offset, text) {
    this.replace(offset, offset, text.replaceAll("\n", `
${this.indentAt(offset)}`));
  }
  /** Makes the text the first item of an object or an array. */
  prepend(list, first, text) {
    const start = list.start + 1;
    if (!first && list.type === "ObjectExpression")
      return this.insert(start, `
${text},`.replaceAll("\n", `
${this.tab}`) + "\n");
    const onOwnLine = first && this.text.slice(start, first.start).includes("\n");
    if (!onOwnLine) return this.insert(first?.start ?? start, first ? `${text}, ` : text);
    const indent = this.indentAt(first.start);
    this.replace(start, start, `
${text},`.replaceAll("\n", `
${indent}`));
  }
  /** Takes properties out of a JSON object, with their commas. */
  remove(object, gone) {
    const all = object.properties;
    const lastKept = all.findLastIndex((each) => !gone.includes(each));
    for (const [index, each] of all.entries()) {
      if (!gone.includes(each)) continue;
      if (index < lastKept) this.replace(each.start, all[index + 1].start, "");
      else this.replace(all[index - 1]?.end ?? each.start, each.end, "");
    }
  }
  /** The result is parsed again, so that a file that does not load is never proposed. */
  change() {
    const newline = this.text.includes("\r\n") ? "\r\n" : "\n";
    let after = this.text;
    for (const { start, end, text } of this.edits.toSorted((a, b) => a.start - b.start).reverse())
      after = after.slice(0, start) + text.replaceAll("\n", newline) + after.slice(end);
    parseFile(this.file, after);
    return { file: this.file, before: this.text, after };
  }
};
function propertyOf(object, name) {
  return object.properties.findLast(
    (each) => each.type === "ObjectProperty" && (each.key.type === "Identifier" && each.key.name === name || each.key.type === "StringLiteral" && each.key.value === name)
  );
}
function parseFile(file, text) {
  const options = {
    sourceType: "unambiguous",
    allowAwaitOutsideFunction: true,
    plugins: ["typescript", ["importAttributes", { deprecatedAssertSyntax: true }]]
  };
  try {
    if (!file.endsWith(".json")) return parse(text, options).program.body;
    return [{ type: "ExpressionStatement", expression: parseExpression(text, options) }];
  } catch (error) {
    throw new CannotEdit(`${file} would not parse: ${messageOf(error)}`);
  }
}

// src/init/edit/config.ts
function editVitest(source, options) {
  const call = `isolate(${optionsCode(options, source.quote, source.tab)})`;
  const config = objectIn(source, exportOf(source).value);
  const plugins = propertyOf(config, "plugins");
  if (plugins?.value.type === "ArrayExpression") {
    source.prepend(plugins.value, plugins.value.elements[0], call);
  } else if (plugins) {
    source.insert(plugins.value.start, `${plugins.shorthand ? "plugins: " : ""}[${call}, `);
    source.insert(plugins.value.end, "]");
  } else if (config.properties.some(({ type }) => type === "SpreadElement")) {
    throw new CannotEdit(`${source.file} may get its plugins from an object that it spreads`);
  } else {
    source.prepend(config, config.properties[0], `plugins: [${call}]`);
  }
  return withImport(source, "vitest");
}
function editJest(source, options) {
  const call = `isolate(${optionsCode(options, source.quote, source.tab)}, `;
  const { value } = exportOf(source);
  const made = resolved(source, value);
  if (made.type === "FunctionDeclaration" && made === value)
    throw new CannotEdit(`${source.file} exports a function declaration`);
  const isFunction = /Function/.test(made.type) || /["']next\/jest/.test(source.text);
  source.insert(value.start, isFunction ? `async () => ${call}await (` : call);
  source.insert(value.end, isFunction ? ")())" : ")");
  return withImport(source, "jest");
}
function exportOf({ body, file }) {
  for (const statement of body.toReversed()) {
    if (statement.type === "ExportDefaultDeclaration")
      return { value: statement.declaration, isCommonJs: false };
    if (statement.type === "TSExportAssignment")
      return { value: statement.expression, isCommonJs: false };
    if (statement.type !== "ExpressionStatement") continue;
    const { expression } = statement;
    if (expression.type === "AssignmentExpression" && isModuleExports(expression.left))
      return { value: expression.right, isCommonJs: true };
  }
  throw new CannotEdit(`${file} has no default export`);
}
var isModuleExports = (node) => node.type === "MemberExpression" && [node.object, node.property].map((each) => "name" in each && each.name).join() === "module,exports";
function resolved(source, node) {
  if (node.type === "TSAsExpression" || node.type === "TSSatisfiesExpression")
    return resolved(source, node.expression);
  if (node.type !== "Identifier") return node;
  for (const each of source.body) {
    const statement = each.type === "ExportNamedDeclaration" ? each.declaration : each;
    if (statement?.type === "FunctionDeclaration" && statement.id?.name === node.name)
      return statement;
    if (statement?.type !== "VariableDeclaration" || statement.end > node.start) continue;
    const found = statement.declarations.find(({ id }) => "name" in id && id.name === node.name);
    if (found?.init) return resolved(source, found.init);
  }
  return node;
}
function objectIn(source, outer) {
  const node = resolved(source, outer);
  if (node.type === "ObjectExpression") return node;
  let inner;
  if (node.type === "CallExpression") inner = node.arguments.at(-1);
  else if (/Function/.test(node.type) && "body" in node) inner = node.body;
  else if (node.type === "BlockStatement" && source.textOf(node).match(/\breturn\b/g)?.length === 1)
    inner = node.body.find((each) => each.type === "ReturnStatement")?.argument;
  if (inner && inner.start !== outer.start) return objectIn(source, inner);
  throw new CannotEdit(`${source.file} does not spell out the object that it exports`);
}
function withImport(source, entry) {
  const { body, quote, text } = source;
  if (/\b(const|let|var|function|import)\s[^=;('"]*\bisolate\b/.test(text))
    throw new CannotEdit(`${source.file} has something else that is called isolate`);
  const from = `${quote}schema-janitor/${entry}${quote}`;
  const last = body.findLast(({ type }) => type === "ImportDeclaration");
  const end = body.some((statement) => source.textOf(statement).endsWith(";")) ? ";" : "";
  const line = exportOf(source).isCommonJs ? `const { isolate } = require(${from})${end}` : `import { isolate } from ${from}${end}`;
  if (last) {
    const rest = /^[ \t]*\/\/[^\r\n]*/.exec(text.slice(last.end))?.[0] ?? "";
    source.insert(last.end + rest.length, `
${line}`);
  } else {
    const first = body[0];
    const typed = first.leadingComments?.find(({ value }) => value.includes("@type"));
    source.insert((typed ?? first).start, `${line}

`);
  }
  return source.change();
}

// src/init/edit/changes.ts
var ASSIGNMENTS = /^((env|cross-env|\w+=("[^"]*"|'[^']*'|[^\s"'])*)\s+)*/;
function inScript(suite, options, way) {
  if (suite.starts.length === 0) throw new CannotEdit(`no script starts ${suite.runner.title}`);
  const steps = suite.starts.map((step) => ({
    ...step,
    text: underRun(step.text, suite, options, way)
  }));
  return editManifest(suite, steps, { withoutJest: false });
}
function underRun(command, suite, options, way) {
  const { runner, oldMajor } = suite;
  const flag = way === "register" ? `${runner.preload} schema-janitor/register` : oldMajor?.flag;
  const run = runCommand(options, way === "register" ? ["strict"] : ["strict", "export-pg-env"]);
  return command.replace(runner.command, flag ? `$& ${flag}` : "$&").replace(ASSIGNMENTS, (assignments) => `${assignments}${run} `);
}
function inConfig(suite, options) {
  const { project, runner, config } = suite;
  const edit = runner.id === "jest" ? editJest : editVitest;
  const withoutJest = config === "package.json";
  if (config && !config.endsWith(".json"))
    return [
      edit(Source.open(project, config), options),
      ...editManifest(suite, [], { withoutJest })
    ];
  const fresh = newConfig(suite);
  const added = { file: fresh.file, after: edit(fresh, options).after };
  if (!config || withoutJest) return [added, ...editManifest(suite, [], { withoutJest })];
  const deleted = { file: config, before: Source.open(project, config).text };
  const renamed = [...project.scripts].flatMap(([name, text]) => stepsOf(name, text)).filter(({ text }) => text.includes(config)).map((step) => ({ ...step, text: step.text.replaceAll(config, () => fresh.file) }));
  return [added, deleted, ...editManifest(suite, renamed, { withoutJest })];
}
function newConfig({ project, runner, config }) {
  const isModule = project.manifest.type === "module";
  if (runner.id === "vitest")
    return new Source(`vitest.config.${isModule ? "js" : "mjs"}`, "export default {}\n");
  let object = "{}";
  if (config) {
    const source = Source.open(project, config);
    const node = config === "package.json" ? propertyOf(source.json, "jest").value : source.json;
    if (node.type !== "ObjectExpression") throw new CannotEdit(`"jest" in ${config} is no object`);
    object = source.textOf(node).replaceAll(`
${source.indentAt(node.start)}`, "\n");
  }
  const stem = config && config !== "package.json" ? config.replace(/\.json$/, "") : "jest.config";
  const newline = object.includes("\r\n") ? "\r\n" : "\n";
  return new Source(`${stem}.${isModule ? "cjs" : "js"}`, `module.exports = ${object}${newline}`);
}
function editManifest(suite, changed, { withoutJest }) {
  const steps = [...databaseSteps(suite).gone.map((step) => ({ ...step, text: "" })), ...changed];
  if (steps.length === 0 && !withoutJest) return [];
  const source = Source.open(suite.project, suite.project.manifestFile);
  if (withoutJest) source.remove(source.json, [propertyOf(source.json, "jest")]);
  const scripts = propertyOf(source.json, "scripts")?.value;
  const emptied = [];
  for (const name of new Set(steps.map(({ script }) => script))) {
    const property = propertyOf(scripts, name);
    const own = steps.filter(({ script }) => script === name);
    const text = replaceSteps(suite.project.scripts.get(name), own);
    if (text) source.replace(property.value.start, property.value.end, JSON.stringify(text));
    else emptied.push(property);
  }
  if (emptied.length > 0) source.remove(scripts, emptied);
  return [source.change()];
}
function linesToAdd(suite, options, way) {
  const { id } = suite.runner;
  if (way !== "isolate")
    return `${underRun(id === "node" ? "node --test" : id, suite, options, way)} <its arguments>`;
  const use = id === "jest" ? `export default isolate(${optionsCode(options)}, yourConfiguration)` : `plugins: [isolate(${optionsCode(options)})],`;
  return `import { isolate } from 'schema-janitor/${id}'
${use}`;
}

// src/init/cache.ts
import { isBuiltin } from "node:module";
import { posix as posix4 } from "node:path";

// src/init/migrations.ts
import { dirname as dirname2, join as join2, posix as posix3, relative } from "node:path";
var UNFIT = /(?<![a-z])(down|undo|revert|rollback|redo|reset|(re)?fresh|drop(db)?|destroy|clean|clear|wipe|truncate|gen(erate)?|create(db)?|make|new|add|status|list|show|check|pending|studio|pull|resolve|watch|prod(uction)?|prd|stag(e|ing)|remote|heroku|railway|vercel|fly|ssh|kubectl|doppler|docker|compose|migrate dev|override)(?![a-z])|dotenv.* -o /i;
var OWN_SETTINGS = /postg\w+:\/\/|(DB|DATABASE|PG|POSTGRES)\w*=|\$env:|\s-f \S+\.json|psql.* -d/;
var NAMED_FOR_IT = /migrat|^(db|database|prisma|drizzle|dbmate)\W*(up|push|deploy|init|setup|schema)/i;
var NAME_WORD = /^(db|database|migrat(e|ions?)|up|run|latest|deploy|apply|all|push|init|setup|schema|test|dev|local|ci|pg|postgres|sql|[jt]s|m|orm|prisma|drizzle|knex|typeorm|sequelize|mikro|kysely|dbmate)$/i;
var toolIn = (command) => MIGRATION_TOOLS.find(({ program }) => program.test(`${command} `));
var toolsOf = (project) => MIGRATION_TOOLS.filter((tool) => project.rangeOf(tool.package));
var isUnfit = (text) => UNFIT.test(text.replace(/(?<=[a-z])(?=[A-Z])/g, " "));
var isFit = (project, command, judged = expand(project, command)) => !judged.some(isUnfit) && !expand(project, command).some((text) => OWN_SETTINGS.test(text));
function findPrompt(project, command) {
  if (!programsOf(project, command).some((text) => /kit push(?!.*--force)/.test(text))) return;
  const file = toolsOf(project).flatMap(({ config }) => project.findAll(config)).find((each) => /\bstrict:\s*true/.test(project.readCode(each)));
  return file && `${file} has strict: true, so a push would wait for an answer. Remove that line`;
}
function findMigrations(project, before) {
  const steps = before.map(({ text }) => text).filter((text) => isFit(project, text, programsOf(project, text)));
  const onlySeeds = steps.every((text) => /seed/i.test(text));
  const first = onlySeeds ? ownScript(project) ?? usualCommand(project) : void 0;
  const migrate = [first, ...steps].filter(Boolean).join(" && ");
  return migrate ? { migrate } : { migrations: sqlFiles(project) };
}
function ownScript(project) {
  const rank = (name) => /push|init|setup/.test(name) ? 2 : Number(/test|dev|local|ci\b/.test(name));
  const calls = [...project.scripts.keys()].filter((name) => NAMED_FOR_IT.test(name)).filter((name) => name.split(/\W+|_|(?=[A-Z])/).every((word) => NAME_WORD.test(word))).sort((a, b) => rank(a) - rank(b) || a.length - b.length).map((name) => `${project.scriptRunner} run ${shellWord(name)}`).filter((call) => isFit(project, call) && !findPrompt(project, call)).map((call) => ({ call, last: `${programsOf(project, call).at(-1)} ` }));
  const whole = calls.find(({ last }) => buildsTables(project, last));
  const bare = calls.find(({ last }) => toolIn(last) && !/\s(migrat\w*|db|up|push)[:\s]/.test(last));
  return whole?.call ?? (bare && `${bare.call} ${toolIn(bare.last).verb}`);
}
function buildsTables(project, command) {
  const tool = toolIn(command);
  if (!tool) return !(/\bpostgrator\b/.test(command) && sqlFiles(project));
  if (!tool.push) return tool.applies.test(command);
  return tool.applies.test(command) ? !!project.find(MIGRATION_FILE) : command.includes(tool.push);
}
function usualCommand(project) {
  for (const tool of toolsOf(project)) {
    const configs = project.findAll(tool.config);
    const verb = project.find(MIGRATION_FILE) ? tool.verb : configs[0] && tool.push;
    const isUnused = configs.some((file) => !project.readCode(file).trim());
    if (!verb || isUnused || tool.configFlag && !configs[0]) continue;
    const config = `${tool.configFlag} ${shellWord(configs[0] ?? "")}`;
    if (tool.package === "typeorm") {
      const loader = project.manifest.type === "module" ? "-ts-node-esm" : "-ts-node-commonjs";
      return `typeorm${configs[0].endsWith("ts") ? loader : ""} ${verb} ${config}`;
    }
    const command = `${tool.command ?? tool.package} ${verb}`;
    return tool.configFlag && configs[0].includes("/") ? `${command} ${config}` : command;
  }
  return void 0;
}
function sqlFiles(project) {
  const inFolder = project.find(/(^|\/)migrations?\/([^/]+\/)?[^/]+\.sql$/i);
  if (inFolder) return /^(.*?migrations?)\//i.exec(inFolder)[1];
  const numbered = project.find(/(^|\/)(db|database|sql|schema)\/V?\d[^/]*\.sql$/i);
  return numbered ? posix3.dirname(numbered) : project.find(/(^|\/)(schema|structure)\.sql$/i);
}
function migrationsNextDoor(project) {
  const root = project.monorepoRoot ?? project.repositoryRoot;
  const file = root && !project.find(MIGRATION_FILE) && new Project(root).find(MIGRATION_FILE);
  return file ? relative(project.folder, join2(root, dirname2(file))) : void 0;
}

// src/init/cache.ts
var PATH_FLAG = /\s(?:-[cdfm]|--(?!no-|env)[\w-]*(?:dir\w*|path|file|config|schema|Source|cwd))[= ]["']?([^\s"']+)/g;
var STRING = /'[^']*'|"[^"]*"|`[^`]*`/g;
var VALUE = /(?:'[^']*'|"[^"]*"|`[^`]*`|\((?:[^()]|\(\))*\)|[^,{}[\]\n('"`])+/g;
var JOINING = /^(path|join|resolve|__dirname|import\.meta\.dirname|process\.cwd|[\s.,+()])*$/;
var LOOKS_AROUND = /\b(fs|child_process|process\.env|Date\.now|Math\.random|faker)\b|new Date\(\)|\bimport\((?!["']\w)|\brequire\((?!["'])/;
var isIn = (file, path) => `${file}/`.startsWith(`${path}/`);
function findCache(project, command) {
  const programs = programsOf(project, command);
  const inputs = programs.flatMap((text) => inputsOf2(project, text));
  if (programs.join(" && ") !== command) inputs.push(project.manifestFile);
  const paths = [...new Set(inputs)].filter((path) => path !== void 0);
  const isListed = (file) => paths.some((path) => isIn(file, path));
  const inFolders = project.findAll(/\.[cm]?[jt]s$/).filter((f) => !paths.includes(f) && isListed(f));
  const isPackage = (name) => isBuiltin(name) || /^[\^~>]?=?\d/.test(project.rangeOf(/^(@[^/]*\/)?[^/]*/.exec(name)[0]) ?? "");
  const standsAlone = (file) => project.isReadable(file) && !LOOKS_AROUND.test(project.readCode(file)) && project.importsOf(file).every((name) => isPackage(name) || isListed(posix4.normalize(name)));
  const isComplete = programs.length > 0 && inputs.every((path) => path && project.holds(path)) && project.findAll(MIGRATION_FILE).every(isListed) && inFolders.every(standsAlone);
  return isComplete ? paths : void 0;
}
function inputsOf2(project, text) {
  const tool = toolIn(text);
  const seeds = tool?.seeds && text.includes(tool.seeds.verb) ? tool.seeds : void 0;
  const folder = seeds ?? (tool?.applies.test(`${text} `) && tool.migrations);
  if (!tool || !folder || /[$`]|MIGRAT\w*=/.test(text)) return [void 0];
  const flags = text.slice(`${text} `.search(tool.program));
  const named = [...flags.matchAll(PATH_FLAG)].map(([, path]) => posix4.join(path, "."));
  const own = [
    ...project.findAll(tool.config),
    ...named.filter((path) => project.files.includes(path))
  ];
  const imported = own.flatMap((file) => project.importsOf(file).filter((name) => name.startsWith("."))).map((path) => project.moduleAt(path));
  if (imported.includes(void 0)) return [void 0];
  const more = imported.filter((file) => /migrat|seed/i.test(project.readCode(file)));
  const configs = [...own, ...more];
  const folders = [
    ...foldersOf(project, folder, configs),
    ...named.filter((path) => !configs.includes(path))
  ];
  return folders.length > 0 ? [...folders, ...configs] : [void 0];
}
function foldersOf(project, { usually, setting }, configs) {
  const existing = (path, files) => [".", ...files.map((file) => posix4.dirname(file))].map((base) => posix4.join(base, path, ".")).filter((each) => project.holds(each));
  const inSettings = configs.flatMap(
    (file) => valuesOf(setting, project.readCode(file)).flatMap((value) => {
      const path = pathIn(value);
      const found = path ? existing(path, [file]) : [];
      return found.length > 0 ? found : [void 0];
    })
  );
  return [...inSettings, ...usually.flatMap((path) => existing(path, configs))];
}
function valuesOf(setting, code) {
  if (!setting) return [];
  const given = new RegExp(`${setting.source}["']?\\s*(?::\\s*(?<rest>\\[[^\\]]*|.*)|[,}])`, "g");
  return [...code.matchAll(given)].flatMap(({ groups }) => {
    const rest = groups.rest ?? "";
    const values = rest.match(VALUE)?.filter((value) => value.trim()) ?? [""];
    return rest.startsWith("[") ? values : values.slice(0, 1);
  });
}
function pathIn(value) {
  if (!JOINING.test(value.replace(STRING, ""))) return void 0;
  const parts = value.match(STRING)?.map((text) => text.slice(1, -1).replace("${__dirname}", "."));
  const path = parts?.join("/");
  return path?.includes("$") ? void 0 : path?.replace(/[^/]*[*{].*/, "");
}

// src/init/hazards.ts
import { posix as posix5 } from "node:path";
var OVERRIDES_ENV = /\boverride:\s*true/;
var FOR_TESTS = /\btest["']?\s*:\s*\{([^]*?)(\b(development|staging|production)["']?\s*:|$)/;
var FALLBACK = /(\|\||\?\?)\s*["'].*/g;
var NAMES_DATABASE = /\b(database|dbName)["']?\s*[:=]\s*["']\w|postg\w+:\/\/[^\s$"'`]*\/\w|\bpsql\b.* -d ["']?\w/;
var READS_URL = /use_env_variable|(env\W+|\$\{?)\w*(URL|URI)/;
function filesBehind(project, command = "") {
  const scripts = programsOf(project, command).flatMap((text) => text.split(/[\s="']+/)).map((word) => posix5.normalize(word)).filter((file) => /\.([cm]?[jt]s|sh)$/.test(file) && project.files.includes(file));
  const imported = scripts.flatMap((file) => project.filesImportedBy(file));
  const configs = toolsOf(project).flatMap(({ config }) => project.findAll(config));
  return [.../* @__PURE__ */ new Set([...configs, ...scripts, ...imported])];
}
function findOwnDatabase(project, command) {
  for (const file of filesBehind(project, command)) {
    const code = project.readCode(file);
    const settings = FOR_TESTS.exec(code)?.[1] ?? code;
    if (NAMES_DATABASE.test(settings.replace(FALLBACK, "")) && !READS_URL.test(settings))
      return `${file} spells out a database, so your own would be migrated. Have it read process.env.DATABASE_URL`;
    if (OVERRIDES_ENV.test(code))
      return `${file} lets .env override variables, so your own database would be migrated. Remove override: true`;
  }
  return void 0;
}

// src/init/settings.ts
import { existsSync as existsSync2, readdirSync as readdirSync2, statSync } from "node:fs";
import { join as join3, relative as relative2 } from "node:path";
import { parse as parse2 } from "dotenv";
var ENV_FILE = /^(\.env([._-].*)?|[\w.-]+\.env|env\.(example|sample|template))$/;
var NOT_FOR_TESTS = /prod|stag|vault|keys|\.[cm]?[jt]s$/;
var REFERENCE = /\$\{(\w+)(?::?-([^}]*))?\}|\$(\w+)/g;
var READS = /\b(?=[A-Z])(?:(?<=\benv(?:\??\.|[[(]["']|_variable\W+))\w+|\w+(?=[^{};]{0,500}\}\s*=\s*process\.env\b))/g;
var CONNECTS = /(^|\/)(db|database|pg|postgres|connection|pool|config|env|(test|jest|vitest)?[._-]?setup)([._-]?(config|client|connection))?(\/(index|client|config))?\.[cm]?[jt]s$/i;
var MOST_CONNECTION_FILES = 30;
function connectionFiles(project) {
  return project.findAll(CONNECTS).slice(0, MOST_CONNECTION_FILES).filter((file) => project.isReadable(file));
}
function needsTls(project, code) {
  return code.map((file) => project.readCode(file)).some((text) => /\bssl:\s*(true|\{)/.test(text) && !/prod|NODE_ENV|env\W+\w*SSL/i.test(text));
}
function readSettings(project, code, steps) {
  const inFiles = envFiles(project).flatMap((file) => {
    const values = new Map(Object.entries(parse2(project.read(file))));
    return [...values].map(([name, value]) => ({ file, name, value: expand2(value, values) }));
  });
  const inScripts = steps.flatMap(
    ({ text }) => [...text.matchAll(/(?<=^|\s)([A-Z]\w*)=["']?([^\s"']*)/g)].map(([, name, value]) => ({
      file: "package.json",
      name,
      value
    }))
  );
  const inCode = code.flatMap(
    (file) => [...project.readCode(file).matchAll(READS)].map(([name]) => ({ file, name, value: "" }))
  );
  return [...inFiles, ...inScripts, ...inCode].filter(({ name }) => /^[a-z_]\w*$/i.test(name));
}
function envFiles({ folder, monorepoRoot = folder }) {
  return [.../* @__PURE__ */ new Set([folder, join3(folder, "prisma"), monorepoRoot])].filter((each) => existsSync2(each)).flatMap(
    (each) => readdirSync2(each).sort().filter((name) => ENV_FILE.test(name) && !NOT_FOR_TESTS.test(name)).map((name) => join3(each, name))
  ).filter((path) => statSync(path, { throwIfNoEntry: false })?.isFile()).map((path) => relative2(folder, path));
}
function expand2(value, values) {
  const once = (text) => text.slice(0, 1e3).replace(
    REFERENCE,
    (_, braced, otherwise, bare) => values.get(braced ?? bare)?.slice(0, 1e3) || otherwise || ""
  );
  return once(once(value));
}

// src/init/variables.ts
var PARTS = [
  ["url", /^(URL|URI|DSN|CONNECTION|CONN|STRING|CONNECTIONSTRING)$/],
  ["host", /^(HOST|HOSTNAME|SERVER|ADDRESS)$/],
  ["port", /^PORT$/],
  ["password", /^(PASSWORD|PASS|PASSWD|PWD|PW)$/],
  ["user", /^(USER|USERNAME)$/],
  ["database", /^(NAME|DB|DATABASE)$/]
];
var MARK = /^(DB|DATABASE|PG|POSTGRES(QL)?|POSTGRE|PSQL|SQL|TYPEORM|ORM)$/;
var SAYS_NOTHING = /^(TEST(ING|S)?|E2E|CI|DEV(ELOPMENT)?|LOCAL|MIGRAT(E|IONS?)|DIRECT|UNPOOLED|NON|POOL(ED|ING|ER)|PRISMA|MIKRO)$/;
var NOT_A_DATABASE = /SCHEMA|TABLE|CONTAINER|VOLUME|SERVICE|DIALECT|DRIVER|PROD|STAG|^(USE|SKIP|RESET|SEED|SYNC|MOCK|INIT|DROP|LOG|DEBUG|ENABLE)$/;
var OTHER_SERVER = /REDIS|VALKEY|MONGO|MYSQL|MARIA|MSSQL|SQLITE|INFLUX|CLICKHOUSE|ELASTIC|NEO4J/;
var OTHER_PORTS = ["6379", "27017", "3306", "1433"];
var POSTGRES_URL = /^postg\w+:\/\//i;
var ALWAYS_SET = /^(DATABASE_URL|PG(HOST|PORT|USER|PASSWORD|DATABASE))$/;
function findVariables(settings) {
  const isStem = ({ value: stem }) => POSTGRES_URL.test(stem) && settings.some(({ value }) => value.startsWith(`${stem}/`));
  const all = settings.flatMap((setting) => isStem(setting) ? [] : classify(setting) ?? []);
  const sets = [...new Set(all.map(({ set }) => set))].map(
    (name) => all.filter(({ set }) => set === name)
  );
  const isOtherServer = (set) => OTHER_SERVER.test(set[0].set) || set.some((each) => each.part === "port" && isOwn(each) && OTHER_PORTS.includes(each.value));
  const databases = sets.filter(
    (set) => !isOtherServer(set) && set.some(({ part }) => part === "url" || part === "database")
  );
  const first = databases.length === 1 ? databases[0] : databases.find(([each]) => !each.set);
  const isFirst = (set) => set === first || databasesOf(set).some((name) => databasesOf(first ?? []).includes(name));
  const isShared = (set) => !!first && !set[0].set && !isOtherServer(set);
  const ours = sets.filter((set) => databases.includes(set) ? isFirst(set) : isShared(set)).flatMap(withoutStrangers).filter(({ name }) => !ALWAYS_SET.test(name));
  const notes = databases.filter((set) => !isFirst(set)).map(withoutStrangers).map(
    (set) => `${namesOf(set)}: left alone, as ${first ? "a second database" : "one of several databases"}. If it is the one that migrations build, add ${asOption(set)} to variables. If tests use it as it is, list its name in allow.`
  );
  const redis = settings.filter(({ name, value }) => /REDIS|^rediss?:/i.test(`${value} ${name}`));
  if (redis.length > 0) notes.push(`${namesOf(redis)}: left alone. Tests still share Redis.`);
  return {
    variables: Object.fromEntries(ours.map(({ name, part }) => [name, `{${part}}`])),
    files: [...new Set(ours.map(({ name }) => ours.find((each) => each.name === name).file))],
    notes
  };
}
function classify(setting) {
  const { name, value } = setting;
  const words = name.replace(/([a-z])([A-Z])/g, "$1_$2").toUpperCase().replace(/(?<=^|_)(PG|DB)(?=HOST|PORT|USER|PASS|DATABASE|NAME|URL|URI)/g, "$1_").split("_").filter((word) => word && !SAYS_NOTHING.test(word));
  const isMarked = words.some((word) => MARK.test(word));
  const set = words.filter((word) => !MARK.test(word) && !PARTS.some(([, pattern]) => pattern.test(word))).join("_");
  if (NOT_A_DATABASE.test(set)) return void 0;
  if (POSTGRES_URL.test(value)) return { ...setting, part: "url", set, isMarked: true };
  const part = PARTS.find(([, pattern]) => words.some((word) => pattern.test(word)))?.[0];
  if (!part || part !== "password" && /^(\w[\w+]*:\/|file:|:memory:)/.test(value))
    return void 0;
  if (part === "url" && !(isMarked && (/UR[LI]|DSN|STRING/i.test(name) || !value))) return void 0;
  if (part === "database") {
    const isName = words.includes("NAME") || /^(DB|DATABASE)$/.test(words.at(-1));
    if (!isMarked || !isName || /^(true|false|\d+)$|\.(db|sqlite3?)$/i.test(value)) return void 0;
  }
  return { ...setting, part, set, isMarked };
}
var isOwn = ({ isMarked, set }) => isMarked || set !== "";
function withoutStrangers(set) {
  const has = (part) => set.some((each) => each.part === part && isOwn(each));
  return set.filter(
    (each) => isOwn(each) || has("database") && !has("url") && !has(each.part) && (each.part !== "port" || each.value === "5432")
  );
}
function databasesOf(set) {
  return set.flatMap(({ part, value }) => {
    const name = part === "url" ? /\/\/.*\/([^/?]+)(\?|$)/.exec(value)?.[1] : value;
    return name && name !== "postgres" && ["url", "database"].includes(part) ? [name] : [];
  });
}
var namesOf = (settings) => listSome([...new Set(settings.map(({ name }) => name))]);
var asOption = (set) => [...new Set(set.map(({ name, part }) => `${name}: '{${part}}'`))].join(", ");

// src/init/find-options.ts
function findOptions(project, given, suite) {
  const { migrate, migrations, problem } = given ? { migrate: given } : recipeOf(project, suite);
  const cache = migrate ? findCache(project, migrate) : migrations ? true : void 0;
  const code = [.../* @__PURE__ */ new Set([...filesBehind(project, migrate), ...connectionFiles(project)])];
  const { variables, files, notes } = findVariables(readSettings(project, code, suite?.steps ?? []));
  const names = Object.keys(variables).join(", ");
  const overriding = code.find((file) => OVERRIDES_ENV.test(project.readCode(file)));
  const nextDoor = !given && !migrations && migrationsNextDoor(project);
  return {
    options: { migrate, migrations, cache, variables, ssl: needsTls(project, code) },
    found: {
      Migrations: migrate ?? (migrations ? `SQL in ${migrations}` : "none found"),
      Variables: names ? `${names}, from ${files.join(", ")}` : "DATABASE_URL and PG*"
    },
    notes: [
      ...notes,
      overriding && `${overriding} lets a .env file send tests to your own database. Remove its override: true.`,
      !(migrate ?? migrations) && "Tests start with an empty database. If they do not make their own tables, add migrate: '<command>', or --migrate in a script.",
      nextDoor && `There are migrations outside this package, in ${nextDoor}. If tests need them, set migrate to the command that runs them.`,
      programsOf(project, migrate ?? "").some((text) => !toolIn(text)) && `init cannot tell where ${migrate} connects. Check that it reads the variables above.`,
      migrate && !cache && "Every run migrates afresh. To keep the template, list all that the command reads: cache: ['<folder>', '<file>'], or --cache for each in a script."
    ].filter((note) => !!note),
    problem
  };
}
function recipeOf(project, suite) {
  const { migrate, migrations } = findMigrations(project, suite ? databaseSteps(suite).before : []);
  if (!migrate) return { migrations };
  const prompt = findPrompt(project, migrate);
  const harm = findOwnDatabase(project, migrate);
  if (prompt && !harm && suite?.hasGlobalSetup) return {};
  return { migrate, problem: (harm ?? prompt)?.concat(", or pass --migrate") };
}

// src/init/propose.ts
var NOT_INSTALLED = "the project needs this package first: npm install --save-dev schema-janitor";
function propose(folder, wanted) {
  const project = new Project(folder);
  const suite = findSuite(project, wanted);
  if (suite instanceof Choice) return suite;
  if (!suite) return forOtherProject(project, wanted.migrate);
  if (!suite.isIsolated) return forSuite(suite, wanted.migrate);
  const note = `${suite.runner.title} uses schema-janitor already, so there is nothing to change.`;
  return { found: {}, changes: [], notes: [note] };
}
function forSuite(suite, migrate) {
  const { project, runner, config, starts } = suite;
  const { options, found, notes, problem } = findOptions(project, migrate, suite);
  const whyShared = whyOneDatabase(suite, options);
  const way = whyShared ? "run" : runner.config ? "isolate" : "register";
  const title = `${runner.title} ${suite.major ?? ""}`.trim();
  const place = way === "isolate" ? config : starts[0] && `the script ${starts[0].script}`;
  const Runner = `${title}, in ${place ?? "a new configuration"}`;
  const proposal = { found: { Runner, ...found }, changes: [], notes };
  try {
    if (problem) throw new CannotEdit(problem);
    if (suite.steps.some(({ text }) => /^([({]|(cd|if|for)\s)/.test(text)))
      throw new CannotEdit("the test script changes folder, or is more than a list of commands");
    const changes = way === "isolate" ? inConfig(suite, options) : inScript(suite, options, way);
    return {
      ...proposal,
      changes: changes.map((each) => ({ ...each, file: posix6.join(project.inner, each.file) })),
      notes: [...notes, ...nextSteps(suite, whyShared)],
      problem: project.has("schema-janitor") ? void 0 : NOT_INSTALLED
    };
  } catch (error) {
    if (!(error instanceof CannotEdit)) throw error;
    const byHand = linesToAdd(suite, options, way);
    return { ...proposal, byHand, problem: `${error.message}. The lines to add are above` };
  }
}
function whyOneDatabase(suite, options) {
  const { project, runner, major = Infinity } = suite;
  if (major < (runner.since ?? 0))
    return `Full isolation needs ${runner.title} ${runner.since} or newer`;
  if (suite.hasGlobalSetup && !(options.migrate ?? options.migrations))
    return "Full isolation needs a migrate command, since tests would not see tables that the global set-up makes";
  if (project.inner && runner.config && !project.files.includes(suite.config ?? ""))
    return `Full isolation needs a configuration file in ${project.inner}`;
  const obstacle = runner.obstacle?.exec(suite.setUp)?.[0];
  return obstacle && `isolate() cannot be added beside ${obstacle}`;
}
function nextSteps(suite, whyShared) {
  const scriptsOf = (steps) => listSome([...new Set(steps.map((s) => s.script))]);
  const [gone, staying] = [databaseSteps(suite).gone, databaseSteps(suite).staying].map(scriptsOf);
  const byConfig = !!suite.runner.config && !whyShared;
  const unreached = listSome(otherScripts(suite, byConfig));
  const serial = !whyShared && SERIAL.exec(suite.setUp)?.[0];
  const { oldMajor } = suite;
  return [
    whyShared && `The whole suite shares one fresh database, and a test that goes elsewhere is not stopped. ${whyShared}.`,
    oldMajor && `Majors before ${oldMajor.before} get ${oldMajor.flag}: ${oldMajor.why}.`,
    gone && `Steps that worked on your own database are out of ${gone}.`,
    staying && `A step in ${staying} may still work on your own database.`,
    byConfig && suite.hasGlobalSetup && "Tests do not see what a global set-up writes to the database. Such work goes in migrate.",
    unreached && `Not isolated: ${unreached}. Run init again with --script.`,
    `Next: ${suite.script ? `${suite.project.scriptRunner} run ${suite.script}` : "run the tests"}.`,
    serial && `When that passes, remove ${serial}, which keeps files from running side by side.`
  ].filter((note) => !!note);
}
function forOtherProject(project, migrate) {
  const other = OTHER_PROJECTS.find(({ file }) => project.find(file));
  const { options, found, ...rest } = findOptions(project, migrate ?? other?.migrate);
  const test = other?.test ?? (project.scripts.has("test") ? "npm test" : "<your tests>");
  const switches = [...options.migrate ?? options.migrations ? [] : ["strict"], "export-pg-env"];
  const byHand = [
    `# In a terminal
npx ${runCommand(options, switches)} ${test}`,
    `# In a GitHub workflow
${actionStep(options, switches)}
- run: ${test}`
  ].join("\n\n");
  const Runner = other?.title ?? "none of Vitest, Jest, Mocha and node:test";
  return { ...rest, found: { Runner, ...found }, changes: [], byHand };
}
export {
  propose
};
