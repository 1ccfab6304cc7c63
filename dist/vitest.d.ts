/// <reference lib="esnext.disposable" />
import { IsolationOptions, Schema } from './index.js';
import { Isolation } from './index.js';
import { I as IsolateOptions } from './chunks/options2.js';
import 'pg';
import './chunks/start.js';

/** A Vite plugin, typed so that it fits whichever version of Vite the project has. */
interface IsolatePlugin {
    name: string;
    config(config: object): void;
    configureVitest(context: object): void;
    api: unknown;
}
/** Gives each test file a pristine database, named by DATABASE_URL before the file imports anything. */
declare function isolate(options?: IsolateOptions): IsolatePlugin;

/** Begins a run, and starts PostgreSQL if there is no DATABASE_URL. Inside a run it does nothing. */
declare function setup(): Promise<(() => Promise<void>) | undefined>;
interface Values {
    db: Isolation;
    /** A pristine sandbox for this test. */
    schema: Schema;
    /** One sandbox for all the tests of this file. */
    fileSchema: Schema;
}
/** Declared without their scopes: this is the form from which `test.extend` infers the values. */
type SchemaFixtures = {
    [Name in keyof Values]: (context: object, use: (value: Values[Name]) => Promise<void>) => Promise<void>;
};
/** For `test.extend`. Each file reads the migrations anew, so watch mode sees their changes. */
declare function schemaFixtures(options?: IsolationOptions): SchemaFixtures;

export { IsolateOptions, isolate, schemaFixtures, setup };
