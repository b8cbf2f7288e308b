import {type History, present, record, redo, undo} from '../../../puzzle/history.js';
import {nextStep, positionOf, type Run, rewind, type Step} from '../../../puzzle/run.js';
import type {Grid} from '../../board/layout.js';
import {freshPicker, type Picker, pickWithKey} from '../../board/picker.js';

type Remark = {kind: 'refusal' | 'news'; text: string};

export type PlayState = {
	history: History<Run>;
	picker: Picker;
	/** What the last key has to say for itself. */
	notice?: Remark;
	/** The move that the last key made. */
	crossed?: Step;
	/** Presses of the tip key in this position. */
	tips: number;
};

export function startPlaying(run: Run, greeting?: string): PlayState {
	const states = Array.from({length: run.steps.length + 1}, (_, count) => rewind(run, count));
	const history = {states, index: run.steps.length};
	return goTo({history, picker: freshPicker(run.puzzle, positionOf(run)), tips: 0}, history, greeting);
}

function goTo(state: PlayState, history: History<Run>, news?: string): PlayState {
	const run = present(history);
	const notice: Remark | undefined = news ? {kind: 'news', text: news} : undefined;
	return {...state, history, picker: freshPicker(run.puzzle, positionOf(run)), notice, tips: 0};
}

function refuse(state: PlayState, text: string): PlayState {
	return {...state, notice: {kind: 'refusal', text}};
}

export function playKey(previous: PlayState, key: string, grid: Grid): PlayState {
	const state: PlayState = {...previous, notice: undefined, crossed: undefined};
	const {history, picker} = state;
	const run = present(history);
	switch (key) {
		case 'enter': {
			const step = nextStep(run, picker.picked);
			if ('rule' in step) return refuse(state, step.reason);
			return {...goTo(state, record(history, {...run, steps: [...run.steps, step]})), crossed: step};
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
			return goTo(state, record(history, rewind(run, 0)), 'Restarted. Press u to get your run back.');
		default: {
			const picking = pickWithKey(run, picker, key, grid);
			return picking?.refusal
				? refuse(state, picking.refusal)
				: {...state, picker: picking?.picker ?? picker};
		}
	}
}
