// The library's public types. Every time here is in the puzzle's unit.

/** People cross from the south bank to the north bank. */
export type Bank = 'south' | 'north';
export type Unit = 'minutes' | 'seconds' | 'hours';
export type Method = 'auto' | 'dp' | 'dijkstra';

export type Person = {id: string; name: string; time: number};

type PersonInput = number | {name?: string; time: number};

/**
 * Extra rules that forbid some groups from crossing. Results refer to people by id; input may use ids or
 * names.
 */
export type Twists = {
	/** Each person's weight, in the order of the people. */
	weights?: readonly number[];
	/** The most that a group may weigh. */
	maxWeight?: number;
	/** Pairs who will not cross together. */
	apart?: readonly (readonly string[])[];
	/** People who cannot cross without an adult. */
	children?: readonly string[];
};

/**
 * Everything about a puzzle other than its people. Twists may be given under `twists`, or directly in this
 * object.
 */
type Conditions = Twists & {
	/** The most people that the bridge holds at once. The default is 2. */
	capacity?: number;
	/** How long the torch burns. */
	limit?: number;
	/** What the times are counted in. The default is minutes. Nothing is converted. */
	unit?: Unit;
	twists?: Twists;
	start?: Start;
};

/** A puzzle: either a list of times or people, or an object that holds such a list and any conditions. */
export type PuzzleInput =
	readonly PersonInput[] | (Conditions & ({times: readonly number[]} | {people: readonly PersonInput[]}));

/** The position to start from. */
export type Start = {
	/** The ids or names of the people who are already on the north bank. */
	north?: readonly string[];
	/** The bank that the torch is on. */
	torch?: Bank;
};

/** If the options and the puzzle both give a condition, the one in the options is used. */
export type SolveOptions = Start & Conditions & {method?: Method};

export type Move = {
	/** The ids of the people who cross. */
	people: string[];
	to: Bank;
	/** How long this move takes. */
	time: number;
	/** The time since the start, including this move. */
	elapsed: number;
};

/** The puzzle as the library understood it. Every result includes these fields. */
export type PuzzleRead = {
	capacity: number;
	people: Person[];
	/** Left out if the times are in minutes. */
	unit?: Unit;
	/** Left out if the puzzle has no twists. */
	twists?: Twists;
	/** Left out if everyone starts on the south bank. */
	start?: {north: string[]; torch: Bank};
};

/** Both fields are left out if the torch has no time limit. */
type TorchVerdict = {
	limit?: number;
	/** Whether everyone can be across by the limit: at best for a solution, or after these moves for a score. */
	withinLimit?: boolean;
};

export type Solution = PuzzleRead &
	TorchVerdict & {
		/** The least time in which everyone can get across. */
		optimum: number;
		plan: Move[];
		/** How many states the search visited. Only the dp and dijkstra methods give it. */
		states?: number;
	};

/** A plan: text such as "A+B A C+D", a list of groups, or the `plan` of a solution. */
export type PlanInput = string | readonly (readonly (string | number)[] | {people: readonly string[]})[];

/**
 * A move and its review. In a puzzle of more than 500 people moves are not reviewed one by one, so the fields
 * below are left out.
 */
export type ScoredMove = Move & {
	/** How much this move adds to the best total that can still be reached. It is 0 for a best move. */
	lost?: number;
	/** The ids of the people in a best move from the same position. */
	best?: string[];
	/** For a move that loses time: the kind of mistake, such as "slow-apart". The manual lists them. */
	kind?: string;
	/** For a move that loses time: why, in words. */
	reason?: string;
	/**
	 * For a move that loses time: where the time goes. `played` has the crossing times of this move and the
	 * best finish after it, and `best` has those of the best plan. Times that are in both are removed, and
	 * the sums of the two lists differ by `lost`.
	 */
	ledger?: {played: number[]; best: number[]};
};

export type Score = PuzzleRead &
	TorchVerdict & {
		/** Whether the plan gets everyone across. */
		finished: boolean;
		total: number;
		optimum: number;
		/** `total` minus `optimum`. For an unfinished plan, it is the time that its moves have already lost. */
		gap: number;
		moves: ScoredMove[];
	};

/** What a heuristic is told about the position. The people on each bank are sorted fastest first. */
export type HeuristicView = {
	south: Person[];
	north: Person[];
	torch: Bank;
	capacity: number;
	/** Left out if the puzzle has no twists. */
	twists?: Twists;
	/** Whether it is legal to send this group now. Its members may be people or ids. */
	canCross: (group: readonly (Person | string)[]) => boolean;
};

/**
 * A function that picks the next group to cross, from the bank that the torch is on. A heuristic that a
 * player writes may also return a promise.
 */
export type Heuristic = (view: HeuristicView) => readonly Person[] | Promise<readonly Person[]>;
