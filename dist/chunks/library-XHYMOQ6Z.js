import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  createIsolation
} from "./chunk-W6VEQS6C.js";
import "./chunk-BHLHUBEG.js";
import "./chunk-EGMDNYH4.js";
import "./chunk-ZI4DICD2.js";
export {
  createIsolation
};
