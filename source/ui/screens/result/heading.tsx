import {Box, Text} from 'ink';
import type {ReactElement} from 'react';
import {BUILT_IN} from '../../../heuristics/contestants.js';
import {type NamedRun, playedLike} from '../../../heuristics/ranking.js';
import {starsFor} from '../../../levels/stars.js';
import {torchVerdict} from '../../../output/score-text.js';
import type {Result} from '../../../progress/store.js';
import {describeGap} from '../../../puzzle/phrases.js';
import {toMinutes} from '../../../puzzle/puzzle.js';
import {clockOf} from '../../../puzzle/run.js';
import {Prose} from '../../components/prose.js';
import {drawStars} from '../../components/stars.js';
import {paint} from '../../paint.js';
import {useShell} from '../../shell.js';

/** A result beside the optimum and the heuristics' runs. */
export type Scored = {result: Result; optimum: number; rivals: readonly NamedRun[]};

function ruleOf(heuristic: string): string {
	const description = BUILT_IN.find(({name}) => name === heuristic)?.description ?? '';
	return description.charAt(0).toLowerCase() + description.slice(1);
}

export function remarksOn({result: {run}, optimum, rivals}: Scored): string {
	const likeness = playedLike(run, rivals);
	const remarks = [
		clockOf(run) === optimum && 'No plan is faster.',
		torchVerdict(run, optimum),
		likeness && `You played like ${paint.accent(likeness)}: ${ruleOf(likeness)}.`,
	];
	return remarks.filter(Boolean).join(' ');
}

export function Heading({
	result,
	optimum,
	remarks,
}: Omit<Scored, 'rivals'> & {remarks: string}): ReactElement {
	const {settings} = useShell();
	const {game, run, helped} = result;
	const {puzzle} = game;
	const total = clockOf(run);
	const score = [
		game.origin.kind === 'level' && drawStars(starsFor(total, optimum, helped), settings),
		`Your time ${paint.strong(String(toMinutes(puzzle, total)))}`,
		`Optimum ${paint.strong(String(toMinutes(puzzle, optimum)))}`,
		paint.strong((total === optimum ? paint.good : paint.bad)(describeGap(puzzle, total, optimum))),
		helped && paint.faint('helped'),
	];
	return (
		<Box flexDirection="column">
			<Text>{score.filter(Boolean).join('   ')}</Text>
			<Prose>{remarks}</Prose>
		</Box>
	);
}
