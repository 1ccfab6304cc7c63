import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  NOT_ISOLATED,
  describeKept,
  describeKeptRun,
  getState,
  info,
  readConnectionLog,
  releaseDetachedLease,
  removeConnectionLog,
  sectionsOf,
  setFailed,
  stopServer,
  summary,
  sweepRun,
  warning,
  withConnection
} from "./chunks/chunk-VHRSMH2N.js";
import {
  describeTarget,
  oneRow,
  runsOf
} from "./chunks/chunk-EJWUAON7.js";
import {
  count,
  messageOf,
  printable,
  printableLines,
  showName
} from "./chunks/chunk-I6OQQGY6.js";
import "./chunks/chunk-FXP4WNXL.js";

// src/run/end.ts
import { existsSync } from "node:fs";

// src/janitor/describe.ts
var MOST_SPARED_LINES = 20;
var MOST_DROPPED = { all: 20, ofOneRun: 3, lines: 60 };
var label = (kind, name) => `${kind === "database" ? "database " : ""}${showName(name)}`;
function countKinds(report, howMany) {
  return sectionsOf(report).filter((section) => howMany(section) > 0).map((section) => count(howMany(section), section.kind)).join(" and ");
}
function describeDrops(target, prefixes, { report, dropped }) {
  const starts = prefixes.filter(
    (prefix, i) => prefixes.every((other, j) => other === prefix ? i <= j : !prefix.startsWith(other))
  );
  return [
    `${report.wouldDrop ? "Searched" : "Swept"} ${describeTarget(target)} for names that start with ${starts.map(showName).join(" or ")}`,
    ...droppedLines("schema", dropped.schema),
    ...droppedLines("database", dropped.database)
  ];
}
function droppedLines(kind, names) {
  const groups = /* @__PURE__ */ new Map([["", []]]);
  for (const name of names) {
    const run = runsOf(name)[0]?.prefix ?? "";
    if (!groups.has(run)) groups.set(run, []);
    groups.get(run).push(name);
  }
  const lines = [...groups].flatMap(([run, members]) => {
    const shown = run && names.length > MOST_DROPPED.all ? MOST_DROPPED.ofOneRun : Infinity;
    const more = members.length - shown;
    const rest = `${count(more, `more ${kind}`)} of the run ${showName(run)}`;
    return [
      ...members.slice(0, shown).map((name) => ({ text: label(kind, name), covers: 1 })),
      ...more > 0 ? [{ text: rest, covers: more }] : []
    ];
  });
  const untold = lines.splice(MOST_DROPPED.lines).reduce((sum, { covers }) => sum + covers, 0);
  return [
    ...lines.map(({ text }) => `Dropped: ${text}`),
    ...untold > 0 ? [`Dropped: ${count(untold, `more ${kind}`)}`] : []
  ];
}
function describeReport(report) {
  const sections = sectionsOf(report);
  return [
    ...sections.flatMap(describeStays),
    ...sections.map(describeCounts),
    describeVerification(report)
  ];
}
function describeStays({ kind, spared, failed, wouldDrop = [] }) {
  const line = (start, entry) => `${start}: ${label(kind, entry.name)} (${entry.reason}). ${printable(entry.detail)}`;
  const unlisted = spared.length - MOST_SPARED_LINES;
  return [
    ...wouldDrop.map((name) => `Would drop: ${label(kind, name)}`),
    ...spared.slice(0, MOST_SPARED_LINES).map((entry) => line("Spared", entry)),
    ...unlisted > 0 ? [`Spared: ${unlisted} more.`] : [],
    ...failed.map((entry) => line("Not dropped", entry))
  ];
}
function describeCounts(section) {
  const { kind, found, dropped, vanished, spared, failed, transactions, wouldDrop } = section;
  const batches = kind === "schema" ? ` in ${count(transactions, "transaction")}` : "";
  const parts = [
    wouldDrop ? `would drop ${wouldDrop.length}` : `dropped ${dropped}${batches}`,
    ...vanished ? [`${vanished} vanished`] : [],
    `spared ${spared.length}`,
    `failed ${failed.length}`
  ];
  return `Found ${count(found, kind)}: ${parts.join(", ")}.`;
}
function describeVerification(report) {
  if (report.wouldDrop) return "Dry run: nothing was changed.";
  if (report.verified) {
    const gone = countKinds(report, ({ dropped, vanished }) => dropped + vanished);
    return gone ? `Verified: the catalog was read again, and no longer lists the ${gone} that had to go.` : "Verified: the catalog was read again; nothing that was found had to go.";
  }
  const stayed = countKinds(report, ({ failed }) => failed.length);
  return stayed ? `Not verified: ${stayed} that should have gone did not.` : "Not verified: the catalog could not be read afterwards.";
}

