import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  createIsolation
} from "./chunk-HVI5CQ2Z.js";
import "./chunk-6BKIZWK6.js";
import "./chunk-NJVRMKFC.js";
import "./chunk-KDVW4IBQ.js";
import "./chunk-VNC6SXJH.js";
import "./chunk-XPX4MQEK.js";
import "./chunk-4QB7SJ55.js";
import "./chunk-5J3E6FWY.js";
import "./chunk-FXP4WNXL.js";
export {
  createIsolation
};
