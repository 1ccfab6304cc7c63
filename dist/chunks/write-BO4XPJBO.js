import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  messageOf,
  usageError
} from "./chunk-4QB7SJ55.js";
import "./chunk-FXP4WNXL.js";

// src/init/edit/write.ts
import * as fs from "node:fs";
import { resolve } from "node:path";
function writeChanges(folder, changes) {
  const done = [];
  try {
    for (const change of changes) {
      const path = resolve(folder, change.file);
      const now = fs.existsSync(path) ? fs.readFileSync(path, "utf8") : void 0;
      if (now !== change.before) throw new Error(`${change.file} is not as it was when it was read`);
      put(path, change.after);
      done.push(change);
    }
  } catch (error) {
    for (const { file, before } of done.reverse()) put(resolve(folder, file), before);
    throw usageError(`Nothing was changed: ${messageOf(error)}.`);
  }
}
function put(path, text) {
  if (text === void 0) return fs.rmSync(path);
  const old = fs.statSync(path, { throwIfNoEntry: false });
  const target = old ? fs.realpathSync(path) : path;
  if (old) fs.accessSync(target, fs.constants.W_OK);
  const draft = `${target}.${process.pid}.tmp`;
  try {
    fs.writeFileSync(draft, text, { flag: "wx" });
    if (old) fs.chmodSync(draft, old.mode);
    fs.renameSync(draft, target);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}
export {
  writeChanges
};
