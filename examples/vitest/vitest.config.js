export default {
  test: {
    globalSetup: 'schema-janitor/vitest',
    forceRerunTriggers: ['**/migrations/**'],
  },
}
