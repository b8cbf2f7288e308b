import type {Group, Person} from '../puzzle/puzzle.js';
import type {PacedCrossing} from './ledger.js';

// Every statement that the coach can make, as data. Its `claim` says which statement it is. A nudge or a cause
// is true of every best plan, unless it says otherwise. An idea may speak only of the two plans shown. wording.ts
// words the nudges and the ideas, and output/json-reason.ts words the causes.
//
// A "best move" is the first move of some best plan. A "guide" is someone who crosses in order to bring the
// torch back. The slowest person in a group "sets the pace" of its trip.

export type Twist = 'weight' | 'rivals' | 'children';

/** The people (`from`) with whom `person` may not cross as a pair, each with the twist that forbids it. */
export type ForbiddenPairs = {person: Person; from: {other: Person; twist: Twist}[]};

/** A hint at the best move. */
export type Nudge =
	/** There is only one legal move. */
	| {claim: 'forced'}
	/** The only best plan is to send everyone who is left in a single trip. */
	| {claim: 'last-trip'}
	/** Every legal move is one person alone. */
	| {claim: 'no-company'}
	/** A group could cross, but every best move is one person alone. */
	| {claim: 'go-alone'}
	/**
	 * How many of the best walks back are also the quickest legal one. `not-all` means some but not all.
	 * `some` means at least one, which is all that is known in a puzzle too large to search in full.
	 */
	| {claim: 'quickest-return'; among: 'all' | 'none' | 'not-all' | 'some'}
	/**
	 * How many people in the next group will walk back at some point. `scope` says where that count holds: in
	 * every best plan (`every`), or in one best plan with nothing known about the others (`some`).
	 */
	| {claim: 'guides'; count: 'none' | 'one' | 'several'; scope: 'every' | 'some'}
	/** Every best move leaves a place on the bridge free, although more people are waiting. */
	| {claim: 'leave-room'}
	/** `person` is in every best move, or else in at least one. It is the only nudge that names anybody. */
	| {claim: 'sends'; person: Person; isInEvery: boolean};

/**
 * A reason why a move lost time. Below, "best" plans and moves start from the position before the move.
 * Something happens "now" if it happens in the move itself, or in every fastest finish after it.
 * Where a cause proposes a move, that is the better move that the player is shown. `saved` is in ticks.
 */
