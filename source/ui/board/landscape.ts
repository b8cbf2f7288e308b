import {paint} from '../paint.js';
import type {Canvas} from './canvas.js';

// Draws the background of the picture: the sky, the banks, the bridge and the river.

/**
 * Where things are in the picture. `deck` is the row of the ground and the bridge's walkway. The bridge runs
 * between the two towers, which are given as columns.
 */
export type Ground = {width: number; deck: number; southTower: number; northTower: number};

/** How far across the picture each star is, as a fraction of its width. */
const STARS = [0.03, 0.12, 0.2, 0.36, 0.45, 0.53, 0.62, 0.68, 0.8, 0.96, 0.08, 0.41, 0.58, 0.85, 0.17];
const WAVES = '~≈~    ~~   ≈~~     ~≈   ';

const SHORTEST_BRIDGE = 18;

/**
 * Places the deck and the towers. The bridge is shortened to give each bank `bankWidth` columns, but not to
 * less than `SHORTEST_BRIDGE`.
 */
export function layOutGround(width: number, height: number, bankWidth: number): Ground {
	const southTower = Math.max(
		Math.round(width * 0.26),
		Math.min(bankWidth, Math.floor((width - SHORTEST_BRIDGE) / 2)),
	);
	return {width, deck: height - 2, southTower, northTower: width - 1 - southTower};
}

/** `ripple` shifts the waves by that many columns, to animate the river. */
export function drawLandscape(canvas: Canvas, ground: Ground, ripple: number): void {
	const {width, deck, southTower, northTower} = ground;
	const span = northTower - southTower - 1;
	drawSky(canvas, ground);
	drawCable(canvas, ground);

	canvas.draw(0, deck, '▄'.repeat(width), paint.grass);
	canvas.draw(southTower, deck, `╩${'═╤═'.repeat(span).slice(0, span)}╩`, paint.plain);
	canvas.draw(0, deck + 1, '░'.repeat(width), paint.faint);
	const waves = WAVES.repeat(5).slice(ripple % WAVES.length);
	canvas.draw(southTower, deck + 1, ` ${waves.slice(0, span)} `, paint.water);
}

function drawSky(canvas: Canvas, {width, deck}: Ground): void {
	const rows = deck - 3;
	if (rows < 1) return;
	STARS.slice(0, 5 + 4 * rows).forEach((across, star) => {
		const overBridge = across > 0.25 && across < 0.75;
		canvas.draw(
			Math.floor(across * width),
			overBridge ? star % Math.max(1, rows - 2) : (star * 2 + (star >> 2)) % rows,
			star % 4 === 1 ? '✦' : '˙',
			paint.faint,
		);
	});
	canvas.draw(Math.floor(width * 0.9), 0, '☾', paint.strong);
}

function drawCable(canvas: Canvas, {deck, southTower, northTower}: Ground): void {
	const top = Math.max(0, deck - 6);
	// If the picture is tall enough, the cable's lowest point is above people's heads.
	const sag = Math.max(deck - 3 - top, 2) - 0.01;
	const half = (northTower - southTower) / 2;
	for (let x = southTower + 1; x < northTower; x++) {
		const fromMiddle = (x - southTower - half) / half;
		const depth = 0.3 + (sag - 0.3) * (1 - fromMiddle ** 2);
		const row = top + Math.floor(depth);
		const quarterOfRow = Math.floor((depth % 1) * 4);
		canvas.draw(x, row, "'-._"[quarterOfRow], paint.faint);
	}
	for (const x of [southTower, northTower]) {
		for (let y = top; y < deck; y++) canvas.draw(x, y, y === top ? '╥' : '║', paint.plain);
	}
}
