// What a test file's process and the host say to each other: one line of JSON each, in turn.
// The file holds its database for as long as its socket is open, however its process ends.

import type { WatchRules } from './watch-connections.ts'

/** Where the host listens, on 127.0.0.1. The token keeps other users of the machine out. */
export interface HostAddress {
  port: number
  token: string
}

export type Request =
  | { do: 'open'; token: string }
  | { do: 'snapshot' | 'reset' }
  /** A test has failed under `keep`. */
  | { do: 'keep'; test: string }
  /** A variable that names the file's database no longer does. */
  | { do: 'replaced'; variable: string }
  /** Shown once for each `cause`, however many files report it. */
  | { do: 'warn'; cause: string; message: string }

export interface Opened {
  env: Record<string, string>
  reset: 'test' | 'file'
  keep: boolean
  watch: WatchRules
}

export interface Answer {
  opened?: Opened
  error?: string
}
