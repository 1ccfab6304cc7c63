import { installExtensions } from '../../../postgres/extensions.ts'
import { EXTENSIONS_SCHEMA } from '../../../postgres/names.ts'
import { ident, rows, textArray, type Queryable } from '../../../postgres/sql.ts'
import type { Target } from '../../../postgres/target.ts'
import { warnOfReachable, type Reachable } from '../guard/reachable.ts'

export interface ExtensionRequest {
  name: string
  /** Made in a DO block, which may have its own plan for a server that lacks it. */
  optional: boolean
}

/** The schema that is being built, and what has been learnt about it on the way. */
export class Destination {
  /** Other schemas in which extensions that the migrations need already live. */
  readonly extensionHomes: string[] = []
  /** The names that the migrations have created. */
  readonly created = new Set<string>()
  /** Places where they read the catalog, and could see another test's objects. */
  readonly catalogReads: string[] = []
  /** The roles that it has created, or found already made. */
  readonly roles = new Set<string>()
  /** Its functions that look up a schema by a name that they are given. */
  readonly lookups = new Set<string>()
  /** Other people's tables that are on the search path. */
  reachable: Reachable[] = []
  private readonly members = new Map<string, string>()
  private readonly installed = new Set<string>()

  constructor(
    readonly schema: string,
    readonly sourceSchema: string | undefined,
    private readonly target?: Target,
  ) {}

  get path(): string[] {
    return searchPath(this.schema, this.extensionHomes)
  }

  /** Where `<sourceSchema>.<name>` is now: a dump calls an extension's objects `public.citext` too. */
  homeOf(name: string): string {
    const home = this.created.has(name) ? undefined : this.members.get(name)
    return home === undefined ? this.schema : ident(home)
  }

  async install(client: Queryable, requests: readonly ExtensionRequest[]): Promise<void> {
    const known = this.extensionHomes.length
    for (const { name, optional } of requests) {
      if (this.installed.has(name)) continue
      const homes = await installExtensions(client, [name], this.target).catch((error: unknown) => {
        if (!optional) throw error
      })
      if (!homes) continue
      this.installed.add(name)
      this.extensionHomes.push(...homes.filter((home) => !this.extensionHomes.includes(home)))
      if (this.sourceSchema !== undefined) await this.learnMembers(client)
    }
    if (this.extensionHomes.length > known) await this.lookAround(client)
  }

  /** Learns what else is on the search path, and warns of it. */
  async lookAround(client: Queryable): Promise<void> {
    this.reachable = await warnOfReachable(client, this.extensionHomes)
  }

  private async learnMembers(client: Queryable): Promise<void> {
    const members = await rows<{ name: string; home: string }>(
      client,
      `select distinct nspname as home, case when classid = 'pg_opclass'::regclass or classid = 'pg_opfamily'::regclass
         then object_names[3] else coalesce(object_names[2], substring(object_names[1] from '[^.]*$')) end as name
       from pg_extension e join pg_namespace n on n.oid = extnamespace
       join pg_depend on refclassid = e.tableoid and refobjid = e.oid and deptype = 'e',
         pg_identify_object_as_address(classid, objid, 0)
       where nspname = any(${textArray([EXTENSIONS_SCHEMA, ...this.extensionHomes])}) or extname = any(${textArray([...this.installed])})`,
    )
    for (const { name, home } of members) this.members.set(name, home)
  }
}

/** `public` is left off on purpose: a table that the migrations forgot must not be found there. */
export function searchPath(schema: string, extensionHomes: readonly string[]): string[] {
  return [schema, EXTENSIONS_SCHEMA, ...extensionHomes.map(ident)]
}
