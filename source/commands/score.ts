import {measure, referee} from '../coach/referee.js';
import {decode} from '../input/files/decode.js';
import {parseJson} from '../input/files/json.js';
import {playPlan} from '../input/plans/play-plan.js';
import {clueReport, clueText} from '../output/clue-report.js';
import {formatRuling} from '../output/ruling.js';
import {scoreReport} from '../output/score-report.js';
import {InputError} from '../puzzle/errors.js';
import type {PlanInput} from '../types.js';
import type {Flags, Invocation} from './flags.js';
import {showTableProgress} from './meter.js';
import {pageWidth, print, printJson, warn} from './output.js';
import {readPuzzle, referenceOf} from './puzzle-input.js';
import {readFile, STDIN} from './read-file.js';

/** The moves in `text`, if it is a JSON list such as [["A", "B"], ["A"]]. */
function asList(text: string): PlanInput | undefined {
	try {
		const list = JSON.parse(text);
		return Array.isArray(list) && list.every((move) => typeof move === 'object') ? list : undefined;
	} catch {
		return undefined;
	}
}

function readPlan({plan, 'plan-file': path, file}: Flags): PlanInput {
	if (plan !== undefined && path === undefined) return plan;
	if (path === undefined || plan !== undefined) {
		throw new InputError('Give one plan: --plan "A+B A C+D B A+B", or --plan-file FILE.');
	}
	if (path === STDIN && file === STDIN)
		throw new InputError('Only one of --file and --plan-file can be standard input.');
	const text = decode(readFile(path), {notice: warn});
	// Text that opens with a double-quoted key must be JSON, so a syntax error in it is reported. Other text
	// that fails to parse as a JSON list is read as a typed plan. It may, for example, be a list in Python's
	// syntax, such as [('A', 'B'), ('A',)].
	const opensWithKey = /^[\s[]*\{\s*"[^"]*"\s*:/.test(text);
	if (!opensWithKey) return asList(text) ?? text;
	const json = Object(parseJson(text));
	return json.plan ?? json;
}

export async function run(invocation: Invocation): Promise<void> {
	const {flags} = invocation;
	showTableProgress();
	const plan = readPlan(flags);
	const {puzzle, start} = await readPuzzle(invocation);
	const played = playPlan(puzzle, start, plan, {by: referenceOf(flags), notice: warn});
	if (flags.json) printJson(flags.clue ? clueReport(measure(played)) : scoreReport(referee(played)));
	else print(flags.clue ? clueText(measure(played)) : formatRuling(referee(played), pageWidth()));
}
