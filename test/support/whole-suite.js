/** Set TICKCHECK_WHOLE_SUITE=1 to give the slow tests the whole suite rather than a part of it. */
export const WHOLE_SUITE = Boolean(process.env.TICKCHECK_WHOLE_SUITE);
