import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  count,
  printable,
  printableLines
} from "./chunk-XJDCAHB4.js";
import "./chunk-FXP4WNXL.js";

// src/sqltest/reporters.ts
var LABELS = { failed: "FAIL", errored: "ERROR", skipped: "SKIP" };
var tally = (results, status) => results.filter((result) => result.status === status).length;
function describeResult({
  status,
  file,
  line,
  name,
  message = ""
}) {
  if (status === "passed") return void 0;
  const head = printable(`${LABELS[status]} ${file}:${line} ${name}`);
  if (status === "skipped") return `${head}: ${printable(message)}`;
  return `${head}
${printableLines(message.replace(/^/gm, "    "))}`;
}
function describeTotals(results) {
  const totals = ["passed", "failed", "skipped"].map(
    (status) => `${tally(results, status)} ${status}`
  );
  const errors = tally(results, "errored");
  return [...totals, ...errors > 0 ? [count(errors, "error")] : []].join(", ");
}
function githubAnnotation({
  status,
  file,
  line,
  name,
  message = ""
}) {
  if (status !== "failed" && status !== "errored") return void 0;
  const data = printableLines(message).replace(/[%\n]/g, encodeURIComponent);
  const property = (text) => printable(text).replace(/[%:,]/g, encodeURIComponent);
  return `::error file=${property(file)},line=${line},title=${property(name)}::${data}`;
}
function junitXml(results) {
  const escape = (text) => printableLines(text).replace(/[\ufffe\uffff]/g, "?").replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);
  const counts = (group) => `tests="${group.length}" failures="${tally(group, "failed")}" errors="${tally(group, "errored")}" skipped="${tally(group, "skipped")}"`;
  const testCase = ({ file, line, name, status, message = "", seconds }) => {
    const tag = { failed: "failure", errored: "error", skipped: "skipped", passed: "" }[status];
    const body = tag && `<${tag} message="${escape(message.split("\n")[0])}">${escape(message)}</${tag}>`;
    return `    <testcase name="${escape(name)}" classname="${escape(file)}" file="${escape(file)}" line="${line}" time="${seconds.toFixed(3)}">${body}</testcase>`;
  };
  const byFile = new Map(results.map(({ file }) => [file, []]));
  for (const result of results) byFile.get(result.file).push(result);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${counts(results)}>`,
    ...[...byFile].flatMap(([file, group]) => [
      `  <testsuite name="${escape(file)}" ${counts(group)}>`,
      ...group.map(testCase),
      "  </testsuite>"
    ]),
    "</testsuites>\n"
  ].join("\n");
}
export {
  describeResult,
  describeTotals,
  githubAnnotation,
  junitXml
};
