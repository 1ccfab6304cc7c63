import { AsyncLocalStorage } from 'node:async_hooks'
import type { EventEmitter } from 'node:events'
import type { Schema } from '../sandbox/handle.ts'
import { checkWorkerId } from '../sandbox/workers.ts'
import { usageError } from '../support/errors.ts'
import { checkOptionNames, wholeNumber } from '../support/options.ts'

export const WORKER_HEADER = 'X-Test-Worker'

export interface MiddlewareOptions {
  /** How many different workers it will serve. Default: 64. */
  maxWorkers?: number
}

export type Middleware = (
  request: { headers: Record<string, string | string[] | undefined> },
  response: unknown,
  next: (error?: unknown) => void,
) => void

/** Gives each request the schema of the worker that sent it. */
export class Router {
  private readonly storage = new AsyncLocalStorage<Schema | undefined>()
  private readonly seen = new Set<string>()

  constructor(private readonly forWorker: (id: string) => Promise<Schema>) {}

  current(): Schema | undefined {
    return this.storage.getStore()
  }

  middleware(options: MiddlewareOptions = {}): Middleware {
    if (process.env.NODE_ENV === 'production') {
      throw usageError(
        'The middleware lets any caller create schemas, so it does not run under NODE_ENV=production.',
      )
    }
    checkOptionNames(options, ['maxWorkers'])
    const maxWorkers = wholeNumber('maxWorkers', options.maxWorkers ?? 64, 1, 10_000)
    return (request, response, next) => {
      const proceed = (schema: Schema | undefined): void => {
        for (const stream of [request, response]) this.bindEvents(stream, schema)
        this.storage.run(schema, next)
      }
      const header = request.headers[WORKER_HEADER.toLowerCase()]
      if (header === undefined) return proceed(undefined)
      this.admit(header, maxWorkers).then(proceed, next)
    }
  }

  private async admit(header: unknown, maxWorkers: number): Promise<Schema> {
    const id = checkWorkerId(header)
    if (!this.seen.has(id) && this.seen.size >= maxWorkers) {
      throw usageError(`Worker ${id} is one more than the ${maxWorkers} allowed. Raise maxWorkers.`)
    }
    this.seen.add(id)
    return this.forWorker(id)
  }

  /** A request's events come from its socket, whose context is not the request's. */
  private bindEvents(stream: unknown, schema: Schema | undefined): void {
    const emitter = stream as Partial<EventEmitter> | undefined
    const emit = emitter?.emit?.bind(emitter)
    if (emit)
      emitter!.emit = (...args: Parameters<typeof emit>) => this.storage.run(schema, emit, ...args)
  }
}
