/// <reference lib="esnext.disposable" />
import { Fixtures, PlaywrightTestOptions } from '@playwright/test';
import { IsolationOptions, Schema } from './index.js';
import 'pg';

interface WorkerSchemaFixtures {
    /** This worker's sandbox. It is rebuilt when the worker restarts, as it does after a failure. */
    schema: Schema;
    /** The header that routes a request to it. `page` and `request` send it by themselves. */
    workerHeaders: Record<string, string>;
}
interface PlaywrightOptions extends IsolationOptions {
    /** `'test'` undoes what each test did. Default: `'worker'`, under which a worker's tests share their rows. */
    reset?: 'test' | 'worker';
}
/** For `test.extend`. */
declare function schemaFixtures({ reset, ...options }?: PlaywrightOptions): Fixtures<object, WorkerSchemaFixtures, PlaywrightTestOptions>;

export { schemaFixtures };
