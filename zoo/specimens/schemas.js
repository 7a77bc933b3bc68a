import { pair, require, UNEQUAL } from './specimen.js';

const Joi = require('joi');
const valibot = require('valibot');
const yup = require('yup');
const { z } = require('zod');

function errorOf(call) {
  try {
    return call();
  } catch (error) {
    return error;
  }
}

export const schemas = {
  'Zod schema': pair((key) => z.object({ [key]: z.number() }), 'a', 'b'),
  'Zod check': pair((least) => z.number().min(least), 1, 2, { unseen: 'a key that is not enumerable' }),
  'Zod error': pair((least) => z.number().min(least).safeParse(0).error, 1, 2),
  'Valibot schema': pair((key) => valibot.object({ [key]: valibot.string() }), 'a', 'b', UNEQUAL),
  'Valibot error': pair((value) => errorOf(() => valibot.parse(valibot.string(), value)), 1, 2),
  'Yup schema': pair((fallback) => yup.number().default(fallback), 1, 2, UNEQUAL),
  'Yup error': pair((least) => errorOf(() => yup.number().min(least).validateSync(0)), 1, 2),
  'Joi schema': pair((least) => Joi.number().min(least), 1, 2),
  'Joi error': pair((least) => Joi.number().min(least).validate(0).error, 1, 2),
};
