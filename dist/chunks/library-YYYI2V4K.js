import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  createIsolation
} from "./chunk-6K635VYY.js";
import "./chunk-POPH73V6.js";
import "./chunk-DEYHPZ77.js";
import "./chunk-KDVW4IBQ.js";
import "./chunk-VNC6SXJH.js";
import "./chunk-273L7BCJ.js";
import "./chunk-4QB7SJ55.js";
import "./chunk-XJDCAHB4.js";
import "./chunk-FXP4WNXL.js";
export {
  createIsolation
};
