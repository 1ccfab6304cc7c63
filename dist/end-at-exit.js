import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  endRun
} from "./chunks/chunk-63JZIGVJ.js";
import "./chunks/chunk-DVAGVBE5.js";
import "./chunks/chunk-62ODIR52.js";
import "./chunks/chunk-MX3LJI4H.js";
import "./chunks/chunk-273L7BCJ.js";
import "./chunks/chunk-4QB7SJ55.js";
import "./chunks/chunk-XJDCAHB4.js";
import "./chunks/chunk-4RTUTHYR.js";
import "./chunks/chunk-FXP4WNXL.js";

// src/run/end-at-exit.ts
import { writeSync } from "node:fs";
import { text } from "node:stream/consumers";
var state = JSON.parse(await text(process.stdin));
var tell = (kind, line = "") => void writeSync(1, `${JSON.stringify({ kind, line })}
`);
var { problems } = await endRun(state, {
  info: (line) => tell("info", line),
  warn: (line) => tell("warn", line),
  // The parent holds the lease until it has gone.
  releaseLease: () => Promise.resolve(),
  leaveServer: () => tell("leave")
});
for (const problem of problems) tell("warn", problem);
