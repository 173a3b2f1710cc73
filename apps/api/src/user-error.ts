/** A failure that is no bug of ours. Its message names the cause, and is shown without a stack. */
export class UserError extends Error {}
