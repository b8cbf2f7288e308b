/** The value that this share of the values do not exceed: 0.5 gives the median. */
export function quantile(values, share) {
	return values.toSorted((one, other) => one - other)[Math.ceil(share * values.length) - 1];
}

export const median = (values) => quantile(values, 0.5);

const TOLERATED_RATIO = 1.1;
const SHARE_OF_ROUNDS = 0.75;

/** Whether one build is over 10% slower than another in a typical round, given the ratio of their times in each. */
export const seemsSlower = (ratios) => median(ratios) > TOLERATED_RATIO;

/**
 * Whether it also loses three rounds in four, which shows that noise is not the cause. Between equal builds each round
 * is a coin toss, and the chance of losing that many of 63 is about 1 in 50,000.
 */
export function isClearlySlower(ratios) {
	const losses = ratios.filter((ratio) => ratio > 1).length;
	return seemsSlower(ratios) && losses >= SHARE_OF_ROUNDS * ratios.length;
}
