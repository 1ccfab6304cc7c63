import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  createIsolation
} from "./chunk-5BNJD7J3.js";
import "./chunk-E47ZMAI2.js";
import "./chunk-HI4COFFO.js";
import "./chunk-CMLN322R.js";
import "./chunk-KDVW4IBQ.js";
import "./chunk-VNC6SXJH.js";
import "./chunk-4QB7SJ55.js";
import "./chunk-5J3E6FWY.js";
import "./chunk-FXP4WNXL.js";
export {
  createIsolation
};
