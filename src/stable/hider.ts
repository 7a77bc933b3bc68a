// Turns ids, and strings in which `inText` finds something, into drafts.
import type { View } from '../core/index.js';
import { type Container, container, type Draft, type Id } from './draft.js';
import { Ids, idValueOf } from './ids.js';
import { isPlaceholderKey, opaqueAtom } from './leaves.js';
import { nameOf, type Row } from './names.js';
import type { IdSetting, TextRule } from './options.js';
import { hasMatch, textDraft, withMatchesHidden } from './text.js';

export class Hider {
  readonly ids = new Ids();
  /** How many keys enclose the place being read. The key of a Map can hold another Map. */
  private keyDepth = 0;
  private readonly idInText = (label: string, text: string): Id => this.ids.add(label, text, this.keyDepth > 0);

  constructor(private readonly rules: readonly TextRule[]) {}

  /** The id at the end of a path. `row` is the nearest object or Map around it. */
  id(view: View, { label, nameBy }: IdSetting, row: Row | undefined): Id {
    const id = this.ids.add(label, idValueOf(view, label), false);
    if (nameBy === undefined || row === undefined) return id;
    const name = nameOf(row, label, nameBy);
    // A name must not bring back what `inText` hides.
    this.ids.setName(id, typeof name === 'string' ? withMatchesHidden(name, this.rules) : name);
    return id;
  }

  text(text: string): Draft {
    return this.rules.length === 0 ? text : textDraft(text, this.rules, this.idInText);
  }

  /** Every id that `read` meets gets a number, so that keys stay apart. */
  inKey(read: () => Draft): Draft {
    this.keyDepth++;
    const draft = read();
    this.keyDepth--;
    return draft;
  }

  hasMatchIn(keys: readonly unknown[]): boolean {
    return this.rules.length > 0 && keys.some((key) => isUsersString(key) && hasMatch(key, this.rules));
  }

  /** The draft of an object, whose keys are sorted already. */
  object(keys: readonly (string | symbol)[], parts: Draft[]): Container {
    if (!this.hasMatchIn(keys)) return { kind: 'object', parts, keys, isUnordered: false };
    const entries = keys.map((key, at) => container('array', [this.key(key), parts[at]], false));
    return container('dictionary', entries, true);
  }

  private key(key: string | symbol): Draft {
    if (typeof key === 'symbol') return opaqueAtom(key);
    return isUsersString(key) ? this.inKey(() => this.text(key)) : key;
  }
}

const isUsersString = (key: unknown): key is string => typeof key === 'string' && !isPlaceholderKey(key);
