// Every use of what pg does not document. The extended tests run it on the oldest pg that
// package.json allows, since the app's copy of pg is ours too.
import type { Socket } from 'node:net'
import type pg from 'pg'

interface Internals {
  processID: number
  readyForQuery: boolean
  _queryable: boolean
  enableChannelBinding?: boolean
  connectionParameters: object
}

const internals = (client: pg.Client): Internals => client as unknown as Internals

export function socketOf(client: pg.Client): Socket {
  return client.connection.stream as Socket
}

/** The PID that the server announced. Behind a pooler it is not the backend's. */
export function announcedPid(client: pg.Client): number {
  return internals(client).processID
}

export function isBusy(client: pg.Client): boolean {
  return !internals(client).readyForQuery
}

/** pg gives up on the server's last message, which can come long before the socket closes. */
export function isBroken(client: pg.Client): boolean {
  return !internals(client)._queryable || socketOf(client).destroyed
}

/** Before connecting: undoes what pg filled in from `pg.defaults` and from the environment. */
export function ignoreDefaults(client: pg.Client, options: string | undefined): void {
  Object.assign(internals(client).connectionParameters, {
    options,
    replication: undefined,
    statement_timeout: false,
    lock_timeout: false,
    idle_in_transaction_session_timeout: false,
    query_timeout: false,
  })
}

/** pg has channel binding since 8.14. */
export function canBindChannel(client: pg.Client): boolean {
  return internals(client).enableChannelBinding === true
}

export function onSaslOffer(client: pg.Client, listener: (mechanisms: string[]) => void): void {
  client.connection.on('authenticationSASL', ({ mechanisms }: { mechanisms: string[] }) =>
    listener(mechanisms),
  )
}

/** Called ahead of pg's own listener, which wakes whoever waits for the query. */
export function onAnswer(client: pg.Client, listener: (inTransaction: boolean) => void): void {
  client.connection.prependListener('readyForQuery', ({ status }: { status: string }) =>
    listener(status !== 'I'),
  )
}

/** Called with the tag of each statement that completes, such as `INSERT 0 1`. */
export function onCommand(client: pg.Client, listener: (tag: string) => void): void {
  client.connection.on('commandComplete', ({ text }: { text: string }) => listener(text))
}

/** Unlike the client's own event, this outlasts the removal of a test's listeners. */
export function onNotice(
  client: pg.Client,
  listener: (notice: { code: string; message: string }) => void,
): void {
  client.connection.on('notice', listener)
}

/** To go with DEALLOCATE ALL: pg remembers which named statements it has prepared. */
export function forgetPreparedStatements(client: pg.Client): void {
  Object.assign(client.connection, { parsedStatements: {}, submittedNamedStatements: {} })
}
