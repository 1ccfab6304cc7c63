import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  Host,
  startHost
} from "./chunks/chunk-Y7ZC6SX7.js";
import "./chunks/chunk-7TKKYA5S.js";
import "./chunks/chunk-ODIHJXMP.js";
import "./chunks/chunk-TK7ULMFC.js";
import "./chunks/chunk-ICLS3XP3.js";
import "./chunks/chunk-RRGDQLK3.js";
export {
  Host,
  startHost
};
