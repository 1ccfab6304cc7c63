exports.up = (queryInterface, { INTEGER, TEXT }) =>
  queryInterface.createTable('Users', {
    id: { type: INTEGER, primaryKey: true, autoIncrement: true },
    name: TEXT,
  })
