// Run with: npx jest
const { isolate } = require('schema-janitor/jest')

module.exports = isolate({ migrations: '../migrations' }, { testEnvironment: 'node' })
