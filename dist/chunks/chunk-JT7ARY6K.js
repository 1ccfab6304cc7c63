import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __knownSymbol = (name, symbol) => (symbol = Symbol[name]) ? symbol : /* @__PURE__ */ Symbol.for("Symbol." + name);
var __typeError = (msg) => {
  throw TypeError(msg);
};
var __commonJS = (cb, mod) => function __require() {
  try {
    return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
  } catch (e) {
    throw mod = 0, e;
  }
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __using = (stack, value, async) => {
  if (value != null) {
    if (typeof value !== "object" && typeof value !== "function") __typeError("Object expected");
    var dispose, inner;
    if (async) dispose = value[__knownSymbol("asyncDispose")];
    if (dispose === void 0) {
      dispose = value[__knownSymbol("dispose")];
      if (async) inner = dispose;
    }
    if (typeof dispose !== "function") __typeError("Object not disposable");
    if (inner) dispose = function() {
      try {
        inner.call(this);
      } catch (e) {
        return Promise.reject(e);
      }
    };
    stack.push([async, dispose, value]);
  } else if (async) {
    stack.push([async]);
  }
  return value;
};
var __callDispose = (stack, error, hasError) => {
  var E = typeof SuppressedError === "function" ? SuppressedError : function(e, s, m, _) {
    return _ = Error(m), _.name = "SuppressedError", _.error = e, _.suppressed = s, _;
  };
  var fail = (e) => error = hasError ? new E(e, error, "An error was suppressed during disposal") : (hasError = true, e);
  var next = (it) => {
    while (it = stack.pop()) {
      try {
        var result = it[1] && it[1].call(it[2]);
        if (it[0]) return Promise.resolve(result).then(next, (e) => (fail(e), next()));
      } catch (e) {
        fail(e);
      }
    }
    if (hasError) throw error;
  };
  return next();
};

// src/server/stop.ts
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep2 } from "node:timers/promises";

// src/server/remove.ts
import { lstatSync, readdirSync, rmdirSync, unlinkSync } from "node:fs";
import { sep } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
var ATTEMPTS = 20;
async function removeFolder(folder) {
  for (let attempt = 1; ; attempt++) {
    try {
      const stats = lstatSync(folder, { throwIfNoEntry: false });
      return stats && remove(folder, stats.isDirectory());
    } catch (error) {
      const { code = "" } = error;
      if (attempt === ATTEMPTS || !/^E(PERM|ACCES|BUSY|NOTEMPTY|NOENT)$/.test(code)) throw error;
      await sleep(attempt * 25);
    }
  }
}
function remove(path, isFolder) {
  if (!isFolder) return unlinkSync(path);
  for (const entry of readdirSync(path, { withFileTypes: true })) {
    remove(path + sep + entry.name, entry.isDirectory());
  }
  rmdirSync(path);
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
  __commonJS,
  __toESM,
  __using,
  __callDispose,
  removeFolder,
  readPidFile,
  stopServer
};
