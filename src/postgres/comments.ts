// What we store about a schema goes on lines of its comment, beside whatever its owner wrote:
//   schema-janitor:v1 <key>=<JSON>

const mark = (key: string): string => `schema-janitor:v1 ${key}=`

export function readNote(comment: string | null, key: string): unknown {
  const line = comment?.split('\n').find((text) => text.startsWith(mark(key)))
  try {
    return line === undefined ? undefined : JSON.parse(line.slice(mark(key).length))
  } catch {
    return undefined
  }
}

export function withNote(comment: string | null, key: string, value: unknown): string {
  const others = comment?.split('\n').filter((text) => !text.startsWith(mark(key))) ?? []
  return [...others, mark(key) + JSON.stringify(value)].join('\n')
}
