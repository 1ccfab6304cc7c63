import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  describeVerification,
  endRun,
  getState,
  info,
  releaseDetachedLease,
  setFailed,
  summary,
  warning
} from "./chunks/chunk-7ROOD5A2.js";
import {
  messageOf,
  printable,
  printableLines
} from "./chunks/chunk-JQ6RCKWY.js";
import "./chunks/chunk-FXP4WNXL.js";

// src/action/summary.ts
var MOST_ROWS = 100;
var MOST_CHARACTERS = 600;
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
function renderReport(report) {
  const { found, dropped, vanished, spared, failed, leaked, transactions } = report;
  const stayed = [...failed, ...spared];
  const rows = stayed.slice(0, MOST_ROWS).map(({ schema, reason, detail }) => [escape(schema), reason, escape(detail)]);
  return [
    table(
      ["Found", "Dropped", "Vanished", "Spared", "Failed", "Leaked", "Transactions"],
      [[found, dropped, vanished, spared.length, failed.length, leaked, transactions]]
    ),
    describeVerification(report),
    ...rows.length > 0 ? [table(["Schema", "Reason", "Detail"], rows)] : [],
    ...stayed.length > MOST_ROWS ? [`And ${stayed.length - MOST_ROWS} more: see the log.`] : []
  ];
}
function renderSummary({ prefix, keep }, { report, problems }) {
  const blocks = [
    `### Schema isolation: \`${prefix}\``,
    ...keep ? ["The schemas were kept. The log says how to reach them."] : [],
    ...report ? renderReport(report) : [],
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
