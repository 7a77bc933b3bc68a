import { fails, failsBothWays, messageOf, passes, refuses } from '../support/verdicts.js';

const rows = () => [{ id: 1 }, { id: 2 }];
const ARGUMENTS = {
  toMatchPattern: { right: rows(), wrong: [{ id: 1 }] },
  toMatchUnordered: { right: rows().reverse(), wrong: [{ id: 1 }] },
  toMatchPartial: { right: [{}, { id: 2 }], wrong: [{}, { id: 3 }] },
  toContainAll: { right: [{ id: 2 }], wrong: [{ id: 3 }] },
  toContainNone: { right: [{ id: 3 }], wrong: [{ id: 2 }] },
};

for (const [name, { right, wrong }] of Object.entries(ARGUMENTS)) {
  describe(name, () => {
    fails('names itself in a failure', (that) => that(rows())[name](wrong), `.${name}(`);
    failsBothWays('a promise is the wrong kind', (that) => that(Promise.resolve(rows()))[name](right), 'await');

    for (const [modifier, settle] of [
      ['resolves', () => Promise.resolve(rows())],
      ['rejects', () => Promise.reject(rows())],
    ]) {
      test(`.${modifier}`, async () => {
        await expect(settle())[modifier][name](right);
        await expect(settle())[modifier].not[name](wrong);
        expect(await messageOf(() => expect(settle())[modifier][name](wrong))).toContain(`.${modifier}.${name}(`);
        expect(await messageOf(() => expect(settle())[modifier].not[name](right))).toContain(`.not.${name}(`);
      });
    }

    test('as an asymmetric matcher', () => {
      expect({ rows: rows() }).toEqual({ rows: expect[name](right) });
      expect({ rows: rows() }).not.toEqual({ rows: expect[name](wrong) });
      expect({ rows: rows() }).toEqual({ rows: expect.not[name](wrong) });
      expect({ rows: rows() }).toMatchPattern({ rows: expect[name](right) });
    });

    passes('an option set to undefined is not set', (that) => {
      const names = ['partial', 'ignoreOrder', 'only', 'except', 'within', 'whitespace', 'json', 'strict'];
      that(rows())[name](right, Object.fromEntries(names.map((option) => [option, undefined])));
    });

    refuses('an unknown option', (that) => that(rows())[name](right, { exept: 'id' }), name, 'Did you mean "except"?');
    refuses(
      'a bad option value',
      (that) => that(rows())[name](right, { strict: 'yes' }),
      name,
      'strict',
      'true or false',
    );
    refuses('a malformed path', (that) => that(rows())[name](right, { except: 'a..b' }), name, '"a..b"');
    refuses('a third argument', (that) => that(rows())[name](right, {}, {}), 'too many arguments', `Write ${name}(`);
    refuses('a usage error comes before the wrong kind', (that) => that(undefined)[name](right, { nope: 1 }), 'nope');
  });
}

describe('toChangeValue', () => {
  failsBothWays('a promise is the wrong kind', (that) => that(Promise.resolve()).toChangeValue(() => 1), 'await');

  test('.resolves and .rejects', async () => {
    let count = 0;
    await expect(Promise.resolve(() => count++)).resolves.toChangeValue(() => count, { by: 1 });
    await expect(Promise.reject(() => count++)).rejects.toChangeValue(() => count, { by: 1 });
    expect(await messageOf(() => expect(Promise.resolve(() => {})).resolves.toChangeValue(() => count))).toContain(
      'did not change',
    );
  });
});
