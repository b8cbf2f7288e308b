// The library's public types. Every time here is in minutes.

export type Bank = 'south' | 'north';
export type Method = 'auto' | 'dp' | 'dijkstra';

export type Person = {id: string; name: string; time: number};

type PersonInput = number | {name?: string; time: number};

/** Rules that forbid some groups. Output names people by id; input may use names too. */
export type Twists = {
	/** One for each person, in their order. A group may weigh no more than `maxWeight`. */
	weights?: readonly number[];
	maxWeight?: number;
	/** Pairs who will not cross together. */
	apart?: readonly (readonly string[])[];
	/** People who cannot cross without an adult. */
	children?: readonly string[];
};

/** The capacity of the bridge (2 if left out), any twists, under `twists` or beside it, and a start. */
type Conditions = Twists & {capacity?: number; twists?: Twists; start?: Start};

/** A list of times or people, alone or with conditions. */
export type PuzzleInput =
	readonly PersonInput[] | (Conditions & ({times: readonly number[]} | {people: readonly PersonInput[]}));

/** Where to start: the ids or names of those already north, and the torch's bank. */
export type Start = {north?: readonly string[]; torch?: Bank};

/** Conditions given here win over the puzzle's. */
export type SolveOptions = Start & Conditions & {method?: Method};

export type Move = {people: string[]; to: Bank; time: number; elapsed: number};

/** The puzzle as it was read. `twists` is absent from a plain puzzle, and `start` from the opening position. */
export type PuzzleRead = {
	capacity: number;
	people: Person[];
	twists?: Twists;
	start?: {north: string[]; torch: Bank};
};

/** `states` counts the states that the dp and dijkstra methods visited. */
export type Solution = PuzzleRead & {optimum: number; plan: Move[]; states?: number};

/** Text such as "A+B A C+D", a list of groups, or the `plan` of a solution. */
export type PlanInput = string | readonly (readonly (string | number)[] | {people: readonly string[]})[];

/** Above 500 people moves are not reviewed one by one, and `lost` and `best` are left out. */
export type ScoredMove = Move & {
	lost?: number;
	best?: string[];
	reason?: string;
	/** For a costly move: the crossing times that it and the best plan do not share. The sums differ by `lost`. */
	ledger?: {played: number[]; best: number[]};
};

/** For an unfinished plan, `gap` is the time already lost. */
export type Score = PuzzleRead & {
	finished: boolean;
	total: number;
	optimum: number;
	gap: number;
	moves: ScoredMove[];
};

/** What a heuristic sees. Both banks come fastest first. */
export type HeuristicView = {
	south: Person[];
	north: Person[];
	torch: Bank;
	capacity: number;
	/** Absent from a plain puzzle. */
	twists?: Twists;
	/** Whether sending these people, or ids, is a legal move now. */
	canCross: (group: readonly (Person | string)[]) => boolean;
};

/** Picks the next group from the torch's bank. A player's own may also return a promise. */
export type Heuristic = (view: HeuristicView) => readonly Person[] | Promise<readonly Person[]>;
