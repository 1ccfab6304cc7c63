import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  FileError,
  errno,
  messageOf
} from "./chunk-4QB7SJ55.js";

// src/support/read-text.ts
import { readFileSync, statSync } from "node:fs";
var MAX_MEGABYTES = 64;
function readText(file, maxMegabytes) {
  let bytes;
  try {
    const stats = statSync(file);
    if (!stats.isFile()) throw new Error("it is not a regular file");
    if (stats.size > maxMegabytes * 2 ** 20)
      throw new Error(`it is over the limit of ${maxMegabytes} MB`);
    bytes = readFileSync(file);
  } catch (error) {
    const reason = errno(error) === "ENOENT" ? "it does not exist" : messageOf(error);
    throw new FileError("usage", { file }, `cannot be read: ${reason}.`);
  }
  const encoding = encodingOf(bytes);
  const decode = (fatal) => new TextDecoder(encoding, { fatal }).decode(bytes).replace(/\r+\n?/g, (ends) => ends.endsWith("\n") ? "\n" : "\n".repeat(ends.length));
  try {
    const text2 = decode(true);
    if (!text2.includes("\0")) return text2.replace(/^\ufeff+/, "").replace(/\cZ$/, "");
  } catch {
  }
  const text = decode(false);
  const line = lineAt(text, text.search(/[\0\ufffd]/));
  throw new FileError(
    "usage",
    { file, line },
    "this is not valid UTF-8 or UTF-16 text. Save the file as UTF-8."
  );
}
function encodingOf([first, second]) {
  if (first === 255 && second === 254 || first && second === 0) return "utf-16le";
  if (first === 254 && second === 255 || first === 0 && second) return "utf-16be";
  return "utf-8";
}
function lineAt(text, offset) {
  let line = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1)) line++;
  return line;
}

export {
  MAX_MEGABYTES,
  readText,
  lineAt
};
