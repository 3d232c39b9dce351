class Refused(Exception):
    """An act that a report's state does not allow. Its text is for the person who tried."""


class NotAllowed(Refused):
    """An act that this person may not do."""


class KeyReused(Refused):
    """An idempotency key that has been used with another body."""
