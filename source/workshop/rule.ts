// A player's heuristic as data. docs/heuristics.md defines the language.

export const MOST_LINES = 8;
export const MOST_RULE_BYTES = 64 * 1024;

export const ENDS = ['fastest', 'slowest'] as const;
export type End = (typeof ENDS)[number];

/** Someone now south, counted from 1 at either end. */
export type Rank = {end: End; place: number};

export const SIGNS = ['<', '<=', '>', '>='] as const;
export type Sign = (typeof SIGNS)[number];

export type Condition =
	| {kind: 'guide'; waits: boolean}
	| {kind: 'left'; bound?: 'at most' | 'at least'; count: number}
	| {kind: 'times'; left: Rank[]; sign: Sign; right: Rank[]};

/** "the 2nd fastest", or with `isRun` "the 2 fastest". */
export type Pick = Rank & {isRun: boolean};

/** Only a rule's last line has no conditions. Its comments stand `above` it and `beside` it. */
export type RuleLine = {
	conditions: Condition[];
	picks: Pick[];
	fill?: End;
	above?: string[];
	beside?: string;
};

/** `capacity` is the bridge that the workshop tries the rule on. The comments in `heading` and `closing` are no line's. */
export type Rule = {heading: string[]; closing: string[]; lines: RuleLine[]; capacity?: number};

export const BRIDGES = [2, 3, 4];

/** A rule that names no bridge gets the narrowest that holds the people it names. */
export function bridgeOf({capacity, lines}: Rule): number {
	const sizes = lines.map(({picks}) => picks.reduce((size, pick) => size + (pick.isRun ? pick.place : 1), 0));
	return capacity ?? BRIDGES.find((bridge) => bridge >= Math.max(...sizes)) ?? Math.max(...BRIDGES);
}

export const ESCORT: Rule = {
	heading: [],
	closing: [],
	lines: [{conditions: [], picks: [{end: 'fastest', place: 1, isRun: false}], fill: 'slowest'}],
};
