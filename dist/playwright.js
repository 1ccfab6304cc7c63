import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  WORKER_HEADER,
  createIsolation
} from "./chunks/chunk-MLRUPEXB.js";
import {
  isolationSettings
} from "./chunks/chunk-KVCKMZZM.js";
import "./chunks/chunk-UWMIU52P.js";
import "./chunks/chunk-XDAR7TLV.js";
import {
  usageError
} from "./chunks/chunk-3I7LUWGF.js";
import "./chunks/chunk-5J3E6FWY.js";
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
