import {MOST_STARS} from '../../levels/stars.js';
import {paint} from '../paint.js';
import type {Settings} from '../shell.js';

export function drawStars(count: number, {screenReader}: Settings): string {
	if (screenReader) return `${count} of ${MOST_STARS} stars`;
	return paint.torch('★'.repeat(count)) + paint.faint('☆'.repeat(MOST_STARS - count));
}
