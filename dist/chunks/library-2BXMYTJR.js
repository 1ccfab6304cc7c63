import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  createIsolation
} from "./chunk-W4XNEGOS.js";
import "./chunk-W5VGQPZ7.js";
import "./chunk-RWGVHWH6.js";
import "./chunk-KDVW4IBQ.js";
import "./chunk-VNC6SXJH.js";
import "./chunk-KDFKAPHS.js";
import "./chunk-4QB7SJ55.js";
import "./chunk-XJDCAHB4.js";
import "./chunk-FXP4WNXL.js";
export {
  createIsolation
};
