// Private fields, as each compiler writes them for an older target.
import { pair, require } from './specimen.js';

const babel = require('@babel/core');
const swc = require('@swc/core');
const esbuild = require('esbuild');
const ts = require('typescript');

const SOURCE = `
  class Money {
    kind = 'money';
    #cents; #code; #note;
    constructor({ cents = 1, code = 'EUR', note = '' }) { this.#cents = cents; this.#code = code; this.#note = note; }
    #format() { return this.#note.trim(); }
    get cents() { return this.#cents; }
    get note() { return this.#format(); }
    get exchangeRate() { throw new Error('This getter names no private member, so nothing may call it.'); }
    toJSON() { return { cents: this.#cents, code: this.#code }; }
  }
  box.Money = Money;`;

const withBabel = (loose) =>
  babel.transformSync(SOURCE, {
    configFile: false,
    plugins: ['class-properties', 'private-methods'].map((name) => [
      require(`@babel/plugin-transform-${name}`),
      { loose },
    ]),
  }).code;
const withTypeScript = (target) => ts.transpile(SOURCE, { target });

const COMPILERS = {
  'no compiler': SOURCE,
  TypeScript: withTypeScript(ts.ScriptTarget.ES2020),
  'TypeScript, minified': esbuild.transformSync(withTypeScript(ts.ScriptTarget.ES2020), {
    minify: true,
    format: 'iife',
  }).code,
  Babel: withBabel(false),
  'Babel, loose': withBabel(true),
  SWC: swc.transformSync(SOURCE, { jsc: { target: 'es2020' } }).code,
  'SWC for ES5': swc.transformSync(SOURCE, { jsc: { target: 'es5' } }).code,
  esbuild: esbuild.transformSync(SOURCE, { target: 'es2020' }).code,
};

function specimensOf([compiler, code]) {
  const box = {};
  new Function('box', code)(box);
  const make = (fields) => new box.Money(fields);
  return [
    [`${compiler}: a getter`, pair(make, {}, { cents: 900 })],
    [`${compiler}: a private method`, pair(make, {}, { note: 'tip' })],
    [`${compiler}: toJSON`, pair(make, {}, { code: 'JPY' })],
  ];
}

export const compiled = Object.fromEntries(Object.entries(COMPILERS).flatMap(specimensOf));
