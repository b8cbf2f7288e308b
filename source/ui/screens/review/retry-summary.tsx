import {Box} from 'ink';
import {type ReactElement, useMemo} from 'react';
import {clip} from '../../../output/columns.js';
import {alignRows} from '../../../output/tables.js';
import {duration, namesOf} from '../../../puzzle/phrases.js';
import type {Group} from '../../../puzzle/puzzle.js';
import {clockOf} from '../../../puzzle/run.js';
import {bestRun} from '../../../solver/index.js';
import {approved} from '../../board/messages.js';
import {Frame} from '../../components/frame.js';
import {Menu} from '../../components/menu.js';
import {outlineOfRun, Timelines} from '../../components/timelines.js';
import {useReadingPause} from '../../hooks/use-reading-pause.js';
import {paint} from '../../paint.js';
import type {Choice, ScreenProps} from '../../routes.js';
import {useShell} from '../../shell.js';

/**
 * A mistake that the player has corrected: the move's index, the time that it lost, and the better group that
 * they found.
 */
type Correction = {move: number; lost: number; better: Group};

/** The last page of "Retry your mistakes". It lists the corrected moves, and offers what to do next. */
export function RetrySummary({
	game,
	run,
	corrections,
}: ScreenProps<'retry'> & {corrections: readonly Correction[]}): ReactElement {
	const {back, replace, width, isRoomy} = useShell();
	const {puzzle} = run;
	const best = useMemo(() => bestRun(game.puzzle, game.start), [game]);
	useReadingPause(run);
	const which =
		['your mistake', 'both your mistakes'][corrections.length - 1] ?? `all ${corrections.length} mistakes`;
	const worth = `With no mistakes, your ${duration(puzzle, clockOf(run))} becomes ${duration(puzzle, clockOf(best))}.`;

	const costliest = corrections.toSorted((one, other) => other.lost - one.lost).slice(0, isRoomy ? 8 : 4);
	const name = (group: Group): string => clip(namesOf(group), Math.floor(width / 3));
	const rows = corrections
		.filter((mend) => costliest.includes(mend))
		.map(({move, lost, better}) => [
			String(move + 1),
			name(run.steps[move].group),
			name(better),
			duration(puzzle, lost),
		]);
	const [heading, ...table] = alignRows([['Move', 'You sent', 'Better', 'Saves'], ...rows], 'rllr');

	const choices: Choice[] = [
		{
			label: 'Play the whole puzzle again',
			hotkey: 'r',
			choose() {
				// Close this screen, and then replace the result screen beneath it with the new game.
				back();
				replace({screen: 'play', game});
			},
		},
		{label: 'Drill these kinds of mistake', hotkey: 'd', choose: () => replace({screen: 'drills'})},
		{label: 'Back to the result', choose: back},
	];
	const praise = approved(`You found a better move for ${which}.`);
	return (
		<Frame
			title="Retry"
			above={[...(isRoomy ? [''] : []), praise, worth, '', paint.faint(heading), ...table, '']}
		>
			<Box flexDirection="column" gap={1}>
				<Timelines
					puzzle={puzzle}
					timelines={[
						{label: 'You', plan: outlineOfRun(run)},
						{label: 'Best', plan: outlineOfRun(best)},
					]}
				/>
				<Menu choices={choices} />
			</Box>
		</Frame>
	);
}
