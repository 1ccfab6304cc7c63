import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  createIsolation
} from "./chunk-SG5A7TJZ.js";
import "./chunk-N7DU4LAF.js";
import "./chunk-QBVYQHOQ.js";
import "./chunk-KDVW4IBQ.js";
import "./chunk-VNC6SXJH.js";
import "./chunk-273L7BCJ.js";
import "./chunk-4QB7SJ55.js";
import "./chunk-XJDCAHB4.js";
import "./chunk-FXP4WNXL.js";
export {
  createIsolation
};
