import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  createIsolation
} from "./chunk-J47ETEWD.js";
import "./chunk-3UTV6TLS.js";
import "./chunk-EGMDNYH4.js";
import "./chunk-ZI4DICD2.js";
export {
  createIsolation
};
