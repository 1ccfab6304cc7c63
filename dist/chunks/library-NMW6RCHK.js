import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  createIsolation
} from "./chunk-ZB5J4AQ2.js";
import "./chunk-MAZVE6PR.js";
import "./chunk-SYFB6RCI.js";
import "./chunk-ZI4DICD2.js";
export {
  createIsolation
};
