import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  WORKER_HEADER,
  createIsolation
} from "./chunks/chunk-SG5A7TJZ.js";
import {
  isolationSettings
} from "./chunks/chunk-N7DU4LAF.js";
import "./chunks/chunk-QBVYQHOQ.js";
import "./chunks/chunk-KDVW4IBQ.js";
import "./chunks/chunk-VNC6SXJH.js";
import "./chunks/chunk-273L7BCJ.js";
import {
  usageError
} from "./chunks/chunk-4QB7SJ55.js";
import "./chunks/chunk-XJDCAHB4.js";
import {
  __callDispose,
  __using
} from "./chunks/chunk-FXP4WNXL.js";

// src/integrations/playwright.ts
var resetAfterTest = async ({ schema }, use, test) => {
  await schema.snapshot();
  await use();
  if (test.status === test.expectedStatus) await schema.reset();
};
function schemaFixtures({ reset = "worker", ...options } = {}) {
  if (reset !== "test" && reset !== "worker") throw usageError("reset must be 'test' or 'worker'.");
  let failed = false;
  return {
    ...reset === "test" && { resetAfterTest: [resetAfterTest, { auto: true }] },
    workerHeaders: [
      // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
      ({}, use, { parallelIndex, workerIndex }) => {
        const { ownsRun, keep } = isolationSettings(options);
        if (ownsRun) {
          throw usageError(
            "Playwright and the app under test must share a run. Start it with: schema-janitor run -- playwright test"
          );
        }
        return use({ [WORKER_HEADER]: String(keep ? workerIndex : parallelIndex) });
      },
      { scope: "worker" }
    ],
    schema: [
      async ({ workerHeaders }, use) => {
        var _stack = [];
        try {
          const db = __using(_stack, createIsolation(options), true);
          const schema = await db.forWorker(workerHeaders[WORKER_HEADER], { fresh: true });
          await use(schema);
          const whereKept = await schema.release({ failed });
          if (whereKept) console.error(whereKept);
        } catch (_) {
          var _error = _, _hasError = true;
        } finally {
          var _promise = __callDispose(_stack, _error, _hasError);
          _promise && await _promise;
        }
      },
      { scope: "worker", auto: true }
    ],
    extraHTTPHeaders: async ({ extraHTTPHeaders, workerHeaders }, use, test) => {
      await use({ ...extraHTTPHeaders, ...workerHeaders });
      failed ||= test.status !== test.expectedStatus;
    }
  };
}
export {
  schemaFixtures
};
