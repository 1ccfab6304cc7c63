// A process of its own. Its stdin closes when the server's owner dies, even by SIGKILL.
import { setTimeout as sleep } from 'node:timers/promises'
import { readPidFile, stopServer, type ServerFiles } from './stop.ts'

const files = JSON.parse(process.argv[2]!) as ServerFiles
await new Promise((resolve) => process.stdin.on('close', resolve).resume())
// The owner may have died just after launching a server that has yet to write its PID.
if (!readPidFile(files.folder)) await sleep(1000)
await stopServer(files)
