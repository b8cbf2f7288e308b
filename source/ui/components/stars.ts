import {MOST_STARS} from '../../levels/stars.js';
import {paint} from '../paint.js';
import type {DisplaySettings} from '../shell.js';

export function drawStars(count: number, {screenReader}: DisplaySettings): string {
	if (screenReader) return `${count} of ${MOST_STARS} stars`;
	return paint.torch('★'.repeat(count)) + paint.faint('☆'.repeat(MOST_STARS - count));
}
