const WINDOWS_OR_FILE_PATH = /^(?:[a-z]:[\\/]|file:)/i

/** Whether text is a URL with a password in it, even without its scheme, or has `password=`. */
export function holdsPassword(text: string): boolean {
  if (/(?:password|pwd)['"]?\s*=/i.test(text)) return true
  if (WINDOWS_OR_FILE_PATH.test(text)) return false
  // With a scheme, the user's name comes after it; without, first.
  return [text, text.replace(/^[^]*?\/\//, '')].some((rest) => /^[^:/]*:(?!\/\/)[^]*@/.test(rest))
}

/** A user's value, for a message. It may be a URL that was put in the wrong place. */
export function showValue(value: unknown): string {
  const shown = String(JSON.stringify(value))
  const texts = typeof value === 'string' ? [value] : shown.split('"')
  return texts.some(holdsPassword) ? '(a connection string)' : shown
}
