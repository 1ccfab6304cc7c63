import pg from 'pg'

export const SQLSTATE = {
  queryCanceled: '57014',
  lockNotAvailable: '55P03',
  objectInUse: '55006',
  deadlock: '40P01',
  outOfSharedMemory: '53200',
  noSuchDatabase: '3D000',
  duplicateDatabase: '42P04',
  noSuchSchema: '3F000',
  duplicateSchema: '42P06',
  uniqueViolation: '23505',
  insufficientPrivilege: '42501',
  // "tuple concurrently updated" and "cache lookup failed": another client changed the catalog.
  catalogRace: 'XX000',
} as const

export function sqlState(error: unknown): string | undefined {
  return error instanceof pg.DatabaseError ? error.code : undefined
}
