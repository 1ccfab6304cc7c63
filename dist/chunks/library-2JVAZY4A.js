import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  createIsolation
} from "./chunk-BOAMJCTP.js";
import "./chunk-GSBKGR7F.js";
import "./chunk-2FM35WQM.js";
import "./chunk-ZI4DICD2.js";
export {
  createIsolation
};
