import fc from 'fast-check';
import {oneOf} from '../support/lists.js';

// Changes a text in ways that leave its meaning alone.

const MINUTES = / ?\bmin(?:ute)?s?\b|(?<=\d)min(?:ute)?s?\b/;
const EVERY_TIME = new RegExp(
	`(?<![\\p{L}\\d.])(\\d+(?:\\.\\d+)?)(?:${MINUTES.source})?(?=[,;)\\n]| and |\\.?$)`,
	'gu',
);
const LAST_JOINT = /(?<=\d(?: ?min\w*)?)(?:,? and |[,;] )(?=[^,;\n]*\d[^,;\d\n]*$)/m;

export const anyFinish = fc.record({
	letterCase: oneOf(['kept', 'kept', 'kept', 'lower', 'lower', 'upper']),
	hasFullStop: fc.boolean(),
	lineEnd: oneOf(['\n', '\n', '\r\n']),
	ending: oneOf(['', '\n', '\n', ' \n\n']),
});

/** Sets the letter case, the final full stop and the line endings. */
export function finish(text, {letterCase, hasFullStop, lineEnd, ending}) {
	const cased = {kept: text, lower: text.toLowerCase(), upper: text.toUpperCase()}[letterCase];
	const bare = cased.trimEnd().replace(/\.$/, '');
	const stop = hasFullStop && /[\p{L}\d)]$/u.test(bare) ? '.' : '';
	return (bare + stop + ending).replace(/\r?\n/g, lineEnd);
}

export const anyVariation = fc.record({
	unitOn: oneOf(['kept', 'kept', 'each', 'last', 'none']),
	joint: oneOf([', ', ', ', '; ']),
	lastJoint: oneOf(['$&', '$&', ', ', ' and ', ', and ']),
	flags: oneOf([[], [], ['capacity'], ['limit'], ['capacity', 'limit']]),
	finish: anyFinish,
});

function withUnitOn(text, unitOn) {
	const last = [...text.matchAll(EVERY_TIME)].at(-1)?.index;
	const hasUnit = (place) => unitOn === 'each' || (unitOn === 'last' && place === last);
	return text.replace(EVERY_TIME, (_, time, place) => (hasUnit(place) ? `${time} min` : time));
}

/** Makes another case with the same meaning. A flag repeats what the text says, or sets a limit that it lacks. */
export function vary({text, options, meant, missed}, {unitOn, joint, lastJoint, flags, finish: style}) {
	const isInMinutes =
		(meant?.unit ?? 'minutes') === 'minutes' && !/[{[]|,capacity\n|\d ?(?:s|sec\w*|ms|h|hours?)\b/.test(text);
	const timed = isInMinutes && unitOn !== 'kept' ? withUnitOn(text, unitOn) : text;
	const joined = timed.replace(LAST_JOINT, lastJoint).replace(/(?<=\d(?: ?min\w*)?), (?!and )/g, joint);
	// In "8, 12; 40", the semicolon sets the last number apart.
	const isFixed = /[{[]|\d, \d+; \d/.test(text);
	const values = {capacity: meant?.capacity ?? 2, limit: meant?.limit ?? 17};
	const added = Object.fromEntries(flags.map((flag) => [flag, values[flag]]));
	// Capitals may carry the meaning: "Cap" and "Li, Ann" are names, and "Kit Marie" alone is a person with no time.
	const letterCase = /\bCap\b|^Li, Ann/.test(text) || meant === null ? 'kept' : style.letterCase;
	return {
		text: finish(isFixed ? text : joined, {...style, letterCase}),
		options: {...added, ...options},
		meant: meant && {...meant, ...added},
		missed,
	};
}
