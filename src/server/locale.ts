// initdb takes a locale from the operating system, and machines differ in which they have.
import { SettingsError } from './exec.ts'

/** Locales that know the letters of every language. The first is Linux's, the last Windows's. */
const UNICODE = ['C.UTF-8', 'en_US.UTF-8', 'en-US']

/** The flags for initdb, in the order to try them. */
export function localeChoices(locale: string | undefined, major: number): string[][] {
  // Sorts by code point, as C does, but knows that É is the capital of é.
  const unicode = UNICODE.map((ctype) => ['--locale=C', `--lc-ctype=${ctype}`])
  const builtin =
    major >= 17 ? [['--locale=C', '--locale-provider=builtin', '--builtin-locale=C.UTF-8']] : []
  if (locale === undefined) return [...unicode, ...builtin, ['--locale=C']]
  const own = [`--locale=${locale}`]
  if (/^C\.UTF-?8$/i.test(locale)) return [own, ...unicode, ...builtin]
  const tag = languageTag(locale)
  if (!tag || major < 15) return [own]
  const icu = ['--locale-provider=icu', `--icu-locale=${tag}`]
  return [own, ...[...unicode, ['--locale=C']].map((flags) => [...flags, ...icu])]
}

/** `en_US.UTF-8` is `en-US`. Undefined for a language that ICU does not know, and would let pass. */
function languageTag(locale: string): string | undefined {
  const [, language, region] =
    /^([a-z]{2,3})(?:[_-]([A-Z]{2}))?(?:\.UTF-?8|\.utf-?8)?$/.exec(locale) ?? []
  return (
    language && Intl.Collator.supportedLocalesOf(region ? `${language}-${region}` : language)[0]
  )
}

export function isLocaleRefusal(output: string): boolean {
  return /invalid locale|encoding mismatch|ICU is not supported|suitable encoding/.test(output)
}

export function noSuchLocale(locale: string, major: number, cause: unknown): Error {
  const ways = languageTag(locale)
    ? `Install it (on Ubuntu: sudo locale-gen ${locale})` +
      (major < 15 ? ', or use PostgreSQL 15 or newer, which takes it from ICU' : '')
    : 'Name one that `locale -a` lists, such as en_US.UTF-8, or leave the locale out'
  const message = `This machine has no UTF-8 locale ${JSON.stringify(locale)}. ${ways}.`
  return new SettingsError('server', message, { cause })
}
