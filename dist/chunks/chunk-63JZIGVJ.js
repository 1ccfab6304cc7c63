import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  UNUSED_WARNING,
  sessionsSay
} from "./chunk-DVAGVBE5.js";
import {
  program
} from "./chunk-62ODIR52.js";
import {
  NOT_ISOLATED,
  readConnectionLog,
  removeConnectionLog
} from "./chunk-MX3LJI4H.js";
import {
  countKinds,
  describeDrops,
  describeReport,
  passwordLine,
  psqlCommand,
  sweepRun,
  withSearchPath
} from "./chunk-273L7BCJ.js";
import {
  messageOf
} from "./chunk-4QB7SJ55.js";
import {
  printable,
  showName
} from "./chunk-XJDCAHB4.js";
import {
  stopServer
} from "./chunk-4RTUTHYR.js";

// src/run/end.ts
import { existsSync as existsSync2 } from "node:fs";

// src/run/kept.ts
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
var MOST_NAMED = 20;
function passwordFile({ folder }) {
  return join(folder, "pgpass");
}
function describeKeptRun(state, target) {
  const { prefix, clone } = state;
  return [
    `Kept the schemas ${clone ? "and databases " : ""}that start with ${prefix}`,
    `Reach them:  ${psqlCommand(reachable(state, target, clone ?? target.dbname))}`,
    removal(state)
  ];
}
function describeKept(state, target, kept) {
  const lines = kept.slice(0, MOST_NAMED).map(({ database, schema }) => {
    const place = reachable(state, target, database);
    const what = schema ? `schema ${showName(schema)}` : `database ${showName(database)}`;
    const command = psqlCommand(schema ? withSearchPath(place, [schema]) : place);
    return `Kept the ${what}. Reach it:  ${printable(command)}`;
  });
  const more = kept.length - MOST_NAMED;
  return [...lines, ...more > 0 ? [`Kept ${more} more.`] : [], removal(state)];
}
function reachable({ server }, target, dbname) {
  if (!server) return { ...target, dbname };
  const passfile = passwordFile(server);
  if (!existsSync(passfile)) {
    writeFileSync(passfile, passwordLine(target), { mode: 384, flag: "wx" });
  }
  return { ...target, dbname, passfile };
}
function removal({ prefix, server }) {
  if (!server) return `Drop them:   npx schema-janitor --force --prefix ${prefix}`;
  const quote = (path) => `'${path.replaceAll("'", "'\\''")}'`;
  const stop = process.platform === "win32" ? `"${program(server.bin, "pg_ctl")}" stop -D "${join(server.folder, "data")}", then delete ${server.folder}` : `kill -QUIT "$(head -1 ${quote(`${server.folder}/data/postmaster.pid`)})"; rm -rf ${quote(server.folder)}`;
  return `Stop the server:  ${stop}`;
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
  const seen = connectionLog && existsSync2(connectionLog) ? readConnectionLog(connectionLog) : void 0;
  if (connectionLog) removeConnectionLog(connectionLog);
  for (const warning of seen?.warnings ?? []) reporter.warn(warning);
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

export {
  passwordFile,
  SWEEP_DEADLINE,
  endRun
};
