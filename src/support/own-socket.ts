/** Marks the sockets of our own connections, to tell them from the app's. */
export const OWN_SOCKET = Symbol.for('schema-janitor.socket')
