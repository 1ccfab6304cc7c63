/// <reference lib="esnext.disposable" />
/** Returns this process's database to its last snapshot, or else to the template's state. */
declare function reset(): Promise<void>;
/** Makes the present state the one that `reset` returns to. */
declare function snapshot(): Promise<void>;

export { reset, snapshot };
