import { AsyncLocalStorage } from 'node:async_hooks'
import type { EventEmitter } from 'node:events'
import type { Sandbox } from '../sandbox/handle.ts'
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

/** Gives each request the sandbox of the worker that sent it. */
export class Router {
  private readonly storage = new AsyncLocalStorage<Sandbox | undefined>()
  private readonly seen = new Set<string>()

  constructor(private readonly forWorker: (id: string) => Promise<Sandbox>) {}

  current(): Sandbox | undefined {
    return this.storage.getStore()
  }

  middleware(options: MiddlewareOptions = {}): Middleware {
    if (process.env.NODE_ENV === 'production') {
      throw usageError(
        'The middleware lets any caller create sandboxes, so it does not run under NODE_ENV=production.',
      )
    }
    checkOptionNames(options, ['maxWorkers'])
    const maxWorkers = wholeNumber('maxWorkers', options.maxWorkers ?? 64, 1, 10_000)
    return (request, response, next) => {
      const proceed = (sandbox: Sandbox | undefined): void => {
        for (const stream of [request, response]) this.bindEvents(stream, sandbox)
        this.storage.run(sandbox, next)
      }
      const header = request.headers[WORKER_HEADER.toLowerCase()]
      if (header === undefined) return proceed(undefined)
      this.admit(header, maxWorkers).then(proceed, next)
    }
  }

  private async admit(header: unknown, maxWorkers: number): Promise<Sandbox> {
    const id = checkWorkerId(header)
    if (!this.seen.has(id) && this.seen.size >= maxWorkers) {
      throw usageError(`Worker ${id} is one more than the ${maxWorkers} allowed. Raise maxWorkers.`)
    }
    this.seen.add(id)
    return this.forWorker(id)
  }

  /** A request's events come from its socket, whose context is not the request's. */
  private bindEvents(stream: unknown, sandbox: Sandbox | undefined): void {
    const emitter = stream as Partial<EventEmitter> | undefined
    const emit = emitter?.emit?.bind(emitter)
    if (emit)
      emitter!.emit = (...args: Parameters<typeof emit>) => this.storage.run(sandbox, emit, ...args)
  }
}
