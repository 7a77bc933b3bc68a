// Rows and queries of ORMs. They are only built: nothing here has a database to connect to.
import { Model } from 'objection';
import { CLOSED, pair, require, UNEQUAL } from './specimen.js';

const { eq, sql } = require('drizzle-orm');
const { integer, pgTable } = require('drizzle-orm/pg-core');
const knex = require('knex')({ client: 'pg' });
const kysely = require('kysely');
const mongoose = require('mongoose');
const { DataTypes, Op, Sequelize } = require('sequelize');

const schema = new mongoose.Schema({ name: String, tags: [String] }, { autoCreate: false, autoIndex: false });
const MongooseUser = mongoose.model('User', schema);
const _id = '65f0c0ffee65f0c0ffee65f0';

const SequelizeUser = new Sequelize({ dialect: 'postgres', dialectModule: {} }).define('User', {
  name: DataTypes.STRING,
});

class ObjectionUser extends Model {
  static tableName = 'users';
}

const users = pgTable('users', { id: integer('id') });

export const models = {
  'Mongoose document': pair((name) => new MongooseUser({ _id, name, tags: ['a'] }), 'Ada', 'Bo'),
  'Mongoose array': pair((tag) => new MongooseUser({ _id, tags: [tag] }).tags, 'a', 'b'),
  'Sequelize model': pair((name) => SequelizeUser.build({ id: 1, name }), 'Ada', 'Bo'),
  'Sequelize condition': pair((operator) => ({ age: { [operator]: 18 } }), Op.gt, Op.lt),
  'Objection model': pair((name) => ObjectionUser.fromJson({ id: 1, name }), 'Ada', 'Bo'),
  'Drizzle condition': pair((id) => eq(users.id, id), 1, 2),
  'Drizzle sql': pair((id) => sql`select ${id}`, 1, 2),
  'Knex query': pair((id) => knex('users').where({ id }).toSQL(), 1, 2, UNEQUAL),
  'Kysely sql': pair((id) => kysely.sql`select ${id}`.toOperationNode(), 1, 2),
  'Kysely builder': pair((id) => kysely.sql`select ${id}`, 1, 2, CLOSED),
};
