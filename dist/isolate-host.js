import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  Host,
  startHost
} from "./chunks/chunk-IB7R7MGM.js";
import "./chunks/chunk-4QHHGUYD.js";
import "./chunks/chunk-N7DU4LAF.js";
import "./chunks/chunk-OL7YDVHW.js";
import "./chunks/chunk-IQHMIHD3.js";
import "./chunks/chunk-QBVYQHOQ.js";
import "./chunks/chunk-KDVW4IBQ.js";
import "./chunks/chunk-VNC6SXJH.js";
import "./chunks/chunk-63JZIGVJ.js";
import "./chunks/chunk-DVAGVBE5.js";
import "./chunks/chunk-62ODIR52.js";
import "./chunks/chunk-MX3LJI4H.js";
import "./chunks/chunk-273L7BCJ.js";
import "./chunks/chunk-4QB7SJ55.js";
import "./chunks/chunk-XJDCAHB4.js";
import "./chunks/chunk-4RTUTHYR.js";
import "./chunks/chunk-FXP4WNXL.js";
export {
  Host,
  startHost
};
