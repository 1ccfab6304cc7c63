// The first message of every PostgreSQL client: its length, the protocol's version, and then names
// and values that each end in a zero byte.

const PROTOCOL_3 = 3
/** A client asks for TLS or GSSAPI with a message of this "version", and sends the real one after it. */
const NEGOTIATION = 1234
const HEADER_BYTES = 8

/** Its parameters; `not yet` if it is still to come; undefined if these bytes are of another protocol. */
export function readStartupMessage(data: unknown): Map<string, string> | 'not yet' | undefined {
  if (!ArrayBuffer.isView(data) || data.byteLength < HEADER_BYTES) return undefined
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.byteLength)
  const [length, version] = [bytes.readUInt32BE(0), bytes.readUInt16BE(4)]
  if (length === HEADER_BYTES && version === NEGOTIATION) return 'not yet'
  if (version !== PROTOCOL_3 || length > bytes.length || bytes[length - 1] !== 0) return undefined
  const words = bytes.toString('utf8', HEADER_BYTES, length).split('\0')
  const parameters = new Map<string, string>()
  for (let at = 0; words[at]; at += 2) parameters.set(words[at]!, words[at + 1] ?? '')
  return parameters.has('user') ? parameters : undefined
}
