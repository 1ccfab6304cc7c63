import { loadScripts, type Script } from '../migrations/files/script.ts'
import { digest, randomId } from '../postgres/names.ts'
import type { Schema } from './handle.ts'
import type { IsolationSettings } from './options.ts'

export interface Recipe {
  steps: (Script[] | ((schema: Schema) => unknown))[]
  /** Equal keys mean equal schemas, in whichever process they were built. */
  key: string
  /** False when nothing tells what a function does, so that no other instance can use its schemas. */
  shared: boolean
  /** Whether the key covers all that is run, rather than being the user's word for it. */
  fromFiles: boolean
}

/** If nothing tells what its functions do, no other instance can use what it builds. */
export function canShare({ isPrivate, steps, cacheKey, cache }: IsolationSettings): boolean {
  const hasFunction = steps.some((step) => typeof step === 'function')
  return !isPrivate && (!hasFunction || (cacheKey ?? cache) !== undefined)
}

export function loadRecipe(settings: IsolationSettings): Recipe {
  const { target, sourceSchema, extensions, cacheKey } = settings
  const steps = settings.steps.map((step) => (typeof step === 'string' ? loadScripts(step) : step))
  const fromFiles = steps.every((step) => typeof step !== 'function')
  const shared = settings.reuse && canShare(settings)
  const texts = steps.map((step) =>
    typeof step === 'function' ? null : step.map(({ text }) => text),
  )
  const inputs = [
    texts,
    sourceSchema,
    extensions,
    target.user,
    target.options,
    cacheKey,
    shared || randomId(16),
  ]
  return { steps, key: digest(JSON.stringify(inputs), 10), shared, fromFiles }
}
