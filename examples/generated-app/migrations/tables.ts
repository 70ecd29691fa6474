import type { Knex } from 'knex'

export async function up(knex: Knex): Promise<void> {
  await knex.schema.createTable('users', (table) => {
    table.increments('id')
    table.string('email').unique()
    table.string('password')
  })
  await knex.schema.createTable('messages', (table) => {
    table.increments('id')
    table.string('text')
    table.boolean('pinned').defaultTo(false)
    table.bigint('createdAt')
    table.bigint('userId').references('users.id')
  })
}
