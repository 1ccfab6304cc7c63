class Plan < ActiveRecord::Base
  has_many :users
end
