import {defineConfig} from 'vitest/config';

export default defineConfig({
	test: {
		include: ['test/**/*.test.{js,jsx}'],
		setupFiles: ['test/support/setup.js'],
		testTimeout: 60_000,
	},
});
