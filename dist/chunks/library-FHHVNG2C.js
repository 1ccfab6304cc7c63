import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  createIsolation
} from "./chunk-ZSLCA7V6.js";
import "./chunk-WQAFBD3K.js";
import "./chunk-X6MF6DWD.js";
import "./chunk-KDVW4IBQ.js";
import "./chunk-VNC6SXJH.js";
import "./chunk-273L7BCJ.js";
import "./chunk-4QB7SJ55.js";
import "./chunk-XJDCAHB4.js";
import "./chunk-FXP4WNXL.js";
export {
  createIsolation
};
