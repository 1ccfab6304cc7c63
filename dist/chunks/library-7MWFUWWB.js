import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  createIsolation
} from "./chunk-HSOHZXB2.js";
import "./chunk-WI2FVNCR.js";
import "./chunk-XRGJ6LIQ.js";
import "./chunk-7VXMH44K.js";
import "./chunk-3I7LUWGF.js";
import "./chunk-5J3E6FWY.js";
import "./chunk-FXP4WNXL.js";
export {
  createIsolation
};
