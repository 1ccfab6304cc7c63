import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  Host,
  startHost
} from "./chunks/chunk-NO3TCU2T.js";
import "./chunks/chunk-VNQFBPBM.js";
import "./chunks/chunk-ODIHJXMP.js";
import "./chunks/chunk-EIBXTCYJ.js";
import "./chunks/chunk-JT7ARY6K.js";
export {
  Host,
  startHost
};
