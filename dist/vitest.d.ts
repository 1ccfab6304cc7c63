/// <reference lib="esnext.disposable" />
import { IsolationOptions, Schema } from './index.js';
import { Isolation } from './index.js';
import 'pg';

/** Begins a run, and starts PostgreSQL if there is no DATABASE_URL. Inside a run it does nothing. */
declare function setup(): Promise<(() => Promise<void>) | undefined>;
interface Values {
    db: Isolation;
    /** A pristine schema for this test. */
    schema: Schema;
    /** One schema for all the tests of this file. */
    fileSchema: Schema;
}
/** Declared without their scopes: this is the form from which `test.extend` infers the values. */
type SchemaFixtures = {
    [Name in keyof Values]: (context: object, use: (value: Values[Name]) => Promise<void>) => Promise<void>;
};
/** For `test.extend`. Each file reads the migrations anew, so watch mode sees their changes. */
declare function schemaFixtures(options?: IsolationOptions): SchemaFixtures;

export { schemaFixtures, setup };
