/// <reference lib="esnext.disposable" />
import { Fixtures, PlaywrightTestOptions } from '@playwright/test';
import { IsolationOptions, Schema } from './index.js';
import 'pg';

interface WorkerSchemaFixtures {
    /** This worker's schema. It is rebuilt when the worker restarts, as it does after a failure. */
    schema: Schema;
    /** The header that routes a request to it. `page` and `request` send it by themselves. */
    workerHeaders: Record<string, string>;
}
/** For `test.extend`. */
declare function schemaFixtures(options?: IsolationOptions): Fixtures<object, WorkerSchemaFixtures, PlaywrightTestOptions>;

export { schemaFixtures };
