/** How long a download may take before the reader is offered another try. It goes on meanwhile, for a slow line. */
export const downloadSeconds = 10;
