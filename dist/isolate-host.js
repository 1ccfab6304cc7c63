import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  Host,
  startHost
} from "./chunks/chunk-7OABROMB.js";
import "./chunks/chunk-SAPFOUEV.js";
import "./chunks/chunk-E47ZMAI2.js";
import "./chunks/chunk-LQ26MLLQ.js";
import "./chunks/chunk-UNF6QOMU.js";
import "./chunks/chunk-HI4COFFO.js";
import "./chunks/chunk-EFHKONQP.js";
import "./chunks/chunk-MIWCDYPM.js";
import "./chunks/chunk-5HHWX2PY.js";
import "./chunks/chunk-CMLN322R.js";
import "./chunks/chunk-KDVW4IBQ.js";
import "./chunks/chunk-VNC6SXJH.js";
import "./chunks/chunk-4QB7SJ55.js";
import "./chunks/chunk-5J3E6FWY.js";
import "./chunks/chunk-4RTUTHYR.js";
import "./chunks/chunk-FXP4WNXL.js";
export {
  Host,
  startHost
};
