import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  createIsolation
} from "./chunks/chunk-SG5A7TJZ.js";
import {
  listSchemas
} from "./chunks/chunk-WI5X5P5K.js";
import "./chunks/chunk-N7DU4LAF.js";
import {
  startPostgres
} from "./chunks/chunk-IQHMIHD3.js";
import "./chunks/chunk-QBVYQHOQ.js";
import "./chunks/chunk-KDVW4IBQ.js";
import "./chunks/chunk-VNC6SXJH.js";
import "./chunks/chunk-62ODIR52.js";
import {
  sweep
} from "./chunks/chunk-273L7BCJ.js";
import {
  SchemaJanitorError
} from "./chunks/chunk-4QB7SJ55.js";
import {
  printable
} from "./chunks/chunk-XJDCAHB4.js";
import "./chunks/chunk-4RTUTHYR.js";
import "./chunks/chunk-FXP4WNXL.js";

// src/integrations/format-rows.ts
import { types } from "node:util";
var DATE = [1082, 1182];
var TIMESTAMP = [1114, 1115];
function formatRows({ rows, fields }) {
  const columns = fields ?? Object.keys(rows[0] ?? {}).map((name) => ({ name, dataTypeID: 0 }));
  const cell = (row, i) => Array.isArray(row) ? row[i] : row[columns[i].name];
  const lines = [
    columns.map(({ name }) => printable(name)),
    ...rows.map(
      (row) => columns.map(({ dataTypeID = 0 }, i) => printable(show(cell(row, i), dataTypeID)))
    )
  ];
  const widths = columns.map(
    (_, i) => lines.reduce((most, line) => Math.max(most, [...line[i]].length), 0)
  );
  const pad = (text, i) => text + " ".repeat(widths[i] - [...text].length);
  const [header, ...body] = lines.map((line) => line.map(pad).join(" | ").trimEnd());
  const rule = widths.map((width) => "-".repeat(width)).join("-+-");
  return [header, rule, ...body.length > 0 ? body : ["(no rows)"]].join("\n");
}
function show(value, type) {
  const plain = normalise(value, type);
  if (plain === null) return "NULL";
  return typeof plain === "string" && !/^$|^NULL$|^\s|\s$/.test(plain) ? plain : JSON.stringify(plain);
}
function normalise(value, type) {
  if (value === null || value === void 0) return null;
  if (typeof value === "bigint" || typeof value === "number" && !Number.isFinite(value))
    return String(value);
  if (types.isUint8Array(value)) return `\\x${Buffer.from(value).toString("hex")}`;
  if (types.isDate(value)) return showTime(value, type);
  if (Array.isArray(value)) return value.map((item) => normalise(item, type));
  if (typeof value !== "object") return value;
  const entries = Object.entries(value).sort(([a], [b]) => a < b ? -1 : 1);
  return Object.fromEntries(entries.map(([key, item]) => [key, normalise(item, type)]));
}
function showTime(time, type) {
  if (!DATE.includes(type) && !TIMESTAMP.includes(type)) return time.toISOString();
  const local = /* @__PURE__ */ new Date(0);
  local.setUTCFullYear(time.getFullYear(), time.getMonth(), time.getDate());
  local.setUTCHours(time.getHours(), time.getMinutes(), time.getSeconds(), time.getMilliseconds());
  return local.toISOString().replace(DATE.includes(type) ? /T.*/ : /Z$/, "");
}
export {
  SchemaJanitorError,
  createIsolation,
  formatRows,
  listSchemas,
  startPostgres,
  sweep
};
