import {InputError} from '../puzzle/errors.js';
import {parseWords} from './arguments.js';
import {readPuzzleFile} from './files/puzzle-file.js';
import type {FileDraft, ReadOptions} from './files/reading.js';

/** `isSure` is false if the reader had a doubt, or anything to say. */
export type Pasted = {draft: FileDraft; isSure: boolean};

/** A spreadsheet's row of names above its row of times. */
function turned(text: string): string | undefined {
	const [names, times, ...more] = text.split(/[\r\n]+/).map((row) => row.split(/\t|[,;] ?/));
	const isTwoRows =
		times?.length === names.length && more.length === 0 && !names.some((name) => /^[\d.]+$/.test(name));
	if (!isTwoRows || names.length < 2 || !times.slice(-2).every((time) => /^\d/.test(time))) return undefined;
	return names.map((name, place) => `${name}\t${times[place]}`).join('\n');
}

function unlessRefused<Result>(read: () => Result): Result | undefined {
	try {
		return read();
	} catch (error) {
		if (error instanceof InputError) return undefined;
		throw error;
	}
}

/** Reads a paste as a file. No flag can settle a doubt here, so the likeliest answers are tried; the player sees the result. */
export function readPasted(pasted: string): Pasted | undefined {
	const text = pasted.trim();
	const layout = turned(text) ?? (/[\r\n]/.test(text) ? text : text.replaceAll('\t', ' '));
	const answers: ReadOptions[] = [
		{},
		{settings: 'no', capacity: 2},
		{settings: 'no', capacity: 2, decimal: 'comma'},
		{format: 'list'},
	];
	for (const answer of answers) {
		let isSure = answer === answers[0];
		const notice = (): void => {
			isSure = false;
		};
		const drafts = unlessRefused(() =>
			readPuzzleFile(new TextEncoder().encode(layout), {...answer, firstNumber: 'time', notice}),
		);
		if (drafts) return {draft: drafts[0], isSure};
	}
	// The form's own notation may name only some: Ada=1 2 5.
	const typed = /[\r\n]/.test(text) ? undefined : unlessRefused(() => parseWords([text]));
	return typed && {draft: typed, isSure: true};
}
