import {useEffect, useState} from 'react';
import {type Puzzle, slowestOf} from '../../puzzle/puzzle.js';
import type {Step} from '../../puzzle/run.js';
import {useShell} from '../shell.js';

/** The animation of one move, in which a group walks over the bridge. `frame` counts up to `frames`. */
export type Walk = {step: Step; frame: number; frames: number};

const FRAME_MS = 45;
const FEWEST_FRAMES = 10;
const EXTRA_FRAMES = 12;

/**
 * Animates crossings. Returns the walk in progress, if any, and a function that starts the walk for a move,
 * or ends the current walk if called without one. No timer runs between walks.
 */
export function useWalk(puzzle: Puzzle, first?: Step): [Walk | undefined, (step?: Step) => void] {
	const {animation} = useShell().settings;
	const begin = (step?: Step): Walk | undefined => {
		if (!step || !animation) return undefined;
		const slowness = step.time / slowestOf(puzzle.people).time;
		return {step, frame: 0, frames: FEWEST_FRAMES + Math.round(EXTRA_FRAMES * slowness)};
	};
	const [walk, setWalk] = useState(() => begin(first));

	useEffect(() => {
		if (!walk) return undefined;
		const next = walk.frame < walk.frames ? {...walk, frame: walk.frame + 1} : undefined;
		const timer = setTimeout(() => setWalk((current) => (current === walk ? next : current)), FRAME_MS);
		return () => clearTimeout(timer);
	}, [walk]);

	return [walk, (step) => setWalk(begin(step))];
}
