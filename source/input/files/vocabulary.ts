// Recognises the words in a file that are not people's names: settings, column headings and totals.

/**
 * What a label, such as the "capacity" of "capacity: 3", sets. `other` is a title, total or the like, and is
 * skipped.
 */
export type Setting = 'capacity' | 'limit' | 'other';

/**
 * The words for each kind of setting. A label is a setting if all its words are here or in FILLERS. If they
 * are of several kinds, the kind that is listed first wins: "bridge limit" is a capacity.
 */
const SETTING_WORDS = Object.entries({
	other: `n number count sum average mean answer optimum optimal solution result target goal expected weight crossings
		everyone they we puzzle problem level case test example exercise round class team week year
		room cabin hut tent troop patrol grade chapter lesson section worksheet homework task question session term day
		date january february march july september october november december feb sept oct nov dec`,
	capacity:
		'capacity capacité capacidad capacità kapazität c k cap bridge hold holds width seats size trip once',
	limit: `limit time timer minute minutes seconds duration deadline budget torch lamp lantern flashlight light candle battery fuel
		zeit zeitlimit lampe fackel temps torche tiempo linterna tempo 制限時間`,
	// These show that the line is not a person, but not what it sets.
	vague: 'total people persons walkers group load max maximum',
}).map(([kind, words]) => ({kind, words: words.split(/\s+/)}));

const FILLERS =
	`a an the of on in at to for per is are has have all get can must no num min minimum grand best allowed
	available left remaining life oil charge lasts burn burns out cross crossing over within only take takes need needs`.split(
		/\s+/,
	);

/** Numbers in words. Up to twenty, a word's place is its value. The last four seldom count anything exactly. */
export const NUMBER_WORDS =
	`zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen
	eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety dozen hundred thousand half twice`.split(
		/\s+/,
	);
export const THREE_TO_TWELVE = NUMBER_WORDS.slice(3, 13).join('|');
/** A date at the end of a text, or a label that stands in for one, such as "Week 3". */
export const A_DATE = /(?:^| )(?:\d{4}-\d\d-\d\d|\d\d?\/\d\d?\/\d{4})$|^(?:class|year|week) \d+$/i;
/** A line that only marks the end of the text. */
export const CLOSING_LINE =
	/^[^\p{L}\d]*(?:(?:(?:the )?end(?: of [a-z]+)?|eof|stop|done|thanks|thank you|thx|please|cheers|good luck)[^\p{L}\d]*)?$/iu;

/** What people, spreadsheets and scripts write in place of a number, at the end of a text. */
export const PLACEHOLDER = /(?:^|[ ,=:(])(?:nan|inf|infinity|n\/a|null|none|tb[acd]|\?+|#\S{1,40})\)?$/i;
/** Whether the text ends in a number, perhaps mistyped, or in a placeholder for one. */
export const isLikeATime = (text: string): boolean =>
	/(?:^|[ ,=:])[-+]?\d[^ /-]{0,40}$/.test(text) || PLACEHOLDER.test(text);

/** "bridgeCapacity" and "Bridge_capacity" both become "bridge capacity". */
export function plainWords(key: string): string {
	return key
		.replace(/([a-z])([A-Z])/g, '$1 $2')
		.replace(/[\s_-]{2,}|[^\S ]|[_-]/g, ' ')
		.trim()
		.toLowerCase();
}

/** What a label may set, or undefined if it has a word that is not listed above and so could be a name. */
export function possibleSetting(label: string): Setting | undefined {
	const plain = plainWords(label).replace('at a time', 'at once');
	const words = (plain.match(/\p{L}+/gu) ?? []).filter((word) => !FILLERS.includes(word));
	const ranks = words.map((word) => SETTING_WORDS.findIndex((list) => list.words.includes(word)));
	const kind = SETTING_WORDS[Math.min(...ranks)]?.kind;
	if (kind !== 'vague') return kind as Setting | undefined;
	return plain.startsWith('max') ? 'capacity' : 'other';
}

/**
 * Matches only "capacity", "limit" and variants such as "time limit", which are too clear to need a question.
 */
export function certainSetting(label: string): 'capacity' | 'limit' | undefined {
	// This is asked of every name in a file, so most are turned away before the slower test.
	if (!/capacity|limit/i.test(label)) return undefined;
	const plain = plainWords(label);
	if (/^(?:bridge |max )?capacity$/.test(plain)) return 'capacity';
	return /^(?:time |torch )?limit$/.test(plain) ? 'limit' : undefined;
}

/** Whether the words before a number say that it is how long the torch burns, as "The lamp lasts" does. */
export function isAboutLimit(label: string): boolean {
	const isLight =
		/\b(?:torch|lamp|lantern|flashlight|candle|battery)(?: \w+){0,2}? (?:lasts?|burns?|out|dies|has)\b/i;
	return possibleSetting(label) === 'limit' || isLight.test(label);
}

function having(pattern: RegExp): (text: string) => boolean {
	return (text) => pattern.test(plainWords(text));
}

/** Whether text is a speed: "50 m/min", "3 steps per second", "speed (km/h)". But "time/min" is a time. */
export const isSpeed = having(
	/(?:\d ?[a-z]{0,12}|\b(?:[ck]?m|ft|met(?:er|re)s?|feet|yards|miles|steps))(?: ?\/ ?| per | an? )(?:s|sec|second|min|minute|h|hr|hour)s?\b|(?<![a-z])(?:mph|kph|kmh)\b/,
);
export const isTotal = having(/^(?:(?:grand )?totals?|sum|average|mean):?$/);
const namesTime = having(
	/\b(?:times?|minutes?|mins?|seconds?|secs?|duration|pace|zeit|dauer|temps|tiempo|tempo)\b|^t$/,
);
export const isTimeHeading = (text: string): boolean => namesTime(text) && !isSpeed(text);
/** Whether a line with no number may say what the unit is, as "Time (s)", "unit: h" and "all in seconds" do. */
export const mayNameUnit = (text: string): boolean =>
	isTimeHeading(text) || /^\W{0,9}units?\b|\bin hours\b/i.test(text);
export const isNameHeading = (text: string): boolean =>
	having(/\b(?:names?|person|people|who|walker|nom|nombre|nome)\b/)(text) && !isTimeHeading(text);
export const isWeightHeading = having(
	/^(?!.*\b(?:max|maximum|limit)\b).*\b(?:weights?|mass|kg|lbs?|gewicht|poids|peso)\b/,
);
/** Whether text names several people or a part of the page, and so cannot be one person's name. */
export const isGroupWord = having(
	/\b(?:adults|children|kids|parents|people|walkers|ones|others|rest|team|group|family|settings?|units?|rules?|notes?|nb|ps|hints?|tips?|warning|important)\b/,
);
export const isTwistWord = having(/\b(?:twists?|weights?|apart|rivals?|child|children|adults?)\b/);
export const isSideWord = having(
	/\b(?:sides?|bank|shore|position|location|starts?|north|south|left|right|crossed|across)\b/,
);

/** Advice to add to the notice that a column or a key was not read. */
export function remedyFor(label: string): string {
	if (isTwistWord(label) || isWeightHeading(label))
		return 'To play with that twist, use --max-weight, --apart or --children, or the key "twists".';
	if (isSideWord(label)) return 'For another start, use --north and --torch.';
	return possibleSetting(label) === 'limit'
		? 'If it is how long the torch burns, rename it "limit", and give it in the same unit as the times.'
		: '';
}
