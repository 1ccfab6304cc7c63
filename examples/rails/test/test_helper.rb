ENV["RAILS_ENV"] ||= "test"
require_relative "../config/environment"

# Rails would load schema.rb for each worker.
def (ActiveRecord::Tasks::DatabaseTasks).reconstruct_from_schema(config, *) = create(config)
require "rails/test_help"
# The snapshot keeps the fixtures, so they are loaded once.
def (ActiveRecord::FixtureSet).reset_cache = nil

class ActiveSupport::TestCase
  parallelize workers: 2
  fixtures :all
  self.use_transactional_tests = false
  setup { ActiveRecord::Base.connection.execute("select schema_janitor.snapshot()") }
  teardown { ActiveRecord::Base.connection.execute("select schema_janitor.reset()") }
end
