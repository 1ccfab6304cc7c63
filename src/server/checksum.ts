import { createHash } from 'node:crypto'
import zlib from 'node:zlib'

/** 32 bits that tell a damaged file. CRC-32 is the quickest, but Node 21 to 22.1 lack it. */
export function checksum(content: Buffer): number {
  return zlib.crc32?.(content) ?? createHash('sha256').update(content).digest().readUInt32BE()
}
