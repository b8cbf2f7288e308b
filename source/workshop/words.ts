import {InputError} from '../puzzle/errors.js';
import {MAX_PEOPLE} from '../puzzle/limits.js';
import {listed, quoted} from '../puzzle/text.js';

const COUNTS =
	'one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen twenty'.split(
		' ',
	);
const PLACES =
	'first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth'.split(
		' ',
	);

/**
 * Reads one line of a rule, a word at a time. The `take` methods consume the current word if it matches, and
 * otherwise return undefined. The `need` methods throw instead. Every failed match at the current word is
 * remembered, so that an error can list what was expected there.
 */
export class Words {
	private readonly words: string[];
	private place = 0;
	private tried: string[] = [];

	constructor(
		text: string,
		private readonly lineNumber: number,
	) {
		this.words = text.match(/[<>]\s*=|[,.+<>]|[^\s,.+<>]+/g) ?? [];
	}

	take<Word extends string>(...wanted: readonly Word[]): Word | undefined {
		const found = wanted.find((word) => word.toLowerCase() === this.currentWord());
		return this.settle(found, wanted.map(quoted));
	}

	/** Consumes an optional word if it is there. Errors never list it among the expected words. */
	skip(word: string): void {
		if (this.currentWord() === word) this.settle(word, []);
	}

	need<Word extends string>(...wanted: readonly Word[]): Word {
		return this.take(...wanted) ?? this.fail();
	}

	needPhrase(phrase: string): void {
		for (const word of phrase.split(' ')) this.need(word);
	}

	takeCount(): number | undefined {
		return this.settle(this.number(/^(\d+)$/, COUNTS), ['a number such as "2"']);
	}

	takePlace(): number | undefined {
		return this.settle(this.number(/^(\d+)(?:st|nd|rd|th)$/, PLACES), ['a place such as "2nd"']);
	}

	needEnd(): void {
		this.skip('.');
		if (this.place === this.words.length) return;
		this.tried.push('the end of the line');
		this.fail();
	}

	fail(): never {
		const word = this.words.at(this.place);
		const fault =
			word === undefined
				? `it ends too soon, after ${quoted(this.words.at(-1) ?? '')}`
				: `cannot read ${quoted(word)}`;
		throw new InputError(
			`Line ${this.lineNumber}: ${fault}. What may stand there: ${listed([...new Set(this.tried)], 'or')}.`,
		);
	}

	private currentWord(): string {
		return this.words.at(this.place)?.toLowerCase().replace(/\s/g, '') ?? '';
	}

	private number(digits: RegExp, names: readonly string[]): number | undefined {
		const value = Number(digits.exec(this.currentWord())?.[1] ?? names.indexOf(this.currentWord()) + 1);
		return value >= 1 && value <= MAX_PEOPLE.solve ? value : undefined;
	}

	/**
	 * Moves to the next word if something was found. Otherwise it records what was `tried`, for the error.
	 */
	private settle<Value>(found: Value | undefined, tried: readonly string[]): Value | undefined {
		if (found === undefined) this.tried.push(...tried);
		else {
			this.place++;
			this.tried = [];
		}
		return found;
	}
}
