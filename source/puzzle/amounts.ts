import {MAX_AMOUNT} from './limits.js';

/** Times and weights have at most three decimals. */
export const FINEST_SCALE = 1000;

export function fitsScale(amount: number, scale: number): boolean {
	return Math.round(amount * scale) / scale === amount;
}

/** Why a number cannot be a time or a weight, as the end of a sentence. */
export function amountFault(amount: number): string | undefined {
	if (typeof amount !== 'number' || Number.isNaN(amount)) return 'must be a number';
	if (amount <= 0) return 'must be above 0';
	if (amount > MAX_AMOUNT) return 'must be at most 1,000,000,000';
	return fitsScale(amount, FINEST_SCALE) ? undefined : 'must have at most 3 decimals';
}
