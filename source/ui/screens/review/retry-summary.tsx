import {Box, Text} from 'ink';
import {type ReactElement, useMemo} from 'react';
import type {Game} from '../../../levels/game.js';
import {clip} from '../../../output/columns.js';
import {alignRows} from '../../../output/tables.js';
import {minutes, namesOf} from '../../../puzzle/phrases.js';
import type {Group} from '../../../puzzle/puzzle.js';
import {clockOf, type Run} from '../../../puzzle/run.js';
import {bestRun} from '../../../solver/index.js';
import {approved} from '../../board/messages.js';
import {BACK, Frame, MENU_HINTS, QUIT} from '../../components/frame.js';
import {type Choice, Menu} from '../../components/menu.js';
import {Prose} from '../../components/prose.js';
import {Timelines} from '../../components/timelines.js';
import {paint} from '../../paint.js';
import {useShell} from '../../shell.js';

type Mend = {move: number; lost: number; better: Group};

/** What the retry put right, and where to go with it. */
export function RetrySummary({
	game,
	run,
	mends,
}: {
	game: Game;
	run: Run;
	mends: readonly Mend[];
}): ReactElement {
	const {back, replace, width, isRoomy} = useShell();
	const {puzzle} = run;
	const best = useMemo(() => bestRun(game.puzzle, game.start), [game]);
	const which = ['your mistake', 'both your mistakes'][mends.length - 1] ?? `all ${mends.length} mistakes`;
	const worth = `Played like that, ${minutes(puzzle, clockOf(run))} becomes ${minutes(puzzle, clockOf(best))}.`;

	const costliest = mends.toSorted((one, other) => other.lost - one.lost).slice(0, isRoomy ? 8 : 4);
	const name = (group: Group): string => clip(namesOf(group), Math.floor(width / 3));
	const rows = mends
		.filter((mend) => costliest.includes(mend))
		.map(({move, lost, better}) => [
			String(move + 1),
			name(run.steps[move].group),
			name(better),
			minutes(puzzle, lost),
		]);
	const [heading, ...table] = alignRows([['Move', 'You sent', 'Better', 'Saves'], ...rows], 'rllr');

	const choices: Choice[] = [
		{
			label: 'Play it again',
			hotkey: 'r',
			choose() {
				// The new run takes the place of the old one's result.
				back();
				replace({screen: 'play', game});
			},
		},
		{label: 'Drill these kinds of mistake', hotkey: 'd', choose: () => replace({screen: 'drills'})},
		{label: 'Back to the result', choose: back},
	];
	return (
		<Frame title="Retry" hints={[...MENU_HINTS, BACK, QUIT]}>
			<Box flexDirection="column" gap={1} marginTop={isRoomy ? 1 : 0}>
				<Prose>{`${approved(`You found a better move for ${which}.`)}\n${worth}`}</Prose>
				<Text>{[paint.faint(heading), ...table].join('\n')}</Text>
				<Timelines puzzle={puzzle} run={run} best={best} hasLegend={false} />
				<Menu choices={choices} />
			</Box>
		</Frame>
	);
}
