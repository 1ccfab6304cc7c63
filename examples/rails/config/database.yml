test:
  adapter: postgresql
  template: <%= ENV["TEST_DATABASE_TEMPLATE"] || "template1" %>