export type Cause =
	/** A group walked back, but every best move is one person alone. Sending `better` is one such move. */
	| {claim: 'group-return'; group: Group; better: Person}
	/** `walker` walked back, but sending the faster `better` alone is a best move. */
	| {claim: 'slow-return'; walker: Person; better: Person}
	/**
	 * The wrong person, `forbidden.person`, walked back. Every best plan sends `needed` back instead, and
	 * later across with the one person in `forbidden.from`, whom the walker may not cross with. In the
	 * better plan, that is the very next trip.
	 */
	| {claim: 'needed-back'; needed: Person; forbidden: ForbiddenPairs}
	/**
	 * `forbidden.person` walked back, but may not cross with anyone who is south. No best move sends them.
	 */
	| {claim: 'cannot-fetch'; forbidden: ForbiddenPairs}
	/** The bridge had room, and adding `extra` to the same move would have saved `saved`. */
	| {claim: 'free-place'; extra: Person; saved: number}
	/**
	 * `walker` crossed alone, and the only best move from there is to walk straight back. `isFirstOver` is
	 * true if nobody else is north.
	 */
	| {claim: 'straight-back'; walker: Person; isFirstOver: boolean}
	/**
	 * `guide` now has to walk back, which they do in no best plan. The same move is a best move with `rider`
	 * in the guide's place or, if there is no `rider`, with the guide left out.
	 */
	| {claim: 'costly-guide'; guide: Person; rider?: Person; saved: number}
	/**
	 * `guide` was sent ahead so that `group` could cross together, and now has to walk back. In no best plan
	 * does that guide walk back, or that group cross together.
	 */
	| {claim: 'costly-ferry'; guide: Person; group: Group}
	/**
	 * `guide` crossed with `company`, but sending the faster `better` with them instead is a best move. It is shown
	 * as an idea only if `guide` now has to walk back.
	 */
	| {claim: 'slow-guide'; guide: Person; better: Person; company: Group; saved: number}
	/**
	 * Every best plan sends these two across together. Now they never cross together, and each sets the pace
	 * of a trip. `isAllowed` is true in a puzzle with twists.
	 */
	| {claim: 'slow-apart'; slower: Person; faster: Person; isAllowed: boolean}
	/**
	 * Nobody fast is north to bring the torch back. `walker` is the fastest there, apart from `children`, who
	 * cannot walk back alone. The better move takes the faster `better` across, who then walks back.
	 */
	| {claim: 'no-returner'; walker: Person; children: Group; better: Person}
	/** `walker` now has to walk back, which they do in no best plan. With `isDone`, that was this very move. */
	| {claim: 'now-walks-back'; walker: Person; isDone: boolean}
	/**
	 * `person` now sets the pace of a trip, but in every best plan crosses with someone slower. If that is
	 * the same person in every best plan, it is `carrier`. The move did not itself send `person` that way.
	 */
	| {claim: 'now-sets-pace'; person: Person; carrier?: Person}
	/**
	 * Every best plan sends `partner` across with `forbidden.person`. The move took `partner` and left the
	 * other behind, and now the two never cross together.
	 */
	| {claim: 'partner-gone'; partner: Person; forbidden: ForbiddenPairs}
	/**
	 * `walker` now walks back more often than in any best plan, and crosses with `forbidden.person`, who may
	 * not cross with any adult faster than the walker.
	 */
	| {claim: 'must-fetch'; walker: Person; forbidden: ForbiddenPairs}
	/** `forbidden.person` now has to cross alone, which they do in no best plan. */
	| {claim: 'left-alone'; forbidden: ForbiddenPairs}
	/**
	 * `walker` now walks back more often than in any best plan. `forbidden.person` is north too and is
	 * faster, but may not cross with anyone who is still south.
	 */
	| {claim: 'idle-guide'; walker: Person; forbidden: ForbiddenPairs}
	/**
	 * `walker` now has to bring the torch back. The faster `forbidden.person` walks back in every best plan,
	 * and crosses in the better move, but a twist forbids them to cross with one of the people who just went.
	 * The bridge had room for them.
	 */
	| {claim: 'guide-barred'; walker: Person; forbidden: ForbiddenPairs};

/** A reason that the player reads: a cause that shows in the two plans, or else a fact about those two alone. */
export type Idea =
	| Exclude<Cause, {claim: 'now-walks-back' | 'now-sets-pace' | 'partner-gone'}>
	/**
	 * The better plan sends the same `group` later. Before that, it takes the people in `ahead` across, and
	 * `guide` is the one of them, if any, who then brings the torch back. `cost` is as in 'extra-crossing'.
	 */
	| {claim: 'too-early'; group: Group; ahead: Group; guide?: Person; cost: PacedCrossing}
	/**
	 * The plan after the move leaves more places on the bridge empty than the better plan, and has more trips. If
	 * it sends someone `alone`, the better plan sends them with `company`.
	 */
	| {claim: 'extra-trip'; alone?: Person; company?: Group}
	/** After the move, `person` sets the pace of a trip. Only the better plan sends them with the slower `carrier`. */
	| {claim: 'own-pace'; person: Person; carrier: Person}
	/** The better plan has one walk back fewer at the pace of `walker`, and perhaps one by the faster `instead`. */
	| {claim: 'slower-walker'; walker: Person; instead?: Person}
	/** The plan after the move has the crossing `cost`, and the better plan has one fewer that takes as long. */
	| {claim: 'extra-crossing'; cost: PacedCrossing};