// src/template/unused.ts
import { setTimeout as sleep } from "node:timers/promises";
var UNUSED_WARNING = "No test connected to its database. If the tests used another one, they were not isolated: look for a .env file or a configuration that overrides DATABASE_URL. If the app reads other variables, list them in `variables`, as NAME={url}.";
var STATISTICS_DELAY = 600;
function sessionsSay(target, pattern, ownSessions) {
  return withConnection(target, async (server) => {
    const look = () => oneRow(
      server,
      `select sum(sessions) <= ${ownSessions} and not exists (
             select from pg_catalog.pg_stat_activity
             where datname ~ '${pattern}' and usename is not null and application_name !~ '^schema-janitor') as unused,
           current_setting('server_version_num')::int < 150000 as lags
         from pg_catalog.pg_stat_database where datname ~ '${pattern}'`
    );
    const { unused, lags } = await look();
    if (unused === null) return void 0;
    if (!unused) return "used";
    if (lags) await sleep(STATISTICS_DELAY);
    return (await look()).unused ? "unused" : "used";
  }).catch(() => void 0);
}

// src/run/end.ts
var SWEEP_DEADLINE = 2e5;
var NOTHING_WATCHED = "strict could refuse no connection: no test process loaded schema-janitor/register or used isolate().";
async function endRun(state, hooks) {
  const { target, server } = state;
  const end = { problems: [] };
  if (target && state.clone) end.notIsolated = await judgeConnections(state, target, hooks);
  try {
    if (target && state.keep) for (const line of describeKeptRun(state, target)) hooks.info(line);
    else if (target) await sweepAndTell(state, target, hooks, end);
  } catch (error) {
    const what = end.report || state.keep ? "Could not finish the run." : "The sweep is not verified.";
    end.problems.push(`${what} ${messageOf(error)}`);
  }
  await hooks.releaseLease();
  if (!server) return end;
  if (target && state.keep || end.keptSome) {
    if (hooks.leaveServer) hooks.leaveServer();
    else if (!state.keep)
      hooks.info("The runner stops it when the job ends; keep-schemas prevents that.");
    return end;
  }
  try {
    await (hooks.stopServer?.() ?? stopServer(server));
    if (!state.brief) hooks.info("Stopped PostgreSQL and deleted its files.");
  } catch (error) {
    end.problems.push(`Could not remove the server in ${server.folder}: ${messageOf(error)}`);
  }
  return end;
}
async function judgeConnections({ prefix, connectionLog, strict }, target, reporter) {
  const seen = connectionLog && existsSync(connectionLog) ? readConnectionLog(connectionLog) : void 0;
  if (connectionLog) removeConnectionLog(connectionLog);
  for (const warning2 of seen?.warnings ?? []) reporter.warn(warning2);
  if (seen?.usedOwn) return void 0;
  if (seen?.warnings.length) return NOT_ISOLATED;
  const isUnwatched = strict && seen && !seen.wereWatched;
  if (isUnwatched) reporter.warn(NOTHING_WATCHED);
  const sessions = seen?.commandsMissed ? "unused" : await sessionsSay(target, `${prefix}(?!sd1t_)`, 1);
  if (sessions === "unused" && isUnwatched) return UNUSED_WARNING;
  if (sessions === "unused") reporter.warn(UNUSED_WARNING);
  return void 0;
}
async function sweepAndTell(state, target, hooks, end) {
  const stop = new AbortController();
  const timer = setTimeout(() => stop.abort(), SWEEP_DEADLINE);
  if (hooks.signal?.aborted) stop.abort();
  hooks.signal?.addEventListener("abort", () => stop.abort());
  const prefixes = state.server ? [state.base, state.prefix] : [state.prefix];
  const result = await sweepRun(target, state.clone, {
    prefix: prefixes,
    batchSize: state.batchSize,
    signal: stop.signal,
    onNote: (note) => hooks.info(note)
  }).finally(() => clearTimeout(timer));
  const isOurs = ({ database, schema }) => state.server !== void 0 || [database, schema].some((name) => name?.startsWith(state.prefix));
  const kept = result.kept.filter(isOurs);
  end.report = result.report;
  end.keptSome = kept.length > 0;
  end.problems.push(...result.problems, ...problemsIn(result.report));
  const spared = countKinds(result.report, (section) => section.spared.length);
  if (state.brief && end.problems.length === 0 && !end.keptSome && !spared) {
    const gone = countKinds(result.report, ({ dropped, vanished }) => dropped + vanished);
    return hooks.info(`Dropped ${gone || "nothing"}, and verified that nothing is left.`);
  }
  for (const line of describeDrops(target, prefixes, result)) hooks.info(line);
  for (const line of describeReport(result.report)) hooks.info(line);
  if (end.keptSome) for (const line of describeKept(state, target, kept)) hooks.info(line);
}
function problemsIn(report) {
  const leaked = countKinds(report, (section) => section.leaked);
  const stayed = countKinds(report, (section) => section.failed.length);
  const why = stayed ? `${stayed} could not be dropped` : "the catalog could not be read afterwards";
  return [
    ...leaked ? [`The tests leaked ${leaked}.`] : [],
    ...report.verified ? [] : [`The sweep is not verified: ${why}.`]
  ];
}

