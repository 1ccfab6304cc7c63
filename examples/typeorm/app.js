import dataSource from './data-source.js'

await dataSource.initialize()
const users = dataSource.getRepository('User')

export const addUser = (name) => users.save({ name })
export const listUsers = () => users.find()
