import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  Host,
  startHost
} from "./chunks/chunk-TWST4L7X.js";
import "./chunks/chunk-CP26OQE7.js";
import "./chunks/chunk-ODIHJXMP.js";
import "./chunks/chunk-DIO7FN6O.js";
import "./chunks/chunk-ICLS3XP3.js";
import "./chunks/chunk-RRGDQLK3.js";
export {
  Host,
  startHost
};
