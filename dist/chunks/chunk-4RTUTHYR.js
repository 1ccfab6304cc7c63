import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);

// src/server/stop.ts
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep2 } from "node:timers/promises";

// src/server/remove.ts
import { rmSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
var ATTEMPTS = 20;
async function removeFolder(folder) {
  for (let attempt = 1; ; attempt++) {
    try {
      return rmSync(folder, { recursive: true, force: true });
    } catch (error) {
      const { code = "" } = error;
      if (attempt === ATTEMPTS || !/^E(PERM|ACCES|BUSY|NOTEMPTY|NOENT)$/.test(code)) throw error;
      await sleep(attempt * 25);
    }
  }
}

// src/server/stop.ts
var STOP_TIMEOUT = 15e3;
function readIfPresent(file) {
  try {
    return readFileSync(file, "utf8");
  } catch {
    return "";
  }
}
function readPidFile(folder) {
  const lines = readIfPresent(join(folder, "data", "postmaster.pid")).split("\n");
  const pid = Number(lines[0]);
  return pid > 0 ? { pid, status: lines[7]?.trim() } : void 0;
}
function isOurServer(pid, folder) {
  const command = process.platform === "linux" ? readIfPresent(`/proc/${pid}/cmdline`) : spawnSync("ps", ["-ww", "-o", "command=", "-p", String(pid)], { encoding: "utf8" }).stdout;
  return command.includes(join(folder, "data"));
}
async function stopServer({ bin, folder }) {
  const pid = readPidFile(folder)?.pid;
  if (pid && process.platform === "win32") {
    const args = ["stop", "-w", "-m", "immediate", "-D", join(folder, "data")];
    spawnSync(join(bin, "pg_ctl.exe"), args, { timeout: STOP_TIMEOUT, windowsHide: true });
  } else if (pid && isOurServer(pid, folder)) {
    process.kill(pid, "SIGQUIT");
    const deadline = Date.now() + STOP_TIMEOUT;
    while (isOurServer(pid, folder)) {
      if (Date.now() > deadline) throw new Error(`PostgreSQL (PID ${pid}) did not stop.`);
      await sleep2(2);
    }
  }
  await removeFolder(folder);
}

export {
  removeFolder,
  readPidFile,
  stopServer
};
