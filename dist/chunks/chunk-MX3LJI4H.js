import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);

// src/run/connection-log.ts
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
var MOST_WARNINGS = 5;
var NOT_ISOLATED = "The tests were not isolated: they connected to another database, and none connected to the one that it was given.";
function createConnectionLog() {
  const log = join(mkdtempSync(join(tmpdir(), "schema-janitor-connections-")), "v1.jsonl");
  writeFileSync(log, "");
  return log;
}
function removeConnectionLog(log) {
  rmSync(dirname(log), { recursive: true, force: true });
}
function logSighting(log, sighting) {
  try {
    appendFileSync(log, `${JSON.stringify(sighting)}
`);
    return true;
  } catch {
    return false;
  }
}
function readConnectionLog(log) {
  const lines = readFileSync(log, "utf8").split("\n").slice(0, -1);
  const sightings = lines.map((line) => JSON.parse(line));
  const warnings = /* @__PURE__ */ new Map();
  for (const each of sightings) {
    if (each.saw === "outside" && !warnings.has(each.database))
      warnings.set(each.database, each.message);
  }
  const commands = sightings.filter((each) => each.saw === "command");
  return {
    wereWatched: sightings.length > commands.length,
    commandsMissed: commands.length > 0 && commands.every(({ unused }) => unused),
    usedOwn: sightings.some(({ saw }) => saw === "own"),
    warnings: [...warnings.values()].slice(0, MOST_WARNINGS)
  };
}

export {
  NOT_ISOLATED,
  createConnectionLog,
  removeConnectionLog,
  logSighting,
  readConnectionLog
};
