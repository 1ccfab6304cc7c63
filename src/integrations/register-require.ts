// `schema-janitor/register` for `require`, which cannot wait for a database and so finds the one
// that --import got. With none it throws, or `node --require` would leave the tests unisolated.
// Mocha's --require then imports the module instead.
import { registered } from './register-hooks.ts'

registered()

export { reset, snapshot } from './register-hooks.ts'
