import type {PastMistake} from '../levels/drills.js';
import {rewind} from '../puzzle/run.js';
import {accessTo} from './answers.js';
import {readRecord} from './record.js';
import type {Store} from './store.js';

/** The mistakes in the player's recent runs, for drills. Each has its run, rewound to just before it. */
export function pastMistakes(store: Store, today: string): PastMistake[] {
	const flawed = store.runs.summary().recent.filter(({mistakes}) => mistakes.length > 0);
	return flawed.flatMap(({line, mistakes}) => {
		const record = readRecord(line);
		if (typeof record === 'string') return [];
		const {isOpen} = accessTo(store, record.game, today);
		return mistakes.map(([move, kind]) => ({run: rewind(record.run, move), kind, isOpen}));
	});
}
