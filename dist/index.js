import {
  SchemaJanitorError,
  listSchemas,
  startPostgres,
  sweep
} from "./chunks/chunk-Q22NQ4KA.js";
import "./chunks/chunk-LDP544IM.js";
export {
  SchemaJanitorError,
  listSchemas,
  startPostgres,
  sweep
};
