import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  Host,
  startHost
} from "./chunks/chunk-IMI7FWKS.js";
import "./chunks/chunk-YEJCTJIF.js";
import "./chunks/chunk-WI2FVNCR.js";
import "./chunks/chunk-HKW5NE5C.js";
import "./chunks/chunk-P4OHSWBN.js";
import "./chunks/chunk-XRGJ6LIQ.js";
import "./chunks/chunk-S2RDW6DD.js";
import "./chunks/chunk-XIE2PT5Y.js";
import "./chunks/chunk-5HHWX2PY.js";
import "./chunks/chunk-7VXMH44K.js";
import "./chunks/chunk-3I7LUWGF.js";
import "./chunks/chunk-5J3E6FWY.js";
import "./chunks/chunk-4RTUTHYR.js";
import "./chunks/chunk-FXP4WNXL.js";
export {
  Host,
  startHost
};
