import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  createIsolation
} from "./chunk-MLRUPEXB.js";
import "./chunk-KVCKMZZM.js";
import "./chunk-UWMIU52P.js";
import "./chunk-XDAR7TLV.js";
import "./chunk-3I7LUWGF.js";
import "./chunk-5J3E6FWY.js";
import "./chunk-FXP4WNXL.js";
export {
  createIsolation
};
