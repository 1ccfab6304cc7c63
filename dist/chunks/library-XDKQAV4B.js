import {
  createIsolation
} from "./chunk-MYTNWYBS.js";
import "./chunk-MQUXVNOI.js";
import "./chunk-DZ7DQH6B.js";
import "./chunk-LDP544IM.js";
export {
  createIsolation
};
