import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  createIsolation
} from "./chunk-FMNED375.js";
import "./chunk-A5EQ3Z6T.js";
import "./chunk-EGMDNYH4.js";
import "./chunk-ZI4DICD2.js";
export {
  createIsolation
};
