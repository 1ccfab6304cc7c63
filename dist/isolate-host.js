import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  Host,
  startHost
} from "./chunks/chunk-LYDJBG5Q.js";
import "./chunks/chunk-HYTSQX4P.js";
import "./chunks/chunk-OIG3CLKG.js";
import "./chunks/chunk-YYYV3UMW.js";
import "./chunks/chunk-KU3CC6DC.js";
import "./chunks/chunk-BXU6F4G4.js";
import "./chunks/chunk-BJBWNWKI.js";
import "./chunks/chunk-2LPXRRCJ.js";
import "./chunks/chunk-5HHWX2PY.js";
import "./chunks/chunk-OOJ4KAU2.js";
import "./chunks/chunk-3I7LUWGF.js";
import "./chunks/chunk-5J3E6FWY.js";
import "./chunks/chunk-4RTUTHYR.js";
import "./chunks/chunk-FXP4WNXL.js";
export {
  Host,
  startHost
};
