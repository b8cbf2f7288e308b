import type {BegunRun} from '../../../progress/answers.js';
import {type History, present, record, redo, undo} from '../../../puzzle/history.js';
import {namesOf} from '../../../puzzle/phrases.js';
import {nextStep, positionOf, rewind, type Step} from '../../../puzzle/run.js';
import type {Grid} from '../../board/layout.js';
import {freshPicker, type Picker, pickWithKey, whyRefused} from '../../board/picker.js';

/** A `left-out` remark says why someone could not be picked. */
type Remark = {kind: 'refusal' | 'left-out' | 'news'; text: string};

export type PlayState = {
	history: History<BegunRun>;
	picker: Picker;
	/** What the last key has to say for itself. */
	notice?: Remark;
	/** The move that the last key made. */
	crossed?: Step;
	/** Presses of the tip key in this position. */
	tips: number;
};

export function startPlaying({run, helped}: BegunRun, greeting?: string): PlayState {
	const states = Array.from({length: run.steps.length + 1}, (_, count) => ({
		run: rewind(run, count),
		helped: helped && count > 0,
	}));
	const history = {states, index: run.steps.length};
	return goTo({history, picker: freshPicker(run.puzzle, positionOf(run)), tips: 0}, history, greeting);
}

/** Once a move is made with help, the whole run is marked, so that undo cannot remove the mark. A restart can. */
function withMove(history: History<BegunRun>, step: Step, hasHelp: boolean): History<BegunRun> {
	const {run, helped} = present(history);
	const longer = record(history, {run: {...run, steps: [...run.steps, step]}, helped: helped || hasHelp});
	if (!hasHelp) return longer;
	const lastStart = longer.states.findLastIndex((state) => state.run.steps.length === 0);
	const states = longer.states.map((state, place) => (place > lastStart ? {...state, helped: true} : state));
	return {...longer, states};
}

function goTo(state: PlayState, history: History<BegunRun>, news?: string): PlayState {
	const {run} = present(history);
	const notice: Remark | undefined = news ? {kind: 'news', text: news} : undefined;
	return {...state, history, picker: freshPicker(run.puzzle, positionOf(run)), notice, tips: 0};
}

function refuse(state: PlayState, text: string): PlayState {
	return {...state, notice: {kind: 'refusal', text}};
}

export function playKey(previous: PlayState, key: string, grid: Grid, hasHelp: boolean): PlayState {
	const state: PlayState = {...previous, notice: undefined, crossed: undefined};
	const {history, picker} = state;
	const {run} = present(history);
	switch (key) {
		case 'enter': {
			const step = nextStep(run, picker.picked);
			if ('rule' in step) return refuse(state, whyRefused(step));
			// In a hurry, Enter follows a refused pick before the reason has been read, so the reason stays up.
			const wasLeftOut = previous.notice?.kind === 'left-out' && picker.picked.length < run.puzzle.capacity;
			const news = wasLeftOut
				? `Only ${namesOf(step.group)} crossed (u undoes that). ${previous.notice?.text}`
				: undefined;
			return {...goTo(state, withMove(history, step, hasHelp), news), crossed: step};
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
				? {...state, notice: {kind: 'left-out', text: picking.refusal}}
				: {...state, picker: picking?.picker ?? picker};
		}
	}
}
