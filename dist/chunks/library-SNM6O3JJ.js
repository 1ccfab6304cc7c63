import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  createIsolation
} from "./chunk-77NP57YL.js";
import "./chunk-DRQLFRKN.js";
import "./chunk-7FL5UUJD.js";
import "./chunk-ZI4DICD2.js";
export {
  createIsolation
};
