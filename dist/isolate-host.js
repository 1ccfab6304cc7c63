import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  Host,
  startHost
} from "./chunks/chunk-UQI3RU6K.js";
import "./chunks/chunk-SYVAOIZL.js";
import "./chunks/chunk-X2AYJLWJ.js";
import "./chunks/chunk-B4HP45SA.js";
import "./chunks/chunk-2Z7256OS.js";
import "./chunks/chunk-SW2JE5ZU.js";
import "./chunks/chunk-5HHWX2PY.js";
import "./chunks/chunk-FNU4SU7G.js";
import "./chunks/chunk-ICLS3XP3.js";
import "./chunks/chunk-RRGDQLK3.js";
export {
  Host,
  startHost
};
