import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  createIsolation
} from "./chunk-H7XPJBP6.js";
import "./chunk-OIG3CLKG.js";
import "./chunk-BXU6F4G4.js";
import "./chunk-OOJ4KAU2.js";
import "./chunk-3I7LUWGF.js";
import "./chunk-5J3E6FWY.js";
import "./chunk-FXP4WNXL.js";
export {
  createIsolation
};
