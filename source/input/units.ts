import {InputError} from '../puzzle/errors.js';
import {quoted} from '../puzzle/text.js';
import type {Unit} from '../types.js';

// Recognises the units that times are given in. A unit is only a label, so times are never converted.

const SPELLINGS: Record<Unit, string> = {
	minutes: "minuu?t[a-z]*|mins?|mn|m|'|мин[а-я]*|分[钟鐘間]?|분",
	seconds: 'seconds?|sekunden|secs?|sek|s|秒[钟鐘]?',
	hours: 'hours?|hrs?|h',
};
/** The source of a pattern for any unit. */
export const UNIT = `(?:${Object.values(SPELLINGS).join('|')})\\.?`;

export function unitOf(word: unknown): Unit | undefined {
	const isSpelt = (unit: Unit): boolean =>
		typeof word === 'string' && new RegExp(`^(?:${SPELLINGS[unit]})\\.?$`, 'i').test(word.trim());
	return (Object.keys(SPELLINGS) as Unit[]).find(isSpelt);
}

export function parseUnit(text: string): Unit {
	const unit = unitOf(text);
	if (unit) return unit;
	throw new InputError(`--unit must be minutes, seconds or hours, not ${quoted(text)}.`);
}
