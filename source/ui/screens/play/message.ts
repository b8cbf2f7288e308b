import {tipFor} from '../../../coach/tips.js';
import {LEVELS, levelOf} from '../../../levels/campaign.js';
import type {Game} from '../../../levels/game.js';
import type {Access} from '../../../progress/answers.js';
import type {Clue} from '../../../progress/help-log.js';
import {present} from '../../../puzzle/history.js';
import {positionOf} from '../../../puzzle/run.js';
import {clueLines} from '../../board/clue-lines.js';
import {layOutBoard, PLAY_MESSAGE_ROWS} from '../../board/layout.js';
import {lines, refused, tipText} from '../../board/messages.js';
import {preview} from '../../board/picker.js';
import {isTorchOut} from '../../board/torch-gauge.js';
import {wrapped} from '../../components/prose.js';
import {paint} from '../../paint.js';
import type {Shell} from '../../shell.js';
import type {PlayState} from './state.js';
import {keyLesson} from './tutorial.js';

// Chooses the text under the board while a puzzle is being played.

const OLD_HELP = 'These moves were made with help. Press r to start again without it.';

/** Whether the next tip in this position would count as help. */
export function isTipHelp({history}: PlayState, tipsGiven: number): boolean {
	const {run} = present(history);
	return tipsGiven > 0 || tipFor(run.puzzle, positionOf(run)).isHelp;
}

/** How many tips the player has had in this position. Those that were help no longer count after midnight. */
export function tipsGiven(state: PlayState, access: Access): number {
	if (access.state !== 'unsolved' || state.tips === 0) return state.tips;
	return isTipHelp(state, 0) ? 0 : 1;
}

/** A campaign level's introduction, shown until the first move. The first level teaches the keys instead. */
function guidance(game: Game, {history, picker}: PlayState): string | undefined {
	const level = levelOf(game);
	const {run} = present(history);
	if (level === LEVELS[0]) return paint.accent(keyLesson(run, picker.picked));
	return level && run.steps.length === 0 ? paint.accent(level.brief) : undefined;
}

/** The most pressing thing to say, if there is any. */
function newsOf(state: PlayState, access: Access): string {
	const {notice} = state;
	const {run, helped} = present(state.history);
	const remark = notice && (notice.kind === 'news' ? paint.accent(notice.text) : refused(notice.text));
	const oldHelp = helped && access.state === 'unsolved' && paint.accent(OLD_HELP);
	const torchWarning =
		isTorchOut(run) && paint.bad('The torch has run out. Press u to undo, or finish anyway.');
	return lines(remark ?? tipText(run, tipsGiven(state, access)) ?? oldHelp, torchWarning);
}

/**
 * The player's clues, a preview of the picked group's crossing, and any news. Clues may take the rows of the
 * scenery. Where rows run short, the level's introduction is left out first, and the preview gives way to news.
 */
export function messageFor(
	game: Game,
	state: PlayState,
	clues: readonly Clue[],
	access: Access,
	shell: Shell,
): {message: string; hidesClues: boolean} {
	const width = shell.settings.screenReader ? Number.POSITIVE_INFINITY : shell.width;
	const rowsOf = (text: string): number => wrapped(text, width).length;
	const rows = PLAY_MESSAGE_ROWS + Math.max(layOutBoard(game.puzzle, shell).sceneRows, 0);
	const news = newsOf(state, access);
	const prompt = preview(present(state.history).run, state.picker.picked);
	const known = clueLines(clues, width, rows - rowsOf(news || prompt));

	const extra = news || (!known.isCut && guidance(game, state));
	const both = lines(prompt, extra);
	const fits = rowsOf(both) <= Math.min(PLAY_MESSAGE_ROWS, rows - known.lines.length);
	return {
		message: lines(...known.lines.map((line) => paint.strong(line)), fits ? both : news || prompt),
		hidesClues: known.isCut,
	};
}
