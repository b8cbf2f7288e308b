import {Text} from 'ink';
import type {ReactElement} from 'react';
import type {Diagnosis} from '../../coach/reasons.js';
import {NAMES_IN_FULL} from '../../puzzle/phrases.js';
import type {Group} from '../../puzzle/puzzle.js';
import {positionOf} from '../../puzzle/run.js';
import {FRAME_ROWS} from '../components/frame.js';
import {wrapped} from '../components/prose.js';
import {paint} from '../paint.js';
import {useShell} from '../shell.js';
import {bankText} from './bank-text.js';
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
const CAPTION = 'Crossings that both plans make cancel out, and get no bar.';
const TITLES = ['With your move', 'With the better move'] as const;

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
		return <Board {...board} message={lines(verdict, diagnosis.sentence, ...spokenPlans(plans))} />;

	const [above, below] = [lines(verdict, diagnosis.sentence), sumLine(plans, width)].map((text) =>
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
	// The reason names people, so where the plans use letters, the list that matches the two may take another row.
	const bankRows = Math.max(3, shared - longest + (hasLetters && longest > 3 ? 1 : 0));
	const banks = bankText(puzzle, positionOf(run), width, hasLetters, bankRows);
	const free = shared - banks.length;
	const {idea} = diagnosis;
	const rules = ruleLines(
		puzzle,
		'forbidden' in idea ? idea.forbidden : undefined,
		width,
		free - Math.min(longest, ROWS_BEFORE_RULES),
	);
	const columns = columnLines(plans, width, free - rules.length);
	const hasRoom = free - rules.length - longest > 1;
	return (
		<Text>{lines(...banks, ...rules, ...above, ...columns, ...below, hasRoom && paint.faint(CAPTION))}</Text>
	);
}
