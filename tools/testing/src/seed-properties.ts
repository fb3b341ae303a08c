import fc from 'fast-check';

// Property tests repeat exactly. COSLIB_TEST_SEED explores other cases.
fc.configureGlobal({ seed: Number(process.env.COSLIB_TEST_SEED ?? 1985) });
