import {dayNumber} from '../puzzle/dates.js';
import type {Puzzle} from '../puzzle/puzzle.js';
import {seeded} from '../puzzle/random.js';
import type {Mix} from '../puzzle/random-twists.js';
import {createGame, type Game} from './game.js';
import {type Difficulty, generatePuzzle} from './generator.js';
import {generateTwistedPuzzle} from './twisted-generator.js';

export const DAILY_KINDS = ['plain', 'twisted'] as const;
export type DailyKind = (typeof DAILY_KINDS)[number];

export function kindOf({twists}: Puzzle): DailyKind {
	return twists ? 'twisted' : 'plain';
}

/** From Thursday, which day 0 was. The week starts gently and ends hard. */
const BY_WEEKDAY: Difficulty[] = ['medium', 'medium', 'hard', 'hard', 'easy', 'easy', 'medium'];

/** Rivals alone would repeat their plans too often. With five mixes and seven days, each weekday meets them all. */
const DAILY_MIXES: Mix[] = [
	['weights'],
	['rivals', 'children'],
	['weights', 'rivals'],
	['weights', 'children'],
	['weights', 'rivals', 'children'],
];

/** Keeps the two puzzles of a day from sharing their draws. */
const TWISTED_SEEDS = 2 ** 30;

function inTurn<Item>(items: readonly Item[], date: string): Item {
	return items[((dayNumber(date) % items.length) + items.length) % items.length];
}

export function dailyDifficulty(date: string): Difficulty {
	return inTurn(BY_WEEKDAY, date);
}

export function dailyMix(date: string): Mix {
	return inTurn(DAILY_MIXES, date);
}

export function dailyGame(date: string, today: string, kind: DailyKind = 'plain'): Game {
	const origin = {kind: 'daily', date, onItsDay: date === today} as const;
	const difficulty = dailyDifficulty(date);
	if (kind === 'plain')
		return createGame(`Daily ${date}`, generatePuzzle(seeded(dayNumber(date)), difficulty), origin);
	const draft = generateTwistedPuzzle(seeded(TWISTED_SEEDS + dayNumber(date)), difficulty, [dailyMix(date)]);
	return createGame(`Twisted daily ${date}`, draft, origin);
}
