import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  Instance,
  checkWorkerId,
  isolationSettings
} from "./chunk-N7DU4LAF.js";
import {
  checkOptionNames,
  wholeNumber
} from "./chunk-273L7BCJ.js";
import {
  usageError
} from "./chunk-4QB7SJ55.js";

// src/integrations/routing.ts
import { AsyncLocalStorage } from "node:async_hooks";
var WORKER_HEADER = "X-Test-Worker";
var Router = class {
  constructor(forWorker) {
    this.forWorker = forWorker;
  }
  forWorker;
  storage = new AsyncLocalStorage();
  seen = /* @__PURE__ */ new Set();
  current() {
    return this.storage.getStore();
  }
  middleware(options = {}) {
    if (process.env.NODE_ENV === "production") {
      throw usageError(
        "The middleware lets any caller create sandboxes, so it does not run under NODE_ENV=production."
      );
    }
    checkOptionNames(options, ["maxWorkers"]);
    const maxWorkers = wholeNumber("maxWorkers", options.maxWorkers ?? 64, 1, 1e4);
    return (request, response, next) => {
      const proceed = (sandbox) => {
        for (const stream of [request, response]) this.bindEvents(stream, sandbox);
        this.storage.run(sandbox, next);
      };
      const header = request.headers[WORKER_HEADER.toLowerCase()];
      if (header === void 0) return proceed(void 0);
      this.admit(header, maxWorkers).then(proceed, next);
    };
  }
  async admit(header, maxWorkers) {
    const id = checkWorkerId(header);
    if (!this.seen.has(id) && this.seen.size >= maxWorkers) {
      throw usageError(`Worker ${id} is one more than the ${maxWorkers} allowed. Raise maxWorkers.`);
    }
    this.seen.add(id);
    return this.forWorker(id);
  }
  /** A request's events come from its socket, whose context is not the request's. */
  bindEvents(stream, sandbox) {
    const emitter = stream;
    const emit = emitter?.emit?.bind(emitter);
    if (emit)
      emitter.emit = (...args) => this.storage.run(sandbox, emit, ...args);
  }
};

// src/integrations/library.ts
function createIsolation(options = {}) {
  const instance = new Instance(isolationSettings(options));
  const router = new Router((id) => instance.forWorker(id));
  return {
    acquire: () => instance.acquire(),
    withSandbox: (test) => instance.withSandbox(test),
    withSchema: (test) => instance.withSandbox(test),
    warm: (count) => instance.warm(count),
    forWorker: (id, how) => instance.forWorker(id, how),
    middleware: (how) => router.middleware(how),
    current: () => router.current(),
    close: () => instance.close(),
    [Symbol.asyncDispose]: () => instance.close()
  };
}

export {
  WORKER_HEADER,
  createIsolation
};
