import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  createIsolation
} from "./chunk-53NUDC4X.js";
import "./chunk-VCIQLVID.js";
import "./chunk-W7GXAGXN.js";
import "./chunk-ZI4DICD2.js";
export {
  createIsolation
};
