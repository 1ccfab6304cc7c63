import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  Host,
  startHost
} from "./chunks/chunk-O7REUWGI.js";
import "./chunks/chunk-PZ26EENW.js";
import "./chunks/chunk-27F5D4O2.js";
import "./chunks/chunk-Z4ALGDED.js";
import "./chunks/chunk-72KBRIR7.js";
import "./chunks/chunk-GPBEPAYB.js";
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
