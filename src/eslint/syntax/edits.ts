// Small edits of an assertion's text. Each leaves the rest as it was written, and none loses a comment.
import type { AST, Rule, SourceCode } from 'eslint';
import type { MemberExpression, Node } from 'estree';
import type { Matcher } from './assertion.js';
import { isCast, isWrapper, type MethodCall } from './nodes.js';

export type Edit = Rule.Fix;

type Located = { range?: [number, number] | undefined };

const startOf = (part: Located | null): number => (part as AST.Token).range[0];
const endOf = (part: Located | null): number => (part as AST.Token).range[1];
const isNotClosing = ({ value }: AST.Token): boolean => value !== ')';

/** Deletes a range of text and keeps its comments, except those in `moved` nodes, which are copied elsewhere. */
function cut(source: SourceCode, start: number, end: number, moved: readonly Node[] = []): Edit {
  const isWithin = (part: Located, from: number, to: number) => startOf(part) >= from && endOf(part) <= to;
  const comments = source
    .getAllComments()
    .filter((comment) => isWithin(comment, start, end))
    .filter((comment) => !moved.some((node) => isWithin(comment, startOf(node), endOf(node))));

  const kept = comments.map((comment, at) => {
    const [before] = /\s*$/.exec(source.text.slice(start, startOf(comment))) as RegExpExecArray;
    const [after] = /^\s*/.exec(source.text.slice(endOf(comment))) as RegExpExecArray;
    // What follows a line comment must stay on a line of its own.
    const endsLine = at === comments.length - 1 && /^[ \t]*[\r\n]/.test(source.text.slice(end));
    const needsBreak = comment.type === 'Line' && !endsLine;
    const lead = comments[at - 1]?.type === 'Line' ? '' : before;
    return lead + source.text.slice(startOf(comment), endOf(comment)) + (needsBreak ? after : '');
  });
  return { range: [start, end], text: kept.join('') };
}

/** Where the code before `.name` ends. */
function beforeDot(source: SourceCode, member: MemberExpression): number {
  return endOf(source.getTokenBefore(member.property, { skip: 1 }));
}

/** The end of a call's last argument, with its parentheses and without a trailing comma. */
function afterArguments(source: SourceCode, { node }: MethodCall): number {
  const last = source.getLastToken(node, { skip: 1 }) as AST.Token;
  return endOf(last.value === ',' ? source.getTokenBefore(last) : last);
}

function openingOf(source: SourceCode, { node }: MethodCall): AST.Token {
  const { typeArguments } = node as { typeArguments?: Node };
  return source.getTokenAfter(typeArguments ?? node.callee, ({ value }) => value === '(') as AST.Token;
}

/** `a.name` becomes `a`. */
export function dropMember(source: SourceCode, member: MemberExpression): Edit {
  return cut(source, beforeDot(source, member), endOf(member));
}

/** `a.name(...)` becomes `a`. */
export function dropCall(source: SourceCode, call: MethodCall, moved?: readonly Node[]): Edit {
  return cut(source, beforeDot(source, call.member), endOf(call.node), moved);
}

/** `a! as T` becomes `a`. */
export function dropCasts(source: SourceCode, node: Node): Edit[] {
  if (!isWrapper(node)) return [];
  const inner = dropCasts(source, node.expression);
  if (!isCast(node)) return inner;
  const operator = source.getTokenAfter(node.expression, isNotClosing) as AST.Token;
  return [...inner, cut(source, endOf(source.getTokenBefore(operator)), endOf(node))];
}

export function dropNot(source: SourceCode, { not }: Matcher): Edit[] {
  return not === undefined ? [] : [dropMember(source, not)];
}

/** `a.name(argument)` becomes `argument`. */
export function keepArgument(source: SourceCode, call: MethodCall): Edit[] {
  const first = source.getTokenAfter(openingOf(source, call), { includeComments: true });
  return [cut(source, startOf(call.node), startOf(first)), cut(source, afterArguments(source, call), endOf(call.node))];
}

/** Deletes a statement, and its line if it stood alone there. */
export function dropStatement(source: SourceCode, statement: Node): Edit {
  const [start, end] = [startOf(statement), endOf(statement)];
  const indent = /(?<=\n)[ \t]*$/.exec(source.text.slice(0, start))?.[0];
  const lineEnd = /^[ \t]*\r?\n/.exec(source.text.slice(end))?.[0];
  const isAlone = indent !== undefined && lineEnd !== undefined && source.getCommentsInside(statement).length === 0;
  return isAlone ? { range: [start - indent.length, end + lineEnd.length], text: '' } : cut(source, start, end);
}

export function rename(call: MethodCall, name: string): Edit {
  return { range: [startOf(call.member.property), endOf(call.member.property)], text: name };
}

/** `a.name<T>(...)` becomes `a.name(...)`. Our matchers' type argument is the received type, and not an item's. */
export function dropTypeArguments(source: SourceCode, call: MethodCall): Edit[] {
  const { typeArguments } = call.node as { typeArguments?: Node };
  return typeArguments ? [cut(source, startOf(typeArguments), endOf(typeArguments))] : [];
}

/** `a.b(...)` becomes `name(...)`. Type arguments are dropped, since they were meant for the old function. */
export function replaceCallee(source: SourceCode, call: MethodCall, name: string): Edit {
  const rest = cut(source, startOf(call.node), startOf(openingOf(source, call)));
  return { range: rest.range, text: name + rest.text };
}

export function insertBefore(part: Located, text: string): Edit {
  return { range: [startOf(part), startOf(part)], text };
}

export function insertAfter(part: Located, text: string): Edit {
  return { range: [endOf(part), endOf(part)], text };
}

/** Adds `{ ...options }` as a last argument, if there are any. */
export function addOptions(source: SourceCode, call: MethodCall, options: readonly string[]): Edit[] {
  const end = afterArguments(source, call);
  return options.length === 0 ? [] : [{ range: [end, end], text: `, { ${options.join(', ')} }` }];
}

/** Puts `text` in place of a call's arguments, and drops its type arguments, which were meant for the old ones. */
export function replaceArguments(source: SourceCode, call: MethodCall, text: string, moved: readonly Node[]): Edit {
  const rest = cut(source, endOf(call.member), endOf(call.node), moved);
  return { range: rest.range, text: `(${text}${rest.text})` };
}
