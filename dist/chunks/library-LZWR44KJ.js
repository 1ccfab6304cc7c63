import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  createIsolation
} from "./chunk-KAE7Q7WZ.js";
import "./chunk-GW3AMA4M.js";
import "./chunk-EGMDNYH4.js";
import "./chunk-ZI4DICD2.js";
export {
  createIsolation
};
