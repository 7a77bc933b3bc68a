// What a user sees in an editor: where an error points, what it says, and what is completed.
import { errorsIn, FILE, open } from './project.js';

const MODEL = `
  import { containing, each, sorted } from 'expect-unordered';
  interface Team { title: string; members: Member[] }
  interface Member { name: string; role: 'lead' | 'guest'; team: Team }
  declare const members: Member[];
  declare const team: Team;
  declare const text: string;
  declare function invite(role: Member['role'], to: Team): void;
`;

test.each([
  ["expect(members).toContainNone([{ name: 'a', rank: 1 }])", 'rank', /'rank' does not exist in type .*Member/],
  ["expect(members).toMatchUnordered([{ team: { title: 'a', size: 1 } }], { partial: true })", 'size', /Team/],
  ["expect(team).toMatchPartial({ title: 'a', members: each({ role: 'laed' }) })", 'role', /"lead" \| "guest"/],
  ["expect(team).toMatchPattern({}, { except: ['title', 'members.naem'] })", "'members.naem'", /mean '"members.name"'/],
  ['expect(team).toMatchPattern({ members: [{ role: text }, { name: 1 }] })', 'name', /'number' is not assignable/],
  ['expect(members).toMatchPattern([{ rank: 1 }])', 'rank', /'rank' does not exist/],
  ['expect(members).toContainNone([{ role: text, rank: 1 }])', 'rank', /'rank' does not exist/],
  ['expect(members).toContainNone([{ role: text }, { role: text, name: 1 }])', 'name', /'number' is not assignable/],
  ['expect(members).toMatchUnordered([], { within: { naem: 1 } })', 'naem', /'naem' does not exist/],
  ["expect(invite).toContainNone([['lead', { title: 1 }]])", 'title', /'number' is not assignable/],
  ["expect(team).toMatchPattern({}, { excpet: 'title' })", 'excpet', /Did you mean to write 'except'/],
])('under typed, %s has one short error, at the fault', (code, at, says) => {
  const errors = errorsIn(MODEL + code, 'typed');
  expect(errors).toMatchPattern([{ at, says }]);
  expect(errors[0].says).not.toContain('\n');
});

test.each(['setup', 'typed'])('under %s, the error for a type argument is at the fault', (entry) => {
  const code = "expect(JSON.parse('')).toMatchPartial<Team>({ title: 'a', size: 1 }, { except: 'title' })";
  expect(errorsIn(MODEL + code, entry)).toMatchPattern([{ at: 'size', says: /'size' does not exist in type .*Team/ }]);
});

/** The names that are offered at the `|`. */
function completions(code, entry) {
  const service = open(MODEL + code.replace('|', ''), entry);
  return service.getCompletionsAtPosition(FILE, MODEL.length + code.indexOf('|'), {}).entries.map(({ name }) => name);
}

const MEMBER = ['name', 'role', 'team'];

test.each([
  ['expect(members).toMatchUnordered([{ | }])', MEMBER],
  ['expect(members).toContainNone({ team: { | } })', ['title', 'members']],
  ['expect(team).toMatchPartial({ members: each({ | }) })', MEMBER],
  [
    'expect(team).toMatchPartial({ members: each({ team: { members: containing([{ | }]) } }) }, { strict: true })',
    MEMBER,
  ],
  ['expect(members).toMatchPattern(each({ team: { members: containing([{ | }]) } }))', MEMBER],
  ['expect(members).toContainNone([{ role: text, team: { | } }])', ['title', 'members']],
  ["expect(invite).toContainNone([['lead', { | }]])", ['title', 'members']],
  ['expect(members).toMatchPattern([], { within: { | } })', MEMBER],
  ["expect(members).toMatchPattern([], { numeric: '|' })", MEMBER],
  ["expect(members).toContainAll([{ role: '|' }])", ['lead', 'guest']],
  ["expect(members).toMatchPattern(sorted({ by: '|' }))", MEMBER],
  ["expect(members).toMatchPattern([], { except: '|' })", MEMBER],
  ["expect(team).toMatchPattern({}, { only: ['members.team.|'] })", ['members.team.title', 'members.team.members']],
  ["expect(team).toMatchPattern({ members: each({}, { except: 'team.t|' }) })", ['team.title', 'team.members']],
])('under typed, %s is completed', (code, names) => {
  // The key of a runner's matcher, which fits anywhere, is offered too.
  expect(completions(code, 'typed').filter((name) => name !== 'asymmetricMatch')).toMatchUnordered(names);
});

test('the options are completed', () => {
  expect(completions('expect(members).toContainAll([], { | })', 'typed')).toContainAll(['except', 'inOrder']);
});

test('under setup, a type argument brings completion', () => {
  expect(completions('expect(0).toMatchUnordered<Member[]>([{ | }])', 'setup')).toContainAll(MEMBER);
});

test.each([
  ['toMatchPartial', /^Passes when/],
  ['each', /^Matches/],
])('under typed, %s has its tooltip', (name, words) => {
  const text = `${MODEL}expect(team).toMatchPartial({ members: each({}) })`;
  const { documentation, tags } = open(text, 'typed').getQuickInfoAtPosition(FILE, text.lastIndexOf(name));
  expect(documentation[0].text).toMatch(words);
  expect(tags).toMatchPartial([{ name: 'example' }]);
});
