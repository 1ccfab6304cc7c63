import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  createIsolation
} from "./chunk-LMKFJ6FK.js";
import "./chunk-FGMVNWZ4.js";
import "./chunk-6CVCOH37.js";
import "./chunk-ZI4DICD2.js";
export {
  createIsolation
};
