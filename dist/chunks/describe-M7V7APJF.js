import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  diffArrays
} from "./chunk-ZAKO6STL.js";
import {
  printable
} from "./chunk-XJDCAHB4.js";
import "./chunk-FXP4WNXL.js";

// src/init/describe.ts
function describeProposal({ found, changes, byHand }) {
  const blocks = [
    Object.entries(found).map(([heading, text]) => heading.padEnd(12) + text),
    ...changes.map(describeChange),
    byHand?.split("\n").map((line) => line && `  ${line}`) ?? []
  ];
  return blocks.filter((block) => block.length > 0).flatMap((block) => [...block, ""]).map((line) => printable(withoutSecrets(line.replaceAll("	", "  "))));
}
function describeChange({ file, before, after }) {
  if (after === void 0) return [`${file} (deleted)`];
  const linesOf = (text = "") => text.split(/\r?\n/).filter((line) => line.trim());
  const lines = diffArrays(linesOf(before), linesOf(after)).flatMap(
    ({ added, removed, value }) => added || removed ? value.map((line) => `  ${added ? "+" : "-"} ${line}`) : []
  );
  return [before === void 0 ? `${file} (new)` : file, ...lines];
}
function withoutSecrets(line) {
  return line.replace(/(:\/\/[^\s:/]*:)\S*@/g, "$1***@").replace(
    /((?:pass|pwd|secret|token|key)\w{0,30}(?:=|["']?: ))(?!["']?\{password\})(\\?"[^"]*"|'[^']*'|\S+)/gi,
    "$1***"
  );
}
export {
  describeProposal
};
