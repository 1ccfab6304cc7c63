// What the plugin and the files that Vitest loads by themselves must agree on.

export const PLUGIN_NAME = 'schema-janitor'

/** In the `meta` of a test file whose tests ran inside our hooks. */
export const ISOLATED_MARK = 'schemaJanitorIsolated'
