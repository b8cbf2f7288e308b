// A "rule" is a way of choosing moves that a player writes in the workshop, in lines such as "If a guide
// waits north, send the 2 slowest." This file has its parsed form. docs/heuristics.md defines the language.

export const MOST_LINES = 8;
export const MOST_RULE_BYTES = 64 * 1024;

export const ENDS = ['fastest', 'slowest'] as const;
export type End = (typeof ENDS)[number];

/** A person on the south bank, identified by speed. The "2nd slowest" is {end: 'slowest', place: 2}. */
export type Rank = {end: End; place: number};

export const SIGNS = ['<', '<=', '>', '>='] as const;
export type Sign = (typeof SIGNS)[number];

export type Condition =
	| {kind: 'guide'; waits: boolean}
	| {kind: 'left'; bound?: 'at most' | 'at least'; count: number}
	| {kind: 'times'; left: Rank[]; sign: Sign; right: Rank[]};

/**
 * Whom a line sends: one person, as in "the 2nd fastest", or with `isSeveral` everyone up to that place, as in
 * "the 2 fastest".
 */
export type Selection = Rank & {isSeveral: boolean};

/**
 * One line of a rule. The last line has no conditions, and every other line has some. `fill` is set by "and
 * fill up with the slowest" (or fastest). `above` and `beside` are the player's comments on the line.
 */
export type RuleLine = {
	conditions: Condition[];
	picks: Selection[];
	fill?: End;
	above?: string[];
	beside?: string;
};

/**
 * `capacity` is the size of the bridge that the workshop tests the rule on. `heading` and `closing` are the
 * comments at the top and bottom of the file, which belong to no line.
 */
export type Rule = {heading: string[]; closing: string[]; lines: RuleLine[]; capacity?: number};

/** The capacities of the bridges that the workshop offers. */
export const BRIDGES = [2, 3, 4];

/**
 * The capacity to test a rule on. If the rule does not state one, this is the smallest bridge that holds the
 * largest group it names, or the largest bridge if none does.
 */
export function bridgeOf({capacity, lines}: Rule): number {
	const sizes = lines.map(({picks}) =>
		picks.reduce((size, pick) => size + (pick.isSeveral ? pick.place : 1), 0),
	);
	return capacity ?? BRIDGES.find((bridge) => bridge >= Math.max(...sizes)) ?? Math.max(...BRIDGES);
}

/** The one-line rule "Send the fastest, and fill up with the slowest." */
export const ESCORT: Rule = {
	heading: [],
	closing: [],
	lines: [{conditions: [], picks: [{end: 'fastest', place: 1, isSeveral: false}], fill: 'slowest'}],
};
