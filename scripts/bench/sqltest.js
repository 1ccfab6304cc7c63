import { CLI, folder, median, node, range, row, time, ratio, withServer } from './support.js'

const TESTS = 300
const tests = range(TESTS).map(
  (i) =>
    `@setup users\ntest t${i} { select count(*) from users where id > ${i}; }\nexpect { ${1000 - i} }`,
)
const setup = `setup users { create table users (id int primary key); insert into users select generate_series(1, 1000); }`
const path = folder([['all.sqltest', ['@database :temp:', setup, ...tests].join('\n')]])

console.log(`\n${TESTS} .sqltest tests that each create a table, whole process, median of 3`)
await withServer({}, async (url) => {
  const samples = [[], []]
  for (let round = 0; round < 3; round++) {
    for (const jobs of [1, 2]) {
      samples[jobs - 1].push(
        await time(() => node([CLI, 'test', path, '-j', String(jobs)], { DATABASE_URL: url })),
      )
    }
  }
  const [one, two] = samples.map(median)
  row('-j 1', one)
  row('-j 2', two)
  ratio('-j 1 / -j 2', one / two)
})
