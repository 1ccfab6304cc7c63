import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  Host,
  startHost
} from "./chunks/chunk-DBLNNDRS.js";
import "./chunks/chunk-DT6A23U2.js";
import "./chunks/chunk-W5VGQPZ7.js";
import "./chunks/chunk-KYFFY6WT.js";
import "./chunks/chunk-DIFGEVVG.js";
import "./chunks/chunk-RWGVHWH6.js";
import "./chunks/chunk-KDVW4IBQ.js";
import "./chunks/chunk-VNC6SXJH.js";
import "./chunks/chunk-57UGJFSM.js";
import "./chunks/chunk-RXUM54WG.js";
import "./chunks/chunk-P7K75RVX.js";
import "./chunks/chunk-MX3LJI4H.js";
import "./chunks/chunk-KDFKAPHS.js";
import "./chunks/chunk-4QB7SJ55.js";
import "./chunks/chunk-XJDCAHB4.js";
import "./chunks/chunk-4RTUTHYR.js";
import "./chunks/chunk-FXP4WNXL.js";
export {
  Host,
  startHost
};
