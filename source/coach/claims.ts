import type {Group, Person} from '../puzzle/puzzle.js';

// All that the coach may say, as data. wording.ts words each claim, and a property test checks each against every best plan.

export type Twist = 'weight' | 'rivals' | 'children';

/** People with whom a person may not cross as a pair, each with the twist that forbids it. */
export type ForbiddenPairs = {person: Person; from: {other: Person; twist: Twist}[]};

/** The idea behind a best move. It names nobody. */
export type Nudge =
	/** There is one legal move. */
	| {claim: 'forced'}
	/** The one best plan is a single trip. */
	| {claim: 'last-trip'}
	/** No legal move has two people. */
	| {claim: 'no-company'}
	/** Some legal move has two people, and no best move has. */
	| {claim: 'go-alone'}
	/** How many of the best moves are as quick as any legal move. `some` is all that a large puzzle can vouch for. */
	| {claim: 'quickest-return'; among: 'all' | 'none' | 'not-all' | 'some'}
	/** How many of the next group ever walk back: in every best plan, in one of several, or in at least one. */
	| {claim: 'guides'; count: 'none' | 'one' | 'several'; scope: 'every' | 'varies' | 'some'}
	/** Every best move leaves a place free, though more people are waiting. */
	| {claim: 'leave-room'};

/** Why a move lost time. "Now" means in the move itself, or in every best finish after it. */
export type Idea =
	/** No best move is a group, and `better` alone is one. */
	| {claim: 'group-return'; group: Group; better: Person}
	/** `better` alone is a best move, and faster. */
	| {claim: 'slow-return'; walker: Person; better: Person}
	/** Every best plan sends `needed` back now and then over with the one in `forbidden`, with whom the walker may not cross. */
	| {claim: 'needed-back'; needed: Person; forbidden: ForbiddenPairs}
	/** The walker may cross with nobody who is south, and no best move sends them back. */
	| {claim: 'cannot-fetch'; forbidden: ForbiddenPairs}
	/** The same move with `extra` too saves this much. */
	| {claim: 'free-place'; extra: Person; saved: number}
	/** `walker` crossed alone, and the one best move now is to walk straight back. */
	| {claim: 'straight-back'; walker: Person; isFirstOver: boolean}
	/** `rider` in place of `guide`, or the same move without `guide`, is a best move. The guide now walks back, as in no best plan. */
	| {claim: 'costly-guide'; guide: Person; rider?: Person; saved: number}
	/** `guide` was sent ahead and now walks back, so that `group` could share a trip. No best plan does either. */
	| {claim: 'costly-ferry'; guide: Person; group: Group}
	/** The faster `better` in place of `guide` is a best move. */
	| {claim: 'slow-guide'; guide: Person; better: Person; company: Group; saved: number}
	/** `rider` is no slower than the group, and in place of the faster `instead` is a best move. */
	| {claim: 'free-ride'; rider: Person; instead: Person; saved: number}
	/** Every best plan sends the two together. Now they never cross together, and each sets a trip's pace. */
	| {claim: 'slow-apart'; slower: Person; faster: Person; isAllowed: boolean}
	/** `walker` is the fastest north, `children` aside. If `isAvoidable`, every best plan's next walk back is quicker. */
	| {claim: 'no-returner'; walker: Person; children: Group; isAvoidable: boolean}
	/** `walker` now walks back, and does so in no best plan. */
	| {claim: 'now-walks-back'; walker: Person}
	/** `person` now sets the pace of a trip, and in every best plan goes with someone slower: `carrier`, if always the same. */
	| {claim: 'now-sets-pace'; person: Person; carrier?: Person}
	/** Every best plan sends `partner` over with `forbidden.person`. The move took only `partner`, and now they never do. */
	| {claim: 'partner-gone'; partner: Person; forbidden: ForbiddenPairs}
	/** `walker` now walks back more often than in any best plan, and crosses with `forbidden.person`, who may go with no faster adult. */
	| {claim: 'must-fetch'; walker: Person; forbidden: ForbiddenPairs}
	/** `forbidden.person` now crosses alone, and does so in no best plan. */
	| {claim: 'left-alone'; forbidden: ForbiddenPairs}
	/** `walker` now walks back more often than in any best plan. `forbidden.person` is faster and north, and may cross with nobody south. */
	| {claim: 'idle-guide'; walker: Person; forbidden: ForbiddenPairs}
	/** `walker` now brings the torch back. `forbidden.person` is faster, walks back in every best plan, and is still south. */
	| {claim: 'too-early'; walker: Person; forbidden: ForbiddenPairs};
