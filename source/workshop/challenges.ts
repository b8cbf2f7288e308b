// The workshop's challenges. Each asks the player to write a short rule that finds the best time on enough of
// a fixed set of puzzles.

/** The stars earned in challenges are counted separately from those of the campaign. */
export type Challenge = {
	/** The player's rule and stars for the challenge are saved under this id, so it must never change. */
	id: string;
	title: string;
	capacity: number;
	mostLines: number;
	/**
	 * The targets for one, two and three stars. Each is the percentage of the puzzles in `VISIBLE_SET` (see
	 * scoring.ts) on which the rule must find the best time. To reach a target of 100, it must also do so on
	 * every puzzle in `LARGE_SET`.
	 */
	pars: [number, number, number];
	brief: string;
	/** Shown once three stars are earned. */
	moral: string;
	/** A rule that earns three stars, shown only on request. */
	answer: string[];
};

export const CHALLENGES: readonly Challenge[] = [
	{
		id: 'beat-the-escort',
		title: 'Beat the escort',
		capacity: 2,
		mostLines: 2,
		pars: [20, 50, 80],
		brief: 'In the escort rule, the fastest person walks the others over. Do better, with two lines.',
		moral: "When two slow people cross together, only the slower one's time counts.",
		answer: ['If a guide waits north, send the 2 slowest.', 'Otherwise, send the 2 fastest.'],
	},
	{
		id: 'exact-for-two',
		title: 'Never beaten',
		capacity: 2,
		mostLines: 3,
		pars: [86, 95, 100],
		brief: 'Three lines can find the best time on every puzzle.',
		moral: 'You have found a perfect rule for a bridge for two.',
		answer: [
			'If a guide waits north, send the 2 slowest.',
			'If 2nd fastest + 2nd fastest < fastest + 2nd slowest, send the 2 fastest.',
			'Otherwise, send the fastest and the slowest.',
		],
	},
	{
		id: 'three-abreast',
		title: 'Three abreast',
		capacity: 3,
		mostLines: 3,
		pars: [45, 65, 75],
		brief: 'Does your idea carry over to a bridge for three?',
		moral: 'The same idea solves most puzzles here, but not all.',
		answer: [
			'If a guide waits north, send the 3 slowest.',
			'If 2nd fastest + 3rd fastest < fastest + 3rd slowest, send the 3 fastest.',
			'Otherwise, send the fastest and the 2 slowest.',
		],
	},
	{
		id: 'one-line-more',
		title: 'One line more',
		capacity: 3,
		mostLines: 4,
		pars: [70, 78, 82],
		brief: 'You have a fourth line now. Must the bridge always be full?',
		moral: 'Each line that you add helps less than the one before.',
		answer: [
			'If a guide waits north, send the 3 slowest.',
			'If 2nd fastest + 2nd fastest + 2nd slowest < 3rd fastest + 3rd slowest, send the 2 fastest.',
			'If 2nd fastest + 3rd fastest < fastest + 3rd slowest, send the 3 fastest.',
			'Otherwise, send the fastest and the 2 slowest.',
		],
	},
	{
		id: 'four-abreast',
		title: 'Four abreast',
		capacity: 4,
		mostLines: 3,
		pars: [60, 70, 78],
		brief: 'On a bridge for four, the escort rule (the fastest walks the others over) is hard to beat.',
		moral: 'The number of people still south matters as much as their times.',
		answer: [
			'If a guide waits north, send the 4 slowest.',
			'If at least 7 people are left and 2nd fastest + 5th slowest < fastest + 4th slowest, send the 4 fastest.',
			'Otherwise, send the fastest and the 3 slowest.',
		],
	},
	{
		id: 'no-short-rule',
		title: 'No short rule',
		capacity: 4,
		mostLines: 4,
		pars: [72, 80, 83],
		brief:
			'Our best short rule gets the best time on only 84% of these. The method called working backwards always does.',
		moral:
			'We found no short rule that does much better. The method called working backwards solves every puzzle.',
		answer: [
			'If a guide waits north, send the 4 slowest.',
			'If 2nd fastest + 5th slowest < 4th fastest and 3rd fastest + 4th fastest + 5th fastest < slowest + 3rd slowest, send the 3 fastest.',
			'If at least 7 people are left and 2nd fastest + 5th slowest < fastest + 4th slowest, send the 4 fastest.',
			'Otherwise, send the fastest and the 3 slowest.',
		],
	},
];

/**
 * The stars that a rule of `lines` lines earns. `optimalShare` is the fraction of the visible set on which it
 * found the best time, and `isExact` says that it never missed, even on the large set.
 */
export function challengeStars(
	{pars, mostLines}: Challenge,
	lines: number,
	optimalShare: number,
	isExact: boolean,
): number {
	return lines > mostLines
		? 0
		: pars.filter((par) => (par === 100 ? isExact : optimalShare >= par / 100)).length;
}
