import {Text} from 'ink';
import type {ReactElement} from 'react';
import type {Diagnosis} from '../../coach/reasons.js';
import {clip, widthOf} from '../../output/columns.js';
import {duration, NAMES_IN_FULL, nameOf} from '../../puzzle/phrases.js';
import {banksOf} from '../../puzzle/position.js';
import {fromTicks, type Group, type Person} from '../../puzzle/puzzle.js';
import {positionOf, type Run} from '../../puzzle/run.js';
import {FRAME_ROWS} from '../components/frame.js';
import {fillRows, wrapped} from '../components/prose.js';
import {paint} from '../paint.js';
import {useShell} from '../shell.js';
import {Board, type BoardProps} from './board.js';
import {layOutBoard} from './layout.js';
import {lines} from './messages.js';
import {ruleLines} from './twist-lines.js';
import {BORDER_ROWS, columnLines, spokenPlans, sumLine, type TwoPlans, usesLetters} from './two-plans.js';

/** `run` ends just before the mistake, and `picked` is the group that made it. */
type Props = Omit<BoardProps, 'message'> & {
	picked: Group;
	diagnosis: Diagnosis;
	verdict: string;
	titles?: TwoPlans['titles'];
};

/** Nearly every plan of a daily puzzle has no more crossings than this. */
const ROWS_WANTED = 13;
/** In a tall window the columns may grow, so long as this many rows are left for everything else. */
const ROWS_AROUND = 24;
/** The twists explain moves that look odd, so they may fold a plan down to this many rows. */
const ROWS_BEFORE_RULES = 6;
const CAPTION = 'Both plans go on perfectly. Bars mark where they differ.';
const TITLES = ['With your move', 'With the better move'] as const;

/** Who is on each bank, in two lines of text if that is enough. A crowd goes by letters, and may be cut short. */
function bankText(run: Run, width: number, hasLetters: boolean, mostRows: number): string[] {
	const {puzzle} = run;
	const position = positionOf(run);
	const banks = banksOf(puzzle.people, position);
	const partsWith = (who: (person: Person) => string): string[][] =>
		(['south', 'north'] as const).map((bank) => {
			const people = banks[bank].map(
				(person, place, {length}) =>
					`${who(person)} ${place < length - 1 ? `${fromTicks(puzzle, person.time)},` : duration(puzzle, person.time)}`,
			);
			const label = paint.strong(
				`${bank === 'south' ? 'South' : 'North'}${position.torch === bank ? ' (torch)' : ''}:`,
			);
			return [label, ...(people.length > 0 ? people : ['nobody'])];
		});
	const named = partsWith((person) =>
		hasLetters && person.name !== person.id ? `${person.id} ${nameOf(person)}` : nameOf(person),
	);
	const apart = named.map((parts) => parts.join(' '));
	if (apart.every((line) => widthOf(line) <= width)) return apart;
	const lettered = partsWith(({id}) => id);
	const paragraphs = [named, lettered].map(([south, north]) =>
		fillRows([...south.with(-1, `${south.at(-1)}.`), ...north], width, ' '),
	);
	return (
		paragraphs.find(({length}) => length <= mostRows) ?? lettered.map((parts) => clip(parts.join(' '), width))
	);
}

/**
 * Shows a mistake: the position before it, the verdict and its reason, and the two plans side by side. If the
 * board does not fit above them, the position is given as text.
 */
export function MistakeBoard({diagnosis, verdict, titles = TITLES, ...board}: Props): ReactElement {
	const shell = useShell();
	const {width, height, settings} = shell;
	const {run} = board;
	const {puzzle} = run;
	const plans = {puzzle, outlines: diagnosis.outlines, titles, hasBegun: run.steps.length > 0};
	if (settings.screenReader)
		return <Board {...board} message={lines(verdict, diagnosis.idea, ...spokenPlans(plans))} />;

	const [above, below] = [lines(verdict, diagnosis.idea), sumLine(plans, width)].map((text) =>
		wrapped(text, width),
	);
	const whole = [
		...above,
		...columnLines(plans, width, Math.max(ROWS_WANTED, height - ROWS_AROUND)),
		...below,
	];
	const {sceneRows, grid} = layOutBoard(puzzle, shell, whole.length);
	if (
		shell.isRoomy &&
		sceneRows >= 0 &&
		grid.nameWidth > 0 &&
		grid.rows * grid.columns >= puzzle.people.length
	)
		return (
			<Board
				{...board}
				message={lines(...whole, sceneRows > 0 && paint.faint(CAPTION))}
				messageRows={whole.length}
			/>
		);

	const shared = height - FRAME_ROWS - above.length - BORDER_ROWS - below.length;
	const longest = Math.max(diagnosis.outlines.played.length, diagnosis.outlines.best.length);
	const hasLetters = usesLetters(plans, width) || diagnosis.best.length > NAMES_IN_FULL;
	const banks = bankText(run, width, hasLetters, Math.max(3, shared - longest));
	const free = shared - banks.length;
	const {claim} = diagnosis;
	const rules = ruleLines(
		puzzle,
		'forbidden' in claim ? claim.forbidden : undefined,
		width,
		free - Math.min(longest, ROWS_BEFORE_RULES),
	);
	const columns = columnLines(plans, width, free - rules.length);
	const hasRoom = free - rules.length - longest > 1;
	return (
		<Text>{lines(...banks, ...rules, ...above, ...columns, ...below, hasRoom && paint.faint(CAPTION))}</Text>
	);
}
