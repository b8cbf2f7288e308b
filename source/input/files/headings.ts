import {plainWords} from './vocabulary.js';

const TIME = /\b(?:times?|minutes?|mins?|seconds?|secs?|duration|pace|zeit|dauer|temps|tiempo|tempo)\b|^t$/;
const NAME = /\b(?:names?|person|people|who|walker|nom|nombre|nome)\b/;

export function isTimeHeading(text: string): boolean {
	return TIME.test(plainWords(text));
}

export function isNameHeading(text: string): boolean {
	return NAME.test(plainWords(text)) && !isTimeHeading(text);
}

export function isWeightHeading(text: string): boolean {
	const words = plainWords(text);
	return (
		/\b(?:weights?|mass|kg|lbs?|gewicht|poids|peso)\b/.test(words) && !/\b(?:max|maximum|limit)\b/.test(words)
	);
}
