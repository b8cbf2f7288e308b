import {PlanError} from './errors.js';
import {isFinished, isSamePosition, type Position} from './position.js';
import type {Group, Puzzle} from './puzzle.js';
import {cross, type Refusal} from './rules.js';

/** One move of a run. Times are in ticks. */
export type Step = {
	readonly group: Group;
	readonly before: Position;
	readonly after: Position;
	/** How long this move takes. */
	readonly time: number;
	/** The time since the start of the run, including this move. */
	readonly elapsed: number;
};

/** A puzzle and the moves made in it so far. The current position and time are those of the last step. */
export type Run = {readonly puzzle: Puzzle; readonly start: Position; readonly steps: readonly Step[]};

export function positionOf(run: Run): Position {
	return run.steps.at(-1)?.after ?? run.start;
}

export function clockOf(run: Run): number {
	return run.steps.at(-1)?.elapsed ?? 0;
}

export function isComplete(run: Run): boolean {
	return isFinished(run.puzzle, positionOf(run));
}

/** The step that this group would make next, or why it may not. The run is not changed. */
export function nextStep(run: Run, group: Group): Step | Refusal {
	const before = positionOf(run);
	const crossing = cross(run.puzzle, before, group);
	if (!crossing.legal) return crossing;
	return {group, before, after: crossing.after, time: crossing.time, elapsed: clockOf(run) + crossing.time};
}

/** How many times a run has been in a position, counting its start. */
export function visitsTo({start, steps}: Run, position: Position): number {
	const returns = steps.filter(({after}) => isSamePosition(after, position)).length;
	return returns + Number(isSamePosition(start, position));
}

/** The run as it stood after its first `count` moves. */
export function rewind(run: Run, count: number): Run {
	return {...run, steps: run.steps.slice(0, count)};
}

/**
 * A group, or a function that picks the group from the position. Plans that name people by their times need
 * the function, because which person "5" means can depend on who is beside the torch.
 */
export type PlannedMove = Group | ((position: Position) => Group);

/** Builds a run from a list of moves. Throws a PlanError at the first illegal one. */
export function replay(puzzle: Puzzle, start: Position, moves: readonly PlannedMove[]): Run {
	const steps: Step[] = [];
	const run: Run = {puzzle, start, steps};
	for (const move of moves) {
		const step = nextStep(run, typeof move === 'function' ? move(positionOf(run)) : move);
		if ('rule' in step) throw new PlanError(`Move ${steps.length + 1} is illegal. ${step.reason}`);
		steps.push(step);
	}
	return run;
}

export function movesOf(run: Run): Group[] {
	return run.steps.map((step) => step.group);
}
