import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  createIsolation
} from "./chunk-UH23262P.js";
import "./chunk-EYIQNM74.js";
import "./chunk-UFIK52F6.js";
import "./chunk-KDVW4IBQ.js";
import "./chunk-VNC6SXJH.js";
import "./chunk-TTE2KZ4C.js";
import "./chunk-4QB7SJ55.js";
import "./chunk-5J3E6FWY.js";
import "./chunk-FXP4WNXL.js";
export {
  createIsolation
};
