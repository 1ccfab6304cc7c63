development:
  dialect: postgres
  datasource: ${DATABASE_URL}
  dir: migrations
