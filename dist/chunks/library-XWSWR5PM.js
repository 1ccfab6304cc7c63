import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  createIsolation
} from "./chunk-BP74AG3T.js";
import "./chunk-I5QMWWXO.js";
import "./chunk-CBJJI3KB.js";
import "./chunk-ZI4DICD2.js";
export {
  createIsolation
};
