import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  Host,
  startHost
} from "./chunks/chunk-REUG3MXX.js";
import "./chunks/chunk-TGV4NQBM.js";
import "./chunks/chunk-ODIHJXMP.js";
import "./chunks/chunk-PMNHP3LE.js";
import "./chunks/chunk-JT7ARY6K.js";
export {
  Host,
  startHost
};
