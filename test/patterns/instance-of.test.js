import { File } from 'node:buffer';
import { runInNewContext } from 'node:vm';
import { instanceOf, partial } from 'expect-unordered';
import { fails, refuses, table, tellsApart } from '../support/verdicts.js';

class Animal {
  #legs;
  constructor(legs, home) {
    this.#legs = legs;
    this.home = home;
  }
  get legs() {
    return this.#legs;
  }
}
class Cat extends Animal {}
const Namesake = class Animal {};

table('a class', instanceOf(Animal), {
  yes: [new Animal(), new Cat()],
  no: [{}, new Namesake(), Animal, null, undefined, 1],
});
table('a subclass', instanceOf(Cat), { no: [new Animal()] });
table('a built-in of any realm', instanceOf(Error), {
  yes: [new TypeError('e'), runInNewContext('new TypeError("e")')],
  no: [{ name: 'Error' }, null, 'e'],
});
table('Object', instanceOf(Object), { yes: [{}, runInNewContext('[]')], no: [null, 1] });
table('no primitive', instanceOf(String), { yes: [Object('a')], no: ['a'] });
table('fields, read as partial reads them', instanceOf(Animal, { legs: 4, home: { town: 'Graz' } }), {
  yes: [new Cat(4, { town: 'Graz', zip: 1 })],
  no: [new Cat(3, { town: 'Graz' }), new Cat(4), { legs: 4, home: { town: 'Graz' } }],
});
table('a field listed as undefined must be there', instanceOf(Animal, { tail: undefined }), { no: [new Cat()] });
table('a pattern for the fields', instanceOf(Animal, partial({ legs: 4 })), {
  yes: [new Cat(4)],
  no: [new Cat(3), { legs: 4 }],
});
table('the fields of a File', instanceOf(File, { name: 'a.csv', size: 2 }), {
  yes: [new File(['ab'], 'a.csv')],
  no: [new File(['ab'], 'b.csv')],
});
table('options', instanceOf(Animal, { legs: 4 }, { within: 1 }), { yes: [new Cat(3)], no: [new Cat(2)] });
table('under strict', instanceOf(Animal, { legs: 4 }), { options: { strict: true }, yes: [new Cat(4)] });
fails('a failure names the class', (that) => that({}).toMatchPattern(instanceOf(Animal)), 'instanceOf(', 'Animal');
fails('or the field', (that) => that(new Cat(3)).toMatchPattern(instanceOf(Animal, { legs: 4 })), '.legs');
tellsApart(
  'by a getter',
  (n) => new Cat(n),
  (n) => instanceOf(Animal, { legs: n }),
);
tellsApart(
  'by a pattern',
  (n) => new Cat(n),
  (n) => instanceOf(Animal, expect.objectContaining({ legs: n })),
);

for (const [at, value] of [undefined, 'Animal', () => {}, new Animal(), { prototype: {} }].entries())
  refuses(`no class ${at + 1}`, () => instanceOf(value), 'instanceOf: the first argument must be a class');
for (const fields of [null, 'legs', ['legs']])
  refuses(
    `${JSON.stringify(fields)} as fields`,
    () => instanceOf(Animal, fields),
    'instanceOf: fields must be an object',
  );
refuses('partial: false', () => instanceOf(Animal, {}, { partial: false }), 'instanceOf cannot take partial: false');
