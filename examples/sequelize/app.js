import { DataTypes, Sequelize } from 'sequelize'

const sequelize = new Sequelize(process.env.DATABASE_URL, { logging: false })
const User = sequelize.define('User', { name: DataTypes.TEXT }, { timestamps: false })

export const addUser = (name) => User.create({ name })
export const listUsers = () => User.findAll({ raw: true })
