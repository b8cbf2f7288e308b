import {MAX_AMOUNT} from './limits.js';

// Checks on the numbers that a puzzle is made of. An "amount" is a time or a weight.

/** Times and weights have at most three decimals, so multiplying one by this gives a whole number. */
export const FINEST_SCALE = 1000;

/** Whether `amount` times `scale` is a whole number: 1.25 fits a scale of 100, but not a scale of 10. */
export function fitsScale(amount: number, scale: number): boolean {
	return Math.round(amount * scale) / scale === amount;
}

/**
 * Why a number cannot be a time or a weight, or undefined if it can. The text is the end of a sentence, such
 * as "must be above 0".
 */
export function amountFault(amount: number): string | undefined {
	if (typeof amount !== 'number' || Number.isNaN(amount)) return 'must be a number';
	if (amount <= 0) return 'must be above 0';
	if (amount > MAX_AMOUNT) return 'must be at most 1,000,000,000';
	return fitsScale(amount, FINEST_SCALE) ? undefined : 'must have at most 3 decimals';
}
