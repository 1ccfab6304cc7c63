import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  Host,
  startHost
} from "./chunks/chunk-JVQWOUEE.js";
import "./chunks/chunk-ZLEF224C.js";
import "./chunks/chunk-ODIHJXMP.js";
import "./chunks/chunk-HYDBKMRP.js";
import "./chunks/chunk-ICLS3XP3.js";
import "./chunks/chunk-RRGDQLK3.js";
export {
  Host,
  startHost
};
