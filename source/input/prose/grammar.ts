import {NUMBER_WORDS, THREE_TO_TWELVE} from '../files/vocabulary.js';
import {UNIT} from '../units.js';

// Building blocks for the regular expressions that read prose. Each part is a string of regex source.

/** Tags a template as a part of a pattern, so that its backslashes need not be doubled. */
export const part = String.raw;
/** Tags a template as a whole pattern, which ignores letter case. */
export const pattern = (...template: Parameters<typeof part>): RegExp => new RegExp(part(...template), 'i');

/** Roughly, a letter of any alphabet. The exact class, \p{L}, is too slow to compile in so many patterns. */
export const LETTER = part`[a-zA-Z\u00c0-\u1fff\u3040-\ud7ff]`;
/** Matches any one of these words. An underscore stands for the space in a phrase. */
export const anyOf = (words: string): string =>
	`(?<!${LETTER}-?)(?:${words.split(/\s+/).join('|').replaceAll('_', ' ')})(?!-?${LETTER})`;

/** A dash is a minus sign in "Ben -2", but not in "B-2". */
const SIGN = part`(?<=^|[ =:(])[-+]?\.?`;
const NOT_INSIDE_A_WORD = part`(?<![a-z\d#]|\d[.,'’])`;
export const NUMBER = part`(?:${SIGN})?${NOT_INSIDE_A_WORD}\d{1,20}(?:[.,'’]\d{3}){0,4}(?:[.,]\d{1,20})?(?:e[+-]?\d+)?`;
/** In "R=1 S=2" and "G 1 H 2", the letter after the first number is the next name, and not a unit. */
export const UNIT_AFTER = part`(?![a-z] ?[=:(\d])${UNIT}(?!${LETTER})`;
export const TIME = part`${NUMBER}(?: ?${UNIT_AFTER}|(?!${LETTER}|[.,]?\d))`;
/** "One" and "two" are left out, because every telling of the puzzle has one torch and two at a time. */
export const NUMBER_WORD = anyOf(`(?:${NUMBER_WORDS.slice(3, -4).join('|')})(?:(?<=ty)-[a-z]{1,9})?`);

export const AND = anyOf('and & und et');
export const TAKES = anyOf('takes? took needs? needed requires?');
/** A word that may link a name to its time, as in "Ann can cross the bridge in about 5 minutes". */
export const LINK =
	anyOf(`${TAKES} cross(?:es|ed)? walks? runs? gets? goes go makes? does do can will could would has
	is(?!_in) was who able to it the_bridge across over alone in at with (?<=(?:time|pace|capacity|limit)_)of only just about around exactly a_full`);
const TO_CROSS = anyOf('to_(?:cross|get|walk|go|run|make|do|reach|traverse|pass)');
const FOR_ONE_PERSON = part`(?!.*${anyOf('all everyone everybody them together')})\D*`;
/** What may follow a time without changing its meaning, as in "5 minutes to cross". */
export const ENDING = `${anyOf('respectively across alone one_way per_crossing')}|${TO_CROSS}${FOR_ONE_PERSON}`;

/** Words which show that a phrase is not about one person, as in "Ann and Ben", "they" or "it". */
export const NOT_ONE_PERSON =
	anyOf(part`and & both all each they we us everyone everybody together others pairs? it
	there how what ^(?:the_)?(?:two|${THREE_TO_TWELVE})_\w+`);
/** Words that belong in a sentence, and not in a name. */
export const PROSE =
	anyOf(part`^in ^at ^takes? ^cross ^p\. is$ of$ ^page must should be are have than most least up to if
	within before after under not no only per_\w+ when arrives? comes? leaves? dies ends lasts \w+s_last$ aged? burns? holds? finish done`);
export const ABOUT_THE_PUZZLE =
	anyOf(`bridge torch lamp lantern flashlight battery candle capacity limite? deadline
	total maximum minimum answer optimal optimum solution puzzle weighs fackel taschenlampe brücke torche pont linterna puente`);
export const AT_ONCE = anyOf(part`at\sa\stime at\sonce same\stime per\strip abreast`);
/** Words which show that a number of people is how many the bridge holds. */
export const ABOUT_CAPACITY =
	anyOf(part`${AT_ONCE} holds? bears? carry carries supports? fits? allow\w* only most
	max\w* up_to than together capacity limit enough (?<=^\S+_(?:\S+_)?)(?:can|may)(?!.*\d)`);
