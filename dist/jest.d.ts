/// <reference lib="esnext.disposable" />
import { I as IsolateOptions } from './chunks/options2.js';
import './chunks/options.js';
import 'pg';
import './chunks/start.js';

/**
 * Returns the Jest configuration with a pristine database for each test file, named by
 * DATABASE_URL before the file or its set-up files import anything.
 */
declare function isolate<Config extends object>(options?: IsolateOptions, config?: Config): Config;

export { IsolateOptions, isolate };
