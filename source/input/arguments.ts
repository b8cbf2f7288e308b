import {InputError} from '../puzzle/errors.js';
import type {PuzzleDraft} from '../puzzle/puzzle.js';
import {quoted} from '../puzzle/text.js';
import {narrowed, parseAmount} from './numbers.js';

const LONE_COMMA_IN_NUMBER = /^(?:[^=]*=)?\d+,\d+$/;

/** Reads times as they are typed: `1 2 5 10`, `1,2,5,10` or `Ada=1 Ben=2`. */
export function parseWords(words: readonly string[]): PuzzleDraft {
	const entries = words.map(withNarrowTimes).flatMap(splitWord);
	const doubtful = entries.find((entry) => LONE_COMMA_IN_NUMBER.test(entry));
	if (doubtful && (entries.length > 1 || /=|,0/.test(doubtful))) {
		throw new InputError(
			`${quoted(doubtful)} could be one time or two. Write decimals with a point, and split times with spaces.`,
		);
	}

	const loose = entries.findIndex(
		(entry, place) => /^\p{L}+$/u.test(entry) && entries[place + 1]?.includes('='),
	);
	if (loose >= 0)
		throw new InputError(
			`${quoted(entries[loose])} has no time. If it is part of a longer name, use quotes, as in "Mary Ann=3".`,
		);

	const times: number[] = [];
	const names: (string | undefined)[] = [];
	for (const entry of entries.flatMap(splitAtCommas)) {
		const sign = entry.lastIndexOf('=');
		const name = sign < 0 ? undefined : entry.slice(0, sign).trim();
		const subject = name ? `For ${quoted(name)}, the time` : 'The time';
		times.push(parseAmount(entry.slice(sign + 1).trim(), subject));
		names.push(name);
	}
	return {times, names};
}

/** Narrows full-width numbers and the signs around them, but not the digits that end a name such as "選手１". */
function withNarrowTimes(word: string): string {
	return word.replaceAll('＝', '=').replace(/(?<=^|[\s=])[\d.,０-９．，、]+(?![\d０-９]*=)/g, narrowed);
}

/** Splits an argument such as "1 2 5" or "Ada=1 Ben=2" into people. "Mary Ann=3" stays one person. */
function splitWord(word: string): string[] {
	return word.match(word.includes('=') ? /[\d.,]+(?=\s+[^\s=]|\s*$)|[^\s=][^=]*=\s*\S*|\S+/g : /\S+/g) ?? [];
}

function splitAtCommas(entry: string): string[] {
	return entry.split(/(?<=^|[\d.,]),/).filter(Boolean);
}
