require "rails"
require "active_record/railtie"
require "rails/test_unit/railtie"

class Example < Rails::Application
  config.root = File.expand_path("..", __dir__)
  config.load_defaults 6.1
  config.eager_load = false
  config.active_record.maintain_test_schema = false
  config.secret_key_base = "for tests only"
end
