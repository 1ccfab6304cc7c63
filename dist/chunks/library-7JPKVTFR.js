import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  createIsolation
} from "./chunk-SOD74V6E.js";
import "./chunk-EUHTWI34.js";
import "./chunk-SYFB6RCI.js";
import "./chunk-ZI4DICD2.js";
export {
  createIsolation
};
