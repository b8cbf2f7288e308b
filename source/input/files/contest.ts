import {InputError} from '../../puzzle/errors.js';
import {checkHeadcount} from '../../puzzle/limits.js';
import type {PuzzleDraft} from '../../puzzle/puzzle.js';
import {counted, quoted} from '../../puzzle/text.js';
import {parseAmount, parseCapacity, parseWhole, toNumber} from '../numbers.js';
import type {Contest} from './reading.js';

/** Reads a programming contest's input as a judge's program would: numbers in order, ignoring line breaks. */
export function readContest(text: string, contest: Contest): PuzzleDraft[] {
	const words = text
		.replace(/\b(?:END|EOF)\s*$/i, '')
		.split(/[\s,;]+/)
		.filter(Boolean);
	let place = 0;
	const next = (what: string): string => {
		if (place < words.length) return words[place++];
		throw new InputError(`The ${contest} input ends where ${what} should be.`);
	};
	const readCount = (what: string): number => {
		const count = parseWhole(next(what), `In ${contest} input ${what}`, 0);
		checkHeadcount(count);
		return count;
	};
	const readTimes = (count: number, where: string): number[] => {
		if (words.length - place < count) {
			throw new InputError(`${where} announces ${counted(count, 'time')} but has ${words.length - place}.`);
		}
		const texts = words.slice(place, place + count);
		place += count;
		if (texts.some((word) => toNumber(word) === 0))
			throw new InputError(
				`${where} has a time of 0. A contest may allow that, but here every time must be above 0.`,
			);
		return texts.map((word) => parseAmount(word, `${where}: the time`));
	};

	const drafts: PuzzleDraft[] = [];
	if (contest === 'icpc') {
		const count = readCount('the number of people');
		const capacity = parseCapacity(next('the capacity'));
		drafts.push({times: readTimes(count, 'The icpc input'), capacity});
	} else {
		const cases = parseWhole(next('the number of cases'), `In ${contest} input the number of cases`, 0);
		for (let number = 1; number <= cases; number++) {
			drafts.push({times: readTimes(readCount(`the size of case ${number}`), `Case ${number}`)});
		}
	}
	if (place < words.length) {
		throw new InputError(
			`The ${contest} input goes on after its last time, with ${quoted(words[place])}. Check its counts.`,
		);
	}
	return drafts;
}
