import { type Descriptor, isPaths, pathsIn } from './descriptor.js';
import { INITIAL_MODES, type Modes } from './modes.js';
import { type MatchOptions, OPTION_NAMES, OPTIONS, type OptionName, type OptionSettings } from './options.js';
import { type Cursor, compilePath } from './path.js';

/** What is in force at one place in a comparison. */
export interface Settings extends OptionSettings, Modes {}

/** A change that options or a pattern make to the scope around them. */
export interface Patch {
  readonly settings?: Partial<Settings>;
  readonly cursors?: readonly Cursor[];
  /** Returns true for each outer path that no longer applies. */
  readonly drops?: (cursor: Cursor) => boolean;
  readonly negates?: boolean;
}

const descriptorOf = (name: string): Descriptor => OPTIONS[name as OptionName] as Descriptor;

const settingsThatSwitchOff = (names: OptionName[]): Partial<Settings> =>
  Object.assign({}, ...names.map((name) => ({ [name]: OPTIONS[name].off, ...OPTIONS[name].alsoOff })));

export const INITIAL_SETTINGS = { ...INITIAL_MODES, ...settingsThatSwitchOff(OPTION_NAMES) } as Settings;

/** Switches off every option that loosens. */
export const EXACT: Patch = {
  settings: settingsThatSwitchOff(OPTION_NAMES.filter((name) => !OPTIONS[name].tightens)),
  drops: () => true,
};

/** The patch for comparing a key itself. No option loosens a key, and it is not a property or an entry. */
export const AS_KEY: Patch = { ...EXACT, settings: { ...EXACT.settings, keys: 'properties', isProperty: false } };

/** Switches off every option. */
export const NO_OPTIONS: Patch = {
  settings: { ...settingsThatSwitchOff(OPTION_NAMES), undefinedMayBeMissing: false },
  drops: () => true,
};

/** Compares both sides as plain data, so that patterns and RegExps have no special meaning. */
export const LITERAL: Patch = { settings: { ...NO_OPTIONS.settings, literal: true }, drops: () => true };

export const NEGATE: Patch = { negates: true };

/** Turns options into a patch, on top of `base`. The options must have been checked against MATCH_OPTIONS. */
export function compileOptions(caller: string, options: MatchOptions, base: Patch): Patch {
  const settings: Record<string, unknown> = { ...base.settings };
  const cursors: Cursor[] = [];
  const switchedOff: string[] = [];
  for (const option of OPTION_NAMES) {
    const value = options[option];
    if (value === undefined) continue;
    const { entries, paths, off, alsoOff, combine } = descriptorOf(option);
    if (paths === undefined || (entries === undefined && !isPaths(value))) {
      settings[option] = value;
      if (value === off) switchedOff.push(option);
      if (value === off) Object.assign(settings, alsoOff);
      continue;
    }
    const given = entries?.(value, caller) ?? pathsIn(value).map((path) => ({ path, setting: paths.setting }));
    for (const { path, setting } of given)
      cursors.push(compilePath(caller, path, { option, rules: paths, setting, combine, group: options }));
  }
  const alsoDropsSwitchedOff = (cursor: Cursor): boolean =>
    switchedOff.includes(cursor.origin.option) || base.drops?.(cursor) === true;
  const drops = switchedOff.length === 0 ? base.drops : alsoDropsSwitchedOff;
  return { ...base, settings, cursors, drops };
}
