import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  createIsolation
} from "./chunk-ECHG22TK.js";
import "./chunk-BNI6AJR3.js";
import "./chunk-65HVZ3AM.js";
import "./chunk-XSNKXGRR.js";
import "./chunk-3I7LUWGF.js";
import "./chunk-5J3E6FWY.js";
import "./chunk-FXP4WNXL.js";
export {
  createIsolation
};
