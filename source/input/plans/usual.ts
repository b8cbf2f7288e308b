import {InputError} from '../../puzzle/errors.js';
import {checkLength, type Script} from './script.js';

const TOKEN = /"([^"]*)"|\+|[,;](?=\s|$)|(?:[^\s+,;]|[,;](?=\S)){1,1000}/g;

/** Reads the notation that the program prints, "A+B A C+D": + joins a group, and white space ends it. */
export function readUsual(text: string): Script {
	const moves: string[][] = [];
	let isJoined = false;
	const expectPerson = (): never => {
		throw new InputError(
			`Move ${Math.max(1, moves.length)} has a + with nobody beside it. Write a group as A+B.`,
		);
	};
	for (const [token, inQuotes] of text.matchAll(TOKEN)) {
		if (token === ',' || token === ';') continue;
		if (token === '+' && (isJoined || moves.length === 0)) expectPerson();
		if (token !== '+') {
			if (!isJoined) checkLength(moves.push([]));
			moves[moves.length - 1].push(inQuotes ?? token);
		}
		isJoined = token === '+';
	}
	return isJoined ? expectPerson() : {crossings: moves.map((words) => ({words}))};
}
