import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  Host,
  startHost
} from "./chunks/chunk-WTDB4GTL.js";
import "./chunks/chunk-L44QL3CN.js";
import "./chunks/chunk-BNI6AJR3.js";
import "./chunks/chunk-MBUP5TSO.js";
import "./chunks/chunk-SDCWTLJY.js";
import "./chunks/chunk-65HVZ3AM.js";
import "./chunks/chunk-VIU7EAYO.js";
import "./chunks/chunk-POH6IV5S.js";
import "./chunks/chunk-5HHWX2PY.js";
import "./chunks/chunk-XSNKXGRR.js";
import "./chunks/chunk-3I7LUWGF.js";
import "./chunks/chunk-5J3E6FWY.js";
import "./chunks/chunk-4RTUTHYR.js";
import "./chunks/chunk-FXP4WNXL.js";
export {
  Host,
  startHost
};
