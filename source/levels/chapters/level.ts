import type {Bank} from '../../puzzle/position.js';
import type {Twists} from '../../types.js';

export type Level = {
	/** Saved progress refers to a level by its id, so an id must never change. */
	id: string;
	chapter: string;
	title: string;
	times: number[];
	capacity?: number;
	twists?: Twists;
	/**
	 * For a level that starts partway through. `north` has the ids of those already across, such as 'BCI'.
	 */
	start?: {north: string; torch: Bank};
	/** Shown before the first move. It sets the scene and gives nothing away. */
	brief: string;
	/**
	 * Shown with the result, once the player may see the answer. It must fit three lines of the narrowest
	 * window.
	 */
	lesson: string;
};

export function chapter(name: string, levels: Omit<Level, 'chapter'>[]): Level[] {
	return levels.map((level) => ({...level, chapter: name}));
}
