import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  changeEnv
} from "./chunks/chunk-ODIHJXMP.js";
import {
  Instance,
  OWN_SOCKET,
  environmentFor,
  isolationSettings,
  messageOf,
  urlFor,
  usageError
} from "./chunks/chunk-L6IDLCBD.js";
import "./chunks/chunk-RRGDQLK3.js";

// src/integrations/isolate/app-sockets.ts
import { Socket } from "node:net";
function watchAppSockets(port) {
  const sockets = /* @__PURE__ */ new Set();
  const connect = Socket.prototype.connect;
  Socket.prototype.connect = function(...args) {
    const [first] = args.flat();
    const address = String(typeof first === "object" ? first.path ?? first.port : first);
    if (address === String(port) || address.endsWith(`.s.PGSQL.${port}`)) {
      sockets.add(this.once("close", () => sockets.delete(this)));
    }
    return connect.apply(this, args);
  };
  return () => {
    Socket.prototype.connect = connect;
    for (const socket of sockets) {
      if (OWN_SOCKET in socket) continue;
      socket.removeAllListeners().on("error", () => {
      });
      socket.destroy();
    }
  };
}

// src/integrations/register-hooks.ts
var REGISTERED = /* @__PURE__ */ Symbol.for("schema-janitor.registered");
function registered() {
  const sandbox2 = Reflect.get(process, REGISTERED);
  if (sandbox2) return sandbox2;
  throw usageError(
    "This process has no database of its own. Start Node with --import schema-janitor/register, or Mocha with --require schema-janitor/register."
  );
}
async function reset() {
  await registered().reset();
}
async function snapshot() {
  await registered().snapshot();
}

// src/integrations/register.ts
if (!process.env.TEST_DATABASE_TEMPLATE || !process.env.TEST_SCHEMA_PREFIX) {
  throw usageError(
    "schema-janitor/register needs a run with a template. Start the tests with: schema-janitor run --migrate '<command>' -- <tests>"
  );
}
var settings = { ...isolationSettings({ isolate: "database" }), heldIsLeak: false };
var { target, variables } = settings;
var instance = new Instance(settings);
var sandbox = await instance.acquire();
changeEnv({
  ...environmentFor({ ...target, dbname: sandbox.name }, variables),
  SCHEMA_JANITOR_URL: urlFor(target, { asTyped: true })
});
Reflect.set(process, /* @__PURE__ */ Symbol.for("schema-janitor.registered"), sandbox);
var closeAppSockets = watchAppSockets(Number(target.port));
function releaseLast() {
  setImmediate(() => process.once("beforeExit", release));
}
function release() {
  closeAppSockets();
  sandbox.release({ failed: Boolean(process.exitCode) }).then((whereKept) => whereKept && console.error(whereKept)).finally(() => instance.close()).catch((error) => process.emitWarning(messageOf(error)));
}
process.once("beforeExit", releaseLast);
export {
  reset,
  snapshot
};
