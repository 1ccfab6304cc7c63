import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  createIsolation
} from "./chunk-VYEYNGFO.js";
import "./chunk-5CHZKFFB.js";
import "./chunk-CBJJI3KB.js";
import "./chunk-ZI4DICD2.js";
export {
  createIsolation
};
