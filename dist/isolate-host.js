import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  Host,
  startHost
} from "./chunks/chunk-6RLGY4JL.js";
import "./chunks/chunk-USHBZNCB.js";
import "./chunks/chunk-ODIHJXMP.js";
import "./chunks/chunk-4YF5HL35.js";
import "./chunks/chunk-JT7ARY6K.js";
export {
  Host,
  startHost
};
