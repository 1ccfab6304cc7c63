import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  readPidFile,
  stopServer
} from "./chunks/chunk-4RTUTHYR.js";
import "./chunks/chunk-FXP4WNXL.js";

// src/server/watchdog.ts
import { setTimeout as sleep } from "node:timers/promises";
var files = JSON.parse(process.argv[2]);
await new Promise((resolve) => process.stdin.on("close", resolve).resume());
if (!readPidFile(files.folder)) await sleep(1e3);
await stopServer(files);
