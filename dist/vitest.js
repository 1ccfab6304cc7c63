import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import {
  beginLocalRun,
  defaultRunOptions
} from "./chunks/chunk-UZWCOTCK.js";
import "./chunks/chunk-5NZLMT53.js";
import {
  createIsolation
} from "./chunks/chunk-2XAOGICH.js";
import "./chunks/chunk-SGC322PU.js";
import "./chunks/chunk-RMMB75WI.js";
import "./chunks/chunk-ZI4DICD2.js";

// src/integrations/vitest.ts
async function setup() {
  if (process.env.TEST_SCHEMA_PREFIX) return void 0;
  const say = (line) => console.error(`schema-janitor: ${line}`);
  const run = await beginLocalRun(defaultRunOptions(), { info: say, warn: say });
  return async () => {
    for (const problem of (await run.end()).problems) say(`warning: ${problem}`);
  };
}
function schemaFixtures(options = {}) {
  let failed = false;
  const fixtures = {
    db: [
      // eslint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from this pattern.
      async ({}, use) => {
        const db = createIsolation(options);
        await use(db);
        await db.close();
      },
      { scope: "file" }
    ],
    schema: async ({ db, task }, use) => {
      const schema = await db.acquire();
      await use(schema);
      await release(schema, task.result?.state === "fail");
    },
    fileSchema: [
      async ({ db }, use) => {
        failed = false;
        const schema = await db.acquire();
        await use(schema);
        await release(schema, failed);
      },
      { scope: "file" }
    ],
    // Lets a file's schema be kept when one of its tests fails.
    noteFailure: [
      async ({ task }, use) => {
        await use();
        failed ||= task.result?.state === "fail";
      },
      { auto: true }
    ]
  };
  return fixtures;
}
async function release(schema, failed) {
  const whereKept = await schema.release({ failed });
  if (whereKept) console.error(whereKept);
}
export {
  schemaFixtures,
  setup
};
