/// <reference lib="esnext.disposable" />
import { TestContext } from 'vitest';
import { Schema, IsolationOptions } from './index.js';
import { Isolation } from './index.js';
import 'pg';

/** Begins a run, and starts PostgreSQL if there is no DATABASE_URL. Inside a run it does nothing. */
declare function setup(): Promise<(() => Promise<void>) | undefined>;
interface SchemaFixtures {
    db: Isolation;
    /** A pristine schema for this test. */
    schema: Schema;
    /** One schema for all the tests of this file. */
    fileSchema: Schema;
    /** Runs by itself, so that a file's schema can be kept when one of its tests fails. */
    noteFailure: undefined;
}
type Fixture<Value> = (context: Pick<SchemaFixtures, 'db'> & Pick<TestContext, 'task'>, use: (value: Value) => Promise<void>) => Promise<void>;
interface SchemaFixtureDefinitions {
    db: [Fixture<Isolation>, {
        scope: 'file';
    }];
    schema: Fixture<Schema>;
    fileSchema: [Fixture<Schema>, {
        scope: 'file';
    }];
    noteFailure: [Fixture<undefined>, {
        auto: true;
    }];
}
/** For `test.extend`. Each file reads the migrations anew, so watch mode sees their changes. */
declare function schemaFixtures(options?: IsolationOptions): SchemaFixtureDefinitions;

export { schemaFixtures, setup };
export type { SchemaFixtureDefinitions, SchemaFixtures };
