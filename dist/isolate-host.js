import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  Host,
  startHost
} from "./chunks/chunk-KVO7WUQK.js";
import "./chunks/chunk-N24HJBNR.js";
import "./chunks/chunk-KVCKMZZM.js";
import "./chunks/chunk-6JTJVI5F.js";
import "./chunks/chunk-UO6F2WS4.js";
import "./chunks/chunk-UWMIU52P.js";
import "./chunks/chunk-PXL5ZW3T.js";
import "./chunks/chunk-UFH22AYE.js";
import "./chunks/chunk-5HHWX2PY.js";
import "./chunks/chunk-XDAR7TLV.js";
import "./chunks/chunk-3I7LUWGF.js";
import "./chunks/chunk-5J3E6FWY.js";
import "./chunks/chunk-4RTUTHYR.js";
import "./chunks/chunk-FXP4WNXL.js";
export {
  Host,
  startHost
};
