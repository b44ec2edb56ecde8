import fc from 'fast-check';

// Property tests give the same verdict on every run. `npm run fuzz` varies the seed and runs longer.
fc.configureGlobal({
  seed: Number(process.env.FUZZ_SEED ?? 1983),
  numRuns: Number(process.env.FUZZ_RUNS ?? 100),
});
