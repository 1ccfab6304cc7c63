import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  createIsolation
} from "./chunk-QGH3YSJE.js";
import "./chunk-27F5D4O2.js";
import "./chunk-GPBEPAYB.js";
import "./chunk-KDVW4IBQ.js";
import "./chunk-VNC6SXJH.js";
import "./chunk-XPX4MQEK.js";
import "./chunk-4QB7SJ55.js";
import "./chunk-5J3E6FWY.js";
import "./chunk-FXP4WNXL.js";
export {
  createIsolation
};
