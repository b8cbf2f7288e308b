import {InputError, messageOf} from '../../../puzzle/errors.js';
import {quoted, shorten} from '../../../puzzle/text.js';

export function parseJson(text: string): unknown {
	try {
		return JSON.parse(text);
	} catch (error) {
		throw new InputError(`The JSON is not valid: ${shorten(messageOf(error), 120)}`);
	}
}

/** JSON.parse keeps the last of two equal keys, which in a map of names would lose a person. */
export function checkNamesDiffer(json: string): void {
	for (const [map] of json.matchAll(/\{[^{}[\]]*\}/g)) {
		const keys = new Set<string>();
		for (const [, key] of map.matchAll(/[{,]\s*"([^"]{1,200})"\s*:\s*"?\d/g)) {
			if (keys.has(key)) throw new InputError(`The key ${quoted(key)} is given twice. Rename or remove one.`);
			keys.add(key);
		}
	}
}
