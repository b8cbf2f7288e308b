import {stripComments, visit} from 'jsonc-parser';
import {InputError, messageOf} from '../../puzzle/errors.js';
import {shorten} from '../../puzzle/text.js';
import {keptInPlace, RepeatedKey} from './data/values.js';
import {withoutCommentLines} from './lines.js';
import {readYaml} from './yaml.js';

export function parseJson(text: string): unknown {
	try {
		const numericKey = /([{,]\s*")(\d+)(?="\s*:)/g;
		const value = JSON.parse(text.replace(numericKey, (_, start, key) => start + keptInPlace(key)));
		checkKeysDiffer(text);
		return value;
	} catch (error) {
		if (error instanceof InputError) throw error;
		const cause = error instanceof RangeError ? 'it is nested too deep' : messageOf(error);
		throw new InputError(`The JSON is not valid: ${shorten(cause, 120)}.`);
	}
}

/** Refuses a repeated key, other than a comment. JSON.parse would keep the last, and could lose a person. */
function checkKeysDiffer(json: string): void {
	const objects: Set<string>[] = [];
	visit(json, {
		onObjectBegin: () => void objects.push(new Set()),
		onObjectEnd: () => void objects.pop(),
		onObjectProperty(key) {
			if (objects.at(-1)?.has(key) && !/^(?:[/#_ ]*|[_$]*(?:comment|note)s?|title|description)$/i.test(key))
				throw new RepeatedKey(key);
			objects.at(-1)?.add(key);
		},
	});
}

/**
 * Parses a file's JSON, which may have comments. Unless `isStrict`, it may be as JavaScript or Python prints
 * it.
 */
export function readJson(text: string, isStrict: boolean): unknown[] {
	// jsonc-parser needs much time and memory for a long run of white space.
	const code = withoutCommentLines(text).replace(/(?<!\s)\s{200}\s*/g, (run) =>
		run.includes('\n') ? '\n' : ' ',
	);
	const json = code.includes('/') ? stripComments(code, ' ') : code;
	try {
		return [parseJson(json)];
	} catch (error) {
		if (isStrict || error instanceof RepeatedKey) throw error;
		try {
			// YAML accepts the unquoted keys, single quotes and trailing commas that JSON refuses.
			return readYaml(json, 'point');
		} catch (fault) {
			throw fault instanceof RepeatedKey ? fault : error;
		}
	}
}
