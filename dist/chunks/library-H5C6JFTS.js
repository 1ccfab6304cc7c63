import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  createIsolation
} from "./chunk-2XAOGICH.js";
import "./chunk-SGC322PU.js";
import "./chunk-RMMB75WI.js";
import "./chunk-ZI4DICD2.js";
export {
  createIsolation
};
