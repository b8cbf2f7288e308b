// The library's public types. Every time here is in minutes.

export type Bank = 'south' | 'north';
export type Method = 'auto' | 'dp' | 'dijkstra';

export type Person = {id: string; name: string; time: number};

type Entry = number | {name?: string; time: number};

/** A list of times or people, alone or with the capacity of the bridge (2 if left out). */
export type PuzzleInput =
	| readonly Entry[]
	| {times: readonly number[]; capacity?: number}
	| {people: readonly Entry[]; capacity?: number};

/** Where to start: the ids or names of those already north, and the torch's bank. */
export type Start = {north?: readonly string[]; torch?: Bank};

export type SolveOptions = Start & {method?: Method};

export type Move = {people: string[]; to: Bank; time: number; elapsed: number};

/** The puzzle as it was read. `start` is there only when it is not the opening position. */
export type PuzzleRead = {capacity: number; people: Person[]; start?: {north: string[]; torch: Bank}};

/** `states` counts the states that the dp and dijkstra methods visited. */
export type Solution = PuzzleRead & {optimum: number; plan: Move[]; states?: number};

/** Text such as "A+B A C+D", a list of groups, or the `plan` of a solution. */
export type PlanInput = string | readonly (readonly (string | number)[] | {people: readonly string[]})[];

/** Above 500 people moves are not reviewed one by one, and `lost` and `best` are left out. */
export type ScoredMove = Move & {lost?: number; best?: string[]; reason?: string};

/** For an unfinished plan, `gap` is the time already lost. */
export type Score = PuzzleRead & {
	finished: boolean;
	total: number;
	optimum: number;
	gap: number;
	moves: ScoredMove[];
};

/** What a heuristic sees. Both banks come fastest first. */
export type HeuristicView = {south: Person[]; north: Person[]; torch: Bank; capacity: number};

/** Picks the next group from the torch's bank. A player's own may also return a promise. */
export type Heuristic = (view: HeuristicView) => readonly Person[] | Promise<readonly Person[]>;
