import type {MistakeKind} from '../coach/mistake-kinds.js';
import {DAILY_KINDS, dailyGame} from '../levels/daily.js';
import {type Run, rewind} from '../puzzle/run.js';
import {puzzleCode, triesAt} from './past-runs.js';
import {readRecord} from './record.js';
import type {Summary} from './summary.js';

/** Each recent mistake, with its run as it stood just before. A drill shows the best move, so today's unsolved dailies are left out. */
export function mistakesToDrill({recent, listings}: Summary, today: string): {run: Run; kind: MistakeKind}[] {
	const flawed = recent.filter(({mistakes}) => mistakes.length > 0);
	if (flawed.length === 0) return [];
	const unsolved = DAILY_KINDS.map((kind) => dailyGame(today, today, kind))
		.filter((game) => !triesAt(listings, game).includes(true))
		.map(puzzleCode);
	return flawed.flatMap(({line, mistakes}) => {
		const attempt = readRecord(line);
		if (typeof attempt === 'string' || unsolved.includes(puzzleCode(attempt.game))) return [];
		return mistakes.map(([move, kind]) => ({run: rewind(attempt.run, move), kind}));
	});
}
