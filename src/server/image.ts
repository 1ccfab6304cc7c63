// A data folder in one file. Its four databases are nearly the same, and its write-ahead log is
// nearly all zeros, so the image holds each content once and leaves out the zeros at a file's end.
//
// Format, version 1: checksum of the rest (4 bytes), length of the index (4), the index as JSON, contents.
import { createHash } from 'node:crypto'
import * as fs from 'node:fs'
import { join, sep } from 'node:path'
import type { Account } from './account.ts'
import { checksum } from './checksum.ts'

interface Index {
  /** The superuser's. */
  password: string
  /** Parents first. */
  folders: string[]
  files: [path: string, start: number, stored: number, size: number][]
}

export interface Image extends Index {
  contents: Buffer
}

const HEADER = 8
const ZERO_PAGE = Buffer.alloc(8192)

export function writeImage(file: string, data: string, password: string): void {
  const index: Index = { password, folders: [], files: [] }
  const starts = new Map<string, number>()
  const contents: Buffer[] = []
  let length = 0
  const add = (folder: string): void => {
    index.folders.push(folder)
    for (const entry of fs.readdirSync(join(data, folder), { withFileTypes: true })) {
      const path = join(folder, entry.name)
      if (entry.isDirectory()) add(path)
      if (!entry.isFile()) continue
      const whole = fs.readFileSync(join(data, path))
      const content = withoutZerosAtEnd(whole)
      const hash = createHash('sha256').update(content).digest('hex')
      if (!starts.has(hash)) {
        starts.set(hash, length)
        contents.push(content)
        length += content.length
      }
      index.files.push([path, starts.get(hash)!, content.length, whole.length])
    }
  }
  add('.')
  const json = Buffer.from(JSON.stringify(index))
  const image = Buffer.concat([Buffer.alloc(HEADER), json, ...contents])
  image.writeUInt32BE(json.length, 4)
  image.writeUInt32BE(checksum(image.subarray(4)), 0)
  fs.writeFileSync(file, image, { mode: 0o600 })
}

function withoutZerosAtEnd(content: Buffer): Buffer {
  let end = content.length
  const page = ZERO_PAGE.length
  while (end >= page && ZERO_PAGE.equals(content.subarray(end - page, end))) end -= page
  return content.subarray(0, end)
}

/** Undefined if it is missing or damaged. */
export function readImage(file: string): Image | undefined {
  try {
    const image = fs.readFileSync(file)
    if (image.readUInt32BE(0) !== checksum(image.subarray(4))) return undefined
    const end = HEADER + image.readUInt32BE(4)
    const index = JSON.parse(image.toString('utf8', HEADER, end)) as Index
    return { ...index, contents: image.subarray(end) }
  } catch {
    return undefined
  }
}

export function unpackImage(image: Image, data: string, owner: Account | undefined): void {
  for (const folder of image.folders) fs.mkdirSync(join(data, folder), { mode: 0o700 })
  for (const [path, start, stored, size] of image.files) {
    const file = fs.openSync(data + sep + path, 'wx', 0o600)
    try {
      for (let done = 0; done < stored;) {
        done += fs.writeSync(file, image.contents, start + done, stored - done)
      }
      if (size > stored) fs.ftruncateSync(file, size)
      if (owner) fs.fchownSync(file, owner.uid, owner.gid)
    } finally {
      fs.closeSync(file)
    }
  }
  if (!owner) return
  for (const folder of image.folders) fs.chownSync(join(data, folder), owner.uid, owner.gid)
}
