"""A fence, divider or railing of several sides: its result, its drawings, its API and its page."""
