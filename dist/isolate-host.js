import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  Host,
  startHost
} from "./chunks/chunk-JYDCAVWO.js";
import "./chunks/chunk-GOFISHQ3.js";
import "./chunks/chunk-ODIHJXMP.js";
import "./chunks/chunk-V4VLV5KT.js";
import "./chunks/chunk-ICLS3XP3.js";
import "./chunks/chunk-RRGDQLK3.js";
export {
  Host,
  startHost
};
