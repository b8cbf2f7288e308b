import {defineScalarTag, FAILSAFE_SCHEMA, loadAll, mergeTag, realMapTag, YAMLException} from 'js-yaml';
import {InputError, messageOf} from '../../puzzle/errors.js';
import {checkLineCount, checkYamlSize, MAX_FILE_BYTES} from '../../puzzle/limits.js';
import {shorten} from '../../puzzle/text.js';
import {keptInPlace, RepeatedKey} from './data/values.js';
import type {ReadOptions} from './reading.js';

/**
 * This schema keeps every value as text, even after a tag such as !!int, so that 007 and True stay as typed.
 */
const TYPE_TAGS = ['int', 'float', 'bool', 'null'].map((type) =>
	defineScalarTag(`tag:yaml.org,2002:${type}`, {resolve: (text) => text, identify: () => false}),
);
/** The apostrophe of O'Neil opens no quotation. A comment is passed over whole, as a quotation is. */
const SIGN_OR_QUOTATION =
	/(?<=^|[\s[{,:])(?:"(?:[^"\\\n]|\\.){0,999}"|'(?:[^'\n]|''){0,999}'|#.+)|[[\]{},:]/g;
const YAML = {
	schema: FAILSAFE_SCHEMA.withTags(mergeTag, realMapTag, ...TYPE_TAGS),
	maxDepth: 20,
	maxAliases: 1000,
};

/** Refuses what looks like a decimal comma in brackets, as in [1,5, 2], which YAML would read as 1 and 5. */
function checkCommas(text: string): void {
	const [inBrackets, decimalComma, otherComma] = [/[[{]/, /[ [{]\d+,\d+\s*[,\]}]/, /\d, |: \d+,\d/];
	const signs = [inBrackets, decimalComma, otherComma];
	const line = text
		.replace(/(?:^| )#.*/gm, '')
		.split('\n')
		.findIndex((line) => signs.every((sign) => sign.test(line)));
	if (line >= 0)
		throw new InputError(
			`Line ${line + 1}: in YAML a comma ends a number. Write 1.5 for 1,5.`,
			'If two values are meant, use --decimal point.',
		);
}

/** Puts a space after each key's colon inside braces. Without one, YAML would take {Ada:1} for a key alone. */
function withColonsSpaced(text: string): string {
	if (!text.includes('{')) return text;
	const brackets: string[] = [];
	let isInKey = false;
	return text.replace(SIGN_OR_QUOTATION, (sign, place: number) => {
		if (sign === '{' || sign === '[') brackets.push(sign);
		if (sign === '}' || sign === ']') brackets.pop();
		const endsKey = sign === ':' && isInKey;
		if (sign.length === 1) isInKey = brackets.at(-1) === '{' && (sign === '{' || sign === ',');
		return endsKey && text[place + 1] !== ' ' ? ': ' : sign;
	});
}

/** Parses each document of a YAML text into plain arrays and objects, as JSON.parse would give. */
function parseYaml(text: string): unknown[] {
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
		return Object.fromEntries(
			[...value].map(([name, inner]) => [keptInPlace(String(name)), plain(inner, depth + 1, String(name))]),
		);
	};
	try {
		return loadAll(text, YAML).flatMap((document) => (document ? [plain(document, 0)] : []));
	} catch (error) {
		if (error instanceof InputError) throw error;
		const fault = error instanceof YAMLException ? error : undefined;
		if (fault?.mark && fault.reason === 'duplicated mapping key')
			throw new RepeatedKey(
				text
					.slice(fault.mark.position)
					.split(/:|\n/, 1)[0]
					.replace(/^["']|["']$/g, ''),
			);
		const cause = fault?.mark
			? `on line ${fault.mark.line + 1}: ${fault.reason}`
			: `at all: ${messageOf(error)}`;
		throw new InputError(`The YAML cannot be read ${shorten(cause, 120)}.`);
	}
}

export function readYaml(text: string, decimal: ReadOptions['decimal']): unknown[] {
	checkLineCount(text);
	checkYamlSize(text);
	if (decimal !== 'point') checkCommas(text);
	return parseYaml(withColonsSpaced(text));
}
