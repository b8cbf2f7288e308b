import {FAILSAFE_SCHEMA, loadAll, mergeTag, realMapTag, YAMLException} from 'js-yaml';
import {visit} from 'jsonc-parser';
import {InputError, messageOf} from '../../../puzzle/errors.js';
import {checkLineCount, MAX_FILE_BYTES} from '../../../puzzle/limits.js';
import {quoted, shorten} from '../../../puzzle/text.js';
import type {Reader} from '../reading.js';

/**
 * JavaScript lists an object's keys such as "30" in numeric order, which would reorder the people. Adding a
 * space keeps them in the file's order, and does no harm because names are trimmed later.
 */
const keptInPlace = (key: string): string => (/^\d+$/.test(key) ? `${key} ` : key);

export function parseJson(text: string): unknown {
	try {
		const numericKey = /([{,]\s*")(\d+)(?="\s*:)/g;
		const value = JSON.parse(text.replace(numericKey, (_, start, key) => start + keptInPlace(key)));
		checkKeysDiffer(text);
		return value;
	} catch (error) {
		if (error instanceof InputError) throw error;
		const cause = error instanceof RangeError ? 'it is nested too deep' : messageOf(error);
		throw new InputError(`The JSON is not valid: ${shorten(cause, 120)}`);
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
				throw new InputError(`The key ${quoted(key)} is given twice. Rename or remove one.`);
			objects.at(-1)?.add(key);
		},
	});
}

/** This schema keeps every value as text, so that names such as 007 and True stay as they were typed. */
const YAML = {schema: FAILSAFE_SCHEMA.withTags(mergeTag, realMapTag), maxDepth: 20, maxAliases: 1000};

/** Syntax that only YAML would have: an object as a list item, braces after a key, or an anchor (&name). */
const SURE_SIGNS = /^ *- +(?:\{|\w+:.*\n +\w+:)|: +(?:\{|\[ *\{|&\w)/m;
/** Weaker signs of YAML: an opening "---", lines nested under a key, "- 5", or "key: [1, 2]". */
const SIGNS =
	/^(?<!\S\s{0,99})--- *\n|: *\n\s*(?: [^\s:][^:\n]*:|- )|^ *- +[\d.]+ *$|^\w[\w ]*: +\[(?![^\]]*(?:\d +\d|;))/m;
/** A line that suggests plain text: it has a number but no colon, such as "- Ann 1". "- 5" does not count. */
const TYPED_LINE = /^(?! *- +[\d."'[{])(?![ \d.,[\]]*$)[^:\n\d]*\d[^:\n]*$/m;

/** Whether a text is YAML. It may be only 'likely', since a list typed by hand can be laid out like YAML. */
export function yamlOdds(code: string, isNamedSo = false): 'sure' | 'likely' | undefined {
	if (SURE_SIGNS.test(code)) return 'sure';
	if (!SIGNS.test(code)) return undefined;
	return isNamedSo || !TYPED_LINE.test(code.replace(/ #.*/g, '')) ? 'likely' : undefined;
}

/** Refuses what looks like a decimal comma in brackets, as in [1,5, 2], which YAML would read as 1 and 5. */
export function checkCommas(text: string, {decimal}: Reader): void {
	const [inBrackets, decimalComma, otherComma] = [/[[{]/, /[ [{]\d+,\d+\s*[,\]}]/, /\d, |: \d+,\d/];
	const signs = [inBrackets, decimalComma, otherComma];
	const line = text.split('\n').findIndex((line) => signs.every((sign) => sign.test(line)));
	if (line >= 0 && decimal !== 'point')
		throw new InputError(
			`Line ${line + 1}: in YAML a comma ends a number. Write 1.5 for 1,5, or use --decimal point if two values are meant.`,
		);
}

/** Parses each document of a YAML text into plain arrays and objects, as JSON.parse would give. */
export function parseYaml(text: string): unknown[] {
	checkLineCount(text);
	// Limit the expanded size: nested aliases can stand for billions of values, or a list that holds itself.
	let room = MAX_FILE_BYTES;
	const plain = (value: unknown, depth: number, key = 'name'): unknown => {
		room -= typeof value === 'string' ? value.length + 1 : 2;
		if (room < 0 || depth > YAML.maxDepth)
			throw new InputError(
				'The aliases in the YAML stand for more than a file may hold. Write the people out.',
			);
		if (Array.isArray(value)) return value.map((item) => plain(item, depth + 1));
		if (!(value instanceof Map))
			return value === '' || (!/name/i.test(key) && /^(?:null|~)$/i.test(String(value))) ? null : value;
		const pairs = [...value].map(([name, inner]) => [String(name), inner]);
		return Object.fromEntries(
			pairs.map(([name, inner]) => [keptInPlace(name), plain(inner, depth + 1, name)]),
		);
	};
	try {
		return loadAll(text, YAML).flatMap((document) => (document ? [plain(document, 0)] : []));
	} catch (error) {
		if (error instanceof InputError) throw error;
		const fault = error instanceof YAMLException ? error : undefined;
		const cause = fault?.mark
			? `on line ${fault.mark.line + 1}: ${fault.reason}`
			: `at all: ${messageOf(error)}`;
		throw new InputError(`The YAML cannot be read ${shorten(cause, 120)}.`);
	}
}
