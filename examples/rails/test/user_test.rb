require "test_helper"

class UserTest < ActiveSupport::TestCase
  %w[Ada Grace Edsger Barbara].each do |name|
    test "#{name} is the only user" do
      plans(:free).users.create!(name: name)
      assert_equal [[1, name]], User.pluck(:id, :name)
    end
  end
end
