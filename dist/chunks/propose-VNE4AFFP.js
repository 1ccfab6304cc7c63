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
} from "./chunk-5J3E6FWY.js";
import "./chunk-FXP4WNXL.js";

// src/init/propose.ts
import { posix as posix4 } from "node:path";

// src/init/migrations.ts
import { posix } from "node:path";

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
    config: [/^jest\.config\.([cm]?[jt]s|json)$/],
    since: 28,
    obstacle: /--(setupFiles|globalSetup|globalTeardown|testRunner|globals|projects)\b|\bprojects(?=["']?\s*:\s*(?!\s|\[\s*\{))/,
    caveat: {
      before: 27,
      note: `Installing this package may have upgraded pg. If that fails with "TextEncoder is not defined", set Jest's testEnvironment to node.`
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
    applies: /migrate deploy|db push/,
    command: "prisma",
    verb: "migrate deploy",
    config: /(^|\/)schema\.prisma$/,
    withoutMigrations: "db push"
  },
  {
    package: "drizzle-kit",
    program: /\bdrizzle-kit\s/,
    applies: /kit (migrate|push)/,
    command: "drizzle-kit",
    verb: "migrate",
    config: /(^|\/)drizzle\.config\.\w+$/,
    configFlag: "--config",
    withoutMigrations: "push"
  },
  {
    package: "knex",
    program: /\bknex(\/bin\/cli\.js)?\s/,
    applies: /migrate:latest/,
    command: "knex",
    verb: "migrate:latest",
    config: /(^|\/)knexfile\.\w+$/,
    configFlag: "--knexfile"
  },
  {
    package: "typeorm",
    program: /\btypeorm(-ts-node-\w+|\/cli(\.js)?)?\s/,
    applies: /migration:run/,
    command: "typeorm",
    verb: "migration:run",
    config: /(^|\/)(app-?)?(data-?source|ormconfig|typeorm\.config)\.[cm]?[jt]s$/i,
    configFlag: "-d"
  },
  {
    package: "sequelize-cli",
    program: /\bsequelize(-cli)?\s/,
    applies: /db:migrate\s/,
    command: "sequelize-cli",
    verb: "db:migrate",
    config: /(^|\/)config\/(config|database)\.(c?js|json)$/
  },
  {
    package: "@mikro-orm/cli",
    program: /\bmikro-orm(-esm)?\s/,
    applies: /migration:up/,
    command: "mikro-orm",
    verb: "migration:up",
    config: /(^|\/)mikro-orm\.config\.\w+$/
  },
  {
    package: "kysely-ctl",
    program: /\bkysely\s/,
    applies: /migrate[: ]latest/,
    command: "kysely",
    verb: "migrate:latest",
    config: /(^|\/)kysely\.config\.\w+$/
  },
  {
    package: "node-pg-migrate",
    program: /\bnode-pg-migrate(\.m?js)?\s/,
    applies: /\sup\s/,
    command: "node-pg-migrate",
    verb: "up"
  },
  {
    package: "dbmate",
    program: /\bdbmate\s/,
    applies: /\s(up|migrate)\s/,
    command: "dbmate --no-dump-schema",
    verb: "up"
  }
];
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
  return name !== void 0 && scripts.has(name) ? name : void 0;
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
function replaceSteps(text, replacements) {
  const steps = stepsOf("", text);
  let result = "";
  for (const [index, { start, text: step }] of steps.entries()) {
    const now = replacements.get(start) ?? step;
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

// src/init/migrations.ts
var UNFIT = /(?<![a-z])(down|undo|revert|rollback|redo|reset|(re)?fresh|drop(db)?|destroy|clean|clear|wipe|truncate|gen(erate)?|create(db)?|make|new|add|status|list|show|check|pending|studio|pull|resolve|watch|prod(uction)?|prd|stag(e|ing)|remote|heroku|railway|vercel|fly|ssh|kubectl|doppler|docker|compose|migrate dev|override)(?![a-z])|dotenv.* -o /i;
var OWN_SETTINGS = /postg\w+:\/\/|(DB|DATABASE|PG|POSTGRES)\w*=|\$env:|\s-f \S+\.json|psql.* -d/;
var NAME_WORD = /^(db|database|migrat(e|ions?)|up|run|latest|deploy|apply|all|push|init|setup|schema|test|dev|local|ci|pg|postgres|sql|[jt]s|m|orm|prisma|drizzle|knex|typeorm|sequelize|mikro|kysely|dbmate)$/;
var NAMED_FOR_IT = /migrat|^(db|database|prisma|drizzle|dbmate)\W*(up|push|deploy|init|setup|schema)/;
var DATABASE_WORK = /migrat|seed|\bdb[:_-]|[:_-]dbs?\b|\b(createdb|dropdb|psql|dbmate)\b|kit push|db push/i;
var OTHER_WORK = /docker|compose|generate|\b(tsc|build|\w*lint|wait|prettier)/i;
var OTHER_TESTS = /\b(ava|tap|tape|jasmine|playwright|cypress|cucumber-js)\b/;
var MIGRATION_FILE = /(^|\/)(migrations?|drizzle)\/.*\d.*\.(sql|[cm]?[jt]s)$|meta\/_journal\.json$/i;
var toolIn = (command) => MIGRATION_TOOLS.find(({ program }) => program.test(`${command} `));
var isFit = (project, command) => !expand(project, command).some(
  (text) => UNFIT.test(text.replace(/(?<=[a-z])(?=[A-Z])/g, " ")) || OWN_SETTINGS.test(text)
);
var hasMigrationFiles = ({ files }) => files.some((file) => MIGRATION_FILE.test(file));
function databaseSteps(project, { steps, starts }) {
  const others = steps.filter((step) => !starts.includes(step));
  const does = (work, { text }) => expand(project, text).some((each) => !/^(echo|export|set)\s/.test(each) && work.test(each));
  const isTests = (step) => [OTHER_TESTS, ...RUNNERS.map(({ command }) => command)].some((runner) => does(runner, step));
  const gone = others.some(isTests) ? [] : others.filter((step) => does(DATABASE_WORK, step) && !does(OTHER_WORK, step));
  return {
    gone,
    before: gone.filter((step) => steps.indexOf(step) < steps.indexOf(starts[0])),
    staying: others.filter((step) => !gone.includes(step) && does(/migrat|seed/i, step))
  };
}
function findMigrations(project, before) {
  const steps = before.map(({ text }) => text).filter((text) => isFit(project, text));
  const onlySeeds = steps.every((text) => /seed/i.test(text));
  const first = onlySeeds ? ownScript(project) ?? usualCommand(project) : void 0;
  const commands = [...first ? [first] : [], ...steps];
  if (commands.length > 0) return { migrate: commands.join(" && ") };
  const migrations = sqlFiles(project);
  return migrations ? { migrations } : {};
}
function ownScript(project) {
  const rank = (name) => /push|init|setup/.test(name) ? 2 : Number(/test|dev|local|ci\b/.test(name));
  const names = [...project.scripts.keys()].filter((name) => NAMED_FOR_IT.test(name.toLowerCase())).filter(
    (name) => name.split(/\W+|_|(?=[A-Z])/).every((word) => NAME_WORD.test(word.toLowerCase()))
  ).sort((a, b) => rank(a) - rank(b) || a.length - b.length);
  const commands = names.flatMap((name) => {
    const command = `${project.scriptRunner} run ${shellWord(name)}`;
    if (!isFit(project, command)) return [];
    const last = expand(project, command).findLast((text) => !calledScript(project, text)) ?? "";
    if (/\bpostgrator\b/.test(last) && sqlFiles(project)) return [];
    const tool = toolIn(last);
    if (!tool) return [{ command, isWhole: true }];
    if (tool.withoutMigrations && !hasMigrationFiles(project) && last.includes(tool.verb)) return [];
    if (tool.applies.test(`${last} `)) return [{ command, isWhole: true }];
    const isBare = !/\s(migrat\w*|db)[:\s]/.test(`${last} `);
    return isBare ? [{ command: `${command} ${tool.verb}`, isWhole: false }] : [];
  });
  return (commands.find(({ isWhole }) => isWhole) ?? commands[0])?.command;
}
function usualCommand(project) {
  for (const tool of MIGRATION_TOOLS.filter((each) => project.rangeOf(each.package))) {
    const verb = hasMigrationFiles(project) ? tool.verb : tool.withoutMigrations;
    const config = configOf(project, tool);
    const isUnused = config ? !project.readCode(config).trim() : !!tool.configFlag;
    if (!verb || isUnused) continue;
    if (tool.package === "typeorm") return typeormCommand(project, tool, config);
    const flag = tool.configFlag && config?.includes("/") && `${tool.configFlag} ${shellWord(config)}`;
    return [tool.command, verb, flag].filter(Boolean).join(" ");
  }
  return void 0;
}
function typeormCommand(project, tool, config) {
  const modules = project.manifest.type === "module" ? "esm" : "commonjs";
  const program = config.endsWith("ts") ? `${tool.command}-ts-node-${modules}` : tool.command;
  return `${program} ${tool.verb} ${tool.configFlag} ${shellWord(config)}`;
}
var configOf = (project, { config }) => config && project.files.find((file) => config.test(file));
function toolConfigs(project) {
  return MIGRATION_TOOLS.filter((tool) => project.rangeOf(tool.package)).flatMap(
    (tool) => configOf(project, tool) ?? []
  );
}
function whyNotToRun(project, command) {
  if (command === void 0) return void 0;
  const pushes = expand(project, command).some((text) => /kit push(?!.*--force)/.test(text));
  for (const file of toolConfigs(project)) {
    const code = project.readCode(file);
    if (namesDatabaseOutright(code)) {
      const reason = `${file} spells out a database, so your own would be migrated. Have it read process.env.DATABASE_URL`;
      return { reason, isHarm: true };
    }
    if (pushes && /\bstrict:\s*true/.test(code)) {
      const reason = `${file} has strict: true, so a push would wait for an answer. Remove that line`;
      return { reason, isHarm: false };
    }
  }
  return void 0;
}
function namesDatabaseOutright(code) {
  const forTests = /\btest["']?\s*:\s*\{([^]*?)(\b(development|staging|production)["']?\s*:|$)/;
  const settings = forTests.exec(code)?.[1] ?? code;
  const outright = /\b(database|dbName|connection(String)?|url)["']?\s*[:=]\s*["'][^"':]+(:\/\/|["'])/;
  return outright.test(settings) && !/use_env_variable|env\W+\w*(URL|URI)/.test(settings);
}
function sqlFiles({ files }) {
  const inFolder = files.find((file) => /(^|\/)migrations?\/([^/]+\/)?[^/]+\.sql$/i.test(file));
  if (inFolder) return /^(.*?migrations?)\//i.exec(inFolder)[1];
  const numbered = files.find(
    (file) => /(^|\/)(db|database|sql|schema)\/V?\d[^/]*\.sql$/i.test(file)
  );
  if (numbered) return posix.dirname(numbered);
  return files.find((file) => /(^|\/)(schema|structure)\.sql$/i.test(file));
}

// src/init/settings.ts
import { existsSync, readdirSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import { parse } from "dotenv";
var ENV_FILE = /^(\.env([._-].*)?|[\w.-]+\.env|env\.(example|sample|template))$/;
var NOT_FOR_TESTS = /prod|stag|vault|keys|\.[cm]?[jt]s$/;
var REFERENCE = /\$\{(\w+)(?::?-([^}]*))?\}|\$(\w+)/g;
var CONNECTS = /(^|\/)(db|database|pg|postgres|connection|pool|config|env|(test|jest|vitest)?[._-]?setup)([._-]?(config|client|connection))?(\/(index|client|config))?\.[cm]?[jt]s$/i;
var MOST_CONNECTION_FILES = 30;
function connectionFiles(project) {
  return project.files.filter((file) => CONNECTS.test(file)).slice(0, MOST_CONNECTION_FILES).filter((file) => project.isReadable(file));
}
function needsTls(project, code) {
  return code.map((file) => project.readCode(file)).some((text) => /\bssl:\s*(true|\{)/.test(text) && !/prod|NODE_ENV|env\W+\w*SSL/i.test(text));
}
function readSettings(project, code, steps) {
  const inFiles = envFiles(project).flatMap((file) => {
    const values = new Map(Object.entries(parse(project.read(file))));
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
    (file) => [...project.readCode(file).matchAll(/\benv(?:\.|[[(]["']|_variable\W+)([A-Z]\w*)/g)].map(
      ([, name]) => ({ file, name, value: "" })
    )
  );
  return [...inFiles, ...inScripts, ...inCode].filter(({ name }) => /^[a-z_]\w*$/i.test(name));
}
function envFiles({ folder, monorepoRoot = folder }) {
  return [.../* @__PURE__ */ new Set([folder, join(folder, "prisma"), monorepoRoot])].filter((each) => existsSync(each)).flatMap(
    (each) => readdirSync(each).sort().filter((name) => ENV_FILE.test(name) && !NOT_FOR_TESTS.test(name)).map((name) => join(each, name))
  ).filter((path) => statSync(path, { throwIfNoEntry: false })?.isFile()).map((path) => relative(folder, path));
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

// src/init/options.ts
var NO_MIGRATIONS = "Tests start with an empty database. If they do not make their own tables, add migrate: '<command>', or --migrate in a script.";
function findOptions(project, migrate, { steps, before, hasGlobalSetup }) {
  let recipe = migrate === void 0 ? findMigrations(project, before) : { migrate };
  let problem = migrate === void 0 ? whyNotToRun(project, recipe.migrate) : void 0;
  if (problem && hasGlobalSetup && !problem.isHarm) [recipe, problem] = [{}, void 0];
  const code = [.../* @__PURE__ */ new Set([...toolConfigs(project), ...connectionFiles(project)])];
  const { variables, files, notes } = findVariables(readSettings(project, code, steps));
  const names = Object.keys(variables).join(", ");
  return {
    options: { ...recipe, variables, ssl: needsTls(project, code) },
    found: {
      Migrations: recipe.migrate ?? (recipe.migrations ? `SQL in ${recipe.migrations}` : "none found"),
      Variables: names ? `${names}, from ${files.join(", ")}` : "DATABASE_URL and PG*"
    },
    notes: recipe.migrate ?? recipe.migrations ? notes : [...notes, NO_MIGRATIONS],
    ...problem && { problem: `${problem.reason}, or pass --migrate` }
  };
}
var RESET_COMMENT = "// 'test' also undoes each test, so that their own clean-up can go";
function optionsCode(options, quote = "'", tab = "  ") {
  const text = (value) => {
    const inner = JSON.stringify(value).slice(1, -1);
    return quote + (quote === '"' ? inner : inner.replace(/\\.|'/g, singleQuoted)) + quote;
  };
  const pairs = Object.entries(options.variables).map(([name, value]) => `${name}: ${text(value)}`);
  const variables = pairs.length > 2 ? ["variables: {", ...pairs.map((pair) => `${tab}${pair},`), "},"] : [pairs.length > 0 && `variables: { ${pairs.join(", ")} },`];
  const lines = [
    options.migrate && `migrate: ${text(options.migrate)},`,
    options.migrations && `migrations: ${text(options.migrations)},`,
    ...variables,
    options.ssl && "server: { ssl: true },",
    `reset: ${text("file")}, ${RESET_COMMENT}`,
    "strict: true,"
  ].filter(Boolean);
  return `{
${lines.map((line) => `${tab}${line}
`).join("")}}`;
}
var singleQuoted = (found) => found === "'" ? "\\'" : found === '\\"' ? '"' : found;
function runInputs(options, isWatched) {
  const { migrate, migrations, variables, ssl, strict } = options;
  const inputs = {
    migrate,
    migrations,
    variables: Object.entries(variables).map((pair) => pair.join("=")),
    ssl,
    // With no migrations, this is what gives the run a database of its own.
    strict: strict ?? !(migrate ?? migrations),
    "export-pg-env": !isWatched
  };
  return Object.entries(inputs).flatMap(
    ([name, values]) => [values].flat().flatMap((value) => value ? [[name, value]] : [])
  );
}
function runCommand(options, isWatched) {
  const flags = runInputs(options, isWatched).map(
    ([name, value]) => value === true ? `--${name}` : `--${name} ${shellWord(value)}`
  );
  return `schema-janitor run ${flags.join(" ")} --`;
}

// src/init/by-hand.ts
function configByHand({ id }, options) {
  const use = id === "jest" ? `export default isolate(${optionsCode(options)}, yourConfiguration)` : `plugins: [isolate(${optionsCode(options)})],`;
  return `import { isolate } from 'schema-janitor/${id}'
${use}`;
}
function scriptByHand({ id, preload }, options) {
  const register = preload ? ` ${preload} schema-janitor/register` : "";
  return `${runCommand({ ...options, strict: true }, !!preload)} ${id}${register} <its arguments>`;
}
function runByHand(test, options) {
  const inputs = runInputs(options, false);
  const variables = inputs.filter(([name]) => name === "variables");
  return [
    "# In a terminal",
    `npx ${runCommand(options, false)} ${test}`,
    "",
    "# In a GitHub workflow",
    "- uses: org/schema-isolation@v1",
    "  with:",
    ...inputs.filter((input) => !variables.includes(input)).map(([name, value]) => `    ${name}: ${JSON.stringify(value)}`),
    ...variables.length > 0 ? ["    variables: |"] : [],
    ...variables.map(([, line]) => `      ${line}`),
    `- run: ${test}`
  ].join("\n");
}

// src/init/edit/source.ts
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { parse as parse2, parseExpression } from "@babel/parser";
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
    const text = readFileSync(resolve(project.folder, file), "utf8");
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
    if (!file.endsWith(".json")) return parse2(text, options).program.body;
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

// src/init/edit/manifest.ts
function editManifest(source, steps, { withoutJest }) {
  if (withoutJest) source.remove(source.json, [propertyOf(source.json, "jest")]);
  const scripts = propertyOf(source.json, "scripts")?.value;
  const emptied = [];
  for (const name of new Set([...steps.keys()].map(({ script }) => script))) {
    const property = propertyOf(scripts, name);
    const inScript2 = [...steps].filter(([{ script }]) => script === name);
    const text = replaceSteps(
      JSON.parse(source.textOf(property.value)),
      new Map(inScript2.map(([{ start }, now]) => [start, now]))
    );
    if (text) source.replace(property.value.start, property.value.end, JSON.stringify(text));
    else emptied.push(property);
  }
  if (emptied.length > 0) source.remove(scripts, emptied);
  return source.change();
}

// src/init/edit/changes.ts
var ASSIGNMENTS = /^((env|cross-env|\w+=("[^"]*"|'[^']*'|[^\s"'])*)\s+)*/;
function inScript(project, suite, options, gone) {
  const { command, preload } = suite.runner;
  const run = runCommand({ ...options, strict: true }, !!preload);
  const wrap = (text) => (preload ? text.replace(command, `$& ${preload} schema-janitor/register`) : text).replace(
    ASSIGNMENTS,
    (assignments) => `${assignments}${run} `
  );
  const steps = without(gone);
  for (const step of suite.starts) steps.set(step, wrap(step.text));
  return [editManifest(Source.open(project, project.manifestFile), steps, { withoutJest: false })];
}
function inConfig(project, suite, options, gone) {
  const { runner, config } = suite;
  const edit = runner.id === "jest" ? editJest : editVitest;
  const steps = without(gone);
  const changes = [];
  if (config && !config.endsWith(".json")) {
    changes.push(edit(Source.open(project, config), options));
  } else {
    const fresh = newConfig(project, suite);
    changes.push({ file: fresh.file, after: edit(fresh, options).after });
    if (config && config !== "package.json") {
      changes.push({ file: config, before: Source.open(project, config).text });
      const naming = [...project.scripts].flatMap(([name, text]) => stepsOf(name, text)).filter(({ text }) => text.includes(config));
      for (const step of naming)
        steps.set(
          step,
          step.text.replaceAll(config, () => fresh.file)
        );
    }
  }
  const withoutJest = config === "package.json";
  if (steps.size > 0 || withoutJest)
    changes.push(editManifest(Source.open(project, project.manifestFile), steps, { withoutJest }));
  return changes;
}
var without = (steps) => new Map(steps.map((step) => [step, ""]));
function newConfig(project, { runner, config }) {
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

// src/init/project.ts
import { existsSync as existsSync2, readdirSync as readdirSync2 } from "node:fs";
import { dirname, join as join2, posix as posix2, resolve as resolve2 } from "node:path";
var MOST_MEGABYTES = 1;
var DEEPEST_FOLDER = 5;
var MOST_FILES = 5e4;
var NOT_SOURCE = /^(\.(?!config$).*|node_modules|dist|build|coverage|vendor|target|venv)$/;
var Project = class {
  /** `inner` is a folder below package.json's that the tests run in. Paths start from there. */
  constructor(root, inner = "") {
    this.inner = inner;
    this.folder = resolve2(root, inner);
    if (!existsSync2(this.folder)) throw usageError(`${join2(root, inner)} does not exist.`);
    this.manifestFile = posix2.relative(posix2.join("/", inner), "/package.json");
    this.files = listFiles(this.folder);
    this.manifest = readManifest(resolve2(root)) ?? {};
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
  read(file) {
    return readText(resolve2(this.folder, file), MOST_MEGABYTES);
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
    const installed = foldersUp(this.folder).map((folder) => readManifest(join2(folder, "node_modules", name))).find(Boolean);
    const digits = /\d+/.exec(installed?.version ?? this.rangeOf(name) ?? "");
    return digits ? Number(digits[0]) : void 0;
  }
  rangeOf(name) {
    return this.manifest.devDependencies?.[name] ?? this.manifest.dependencies?.[name];
  }
  /** This folder, or one above it, if that is the root of a monorepo. */
  get monorepoRoot() {
    return foldersUp(this.folder).find(
      (folder) => existsSync2(join2(folder, "pnpm-workspace.yaml")) || readManifest(folder)?.workspaces
    );
  }
  /** npm comes with Node, and runs any project's scripts unless the project forbids it. */
  get scriptRunner() {
    if (foldersUp(this.folder).some((folder) => existsSync2(join2(folder, ".pnp.cjs")))) return "yarn";
    const wanted = this.manifest.devEngines?.packageManager?.name;
    return ["pnpm", "yarn", "bun"].find((name) => name === wanted) ?? "npm";
  }
};
function foldersUp(folder) {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUp(dirname(folder))];
}
function readManifest(folder) {
  const file = join2(folder, "package.json");
  if (!existsSync2(file)) return void 0;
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
    for (const entry of entriesOf(join2(root, folder))) {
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
    return readdirSync2(folder, { withFileTypes: true }).sort((a, b) => a.name < b.name ? -1 : 1);
  } catch {
    return [];
  }
}

// src/init/suite.ts
import { posix as posix3 } from "node:path";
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
var runnerIn = (project, { text }) => calledScript(project, text) ? void 0 : RUNNERS.find(({ command }) => command.test(text));
function findSuite(project, wanted) {
  if (wanted.runner !== void 0 && !RUNNERS.some(({ id }) => id === wanted.runner)) {
    throw usageError(`--runner must be one of ${RUNNERS.map(({ id }) => id).join(", ")}.`);
  }
  if (wanted.script !== void 0 && !project.scripts.has(wanted.script)) {
    throw usageError(`package.json has no script "${wanted.script}".`);
  }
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
    suites = RUNNERS.filter(
      (each) => each.config && isWanted(each) && project.rangeOf(each.id)
    ).map((runner) => suiteOf(project, runner, void 0, [], []));
  }
  if (suites.length < 2) return suites[0];
  const runners = [...new Set(suites.map(({ runner }) => runner.id))];
  if (runners.length > 1) return new Choice("There are several runners.", "runner", runners);
  const names = [...new Set(suites.map(({ starts }) => starts[0].script))];
  if (names.length > 1) return new Choice("There are several suites.", "script", names);
  return suites[0];
}
function enteredFolder({ steps }) {
  const isOneScript = steps.every(({ script }) => script === steps[0].script);
  return isOneScript ? /^cd\s+((?:\.\/)?\w[\w/-]*)$/.exec(steps[0]?.text ?? "")?.[1] : void 0;
}
function otherScripts(project, suite, byConfig) {
  const isReached = (other) => byConfig ? sameSetUp(other, suite) : other.starts.every((step) => suite.starts.some(({ script }) => script === step.script));
  return testScripts(project).filter((name) => !suitesIn(project, name).every(isReached));
}
var testScripts = ({ scripts }) => [...scripts.keys()].filter((name) => /^(?!pre|post).*(test|e2e|spec|cov)/i.test(name));
var sameSetUp = (a, b) => a.runner === b.runner && a.config === b.config;
function distinct(suites) {
  const same = (a, b) => sameSetUp(a, b) && (!!a.runner.config || a.script === b.script);
  return suites.filter((suite, index) => suites.findIndex((other) => same(suite, other)) === index);
}
function suitesIn(project, script) {
  const steps = follow(project, script, /* @__PURE__ */ new Set());
  const all = steps.flatMap((step) => {
    const runner = runnerIn(project, step);
    return runner ? [suiteOf(project, runner, script, steps, [step])] : [];
  });
  return distinct(all).map((suite) => ({
    ...suite,
    starts: all.filter((other) => sameSetUp(suite, other)).flatMap(({ starts }) => starts)
  }));
}
function follow(project, script, seen) {
  if (seen.has(script)) return [];
  seen.add(script);
  return stepsWithHooks(project, script).flatMap((step) => {
    const called = calledScript(project, step.text);
    const leadsToTests = expand(project, step.text).some(
      (text) => runnerIn(project, { ...step, text })
    );
    return called && leadsToTests ? follow(project, called, seen) : [step];
  });
}
function suiteOf(project, runner, script, steps, starts) {
  const flags = starts[0]?.text.slice(starts[0].text.search(runner.command)) ?? "";
  const named = runner.config && /\s(?:--config|-c)[= ]["']?([^\s"']+)/.exec(flags)?.[1];
  const usual = runner.config?.flatMap((name) => project.files.filter((f) => name.test(f)));
  const inManifest = runner.id === "jest" && project.manifest.jest ? "package.json" : void 0;
  const config = named ? posix3.normalize(named) : usual?.[0] ?? inManifest;
  return { runner, script, steps, starts, config };
}
function packagesWithTests(project) {
  return project.files.filter((file) => /^([^/]+\/){1,2}package\.json$/.test(file)).filter(
    (file) => /"(vitest|jest|mocha)"|\b(vitest|jest|mocha) |--test/.test(project.read(file))
  ).map((file) => posix3.dirname(file));
}

// src/init/propose.ts
var GLOBAL_SETUP = /\bglobalSetup\b(?!["']?:\s*(undefined|null))/;
var NOT_INSTALLED = "the project needs this package first: npm install --save-dev schema-janitor";
function propose(folder, { migrate, ...wanted }) {
  let project = new Project(folder);
  let suite = findSuite(project, wanted);
  const inner = suite instanceof Choice ? void 0 : suite && enteredFolder(suite);
  if (inner) {
    project = new Project(folder, inner);
    suite = findSuite(project, wanted);
  }
  if (suite instanceof Choice) return suite;
  if (!suite) return forOtherProject(project, migrate);
  if (!/schema-janitor(\/| run )/.test(setUpOf(project, suite)))
    return forSuite(project, suite, migrate);
  const note = `${suite.runner.title} uses schema-janitor already, so there is nothing to change.`;
  return { found: {}, changes: [], notes: [note] };
}
function forSuite(project, suite, migrate) {
  const { runner, config, starts, steps } = suite;
  const work = databaseSteps(project, suite);
  const hasGlobalSetup = GLOBAL_SETUP.test(setUpOf(project, suite));
  const tests = { ...work, steps, hasGlobalSetup };
  const { options, found, notes, problem } = findOptions(project, migrate, tests);
  const whyNot = whyNotIsolate(project, suite, options);
  const byConfig = !!runner.config && !whyNot;
  if (whyNot) suite = { ...suite, runner: { ...runner, preload: void 0 } };
  const title = `${runner.title} ${(runner.since && project.majorOf(runner.id)) ?? ""}`.trim();
  const place = byConfig ? config ?? "a new configuration" : `the script ${starts[0]?.script}`;
  const proposal = { found: { Runner: `${title}, in ${place}`, ...found }, changes: [], notes };
  try {
    if (problem) throw new CannotEdit(problem);
    if (!byConfig && starts.length === 0) throw new CannotEdit(`no script starts ${runner.title}`);
    if (steps.slice(project.inner ? 1 : 0).some(({ text }) => /^([({]|(cd|if|for)\s)/.test(text)))
      throw new CannotEdit("the test script changes folder, or is more than a list of commands");
    const changes = (byConfig ? inConfig : inScript)(project, suite, options, work.gone);
    return {
      ...proposal,
      changes: changes.map((each) => ({ ...each, file: posix4.join(project.inner, each.file) })),
      notes: [...notes, ...nextSteps(project, suite, work, whyNot)],
      ...!project.has("schema-janitor") && { problem: NOT_INSTALLED }
    };
  } catch (error) {
    if (!(error instanceof CannotEdit)) throw error;
    const byHand = (byConfig ? configByHand : scriptByHand)(suite.runner, options);
    return { ...proposal, byHand, problem: `${error.message}. The lines to add are above` };
  }
}
function setUpOf(project, { config = "", starts }) {
  const inFile = project.files.includes(config) ? project.readCode(config) : "";
  const text = config === "package.json" ? JSON.stringify(project.manifest.jest) : inFile;
  return [text, ...starts.map((step) => step.text)].join("\n");
}
function whyNotIsolate(project, suite, options) {
  const { id, title, since = 0, obstacle } = suite.runner;
  if ((project.majorOf(id) ?? since) < since)
    return `Full isolation needs ${title} ${since} or newer`;
  const setUp = setUpOf(project, suite);
  if (GLOBAL_SETUP.test(setUp) && !(options.migrate ?? options.migrations))
    return "Full isolation needs a migrate command, since tests would not see tables that the global set-up makes";
  if (project.inner && suite.runner.config && !project.files.includes(suite.config ?? ""))
    return `Full isolation needs a configuration file in ${project.inner}`;
  const found = obstacle?.exec(setUp)?.[0];
  return found && `isolate() cannot be added beside ${found}`;
}
function nextSteps(project, suite, work, whyNot) {
  const scriptsOf = (some) => listSome([...new Set(some.map((s) => s.script))]);
  const setUp = setUpOf(project, suite);
  const byConfig = !!suite.runner.config && !whyNot;
  const unreached = otherScripts(project, suite, byConfig);
  const serial = !whyNot && SERIAL.exec(setUp)?.[0];
  const { id, caveat } = suite.runner;
  return [
    whyNot && `The whole suite shares one fresh database, and a test that goes elsewhere is not stopped. ${whyNot}.`,
    caveat && (project.majorOf(id) ?? Infinity) < caveat.before && caveat.note,
    work.gone.length > 0 && `Steps that worked on your own database are out of ${scriptsOf(work.gone)}.`,
    work.staying.length > 0 && `A step in ${scriptsOf(work.staying)} may still migrate or seed your own database.`,
    byConfig && GLOBAL_SETUP.test(setUp) && "Tests do not see what a global set-up writes to the database. Such work goes in migrate.",
    unreached.length > 0 && `Not isolated: ${listSome(unreached)}. Run init again with --script.`,
    `Next: ${suite.script ? `${project.scriptRunner} run ${suite.script}` : "run the tests"}.`,
    serial && `When that passes, remove ${serial}, which keeps files from running side by side.`
  ].filter((note) => !!note);
}
function forOtherProject(project, migrate) {
  const other = OTHER_PROJECTS.find(({ file }) => project.files.some((name) => file.test(name)));
  const none = { steps: [], before: [], hasGlobalSetup: false };
  const { options, found, ...rest } = findOptions(project, migrate ?? other?.migrate, none);
  const test = other?.test ?? (project.scripts.has("test") ? "npm test" : "<your tests>");
  const Runner = other?.title ?? "none of Vitest, Jest, Mocha and node:test";
  return { ...rest, found: { Runner, ...found }, changes: [], byHand: runByHand(test, options) };
}
export {
  propose
};
