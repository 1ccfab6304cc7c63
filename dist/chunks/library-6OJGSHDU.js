import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  createIsolation
} from "./chunk-WPNYBVAN.js";
import "./chunk-KXHVZZA7.js";
import "./chunk-BVO4SXLQ.js";
import "./chunk-ZI4DICD2.js";
export {
  createIsolation
};
