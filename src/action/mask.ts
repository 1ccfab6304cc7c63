import { setSecret } from '@actions/core'
import { formatUri, parseConnectionString, type Params } from '../postgres/connection-string.ts'

/**
 * The runner blanks a secret wherever it occurs, and drops job outputs that contain it. A password
 * such as `postgres` is therefore masked only where it stands in a URL.
 */
export function maskPassword({ password, user, dbname, sslpassword }: Params): void {
  if (sslpassword) setSecret(sslpassword)
  if (!password) return
  const encoded = /:([^:]*)@/.exec(formatUri({ user: 'u', password }))![1]!
  const isWord = password.length < 6 || [user, dbname, 'postgres', 'password'].includes(password)
  for (const form of new Set([password, encoded])) setSecret(isWord ? `:${form}@` : form)
}

export function maskUrl(url: string): void {
  if (!url) return
  try {
    maskPassword(parseConnectionString(url))
    // The URL is exported as it was typed, and may encode the password in its own way.
    const typed = /\/\/[^/:]*:([^/]*%[^/]*)@/.exec(url)?.[1]
    const inQuery = /[?&]password=([^&]*%[^&]*)/i.exec(url)?.[1]
    for (const form of [typed, inQuery]) if (form) setSecret(form)
  } catch {
    // Unreadable, so any part may be the password. The run will say what is wrong with it.
    setSecret(url)
  }
}
