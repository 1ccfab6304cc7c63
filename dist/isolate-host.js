import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  Host,
  startHost
} from "./chunks/chunk-PDRZ74QU.js";
import "./chunks/chunk-XRG3NZPU.js";
import "./chunks/chunk-GG3ZPGLU.js";
import "./chunks/chunk-VAGODSUV.js";
import "./chunks/chunk-SLGQWYQQ.js";
import "./chunks/chunk-3J3RHPAR.js";
import "./chunks/chunk-5HHWX2PY.js";
import "./chunks/chunk-GOHQTPMG.js";
import "./chunks/chunk-ICLS3XP3.js";
import "./chunks/chunk-RRGDQLK3.js";
export {
  Host,
  startHost
};
