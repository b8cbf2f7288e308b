/** The value that this share of the values do not exceed: 0.5 gives the median. */
export function quantile(values, share) {
	return values.toSorted((one, other) => one - other)[Math.ceil(share * values.length) - 1];
}

export const median = (values) => quantile(values, 0.5);

const TOLERATED_RATIO = 1.1;
const SHARE_OF_ROUNDS = 0.85;

/**
 * Whether one build is slower than another beyond doubt, given the ratio of their times in each round. It must be over 10%
 * slower in at least 85% of the rounds, which is 18 of 21. Noise on a busy machine hits both builds alike, so it
 * scatters the ratios on both sides of 1 and almost never does that.
 */
export function isClearlySlower(ratios) {
	return ratios.filter((ratio) => ratio > TOLERATED_RATIO).length >= SHARE_OF_ROUNDS * ratios.length;
}
