import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  Host,
  startHost
} from "./chunks/chunk-LLK2GO6G.js";
import "./chunks/chunk-NEETHIIZ.js";
import "./chunks/chunk-ODIHJXMP.js";
import "./chunks/chunk-F3ORG6RY.js";
import "./chunks/chunk-JT7ARY6K.js";
export {
  Host,
  startHost
};
