import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  Host,
  startHost
} from "./chunks/chunk-7TBXE5ED.js";
import "./chunks/chunk-NNZK64DI.js";
import "./chunks/chunk-ODIHJXMP.js";
import "./chunks/chunk-L6IDLCBD.js";
import "./chunks/chunk-ICLS3XP3.js";
import "./chunks/chunk-RRGDQLK3.js";
export {
  Host,
  startHost
};
