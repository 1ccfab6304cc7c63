import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  runMigrateCommand
} from "./chunks/chunk-2GNII76G.js";
import {
  messageOf
} from "./chunks/chunk-I6OQQGY6.js";
import "./chunks/chunk-FXP4WNXL.js";

// src/action/migrate.ts
import { text } from "node:stream/consumers";
var command = JSON.parse(await text(process.stdin));
for (const name of Object.keys(command.env)) command.env[name] ??= void 0;
await runMigrateCommand({ ...command, onLine: console.log }).catch((error) => {
  console.error(messageOf(error));
  process.exitCode = 1;
});
