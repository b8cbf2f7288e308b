import type {BegunRun} from '../../../progress/answers.js';
import {type History, present, record, redo, undo} from '../../../puzzle/history.js';
import {nameOf, namesOf} from '../../../puzzle/phrases.js';
import {bankOf} from '../../../puzzle/position.js';
import type {Person} from '../../../puzzle/puzzle.js';
import {nextStep, positionOf, rewind, type Step} from '../../../puzzle/run.js';
import type {Grid} from '../../board/layout.js';
import {freshPicker, type Picker, pickWithKey, whyRefused} from '../../board/picker.js';

// The state of the play screen, and how each key changes it. A run is marked as `helped` once the player
// makes a move after seeing some of the answer that day.

/**
 * A message for the player. A `refusal` says why a key could not do its job, and `news` is anything else. If
 * the key tried to pick someone, `leftOut` is that person.
 */
type Remark = {kind: 'refusal' | 'news'; text: string; leftOut?: Person};

export type PlayState = {
	history: History<BegunRun>;
	picker: Picker;
	/** The message that the last key press produced, if any. */
	notice?: Remark;
	/** The move that the last key press made, if any, so that the screen can animate it. */
	crossed?: Step;
	/** Whether no key but Enter has been pressed since the last move. */
	hasJustMoved?: boolean;
	/** How many times the player has asked for a tip in this position. */
	tips: number;
};

/** The state in which play begins. Any moves that `run` already has go into the history, to allow undo. */
export function startPlaying({run, helped}: BegunRun, greeting?: string): PlayState {
	const states = Array.from({length: run.steps.length + 1}, (_, count) => ({
		run: rewind(run, count),
		helped: helped && count > 0,
	}));
	const history = {states, index: run.steps.length};
	return goTo({history, picker: freshPicker(run.puzzle, positionOf(run)), tips: 0}, history, greeting);
}

/**
 * Marks the present attempt as helped, in all its states from the last start to the next restart. So undoing a
 * move does not remove the mark, but going right back to the start does.
 */
function markHelped({states, index}: History<BegunRun>): History<BegunRun> {
	const isStart = ({run}: BegunRun): boolean => run.steps.length === 0;
	const start = states.slice(0, index).findLastIndex(isStart);
	const restart = states.findIndex((state, place) => place > index && isStart(state));
	const isInAttempt = (place: number): boolean => place > start && (restart < 0 || place < restart);
	return {
		states: states.map((state, place) => (isInAttempt(place) ? {...state, helped: true} : state)),
		index,
	};
}

function goTo(state: PlayState, history: History<BegunRun>, news?: string): PlayState {
	const {run} = present(history);
	const notice: Remark | undefined = news ? {kind: 'news', text: news} : undefined;
	return {...state, history, picker: freshPicker(run.puzzle, positionOf(run)), notice, tips: 0};
}

function refuse(state: PlayState, text: string, leftOut?: Person): PlayState {
	return {...state, notice: {kind: 'refusal', text, leftOut}};
}

/** Repeats, after a move, why someone could not be picked for it. The torch has changed banks since then. */
function whyLeftOut(notice: Remark | undefined, {group, before}: Step): string | undefined {
	if (!notice?.leftOut) return undefined;
	const wasWithTorch = bankOf(before, notice.leftOut) === before.torch;
	const reason = wasWithTorch ? notice.text : `${nameOf(notice.leftOut)} was on the other bank.`;
	return `Only ${namesOf(group)} crossed (u undoes that). ${reason}`;
}

/**
 * The state after a key press. `hasHelp` says whether a move made now counts as helped, which holds for every
 * key that puts moves on the board: Enter, redo, and the undoing of a restart.
 */
export function playKey(previous: PlayState, key: string, grid: Grid, hasHelp: boolean): PlayState {
	const next = applyKey(previous, key, grid);
	const [before, after] = [previous, next].map(({history}) => present(history).run.steps.length);
	return hasHelp && after > before ? {...next, history: markHelped(next.history)} : next;
}

function applyKey(previous: PlayState, key: string, grid: Grid): PlayState {
	const state: PlayState = {...previous, notice: undefined, crossed: undefined, hasJustMoved: false};
	const {history, picker} = state;
	const {run, helped} = present(history);
	switch (key) {
		case 'enter': {
			// A second Enter is a slip of the finger, and must not replace what was said about the move.
			if (previous.hasJustMoved) return {...previous, crossed: undefined};
			const step = nextStep(run, picker.picked);
			if ('rule' in step) return refuse(state, whyRefused(step));
			// A fast typist may press a, b and Enter without noticing that B could not be picked. So if a pick was
			// just refused, and the group crossed with room to spare, the reason is shown again after the move.
			const hadRoom = step.group.length < run.puzzle.capacity;
			const news = hadRoom ? whyLeftOut(previous.notice, step) : undefined;
			const longer = record(history, {run: {...run, steps: [...run.steps, step]}, helped});
			return {...goTo(state, longer, news), crossed: step, hasJustMoved: true};
		}
		case 'u': {
			const earlier = undo(history);
			return earlier ? goTo(state, earlier, 'Undone. Press y to redo.') : refuse(state, 'Nothing to undo.');
		}
		case 'y': {
			const later = redo(history);
			return later ? goTo(state, later, 'Redone.') : refuse(state, 'Nothing to redo.');
		}
		case 'r':
			if (run.steps.length === 0) return goTo(state, history, 'This is the start.');
			return goTo(
				state,
				record(history, {run: rewind(run, 0), helped: false}),
				'Restarted. Press u to get your run back.',
			);
		default: {
			const picking = pickWithKey(run, picker, key, grid);
			return picking?.refusal
				? refuse(state, picking.refusal, picking.refused)
				: {...state, picker: picking?.picker ?? picker};
		}
	}
}
