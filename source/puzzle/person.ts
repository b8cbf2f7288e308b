/** Inside the core every time is in ticks: whole numbers of the puzzle's smallest decimal unit. */
export type Person = {
	/** The person's place in the puzzle as it was given, counting from 0. */
	readonly index: number;
	/** A letter code that follows from the index: A, B, … Z, AA, AB, … */
	readonly id: string;
	/** The name that was given, or else the id. */
	readonly name: string;
	/**
	 * How long the person takes to cross, in ticks. A tick is the puzzle's smallest decimal unit, so times
	 * are whole numbers: in a puzzle of 1.5 and 2 minutes, they are 15 and 20 ticks.
	 */
	readonly time: number;
};

export type Group = readonly Person[];
