import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  describeVerification,
  endRun,
  getState,
  info,
  releaseDetachedLease,
  sectionsOf,
  setFailed,
  summary,
  warning
} from "./chunks/chunk-5UKWBVYG.js";
import {
  describeTarget
} from "./chunks/chunk-IAVF2J7L.js";
import "./chunks/chunk-AT4M3OKA.js";
import {
  messageOf,
  printable,
  printableLines
} from "./chunks/chunk-HRWJRVQH.js";
import "./chunks/chunk-FXP4WNXL.js";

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
function renderSummary({ prefix, keep, target }, { report, problems, keptSome }) {
  const blocks = [
    `### Schema isolation: \`${prefix}\``,
    ...keep ? ["The schemas were kept. The log says how to reach them."] : [],
    ...report && target ? [`Swept ${escape(describeTarget(target))}. The log names what went.`] : [],
    ...report ? renderReport(report) : [],
    ...keptSome ? ["What failed tests kept is still there. The log says how to reach it."] : [],
    ...problems.map((problem) => `- ${escape(problem)}`)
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
  if (!state.target) return;
  await summary.addRaw(renderSummary(state, end)).write().catch((error) => warning(`Could not write the job summary: ${messageOf(error)}`));
}
await post().catch((error) => setFailed(printableLines(messageOf(error))));
