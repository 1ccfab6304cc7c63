import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  Host,
  startHost
} from "./chunks/chunk-4AHH6AXD.js";
import "./chunks/chunk-GSP2TN47.js";
import "./chunks/chunk-EYIQNM74.js";
import "./chunks/chunk-IT7MTVQO.js";
import "./chunks/chunk-WPF6NUAJ.js";
import "./chunks/chunk-UFIK52F6.js";
import "./chunks/chunk-KDVW4IBQ.js";
import "./chunks/chunk-VNC6SXJH.js";
import "./chunks/chunk-Y3KGWJ7U.js";
import "./chunks/chunk-V2KPA4JZ.js";
import "./chunks/chunk-5HHWX2PY.js";
import "./chunks/chunk-TTE2KZ4C.js";
import "./chunks/chunk-4QB7SJ55.js";
import "./chunks/chunk-5J3E6FWY.js";
import "./chunks/chunk-4RTUTHYR.js";
import "./chunks/chunk-FXP4WNXL.js";
export {
  Host,
  startHost
};
