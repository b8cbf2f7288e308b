/** Inside the core every time is in ticks: whole numbers of the puzzle's smallest decimal unit. */
export type Person = {
	readonly index: number;
	readonly id: string;
	readonly name: string;
	readonly time: number;
};

export type Group = readonly Person[];
