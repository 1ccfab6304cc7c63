import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  createIsolation
} from "./chunk-ONEKZRGR.js";
import "./chunk-VXTZFMKP.js";
import "./chunk-LSPI6B7Q.js";
import "./chunk-ZI4DICD2.js";
export {
  createIsolation
};
