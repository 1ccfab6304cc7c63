class CreateUsers < ActiveRecord::Migration[6.1]
  def change
    create_table(:plans) { |t| t.text :name }
    create_table :users do |t|
      t.text :name, null: false
      t.references :plan, foreign_key: true
    end
  end
end
