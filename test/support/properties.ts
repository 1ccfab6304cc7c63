// PROPERTY_RUNS=10 runs each property ten times as often, with a random seed, which a failure prints.
// PROPERTY_SEED=<that seed> then repeats it.
const { PROPERTY_RUNS, PROPERTY_SEED } = process.env

export const runs = (usual) => usual * (Number(PROPERTY_RUNS) || 1)

export const SEED = Number(PROPERTY_SEED) || (PROPERTY_RUNS ? undefined : 20261220)
