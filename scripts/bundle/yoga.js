import {loadYoga} from 'yoga-layout/load';

// Takes the place of yoga-layout, whose top-level await cannot go into a CommonJS bundle.
const Yoga = {};
export default Yoga;

export async function startYoga() {
	Object.assign(Yoga, await loadYoga());
}
