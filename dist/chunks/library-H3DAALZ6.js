import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  createIsolation
} from "./chunk-CDPVVAPZ.js";
import "./chunk-N72Q66MY.js";
import "./chunk-7FL5UUJD.js";
import "./chunk-ZI4DICD2.js";
export {
  createIsolation
};
