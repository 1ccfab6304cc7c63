export interface Edit {
  start: number
  end: number
  text: string
}

export function applyEdits(sql: string, edits: readonly Edit[]): string {
  const parts = edits.map((edit, i) => sql.slice(edits[i - 1]?.end ?? 0, edit.start) + edit.text)
  return parts.join('') + sql.slice(edits.at(-1)?.end ?? 0)
}

/** In order. An insertion inside text that is replaced goes with that text. */
export function mergeEdits(edits: readonly Edit[], insertions: readonly Edit[]): Edit[] {
  const merged: Edit[] = []
  for (const edit of [...insertions, ...edits].sort((a, b) => a.start - b.start))
    if (edit.start >= (merged.at(-1)?.end ?? 0)) merged.push(edit)
  return merged
}

/** Where an offset in the edited statement stands in the original. */
export function originalOffset(offset: number, edits: readonly Edit[]): number {
  let at = offset
  for (const { start, end, text } of edits) {
    if (at < start + text.length) return Math.min(at, start)
    at += end - start - text.length
  }
  return at
}
