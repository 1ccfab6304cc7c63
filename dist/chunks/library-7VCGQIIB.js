import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  createIsolation
} from "./chunk-KWPIPIYB.js";
import "./chunk-IYMZWTHQ.js";
import "./chunk-2FM35WQM.js";
import "./chunk-ZI4DICD2.js";
export {
  createIsolation
};
