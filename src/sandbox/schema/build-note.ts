import { readNote } from '../../postgres/comments.ts'

/** Written to a schema's comment last of all, so it also says that the schema is complete. */
export interface BuildNote {
  key: string
  /** A hash of the names of its objects. */
  shape: string
  extensionHomes: string[]
  /** The migrations made nothing, which whoever takes the schema must be told too. */
  empty?: true
}

export function readBuildNote(comment: string | null): BuildNote | undefined {
  return readNote(comment, 'built') as BuildNote | undefined
}
