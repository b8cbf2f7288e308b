import cliTruncate from 'cli-truncate';
import {Box} from 'ink';
import {type ReactElement, useMemo, useState} from 'react';
import {type Option, optionsAt} from '../../../coach/options.js';
import {clip, fit, widest, widthOf} from '../../../output/columns.js';
import {alignRows} from '../../../output/tables.js';
import {duration, idsOf, NAMES_IN_FULL, nameOf, namesOf} from '../../../puzzle/phrases.js';
import {banksOf, maskOf} from '../../../puzzle/position.js';
import {fromTicks, type Group, type Puzzle} from '../../../puzzle/puzzle.js';
import {clockOf, movesOf, positionOf, replay} from '../../../puzzle/run.js';
import {listed, withCommas} from '../../../puzzle/text.js';
import {bestFinish} from '../../../solver/index.js';
import {spokenBank} from '../../board/bank-panel.js';
import {bankTextWithWeights} from '../../board/bank-text.js';
import {approved} from '../../board/messages.js';
import {drawScene} from '../../board/scene.js';
import {spokenTwists, twistLines} from '../../board/twist-lines.js';
import {BACK, Frame, type Hint, SPARE_QUIT} from '../../components/frame.js';
import {Menu} from '../../components/menu.js';
import {useKeys} from '../../hooks/use-keys.js';
import {paint} from '../../paint.js';
import type {Choice, ScreenProps} from '../../routes.js';
import {useShell} from '../../shell.js';

const HINTS: Hint[] = [['↑↓', 'move'], ['enter', 'try it'], ['u', 'undo'], BACK, SPARE_QUIT];
const HEADINGS = ['Now', '', 'Later', '', 'Total', 'Loses'];
const SCENE_ROWS = 6;
const ABOUT_LATER = '"Later" is the least time still needed after the move.';

/**
 * The table as aligned lines, starting with its headings. Each move's line gives its own time, the least time
 * still needed after it, the sum of the two, and how much worse that sum is than the best move's.
 */
function sumsOf(puzzle: Puzzle, options: readonly Option[]): string[] {
	const rows = options.map(({time, left, total}) => {
		const [timeText, leftText, totalText, lostText] = [time, left, total, total - options[0].total].map(
			(ticks) => String(fromTicks(puzzle, ticks)),
		);
		return [timeText, '+', leftText, '=', totalText, lostText === '0' ? 'best' : lostText];
	});
	return alignRows([HEADINGS, ...rows], 'rlrlrr', ' ');
}

/**
 * Lists the moves from a position with the exact cost of each, or only the best few if there are very many.
 * The player can try a move to see the moves after it, as far ahead as they like, and then step back. None of
 * this changes the game from which the screen was opened.
 */
export function ExplorerScreen({run: root, played}: ScreenProps<'explorer'>): ReactElement {
	const {width, isRoomy, settings} = useShell();
	const {puzzle} = root;
	// The moves tried so far. Each keeps its row in the menu, so that undoing it puts the cursor back there.
	const [path, setPath] = useState<{group: Group; row: number}[]>([]);
	const [highlighted, setHighlighted] = useState(0);
	const run = useMemo(
		() => replay(root.puzzle, root.start, [...movesOf(root), ...path.map(({group}) => group)]),
		[root, path],
	);
	const position = positionOf(run);
	const {best: options, count} = useMemo(() => optionsAt(puzzle, position), [puzzle, position]);

	const stepIn = (row: number): void => {
		setPath([...path, {group: options[row].group, row}]);
		setHighlighted(0);
	};
	useKeys((key) => {
		if (key === 'right' && options.length > 0) stepIn(highlighted);
		if (!['u', 'left', 'erase'].includes(key) || path.length === 0) return;
		setPath(path.slice(0, -1));
		setHighlighted(path[path.length - 1].row);
	});

	const [heading, ...sums] = sumsOf(puzzle, options);
	const isPlayed = (group: Group): boolean =>
		path.length === 0 && !!played && maskOf(group) === maskOf(played);
	const room = Math.max(8, width - heading.length - (played ? 12 : 4));
	const question = position.torch === 'south' ? 'Who crosses' : 'Who walks back';
	const hasRoomForNames = options.every(
		({group}) => group.length <= NAMES_IN_FULL && widthOf(namesOf(group)) <= room,
	);
	const labels = [question, ...options.map(({group}) => (hasRoomForNames ? namesOf(group) : idsOf(group)))];
	const labelWidth = Math.min(room, widest(labels));
	const choices = options.map(({group, time, left, total}, row): Choice => {
		const spoken = `${duration(puzzle, time)} plus ${fromTicks(puzzle, left)} left makes ${fromTicks(puzzle, total)}, and loses ${fromTicks(puzzle, total - options[0].total)}`;
		return {
			label: settings.screenReader ? listed(group.map(nameOf)) : fit(labels[row + 1], labelWidth),
			figure: settings.screenReader
				? spoken
				: (total > options[0].total ? paint.plain : paint.good)(sums[row]),
			detail: isPlayed(group) ? 'played' : undefined,
			choose: () => stepIn(row),
		};
	});

	const picked = options[highlighted]?.group ?? [];
	const banks = banksOf(puzzle.people, position);
	const setting = settings.screenReader
		? [
				...spokenTwists(puzzle, picked),
				...(['south', 'north'] as const).map((bank) =>
					spokenBank(puzzle, bank, banks[bank], position.torch === bank),
				),
			]
		: [...bankTextWithWeights(puzzle, position, width), ...twistLines(puzzle, picked, width)];
	const bestTotal = options[0]?.total ?? 0;
	const finish = clockOf(run) + bestTotal;
	const lost = finish - clockOf(root) - bestFinish(puzzle, positionOf(root)).cost;
	const tried = path.map(({group}) => idsOf(group)).join(', ');
	const whatIf = `You have tried sending ${tried}. That loses ${lost > 0 ? duration(puzzle, lost) : 'no time'}.`;
	const hidden = count - BigInt(options.length);
	const scene =
		isRoomy && !settings.screenReader
			? [drawScene({puzzle, position, picked, height: SCENE_ROWS}, width)]
			: [];
	const tableHeading = settings.screenReader ? '' : paint.faint(`  ${fit(question, labelWidth)}  ${heading}`);
	const note = path.length > 0 ? whatIf : ABOUT_LATER;
	return (
		<Frame
			title="Explorer"
			status={`Clock ${paint.strong(duration(puzzle, clockOf(run)))} · At best ${paint.strong(duration(puzzle, bestTotal))} to go`}
			hints={HINTS}
			above={[
				...scene,
				...setting,
				'',
				options.length > 0 ? tableHeading : approved(`Everyone is across in ${duration(puzzle, finish)}.`),
			]}
			below={[
				hidden > 0n ? clip(`  ${withCommas(hidden)} more moves, none better than these`, width) : '',
				paint.accent(cliTruncate(note, width, {position: 'middle'})),
			]}
		>
			<Box flexGrow={1}>
				{options.length > 0 && (
					<Menu key={path.length} choices={choices} initial={highlighted} onHighlight={setHighlighted} />
				)}
			</Box>
		</Frame>
	);
}
