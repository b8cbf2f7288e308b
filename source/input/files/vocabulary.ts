// The words in which files speak of the puzzle, as against a person in it.

/** `other` is a count, a total, a twist or a question: nobody, and nothing that is read. */
export type Meaning = {kind: 'capacity' | 'limit' | 'other'; isCertain: boolean};

const MEANINGS: [RegExp, Meaning][] = [
	[/^(?:bridge |max )?capacity$/, {kind: 'capacity', isCertain: true}],
	[/^(?:time |torch )?limit$/, {kind: 'limit', isCertain: true}],
	[
		/capaci|kapazit|^(?:c|k|cap|bridge|holds|width|seats|at a time|(?:bridge |group )?size|(?:the )?bridge (?:holds|can hold|width|limit)|max(?:imum)?(?: (?:people|persons|group|size|group size|load|on bridge))?)$/,
		{kind: 'capacity', isCertain: false},
	],
	[/^n$/, {kind: 'other', isCertain: false}],
];

const wordSet = (words: string): Set<string> => new Set(words.split(' '));

const OF_THE_TORCH = wordSet(
	'time minutes seconds duration deadline budget torch lamp lantern flashlight light candle battery fuel zeit zeitlimit lampe fackel temps torche tiempo linterna tempo',
);
const OF_THE_PUZZLE = wordSet(
	'limit total sum average mean count number people persons walkers answer optimum optimal solution result target goal expected weight load bridge capacity crossings everyone they we',
);
/** These say nothing alone, but keep the company of the words above. */
const FILLERS = wordSet(
	'a an the of on in at to for per is are has have all get must no num max maximum min minimum grand best allowed available left remaining life oil charge lasts burn burns out cross crossing over within only take takes need needs',
);

/** "bridgeCapacity" and "Bridge_capacity" both become "bridge capacity". */
export function plainWords(key: string): string {
	return key
		.replace(/([a-z])([A-Z])/g, '$1 $2')
		.replace(/[\s_-]+/g, ' ')
		.trim()
		.toLowerCase();
}

const wordsOf = (text: string): string[] => plainWords(text).match(/\p{L}+/gu) ?? [];

const isOfThePuzzle = (word: string): boolean => OF_THE_TORCH.has(word) || OF_THE_PUZZLE.has(word);

export function mentionsThePuzzle(text: string): boolean {
	return wordsOf(text).some(isOfThePuzzle);
}

/** What a key may mean, if it has no word of its own that could be a name. */
export function meaningOf(key: string): Meaning | undefined {
	const plain = plainWords(key);
	const known = MEANINGS.find(([pattern]) => pattern.test(plain))?.[1];
	if (known) return known;
	const words = wordsOf(key).filter((word) => !FILLERS.has(word));
	if (words.length === 0 || !words.every(isOfThePuzzle)) return undefined;
	const isLimit =
		words.some((word) => OF_THE_TORCH.has(word)) &&
		words.every((word) => OF_THE_TORCH.has(word) || /^(?:limit|total)$/.test(word));
	return {kind: isLimit ? 'limit' : 'other', isCertain: false};
}

/** The keys that may be settings. C is a person among A, B and D, and Max is a person among other names. */
export function settingsAmong(keys: readonly string[]): Set<string> {
	const distinct = [...new Set(keys)];
	if (distinct.length === 1 && keys.length > 1) return new Set();
	const suspects = new Set(distinct.filter(meaningOf));
	const names = distinct.filter((key) => !suspects.has(key));
	const caseOf = (text: string): string => `${text === text.toLowerCase()}${text === text.toUpperCase()}`;
	const isPlainlyAName = (key: string): boolean =>
		key.length === 1
			? names.some((name) => name.length === 1)
			: key === 'Max' || (/^max$/i.test(key) && names.some((name) => caseOf(name) === caseOf(key)));
	return new Set([...suspects].filter((key) => !isPlainlyAName(key)));
}

/** Whether a key or a heading seems to describe a twist. */
export function isTwistWord(key: string): boolean {
	return /\b(?:twists?|weights?|apart|rivals?|child|children|adults?)\b/.test(plainWords(key));
}

/** Whether a key or a heading seems to say where someone starts. */
export function isSideWord(key: string): boolean {
	return /\b(?:sides?|bank|shore|position|location|starts?|north|south|left|right|crossed|across)\b/.test(
		plainWords(key),
	);
}
