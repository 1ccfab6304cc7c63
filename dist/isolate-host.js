import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  Host,
  startHost
} from "./chunks/chunk-6JDOWEQA.js";
import "./chunks/chunk-PZ26EENW.js";
import "./chunks/chunk-6BKIZWK6.js";
import "./chunks/chunk-RO6CTXRD.js";
import "./chunks/chunk-AJRMVYGK.js";
import "./chunks/chunk-NJVRMKFC.js";
import "./chunks/chunk-KDVW4IBQ.js";
import "./chunks/chunk-VNC6SXJH.js";
import "./chunks/chunk-LH5BSORQ.js";
import "./chunks/chunk-MONFMXPF.js";
import "./chunks/chunk-3E4QUJXZ.js";
import "./chunks/chunk-MX3LJI4H.js";
import "./chunks/chunk-XPX4MQEK.js";
import "./chunks/chunk-4QB7SJ55.js";
import "./chunks/chunk-5J3E6FWY.js";
import "./chunks/chunk-4RTUTHYR.js";
import "./chunks/chunk-FXP4WNXL.js";
export {
  Host,
  startHost
};
