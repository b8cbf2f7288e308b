import {Box, Text} from 'ink';
import type {ReactElement} from 'react';
import {duration, namesOf} from '../../puzzle/phrases.js';
import {banksOf} from '../../puzzle/position.js';
import {fromTicks, type Group, type Person} from '../../puzzle/puzzle.js';
import {clockOf, positionOf, type Run} from '../../puzzle/run.js';
import {Prose, wrapped} from '../components/prose.js';
import type {Walk} from '../hooks/use-walk.js';
import {paint} from '../paint.js';
import {useShell} from '../shell.js';
import {BankPanel, spokenPerson} from './bank-panel.js';
import {LEAST_SCENE_ROWS, layOutBoard, PLAY_MESSAGE_ROWS} from './layout.js';
import {MoveList, type MoveListProps} from './move-list.js';
import {unableToJoin} from './picker.js';
import {Scene} from './scene.js';
import {isTorchOut, TorchGauge} from './torch-gauge.js';
import {spokenTwists, twistLines} from './twist-lines.js';

export type BoardProps = {
	run: Run;
	picked?: Group;
	cursor?: Person;
	walk?: Walk;
	message: string;
	/** The rows to keep for the message, so that the board does not jump as it changes. */
	messageRows?: number;
	moves?: MoveListProps;
};

/** `optimum` is given only if the player already knows it. In a narrow window it takes the capacity's place. */
export function boardStatus(run: Run, optimum?: number, isNarrow = false): string {
	const {puzzle} = run;
	const parts = [
		`Clock ${paint.strong(duration(puzzle, clockOf(run)))}`,
		optimum !== undefined && `Optimum ${fromTicks(puzzle, optimum)}`,
		(optimum === undefined || !isNarrow) && `Bridge holds ${puzzle.capacity}`,
	];
	return parts.filter(Boolean).join(' · ');
}

/**
 * Draws the current position of a run: the picture, the people on both banks, a message and the list of
 * moves.
 */
export function Board(props: BoardProps): ReactElement {
	const {run, picked = [], cursor, walk, message, messageRows = PLAY_MESSAGE_ROWS, moves = {run}} = props;
	const shell = useShell();
	const {puzzle} = run;
	const layout = layOutBoard(puzzle, shell, messageRows, wrapped(message, shell.width).length);
	const {sceneRows} = layout;
	const position = positionOf(run);
	const banks = banksOf(puzzle.people, position);
	const barred = cursor ? unableToJoin(puzzle, position, picked) : [];
	const isSpoken = shell.settings.screenReader;
	const twists = isSpoken ? spokenTwists(puzzle, picked) : twistLines(puzzle, picked, shell.width);
	return (
		<Box flexDirection="column" flexGrow={1}>
			<TorchGauge run={run} />
			{sceneRows >= LEAST_SCENE_ROWS - 1 && (
				<Scene
					puzzle={puzzle}
					position={position}
					picked={picked}
					walk={walk}
					isDark={isTorchOut(run)}
					height={sceneRows}
				/>
			)}
			{twists.length > 0 && <Text>{twists.join('\n')}</Text>}
			<Box flexDirection={isSpoken ? 'column' : 'row'} justifyContent="space-between">
				{(['south', 'north'] as const).map((bank) => (
					<BankPanel
						key={bank}
						puzzle={puzzle}
						bank={bank}
						picked={picked}
						barred={barred}
						cursor={cursor}
						layout={layout}
						people={banks[bank]}
						hasTorch={position.torch === bank}
					/>
				))}
			</Box>
			{isSpoken && barred.length > 0 && <Text>Cannot join: {namesOf(barred)}.</Text>}
			{isSpoken && cursor && <Text>Cursor: {spokenPerson(puzzle, cursor)}.</Text>}
			<Box flexGrow={1}>
				<Prose>{message}</Prose>
			</Box>
			<MoveList {...moves} rows={layout.moveRows} />
		</Box>
	);
}
