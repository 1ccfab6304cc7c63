export const up = (knex) =>
  knex.schema.createTable('users', (table) => {
    table.increments('id')
    table.text('name')
  })

export const down = (knex) => knex.schema.dropTable('users')
