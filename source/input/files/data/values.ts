import {InputError} from '../../../puzzle/errors.js';
import {quoted} from '../../../puzzle/text.js';
import {isAmount} from '../amounts.js';
import {NESTED} from '../reading.js';

// Helpers for inspecting the values that JSON and YAML parse to.

export type Fields = Record<string, unknown>;

export class RepeatedKey extends InputError {
	constructor(key: string) {
		super(`The key ${quoted(key)} is given twice. Rename or remove one.`);
	}
}

export function isFields(value: unknown): value is Fields {
	return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function cellOf(value: unknown): string {
	if (value === null || value === undefined) return '';
	return typeof value === 'object' ? NESTED : String(value).trim();
}

export function isNumeric(value: unknown): boolean {
	return isAmount(cellOf(value));
}

/** Whether a value could be the people: a list or an object that contains a number or another object. */
export function mayBePeople(value: unknown): boolean {
	if (typeof value !== 'object' || value === null) return false;
	return Object.values(value).some((entry) => isNumeric(entry) || (entry && typeof entry === 'object'));
}

/**
 * JavaScript lists an object's keys such as "30" in numeric order, which would reorder the people. Adding a
 * space keeps them in the file's order, and does no harm because names are trimmed later.
 */
export const keptInPlace = (key: string): string => (/^\d+$/.test(key) ? `${key} ` : key);
