import type {Bank} from '../../puzzle/position.js';
import type {Twists} from '../../types.js';

export type Level = {
	/** Saved runs refer to a level by its id, so an id never changes. */
	id: string;
	chapter: string;
	title: string;
	times: number[];
	capacity?: number;
	twists?: Twists;
	/** For a run that someone else began: the ids of those already across. */
	start?: {north: string; torch: Bank};
	/** Shown before the first move. It sets the scene and gives nothing away. */
	brief: string;
	/** Shown after the finish. It must fit three lines of the narrowest window. */
	lesson: string;
};

export function chapter(name: string, levels: Omit<Level, 'chapter'>[]): Level[] {
	return levels.map((level) => ({...level, chapter: name}));
}