// src/action/summary.ts
var MOST_ROWS = 100;
var MOST_CHARACTERS = 600;
var TITLES = { schema: "Schema", database: "Database" };
function escape(text) {
  return printable(text.slice(0, MOST_CHARACTERS)).replace(
    /[&<>"|\\`*[\]~$@#!]|(?<![a-z0-9])_|_(?![a-z0-9])|:(?! )/gi,
    (char) => `&#${char.charCodeAt(0)};`
  );
}
function table(header, body) {
  const row = (cells) => `| ${cells.join(" | ")} |`;
  return [row(header), row(header.map(() => "---")), ...body.map(row)].join("\n");
}
function renderCounts(section) {
  const { found, dropped, vanished, spared, failed, leaked, transactions } = section;
  return table(
    ["Found", "Dropped", "Vanished", "Spared", "Failed", "Leaked", "Transactions"],
    [[found, dropped, vanished, spared.length, failed.length, leaked, transactions]]
  );
}
function renderStays({ kind, spared, failed }) {
  const stayed = [...failed, ...spared];
  const rows = stayed.slice(0, MOST_ROWS).map(({ name, reason, detail }) => [escape(name), reason, escape(detail)]);
  return [
    ...rows.length > 0 ? [table([TITLES[kind], "Reason", "Detail"], rows)] : [],
    ...stayed.length > MOST_ROWS ? [`And ${stayed.length - MOST_ROWS} more: see the log.`] : []
  ];
}
function renderReport(report) {
  const sections = sectionsOf(report);
  return [
    ...sections.flatMap((section) => [
      ...sections.length > 1 ? [`**${TITLES[section.kind]}s**`] : [],
      renderCounts(section)
    ]),
    describeVerification(report),
    ...sections.flatMap(renderStays)
  ];
}
function renderSummary({ prefix, keep, target }, { report, problems, keptSome, notIsolated }) {
  const blocks = [
    `### Schema isolation: \`${prefix}\``,
    ...keep ? ["The schemas were kept. The log says how to reach them."] : [],
    ...report && target ? [`Swept ${escape(describeTarget(target))}. The log names what went.`] : [],
    ...report ? renderReport(report) : [],
    ...keptSome ? ["What failed tests kept is still there. The log says how to reach it."] : [],
    ...[...problems, ...notIsolated ? [notIsolated] : []].map(
      (problem) => `- ${escape(problem)}`
    )
  ];
  return `${blocks.join("\n\n")}

`;
}

// src/action/post.ts
async function post() {
  const releaseLease = () => releaseDetachedLease(getState("lease"));
  if (!getState("run")) {
    await releaseLease();
    return info("Nothing to clean up: the run did not begin.");
  }
  const state = JSON.parse(getState("run"));
  const cancel = new AbortController();
  process.once("SIGINT", () => cancel.abort()).once("SIGTERM", () => cancel.abort());
  const end = await endRun(state, { info, warn: warning, releaseLease, signal: cancel.signal });
  const raise = state.failOnLeak ? setFailed : warning;
  for (const problem of end.problems) raise(problem);
  if (end.notIsolated) setFailed(end.notIsolated);
  if (!state.target) return;
  await summary.addRaw(renderSummary(state, end)).write().catch((error) => warning(`Could not write the job summary: ${messageOf(error)}`));
}
await post().catch((error) => setFailed(printableLines(messageOf(error))));
